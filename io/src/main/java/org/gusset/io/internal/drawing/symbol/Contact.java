package org.gusset.io.internal.drawing.symbol;

import java.util.function.DoublePredicate;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.model.Foundation;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Diagram;
import org.gusset.result.Quantity;
import org.jspecify.annotations.Nullable;

/** Which one-way parts are out of action in a drawing. */
public final class Contact {
    /** As the structure is built, or over an envelope, where each part may act in some loading. */
    public static final Contact FULL = new Contact(null);

    private final @Nullable CaseResult result;

    private Contact(@Nullable CaseResult result) {
        this.result = result;
    }

    public static Contact in(CaseResult result) {
        return new Contact(result);
    }

    public static Contact in(LoadingView loading) {
        return loading.single().map(Contact::new).orElse(FULL);
    }

    public boolean isSlack(Model model, int member) {
        return result != null
                && model.properties(member).carries() != MemberProperties.Carries.BOTH
                && result.member(member).isSlack();
    }

    /** Whether the node has left a support that acts one way. */
    boolean isOpen(int node) {
        return result != null && result.isOpen(node);
    }

    /** Whether a member's bed touches it, by the distance along it. */
    DoublePredicate onBed(Model model, int member) {
        if (result == null
                || model.properties(member).foundation().orElseThrow().ground() == Foundation.Ground.BONDED) {
            return x -> true;
        }
        Diagram pressure =
                result.member(member).diagram(Quantity.GROUND_PRESSURE).orElseThrow();
        return x -> pressure.at(x) != 0;
    }
}
