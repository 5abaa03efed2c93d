package org.gusset.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.gusset.ModelException.Part;
import org.gusset.ModelException.Problem;
import org.gusset.internal.numeric.Factors;
import org.gusset.internal.text.Words;

/** Makes each alternative of an envelope an ordinary combination, named by its terms. */
record Alternatives(Loadings loadings, List<Problem> problems) {

    void addAll(Map<String, List<Map<String, Double>>> envelopes) {
        envelopes.forEach((name, alternatives) -> loadings.envelopes.put(
                name, alternatives.stream().map(this::add).distinct().toList()));
        envelopes.keySet().stream()
                .filter(this::exists)
                .forEach(name -> refuse(
                        "'" + name + "' is the name of a load case or combination; call the envelope something else"));
    }

    private String add(Map<String, Double> given) {
        Map<String, Double> written = Factors.withoutZeros(given);
        if (written.size() == 1 && written.containsKey(Words.formula(written)) && exists(Words.formula(written))) {
            return Words.formula(written);
        }
        written.keySet().stream()
                .filter(term -> !exists(term))
                .forEach(term -> refuse("no load is in a case '" + term + "'; " + loadings.knownCases()));
        Map<String, Double> factors = Factors.expanded(written, loadings.combinations);
        String name = Words.formula(factors);
        if (!exists(name)) {
            loadings.combinations.put(name, Collections.unmodifiableMap(factors));
            loadings.alternatives.add(name);
        } else if (!Words.formula(Factors.of(name, loadings.combinations)).equals(name)
                || (loadings.loads.containsKey(name) && !factors.containsKey(name))) {
            refuse("the alternative '" + name + "' has the name of another loading; rename that one");
        }
        return name;
    }

    private boolean exists(String name) {
        return loadings.loads.containsKey(name) || loadings.combinations.containsKey(name);
    }

    private void refuse(String message) {
        Problem problem = new Problem(Part.COMBINATION, -1, "", message);
        if (!problems.contains(problem)) {
            problems.add(problem);
        }
    }
}
