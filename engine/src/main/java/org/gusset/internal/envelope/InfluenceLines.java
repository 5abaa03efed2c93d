package org.gusset.internal.envelope;

import java.util.function.ToDoubleFunction;
import org.gusset.ModelException;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.check.Require;
import org.gusset.internal.diagram.ExactDiagram;
import org.gusset.internal.diagram.Quantities;
import org.gusset.internal.envelope.source.Contribution.CrossSection;
import org.gusset.internal.envelope.source.Gauge;
import org.gusset.internal.envelope.source.Roadway;
import org.gusset.internal.envelope.source.Sources;
import org.gusset.internal.influence.InfluenceSurface;
import org.gusset.internal.influence.Ordinates;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.solution.StressRules;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Route;
import org.gusset.result.CaseResult;
import org.gusset.result.InfluenceLine;
import org.gusset.result.Quantity;
import org.gusset.section.Fibre;
import org.jspecify.annotations.Nullable;

/** Finds influence lines. What cannot be found is refused by a {@link ModelException}. */
public final class InfluenceLines {
    /** Lines that differ by less than this part of their size are the same. */
    private static final double SAME = 1e-9;

    /** Parts of an element at which to compare lines. The middle one is at no likely point of symmetry. */
    private static final double[] PROBES = {0, 0.382, 1};

    private final Sources sources;
    private final GaugeStore store;
    private final Structure structure;

    InfluenceLines(Sources sources, GaugeStore store) {
        this.sources = sources;
        this.store = store;
        structure = store.structure();
    }

    public Model model() {
        return structure.model();
    }

    /** Of a sum of multiples of reactions and nodal displacements. */
    public InfluenceLine atNodes(Route route, Quantity kind, ToDoubleFunction<CaseResult> result) {
        requireStiffnessFor(kind);
        return line(
                route, kind, sources.roadway(route).surface(Gauge.of(result)), new CrossSection(0, false, false), 1);
    }

    /** The fibre is for a stress, and null at the centroid. */
    public InMember inMember(Route route, int member, Quantity quantity, @Nullable Fibre fibre) {
        Roadway road = sources.roadway(route);
        MemberProperties properties = model().properties(member);
        String name = "member '" + model().memberName(member) + "'";
        MemberGauges gauges = store.of(member);
        if (quantity == Quantity.NORMAL_STRESS || quantity == Quantity.SHEAR_STRESS) {
            Require.that(properties.section().isPresent(), "get", name + " has no section, so it has no stresses");
            StressRules rules = gauges.rules(force -> gauges.field(force).gauges().stream()
                    .anyMatch(gauge -> !road.surface(gauge).isZero()));
            Fibre where = fibre == null ? Fibre.at(0) : fibre;
            return new InMember(
                    road,
                    quantity,
                    gauges.of(quantity == Quantity.NORMAL_STRESS ? rules.normal(where) : rules.shear(where)));
        }
        Require.that(fibre == null, "y", "only a stress depends on the height in the section");
        Require.that(
                quantity != Quantity.GROUND_PRESSURE || properties.foundation().isPresent(),
                "get",
                name + " has no foundation, so it has no ground pressure");
        requireStiffnessFor(quantity);
        return new InMember(road, quantity, gauges.field(quantity));
    }

    private void requireStiffnessFor(Quantity quantity) {
        Require.that(
                structure.hasStiffness() || Quantities.FORCES.contains(quantity),
                "get",
                "the model gives no stiffness, so it has no displacements; give every member a material and a section");
    }

    private static InfluenceLine line(
            Route route, Quantity quantity, InfluenceSurface surface, CrossSection section, double scale) {
        Ordinates above = surface.line(section.x(), section.left(), false, scale);
        Ordinates below = surface.line(section.x(), section.left(), false, -scale);
        // A line of nothing but rounding, such as the moment's at a pin, would be drawn at full size.
        Piecewise line = above.line().bound() <= above.noise()
                ? Piecewise.constant(0, above.line().length())
                : above.line();
        return new InfluenceLine(
                route,
                quantity,
                new ExactDiagram(line, above.noise()),
                above.positiveArea(),
                0.0 - below.positiveArea());
    }

    /** The lines of one quantity, at any place along one member. */
    public static final class InMember {
        private final Roadway road;
        private final Quantity quantity;
        private final MemberGauge gauge;

        private InMember(Roadway road, Quantity quantity, MemberGauge gauge) {
            this.road = road;
            this.quantity = quantity;
            this.gauge = gauge;
        }

        public InfluenceLine beside(double x, boolean left) {
            MemberGauge.Station station = gauge.at(x, left);
            return line(road.route(), quantity, surfaceAt(station), station.section(), gauge.scale());
        }

        /** Refused where the two sides differ. */
        public InfluenceLine at(double x) {
            Require.that(
                    areSame(gauge.at(x, true), gauge.at(x, false)),
                    "at",
                    quantity.symbol() + " jumps there, so say which side is meant: left or right");
            return beside(x, false);
        }

        /** Refused unless every place has the same line. */
        public InfluenceLine anywhere() {
            for (int index = 0; index < gauge.gauges().size(); index++) {
                for (double probe : PROBES) {
                    CrossSection section =
                            new CrossSection(probe * gauge.gauges().get(index).length(), false, false);
                    Require.that(
                            areSame(gauge.at(0, false), new MemberGauge.Station(index, section)),
                            "get",
                            quantity.symbol() + " varies along the member, so say where with 'at'");
                }
            }
            return beside(0, false);
        }

        private InfluenceSurface surfaceAt(MemberGauge.Station station) {
            return road.surface(gauge.gauges().get(station.index()));
        }

        private boolean areSame(MemberGauge.Station one, MemberGauge.Station other) {
            Ordinates first = ordinates(one);
            Ordinates second = ordinates(other);
            Piecewise difference = first.line().plus(second.line().times(-1));
            return difference.bound() <= SAME * first.line().bound() + 100 * (first.noise() + second.noise());
        }

        private Ordinates ordinates(MemberGauge.Station station) {
            return surfaceAt(station)
                    .line(station.section().x(), station.section().left(), false, 1);
        }
    }
}
