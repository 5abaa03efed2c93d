package org.gusset;

import java.util.List;
import java.util.stream.Collectors;

/** Input that describes no possible structure, section or calculation. It lists every problem that was found. */
public final class ModelException extends IllegalArgumentException {

    /** The kind of thing that a problem lies in. */
    public enum Part {
        /** Whatever the call that threw was making. */
        ARGUMENT,
        NODE,
        MEMBER,
        SUPPORT,
        LOAD,
        COMBINATION,
        MASS,
        ANALYSIS
    }

    /**
     * One thing that is wrong, with enough to find it in the input.
     *
     * @param index the member's, load's or combination's number in the order given, from 0; the node's for a node,
     *     support or mass; otherwise −1
     * @param key the model format's key at fault, as a dotted path within the part ({@code parts.1.b}), or empty
     * @param message what is wrong, and the likely remedy
     */
    public record Problem(Part part, int index, String key, String message) {}

    private final List<Problem> problems;

    public ModelException(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** A problem with the argument that the model format calls {@code key}. */
    public ModelException(String key, String message) {
        this(List.of(new Problem(Part.ARGUMENT, -1, key, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
