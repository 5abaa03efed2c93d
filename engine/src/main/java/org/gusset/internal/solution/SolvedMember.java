package org.gusset.internal.solution;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gusset.ModelException;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.contact.BedContact;
import org.gusset.internal.diagram.ContactPressure;
import org.gusset.internal.diagram.ExactDiagram;
import org.gusset.internal.diagram.Noise;
import org.gusset.internal.diagram.Quantities;
import org.gusset.internal.element.Basic;
import org.gusset.internal.element.Compliance;
import org.gusset.internal.element.Element;
import org.gusset.internal.element.SpanForces;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.solve.Equilibrium;
import org.gusset.internal.solve.MemberFields;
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
    private final Mesh mesh;
    private final int member;
    private final int first;
    private final MemberProperties properties;
    private final Noise noise;
    private final SharedRules rules;
    private @Nullable MemberFields fields;

    SolvedMember(Equilibrium state, int member, Noise noise, SharedRules rules) {
        this.rules = rules;
        this.state = state;
        this.member = member;
        this.noise = noise;
        structure = state.structure();
        mesh = structure.mesh();
        first = mesh.firstElement(member);
        properties = structure.model().properties(member);
    }

    @Override
    public SectionForces start() {
        if (isUnloadedBar()) {
            return new SectionForces(state.force(first, Basic.AXIAL), 0, 0);
        }
        SpanForces forces = fields().forces(first);
        return new SectionForces(
                forces.axial().startOf(0),
                forces.shear().startOf(0),
                forces.moment().startOf(0));
    }

    @Override
    public SectionForces end() {
        if (isUnloadedBar()) {
            return start();
        }
        SpanForces forces = fields().forces(last());
        // Integrating to a hinge leaves rounding where the moment is known to be zero.
        double moment = forces.moment().last();
        return new SectionForces(
                forces.axial().last(),
                forces.shear().last(),
                Math.abs(moment) <= 1e-14 * forces.moment().bound() ? 0 : moment);
    }

    private int last() {
        return mesh.firstElement(member + 1) - 1;
    }

    @Override
    public OptionalDouble elongation() {
        if (!structure.hasStiffness()) {
            return OptionalDouble.empty();
        }
        if (properties.hasSlidingEnd() || mesh.elementsOf(member).anyMatch(state.slack()::get)) {
            double[] moved = state.response().displacements();
            int start = 3 * mesh.model().startNode(member);
            int end = 3 * mesh.model().endNode(member);
            return OptionalDouble.of(
                    mesh.axis(first).along(moved[end] - moved[start], moved[end + 1] - moved[start + 1]));
        }
        // From the force: a difference of displacements would lose a stiff member's stretch.
        double stretch = 0;
        for (int number = first; number <= last(); number++) {
            Element element = structure.element(number);
            stretch += state.force(number, Basic.AXIAL) / element.stiffness().axial()
                    + (state.loading().isOn(number)
                            ? element.stretch(state.loading().span(number))
                            : 0);
        }
        return OptionalDouble.of(stretch);
    }

    @Override
    public boolean isPlainBar() {
        if (!isBar() || isUnloadedBar()) {
            return isBar();
        }
        SpanForces forces = fields().forces(first);
        return forces.free().isStraight()
                && forces.shear().bound() == 0
                && forces.moment().bound() == 0
                && axialForce().isConstant();
    }

    boolean isUnloadedBar() {
        return isBar() && !state.loading().isOn(first);
    }

    private boolean isBar() {
        return mesh.isBar(member);
    }

    /** A member through several nodes is slack when all its parts are. */
    @Override
    public boolean isSlack() {
        return state.slack().nextClearBit(first) > last();
    }

    @Override
    public Optional<Diagram> diagram(Quantity quantity) {

        Optional<Piecewise> function = Quantities.FORCES.contains(quantity) || structure.hasStiffness()
                ? fields().get(quantity)
                : Optional.empty();
        return function.map(along -> quantity == Quantity.GROUND_PRESSURE
                ? new ContactPressure(along, noise.in(along, quantity))
                : new ExactDiagram(along, noise.in(along, quantity)));
    }

    @Override
    public OptionalDouble foundationForce() {
        return fields().get(Quantity.GROUND_PRESSURE).stream()
                .mapToDouble(Piecewise::area)
                .findFirst();
    }

    @Override
    public List<Double> liftOff() {
        return BedContact.edges(structure, member);
    }

    @Override
    public Optional<Extremes> extremes(Quantity quantity) {
        if (isUnloadedBar() && quantity == Quantity.AXIAL_FORCE) {
            double axial = state.force(first, Basic.AXIAL);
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
        return rules.isLimited(properties)
                ? stresses().filter(Stresses::canBeChecked).flatMap(stresses -> stresses.utilisation(member))
                : Optional.empty();
    }

    /** Whether an allowable stress applies that cannot be checked. */
    boolean isUnchecked() {
        return rules.isLimited(properties)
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

    /** The energy in the member, its end springs and its bed. */
    double strainEnergy() {
        double energy = 0;
        for (int number = first; number <= last(); number++) {
            Element element = structure.element(number);
            if (isUnloadedBar()) {
                return twiceEnergy(number, Basic.AXIAL, element.softest().axial() * element.length()) / 2;
            }
            SpanForces forces = fields().forces(number);
            Compliance joints = element.softest();
            double inSprings = (joints.isHingedAtStart() ? 0 : twiceEnergy(number, Basic.START, joints.start()))
                    + (joints.isHingedAtEnd() ? 0 : twiceEnergy(number, Basic.END, joints.end()));
            double inBed = properties
                    .foundation()
                    .map(bed -> forces.ground().times(forces.ground()).area() / bed.stiffness())
                    .orElse(0.0);
            energy += element.strains(forces).energy(forces) + (inSprings + inBed) / 2;
        }
        return energy;
    }

    private double twiceEnergy(int element, int kind, double flexibility) {
        return state.force(element, kind) * state.force(element, kind) * flexibility;
    }

    Optional<Stresses> stresses() {
        return properties
                .section()
                .map(section -> new Stresses(properties, structure.memberProfile(member), fields(), noise, rules));
    }

    private Stresses requireStresses() {
        return stresses()
                .orElseThrow(() -> new ModelException(
                        "",
                        "member '" + structure.model().memberName(member) + "' has no section, so it has no stresses"));
    }

    private MemberFields fields() {
        if (fields == null) {
            fields = state.recovery().member(member);
        }
        return fields;
    }
}
