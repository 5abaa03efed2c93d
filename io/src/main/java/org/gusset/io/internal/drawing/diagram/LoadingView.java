package org.gusset.io.internal.drawing.diagram;

import java.util.List;
import java.util.Optional;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.results.Outcome;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.Envelope;
import org.gusset.result.Quantity;

/** What a set of diagrams is of: one case or combination, or the envelope of several. */
public record LoadingView(String name, List<CaseResult> cases) {

    public static LoadingView of(CaseResult result) {
        return new LoadingView(result.name(), List.of(result));
    }

    /** Absent where there is only one case to take it over. */
    public static Optional<LoadingView> envelope(Outcome outcome) {
        return outcome.envelope()
                .map(Envelope::cases)
                .filter(cases -> cases.size() > 1)
                .map(cases -> new LoadingView("envelope", cases));
    }

    public boolean isEnvelope() {
        return cases.size() > 1;
    }

    public String title() {
        return isEnvelope() ? "Envelope" : (first().isCombination() ? "Combination " : "Case ") + name;
    }

    public CaseResult first() {
        return cases.get(0);
    }

    /** Which one-way parts are drawn as out of action. */
    public Contact contact() {
        return isEnvelope() ? Contact.FULL : Contact.in(first());
    }

    /** The size below which the quantity is the solution's rounding. */
    public double rounding(Quantity quantity) {
        return cases.stream()
                .mapToDouble(result -> result.rounding(quantity))
                .max()
                .orElseThrow();
    }

    /** One for each case; none where the quantity is not known. */
    public List<Diagram> diagrams(int member, Quantity quantity) {
        return cases.stream()
                .flatMap(result -> result.member(member).diagram(quantity).stream())
                .toList();
    }
}
