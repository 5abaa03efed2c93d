package org.gusset.io.internal.report.loading;

import java.util.List;
import java.util.Optional;
import org.gusset.result.CaseResult;
import org.gusset.result.Extremes;
import org.gusset.result.Quantity;
import org.gusset.result.Utilisation;

/** What a set of diagrams and tables is of: one case or combination, its collapse, or an envelope. */
public sealed interface LoadingView permits CaseView, CollapseView, EnvelopeView {

    /** A quantity along a member: one curve for a case, and an upper and a lower one for an envelope. */
    interface Bounds {
        /** On the upper curve for a side of 1, and the lower for −1. At a jump, to its left or its right. */
        double at(double x, boolean left, int side);

        Extremes extremes();

        List<Double> breaks();
    }

    /** A member's greatest utilisation, and the case or combination that gives it. */
    record Stressed(Utilisation utilisation, String loading) {
        public double ratio() {
            return utilisation.ratio();
        }
    }

    /** For a file's name. */
    String name();

    /** "Case dead", "Envelope ULS". */
    String title();

    /** Absent for an envelope or a collapse. */
    Optional<CaseResult> single();

    default boolean isEnvelope() {
        return single().isEmpty();
    }

    /** The names of the cases and combinations that it is over. */
    List<String> loadings();

    /** The size below which the quantity is the solution's rounding. */
    double rounding(Quantity quantity);

    /** Absent where the quantity is not known. */
    Optional<Bounds> bounds(int member, Quantity quantity);

    /** Of N, V, M or the ground's pressure, which is zero where there is no bed. */
    Extremes forceRange(int member, Quantity quantity);

    Optional<Stressed> utilisation(int member);

    /** The greatest over all members; absent where nothing that is limited is stressed. */
    Optional<Stressed> greatestUtilisation();
}
