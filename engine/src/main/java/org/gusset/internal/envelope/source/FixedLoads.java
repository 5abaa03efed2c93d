package org.gusset.internal.envelope.source;

import java.util.List;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.model.Load;
import org.gusset.result.Quantity;

/** Loads that always act. */
public final class FixedLoads implements LoadSource {
    private final LoadedState state;
    private final List<PatternUnit.Factored> pattern;

    /** The pattern is that which the state's loads include, if it is one of a loading that does not superpose. */
    public FixedLoads(LoadedState state, List<PatternUnit.Factored> pattern) {
        this.state = state;
        this.pattern = pattern;
    }

    @Override
    public double rounding(Quantity quantity) {
        return state.result().rounding(quantity);
    }

    @Override
    public boolean leavesPlain(int member) {
        return state.leavesPlain(member);
    }

    @Override
    public List<Load> heavyArrangement() {
        return List.of();
    }

    @Override
    public Contribution contributionTo(Gauge gauge) {
        Piecewise reading = gauge.read(state);
        double noise = gauge.noise(state);
        return new Contribution() {
            @Override
            public double[] breaks() {
                return reading.breaks();
            }

            @Override
            public double worst(CrossSection section, int sense) {
                int piece = reading.pieceBeside(section.x(), section.left());
                return sense * reading.piece(piece).at(section.x() - reading.breakAt(piece));
            }

            @Override
            public Placing placing(CrossSection section, int sense) {
                return new Placing() {
                    @Override
                    public double effectOn(Gauge other) {
                        return other.from(FixedLoads.this).worst(section, 1);
                    }

                    @Override
                    public void describe(double factor, ArrangementBuilder arrangement) {
                        pattern.forEach(arrangement::add);
                    }
                };
            }

            @Override
            public double curvature(double x, int sense) {
                int piece = reading.pieceAt(x);
                return reading.piece(piece).times(sense).concavity(reading.width(piece));
            }

            @Override
            public double noise() {
                return noise;
            }

            @Override
            public boolean isZero() {
                return reading.bound() == 0;
            }
        };
    }
}
