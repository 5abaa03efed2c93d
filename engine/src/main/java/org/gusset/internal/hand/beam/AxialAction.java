package org.gusset.internal.hand.beam;

import java.util.List;
import java.util.OptionalDouble;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.Unknown.Restraint;

/**
 * How the forces along a beam are found. Its stretch matters only where several supports share them, or where a support
 * acts obliquely, so that stretching moves the beam sideways.
 *
 * @param rigidity EA, where the stretch is integrated and the model gives it
 */
public record AxialAction(Kind kind, OptionalDouble rigidity) {
    public enum Kind {
        /** Nothing acts along the beam, so the reactions along it are zero. */
        NONE,
        /** Equilibrium gives the one reaction along the beam, which has no bearing on the deflection. */
        STATICS,
        /** The same, beside an oblique support; the beam is taken not to stretch. */
        INEXTENSIBLE,
        /** EA·u is integrated too. Without a value for EA it only shares the load among supports, and cancels. */
        STRETCH
    }

    /** The reactions that need to be found. */
    List<Restraint> acting(Beam beam) {
        return beam.restraints().stream()
                .filter(restraint -> kind != Kind.NONE || !beam.isAxial(restraint))
                .toList();
    }

    static AxialAction of(Beam beam) {
        List<Restraint> axial = beam.restraints().stream().filter(beam::isAxial).toList();
        boolean oblique = beam.restraints().stream().anyMatch(beam::isOblique);
        boolean loaded = beam.loads().stream().anyMatch(load -> !Beam.isZero(load.tension()));
        boolean imposed = axial.stream().anyMatch(restraint -> restraint.settlement() != 0)
                || beam.line().members().stream()
                        .anyMatch(stretch -> beam.loading().on(stretch.member()).freeStretch() != 0);
        if (!oblique && (axial.size() == 1 || !(loaded || imposed))) {
            return new AxialAction(loaded ? Kind.STATICS : Kind.NONE, OptionalDouble.empty());
        }
        OptionalDouble rigidity = Rigidity.common(beam.model(), Rigidity.Against.STRETCH)
                .orElseThrow(() -> new NotApplicable(
                        "the supports make the beam's stretch matter, and the members do not all have the same EA"))
                .value();
        if (rigidity.isEmpty() && (imposed || axial.isEmpty() || axial.stream().anyMatch(Restraint::isSpring))) {
            throw new NotApplicable(
                    "the supports make the beam's movement along itself matter, which needs a material with E and a section with A");
        }
        return new AxialAction(rigidity.isEmpty() && axial.size() == 1 ? Kind.INEXTENSIBLE : Kind.STRETCH, rigidity);
    }
}
