package org.gusset.limit;

import java.util.List;
import java.util.Locale;
import org.gusset.internal.check.Require;

/** One thing that a structure must meet. Immutable. */
public final class Limit {

    /** What is limited. Later releases may add kinds. */
    public enum Kind {
        UTILISATION,
        DEFLECTION,
        DEFLECTION_RATIO,
        DRIFT_RATIO,
        BUCKLING,
        COLLAPSE,
        FREQUENCY;

        /** The kind's key in a model file. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isDeflection() {
            return this == DEFLECTION || this == DEFLECTION_RATIO;
        }

        boolean isOnMembers() {
            return this == UTILISATION || this == DRIFT_RATIO || isDeflection();
        }
    }

    private final Kind kind;
    private final double value;
    private final List<String> loadings;
    private final List<String> members;
    private final List<String> ends;

    private Limit(Kind kind, double value, List<String> loadings, List<String> members, List<String> ends) {
        this.kind = kind;
        this.value = value;
        this.loadings = loadings;
        this.members = members;
        this.ends = ends;
    }

    /** A limit on every member, under the combinations, or the load cases if there are none. */
    public static Limit of(Kind kind, double value) {
        Require.positive(kind.key(), value);
        boolean isDivisor = kind == Kind.DEFLECTION_RATIO || kind == Kind.DRIFT_RATIO;
        Require.that(
                !isDivisor || value >= 1,
                kind.key(),
                "'" + kind.key() + "' is what the length is divided by, such as 360 for L/360, so "
                        + Require.show(value) + " would allow more than the length itself; did you mean "
                        + Require.show(1 / value) + "?");
        return new Limit(kind, value, List.of(), List.of(), List.of());
    }

    /** No member's stress may exceed this part of its allowable. */
    public static Limit utilisation(double most) {
        return of(Kind.UTILISATION, most);
    }

    /** No span may deflect by more than this distance. */
    public static Limit deflection(double most) {
        return of(Kind.DEFLECTION, most);
    }

    /** No span may deflect by more than its length over this. */
    public static Limit deflectionRatio(double divisor) {
        return of(Kind.DEFLECTION_RATIO, divisor);
    }

    /** The ends of no column may differ in their movement along x by more than its height over this. */
    public static Limit driftRatio(double divisor) {
        return of(Kind.DRIFT_RATIO, divisor);
    }

    /** The lowest buckling factor must be at least this. */
    public static Limit buckling(double least) {
        return of(Kind.BUCKLING, least);
    }

    /** The plastic collapse factor must be at least this. */
    public static Limit collapse(double least) {
        return of(Kind.COLLAPSE, least);
    }

    /** The lowest natural frequency must be at least this. */
    public static Limit frequency(double least) {
        return of(Kind.FREQUENCY, least);
    }

    /** The same limit under these cases, combinations and envelopes alone. */
    public Limit in(String... names) {
        Require.that(
                kind != Kind.FREQUENCY,
                "in",
                "a frequency belongs to the structure and its mass, not to a loading; leave out 'in'");
        Require.that(names.length > 0, "in", "'in' names no loading, so the limit would cover nothing");
        return new Limit(kind, value, List.of(names), members, ends);
    }

    /** The same limit on these members alone. */
    public Limit on(String... names) {
        Require.that(
                kind.isOnMembers(),
                "members",
                "a limit on " + kind.key() + " is for the whole structure; leave out 'members'");
        Require.that(names.length > 0, "members", "'members' names none, so the limit would cover nothing");
        return placed(List.of(names), ends);
    }

    /** The same limit on one span: the members in line between two nodes, or the rafters between two eaves. */
    public Limit between(String first, String second) {
        Require.that(kind.isDeflection(), "between", "'between' names a span, so it goes only with a deflection");
        Require.that(!first.equals(second), "between", "a span needs two different nodes");
        return placed(members, List.of(first, second));
    }

    private Limit placed(List<String> newMembers, List<String> newEnds) {
        Require.that(
                newMembers.isEmpty() || newEnds.isEmpty(),
                "between",
                "'between' and 'members' both say which spans are meant; give one");
        return new Limit(kind, value, loadings, newMembers, newEnds);
    }

    public Kind kind() {
        return kind;
    }

    public double value() {
        return value;
    }

    /** The names given to {@link #in}; empty for the default. */
    public List<String> loadings() {
        return loadings;
    }

    /** The names given to {@link #on}; empty for the default. */
    public List<String> members() {
        return members;
    }

    /** The two nodes given to {@link #between}, or none. */
    public List<String> ends() {
        return ends;
    }
}
