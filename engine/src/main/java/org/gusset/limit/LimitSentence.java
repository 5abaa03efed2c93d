package org.gusset.limit;

import org.gusset.internal.text.Words;
import org.gusset.model.Model;

/** A limit's result as an engineer would say it. */
record LimitSentence(Limit limit, Demand demand, boolean passed, LimitResult.LengthFormat lengths) {
    private static final int USUAL_DIGITS = 3;
    private static final int GIVEN_DIGITS = 6;
    private static final int MOST_DIGITS = 11;

    /** Beyond this, a part of the length such as L/2000000 says only that there is next to no movement. */
    private static final double LARGEST_DIVISOR = 1e5;

    @Override
    public String toString() {
        return switch (limit.kind()) {
            case UTILISATION ->
                demand.member() + " is at " + found(100 * demand.found()) + "% of its allowable stress"
                        + (demand.found() == 0 ? "" : " in " + demand.detail()) + against("within", "over")
                        + given(100 * limit.value()) + "%" + under();
            case DEFLECTION ->
                movement("deflects")
                        + against("within", "over")
                        + lengths.format(limit.value(), GIVEN_DIGITS)
                        + under();
            case DEFLECTION_RATIO -> movement("deflects") + asPartOf("L") + under();
            case DRIFT_RATIO -> movement("drifts") + asPartOf("h") + under();
            case BUCKLING -> factor("buckles");
            case COLLAPSE -> factor("collapses");
            case FREQUENCY ->
                "the lowest frequency is " + found(demand.found()) + " Hz" + against("not below", "below")
                        + given(limit.value()) + " Hz";
        };
    }

    private String movement(String verb) {
        return demand.detail() + " " + verb + " " + lengths.format(demand.found(), digits());
    }

    private String asPartOf(String symbol) {
        double divisor = demand.length() / demand.found();
        int wholeDigits = 1 + (int) Math.log10(divisor);
        return (divisor < LARGEST_DIVISOR
                        ? " = " + symbol + "/" + Words.number(divisor, Math.max(digits(), wholeDigits))
                        : "")
                + against("within", "over") + symbol + "/" + given(limit.value());
    }

    private String factor(String verb) {
        if (Double.isInfinite(demand.found())) {
            return "nothing " + verb + ", however far the loads are scaled";
        }
        String loads = isNameless() ? "the loads" : demand.loading();
        return "the structure " + verb + " at " + found(demand.found()) + " times "
                + (loads.contains(" + ") || loads.contains(" - ") ? "(" + loads + ")" : loads)
                + against("not below", "below") + given(limit.value());
    }

    private String against(String ifPassed, String ifFailed) {
        return ", " + (passed ? ifPassed : ifFailed) + " ";
    }

    private String under() {
        return isNameless() ? "" : ", under " + demand.loading();
    }

    private boolean isNameless() {
        return demand.loading().equals(Model.DEFAULT_CASE);
    }

    private String found(double value) {
        return Words.number(value, digits());
    }

    private static String given(double value) {
        return Words.number(value, GIVEN_DIGITS);
    }

    /** Enough that a narrow failure does not read "L/360, over L/360". */
    private int digits() {
        int needed = passed ? 0 : 1 + (int) Math.ceil(-Math.log10(demand.ratio() - 1));
        return Math.max(USUAL_DIGITS, Math.min(MOST_DIGITS, needed));
    }
}
