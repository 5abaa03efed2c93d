package org.gusset.internal.solution;

import java.util.Optional;
import java.util.OptionalDouble;
import org.gusset.ModelException;
import org.gusset.internal.member.Compliance;
import org.gusset.internal.member.ElasticCurve;
import org.gusset.internal.member.ExactDiagram;
import org.gusset.internal.member.Noise;
import org.gusset.internal.member.Span;
import org.gusset.internal.member.Stresses;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.structure.Equilibrium;
import org.gusset.internal.structure.Structure;
import org.gusset.model.MemberProperties;
import org.gusset.result.Diagram;
import org.gusset.result.Extremes;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.SectionForces;
import org.gusset.result.Utilisation;
import org.gusset.section.Fibre;
import org.jspecify.annotations.Nullable;

/** One member's results. Its diagrams are integrated when first needed. */
final class SolvedMember implements MemberResult {
    private final Equilibrium state;
    private final Structure structure;
    private final int member;
    private final MemberProperties properties;
    private final Noise noise;
    private @Nullable Span forces;
    private @Nullable ElasticCurve curve;

    SolvedMember(Equilibrium state, int member, Noise noise) {
        this.state = state;
        this.member = member;
        this.noise = noise;
        structure = state.structure();
        properties = structure.model().properties(member);
    }

    @Override
    public SectionForces start() {
        if (isUnloadedBar()) {
            return new SectionForces(state.force(member, Structure.AXIAL), 0, 0);
        }
        return new SectionForces(
                forces().axial().startOf(0),
                forces().shear().startOf(0),
                forces().moment().startOf(0));
    }

    @Override
    public SectionForces end() {
        if (isUnloadedBar()) {
            return start();
        }
        // Integrating to a hinge leaves rounding where the moment is known to be zero.
        double moment = forces().moment().last();
        return new SectionForces(
                forces().axial().last(),
                forces().shear().last(),
                Math.abs(moment) <= 1e-14 * forces().moment().bound() ? 0 : moment);
    }

    @Override
    public OptionalDouble elongation() {
        if (!structure.hasStiffness()) {
            return OptionalDouble.empty();
        }
        if (isSlack()) {
            return OptionalDouble.of(curve().along().last() - curve().along().startOf(0));
        }
        // From the force: a difference of displacements would lose a stiff member's stretch.
        double elastic = state.force(member, Structure.AXIAL)
                * structure.compliance(member).axial()
                * structure.length(member);
        return OptionalDouble.of(elastic + (state.loading().isOn(member) ? forces().freeStretch() : 0));
    }

    @Override
    public boolean isPlainBar() {
        return isUnloadedBar()
                || (isPinned()
                        && forces().freeCurvature() == 0
                        && forces().shear().bound() == 0
                        && forces().moment().bound() == 0
                        && axialForce().isConstant());
    }

    boolean isUnloadedBar() {
        return isPinned() && !state.loading().isOn(member);
    }

    private boolean isPinned() {
        return properties.startFixity() == MemberProperties.HINGED && properties.endFixity() == MemberProperties.HINGED;
    }

    @Override
    public boolean isSlack() {
        return state.slack().get(member);
    }

    @Override
    public Optional<Diagram> diagram(Quantity quantity) {
        Optional<Piecewise> function =
                switch (quantity) {
                    case AXIAL_FORCE -> Optional.of(forces().axial());
                    case SHEAR -> Optional.of(forces().shear());
                    case MOMENT -> Optional.of(forces().moment());
                    default -> structure.hasStiffness() ? curve().get(quantity) : Optional.empty();
                };
        return function.map(along -> new ExactDiagram(along, noise.in(along, quantity)));
    }

    @Override
    public Optional<Extremes> extremes(Quantity quantity) {
        if (isUnloadedBar() && quantity == Quantity.AXIAL_FORCE) {
            double axial = state.force(member, Structure.AXIAL);
            return Optional.of(new Extremes(axial, 0, axial, 0));
        }
        return switch (quantity) {
            case NORMAL_STRESS -> stresses().flatMap(Stresses::normalExtremes);
            case SHEAR_STRESS -> stresses().flatMap(Stresses::shearExtremes);
            default -> diagram(quantity).map(Diagram::extremes);
        };
    }

    @Override
    public Optional<Utilisation> utilisation() {
        return Stresses.isLimited(properties)
                ? stresses().filter(Stresses::canBeChecked).flatMap(stresses -> stresses.utilisation(member))
                : Optional.empty();
    }

    /** Whether an allowable stress applies that cannot be checked. */
    boolean isUnchecked() {
        return Stresses.isLimited(properties)
                && stresses().filter(Stresses::canBeChecked).isEmpty();
    }

    @Override
    public Diagram normalStress(Fibre fibre) {
        return requireStresses().normal(fibre);
    }

    @Override
    public Diagram shearStress(Fibre fibre) {
        return requireStresses().shear(fibre);
    }

    /** ½∫(N²/EA + M²/EI + V²/GAs), and the energy in the end springs. */
    double strainEnergy() {
        Compliance compliance = structure.compliance(member);
        if (isUnloadedBar()) {
            return twiceEnergy(Structure.AXIAL, compliance.axial() * structure.length(member)) / 2;
        }
        Span span = forces();
        return (compliance.axial() * span.axial().times(span.axial()).area()
                        + compliance.bending()
                                * span.moment().times(span.moment()).area()
                        + compliance.shear() * span.shear().times(span.shear()).area()
                        + (compliance.isHingedAtStart() ? 0 : twiceEnergy(Structure.START, compliance.start()))
                        + (compliance.isHingedAtEnd() ? 0 : twiceEnergy(Structure.END, compliance.end())))
                / 2;
    }

    private double twiceEnergy(int kind, double flexibility) {
        return state.force(member, kind) * state.force(member, kind) * flexibility;
    }

    Optional<Stresses> stresses() {
        return properties.section().map(section -> new Stresses(properties, forces(), noise));
    }

    private Stresses requireStresses() {
        return stresses()
                .orElseThrow(() -> new ModelException(
                        "",
                        "member '" + structure.model().memberName(member) + "' has no section, so it has no stresses"));
    }

    private Span forces() {
        if (forces == null) {
            forces = state.forces(member);
        }
        return forces;
    }

    ElasticCurve curve() {
        if (curve == null) {
            curve = structure.curve(member, forces(), state.response().displacements());
        }
        return curve;
    }
}
