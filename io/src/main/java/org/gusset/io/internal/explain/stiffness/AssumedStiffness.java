package org.gusset.io.internal.explain.stiffness;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.basis.StiffnessBasis;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.stiffness.NominalStiffness;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.model.MemberProperties;

/** The wording of a stiffness that stands in for one that the model does not give. */
record AssumedStiffness(Notation notation, SplitModel model, NominalStiffness nominal) {
    String statement() {
        if (nominal.basis() != StiffnessBasis.NOMINAL) {
            return "The structure is statically indeterminate, and "
                    + nominal.basis().assumption() + ". Its forces rest on that, but not on the value of " + symbol()
                    + ", so the working takes " + symbol() + " = 1.";
        }
        List<String> taken = new ArrayList<>();
        if (hasMember(MemberProperties.Type.FRAME)) {
            taken.add("EI = " + notation.amount(nominal.bending(), Notation.BENDING_RIGIDITY)
                    + " and no stretch for every frame member");
        }
        if (hasMember(MemberProperties.Type.TRUSS)) {
            taken.add("EA = " + notation.force(nominal.axial()) + " for every truss member");
        }
        return "The model does not give every member's stiffness. It is statically determinate, so its forces and"
                + " reactions do not depend on the stiffness, and nominal values will do: "
                + String.join(", and ", taken) + ". The displacements are then nominal too.";
    }

    /** A displacement: over the common stiffness, or as the nominal one gives it. */
    String displacement(double value, Dimension dimension) {
        return nominal.basis() == StiffnessBasis.NOMINAL || value == 0
                ? notation.amount(value, dimension)
                : number(value) + "/" + symbol();
    }

    /** What must be said under the displacements, if anything. */
    Optional<String> caveat() {
        return nominal.basis() == StiffnessBasis.NOMINAL
                ? Optional.of("These come from the nominal stiffness, and are not the structure's real displacements.")
                : Optional.empty();
    }

    private String symbol() {
        return nominal.basis() == StiffnessBasis.COMMON_MODULUS
                ? "E"
                : nominal.basis() == StiffnessBasis.COMMON_AXIAL_RIGIDITY ? "EA" : "EI";
    }

    private boolean hasMember(MemberProperties.Type type) {
        return IntStream.range(0, model.memberCount())
                .anyMatch(member -> model.properties(member).type() == type);
    }
}
