package org.gusset.internal.basis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;

/** The members whose deformation cannot be found from what the model gives. */
public record MissingStiffness(Model model, int[] members) {

    public static Optional<MissingStiffness> in(Model model) {
        int[] members = IntStream.range(0, model.memberCount())
                .filter(member -> Compliance.missing(model.properties(member)).isPresent())
                .toArray();
        return members.length == 0 ? Optional.empty() : Optional.of(new MissingStiffness(model, members));
    }

    /** Whether the model gives no E at all, and so plainly asks for forces alone. */
    public boolean isDeliberate() {
        return IntStream.range(0, model.memberCount())
                .mapToObj(model::properties)
                .noneMatch(Compliance::hasModulus);
    }

    /** What to add, and to which members. */
    public String remedy() {
        return byNeed().entrySet().stream()
                .map(need -> remedy(need.getKey(), need.getValue()))
                .collect(Collectors.joining("; "));
    }

    /** A refusal for the given reason, located at the first member that lacks each thing. */
    public ModelException refusal(String reason) {
        return new ModelException(byNeed().entrySet().stream()
                .map(need -> new ModelException.Problem(
                        ModelException.Part.MEMBER,
                        need.getValue().get(0),
                        "",
                        reason + "; " + remedy(need.getKey(), need.getValue())))
                .toList());
    }

    private String remedy(String need, List<Integer> lacking) {
        return "give "
                + Words.list(
                        "member", lacking.stream().mapToInt(Integer::intValue).toArray(), model::memberName) + " "
                + need;
    }

    private Map<String, List<Integer>> byNeed() {
        return Arrays.stream(members)
                .boxed()
                .collect(Collectors.groupingBy(
                        member -> Compliance.missing(model.properties(member)).orElseThrow(),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }
}
