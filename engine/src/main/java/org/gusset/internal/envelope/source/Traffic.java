package org.gusset.internal.envelope.source;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gusset.internal.diagram.Noise;
import org.gusset.internal.influence.InfluenceSurface;
import org.gusset.internal.influence.Ordinates;
import org.gusset.internal.influence.Stance;
import org.gusset.internal.influence.Train;
import org.gusset.internal.numeric.Lazy;
import org.gusset.model.Load;
import org.gusset.model.MovingLoad;
import org.gusset.result.Quantity;
import org.jspecify.annotations.Nullable;

/** One moving load: a vehicle, a lane load or both, each at its worst on the influence line of the section at hand. */
final class Traffic implements LoadSource {
    /** Combinations ask for the same sections, above all the breaks, so the first so many answers are kept. */
    private static final int REMEMBERED = 256;

    private final String loadCase;
    private final MovingLoad load;
    private final Roadway road;
    private final @Nullable Train train;
    private final double axleWeight;
    private final double[] separations;
    private final Noise unitRounding;
    private final Lazy<List<Load>> heavy = new Lazy<>(this::findHeavyArrangement);

    Traffic(String loadCase, MovingLoad load, Roadway road) {
        this.loadCase = loadCase;
        this.load = load;
        this.road = road;
        train = load.axles().isEmpty() ? null : new Train(load);
        axleWeight = train == null ? 0 : train.weight();
        separations = train == null ? new double[0] : train.separations();
        unitRounding = LoadedState.noisiest(
                road.panels().stream().flatMap(panel -> panel.states().stream()).toList());
    }

    @Override
    public double rounding(Quantity quantity) {
        return (axleWeight
                        + load.lane()
                                * road.route().length()
                                / Math.sqrt(road.panels().size()))
                * unitRounding.of(quantity);
    }

    @Override
    public boolean isCostly() {
        return true;
    }

    /** A load on a bar goes to its joints, but one on a hinged frame member bends it. */
    @Override
    public boolean leavesPlain(int member) {
        return road.panels().stream().noneMatch(panel -> panel.leg().member() == member && panel.beam() != null);
    }

    /** The arrangement that moves the most flexible panel furthest. */
    @Override
    public List<Load> heavyArrangement() {
        return heavy.get();
    }

    private List<Load> findHeavyArrangement() {
        Roadway.Panel softest = road.panels().stream()
                .max(Comparator.comparingDouble(panel -> panel.states().stream()
                        .mapToDouble(LoadedState::movement)
                        .sum()))
                .orElseThrow();
        Gauge sag = road.sagOf(softest);
        ArrangementBuilder arrangement = new ArrangementBuilder();
        sag.from(this)
                .placing(new Contribution.CrossSection(sag.length() / 2, false, false), -1)
                .describe(1, arrangement);
        return arrangement.build().loads();
    }

    @Override
    public Contribution contributionTo(Gauge gauge) {
        return new OnSurface(gauge.element(), road.surface(gauge));
    }

    private record Query(Contribution.CrossSection section, int sense) {}

    private final class OnSurface implements Contribution {
        private final int element;
        private final InfluenceSurface surface;
        private final double[] breaks;
        private final Map<Query, Double> known = new ConcurrentHashMap<>();

        OnSurface(int element, InfluenceSurface surface) {
            this.element = element;
            this.surface = surface;
            breaks = surface.breaks(road.nodes(), separations);
        }

        private Ordinates line(CrossSection section, int sense) {
            return surface.line(section.x(), section.left(), section.asLimit(), sense);
        }

        @Override
        public double worst(CrossSection section, int sense) {
            if (surface.isZero()) {
                return 0;
            }
            Query query = new Query(section, sense);
            Double remembered = known.get(query);
            if (remembered != null) {
                return remembered;
            }
            Ordinates line = line(section, sense);
            double effect = (train == null ? 0 : train.worst(line).effect())
                    + (load.lane() == 0 ? 0 : load.lane() * line.positiveArea());
            if (known.size() < REMEMBERED) {
                known.put(query, effect);
            }
            return effect;
        }

        @Override
        public Placing placing(CrossSection section, int sense) {
            Ordinates line = line(section, sense);
            List<Ordinates.Reach> lanes = load.lane() == 0 ? List.of() : line.positiveReaches();
            TrafficPosition position =
                    new TrafficPosition(loadCase, load, road, element, line, train == null ? null : train.worst(line));
            return new Placing() {
                @Override
                public double effectOn(Gauge gauge) {
                    Ordinates other = ((OnSurface) gauge.from(Traffic.this)).line(section, 1);
                    double effect = lanes.isEmpty() ? 0 : load.lane() * other.areaOver(lanes);
                    List<Stance> axles = position.axles();
                    for (int axle = 0; axle < axles.size(); axle++) {
                        effect += load.axles().get(axle) * other.at(axles.get(axle));
                    }
                    return effect;
                }

                @Override
                public void describe(double factor, ArrangementBuilder arrangement) {
                    position.describe(factor, lanes, arrangement);
                }
            };
        }

        @Override
        public double[] breaks() {
            return breaks;
        }

        @Override
        public double curvature(double x, int sense) {
            return surface.curvature(x, axleWeight, load.lane());
        }

        @Override
        public double noise() {
            return surface.noise() * (axleWeight + load.lane() * breaks[breaks.length - 1]);
        }

        @Override
        public boolean isZero() {
            return surface.isZero();
        }
    }
}
