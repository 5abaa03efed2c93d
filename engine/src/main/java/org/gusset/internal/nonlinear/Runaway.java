package org.gusset.internal.nonlinear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.gusset.AnalysisException;
import org.gusset.internal.contact.OneWayParts;
import org.gusset.internal.contact.Trial;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.numeric.BitSets;
import org.gusset.internal.stability.Disengaged;
import org.gusset.internal.stability.Stability;
import org.gusset.model.Model;
import org.gusset.result.Mechanism;

/** Says why a structure does not stand, when its loads drive a mechanism that no one-way part will stop. */
final class Runaway {

    private Runaway() {}

    static AnalysisException refusal(Trial trial) {
        OneWayParts parts = trial.set().parts();
        Mesh mesh = trial.set().mesh();
        BitSet parting = trial.parting();
        BitSet slack = parts.elements(parting);
        BitSet open = parts.nodes(parting);
        BitSet lifted = trial.set().beds().lifted();
        List<String> causes = new ArrayList<>();
        if (!slack.isEmpty()) {
            causes.add(mesh.named(slack.stream()) + " slack");
        }
        if (!open.isEmpty()) {
            causes.add(parts.named(BitSets.of(parting.stream().filter(parts::isSupport))) + " open");
        }
        if (!lifted.isEmpty()) {
            causes.add(mesh.named(lifted.stream()) + " off the foundation");
        }
        Optional<Mechanism> folding = open.isEmpty() && lifted.isEmpty()
                ? Stability.mechanismWithout(mesh, new Disengaged(slack, open, lifted))
                : Optional.empty();
        return new AnalysisException(
                (causes.isEmpty() ? "" : "with " + String.join(" and ", causes) + ", ") + "the structure is unstable: "
                        + folding.map(Mechanism::description).orElseGet(() -> lifting(trial)));
    }

    private static String lifting(Trial trial) {
        Model model = trial.set().mesh().model();

        return "the loads lift, overturn or slide it, and nothing holds node "
                + model.nodeName(trial.state().farthestNode())
                + " back; add weight, widen the base, or add a support that acts both ways";
    }
}
