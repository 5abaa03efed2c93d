package org.gusset.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.ModelException;
import org.gusset.ModelException.Part;
import org.gusset.ModelException.Problem;
import org.gusset.internal.check.Require;

/** The loads, combinations and envelopes that a builder was given, to be checked once the structure is complete. */
final class LoadEntries {
    sealed interface Entry {
        String loadCase();
    }

    record Fixed(String loadCase, Load load) implements Entry {}

    record Patterned(String loadCase, Load load) implements Entry {
        Patterned {
            Require.that(
                    load instanceof Load.Nodal || load instanceof Load.Point || load instanceof Load.Distributed,
                    "pattern",
                    "only a force on a node or a member can be patterned, not own weight, a settlement, a temperature or a misfit");
        }
    }

    record Moving(String loadCase, MovingLoad load) implements Entry {}

    record Notional(String loadCase, double fraction, String of) implements Entry {}

    final Loadings loadings = new Loadings();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, List<Map<String, Double>>> envelopes = new LinkedHashMap<>();

    void add(Entry entry) {
        entries.add(entry);
    }

    void combination(String name, Map<String, Double> factors) {
        factors.forEach(Require::finite);
        Require.that(
                !factors.isEmpty(), "", "combination '" + name + "' is empty; give a factor on at least one load case");
        Require.that(!loadings.combinations.containsKey(name), "", "there is already a combination '" + name + "'");
        loadings.combinations.put(name, Collections.unmodifiableMap(new LinkedHashMap<>(factors)));
    }

    void envelope(String name, List<Map<String, Double>> alternatives) {
        alternatives.forEach(factors -> factors.forEach(Require::finite));
        Require.that(!alternatives.isEmpty(), "", "envelope '" + name + "' is empty; give it at least one loading");
        Require.that(!envelopes.containsKey(name), "", "there is already an envelope '" + name + "'");
        envelopes.put(
                name,
                alternatives.stream()
                        .<Map<String, Double>>map(LinkedHashMap::new)
                        .toList());
    }

    /** Fills {@link #loadings}, and lists what does not fit and what lacks the data to have a size. */
    void fitTo(Model model, List<Problem> problems, List<Problem> missingData) {
        LoadCheck check = new LoadCheck(model);
        for (int index = 0; index < entries.size(); index++) {
            Entry entry = entries.get(index);
            listOf(loadings.loads, entry);
            if (passes(index, () -> fit(entry, model, check), problems) && entry instanceof Fixed fixed) {
                passes(index, () -> check.requireData(fixed.load()), missingData);
            }
        }
        // These come last, since they follow the whole of another case.
        for (int index = 0; index < entries.size(); index++) {
            if (entries.get(index) instanceof Notional notional) {
                passes(index, () -> addNotional(notional, model, check), problems);
            }
        }
        checkCombinations(problems);
        new Alternatives(loadings, problems).addAll(envelopes);
    }

    private void fit(Entry entry, Model model, LoadCheck check) {
        if (entry instanceof Fixed fixed) {
            listOf(loadings.loads, entry).add(check.fit(fixed.load()));
        } else if (entry instanceof Patterned patterned) {
            listOf(loadings.patterned, entry).add(check.fit(patterned.load()));
        } else if (entry instanceof Moving moving) {
            Route.of(model, moving.load().along());
            listOf(loadings.moving, entry).add(moving.load());
        }
    }

    private static <T> List<T> listOf(Map<String, List<T>> cases, Entry entry) {
        return cases.computeIfAbsent(entry.loadCase(), name -> new ArrayList<>());
    }

    private void addNotional(Notional notional, Model model, LoadCheck check) {
        String source = notional.of();
        Require.that(
                loadings.loads.containsKey(source),
                "of",
                "no load is in a case '" + source + "'; " + loadings.knownCases());
        Require.that(
                !loadings.isVariable(source),
                "notional",
                "case '" + source + "' has patterned or moving loads, which notional loads cannot follow;"
                        + " take them from a case whose loads always act");
        Require.that(
                !model.loads(source).isEmpty(),
                "notional",
                "case '" + source + "' has no other loads; name the case whose vertical loads these follow");
        new NotionalLoads(model, notional.fraction())
                .of(model.loads(source))
                .forEach(load -> listOf(loadings.loads, notional).add(check.fit(load)));
    }

    private static boolean passes(int load, Runnable check, List<Problem> problems) {
        try {
            check.run();
            return true;
        } catch (ModelException wrong) {
            wrong.problems()
                    .forEach(problem -> problems.add(new Problem(Part.LOAD, load, problem.key(), problem.message())));
            return false;
        }
    }

    private void checkCombinations(List<Problem> problems) {
        int index = 0;
        for (Map.Entry<String, Map<String, Double>> combination : loadings.combinations.entrySet()) {
            String name = combination.getKey();
            if (loadings.loads.containsKey(name)) {
                problems.add(new Problem(
                        Part.COMBINATION,
                        index,
                        "",
                        "'" + name + "' is a load case's name; call the combination something else"));
            }
            for (String loadCase : combination.getValue().keySet()) {
                if (!loadings.loads.containsKey(loadCase)) {
                    problems.add(new Problem(
                            Part.COMBINATION,
                            index,
                            loadCase,
                            "no load is in a case '" + loadCase + "'; " + loadings.knownCases()));
                }
            }
            index++;
        }
    }
}
