package org.gusset.internal.envelope;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.diagram.Noise;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.internal.polynomial.Places;
import org.gusset.internal.polynomial.Polynomial;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.model.Load;
import org.gusset.result.Quantity;

/**
 * A case's patterned loads. Each unit is solved once, and the worst pattern at any place is the one that loads the units
 * whose effect there has the wanted sign, so no patterns are enumerated.
 */
final class PatternedLoads implements LoadSource {
    private final List<PatternUnit> units;
    private final List<LoadedState> states;
    private final Noise rounding;

    PatternedLoads(LinearStatics statics, String loadCase) {
        units = PatternUnit.of(statics.structure().model(), loadCase);
        states = units.stream()
                .map(unit -> LoadedState.of(statics, loadCase, unit.loads()))
                .toList();
        rounding = LoadedState.noisiest(states);
    }

    @Override
    public double rounding(Quantity quantity) {
        return Math.sqrt(states.size()) * rounding.of(quantity);
    }

    @Override
    public boolean leavesPlain(int member) {
        return states.stream().allMatch(state -> state.leavesPlain(member));
    }

    @Override
    public List<Load> heavyArrangement() {
        return units.stream().flatMap(unit -> unit.loads().stream()).toList();
    }

    @Override
    public Contribution contributionTo(Gauge gauge) {
        return new Readings(gauge);
    }

    /** The reading under each unit that has any effect, in flat arrays, since a frame has very many. */
    private final class Readings implements Contribution {
        private final int[] active;
        private final double[] breaks;
        /** For each piece, the coefficients of each active unit in turn. */
        private final double[][] coefficients;
        /** For each piece, that of the greatest reading and then that of the least. */
        private final double[] curvatures;

        private double noise;

        Readings(Gauge gauge) {
            List<Piecewise> readings = new ArrayList<>();
            IntStream.Builder found = IntStream.builder();
            double[] common = {0, gauge.length()};
            for (int unit = 0; unit < states.size(); unit++) {
                Piecewise reading = gauge.read(states.get(unit));
                if (reading.bound() > 0) {
                    found.add(unit);
                    readings.add(reading);
                    common = reading.pieceCount() == 1 ? common : Places.union(common, reading.breaks());
                    noise = Math.max(noise, gauge.noise(states.get(unit)));
                }
            }
            active = found.build().toArray();
            breaks = common;
            readings.replaceAll(reading -> reading.on(breaks));
            coefficients = new double[breaks.length - 1][];
            curvatures = new double[2 * coefficients.length];
            for (int piece = 0; piece < coefficients.length; piece++) {
                flatten(readings, piece);
            }
        }

        private void flatten(List<Piecewise> readings, int piece) {
            int terms = 1;
            for (Piecewise reading : readings) {
                terms = Math.max(terms, reading.piece(piece).degree() + 1);
            }
            coefficients[piece] = new double[terms * active.length];
            for (int index = 0; index < active.length; index++) {
                Polynomial polynomial = readings.get(index).piece(piece);
                for (int power = 0; power < terms; power++) {
                    coefficients[piece][index * terms + power] = polynomial.coefficient(power);
                }
                double width = breaks[piece + 1] - breaks[piece];
                curvatures[2 * piece] += Math.max(0, polynomial.concavity(width));
                curvatures[2 * piece + 1] += Math.max(0, polynomial.times(-1).concavity(width));
            }
        }

        private double[] readings(Cross section) {
            int piece = Places.pieceBeside(breaks, section.x(), section.left());
            double t = section.x() - breaks[piece];
            double[] flat = coefficients[piece];
            double[] values = new double[active.length];
            int terms = active.length == 0 ? 0 : flat.length / active.length;
            for (int index = 0; index < values.length; index++) {
                double value = 0;
                for (int at = (index + 1) * terms - 1; at >= index * terms; at--) {
                    value = value * t + flat[at];
                }
                values[index] = value;
            }
            return values;
        }

        @Override
        public double worst(Cross section, int sense) {
            double sum = 0;
            for (double reading : readings(section)) {
                sum += sense * reading > noise ? sense * reading : 0;
            }
            return sum;
        }

        @Override
        public Placing placing(Cross section, int sense) {
            double[] readings = readings(section);
            BitSet loaded = new BitSet();
            for (int index = 0; index < active.length; index++) {
                loaded.set(active[index], sense * readings[index] > noise);
            }
            return new Placing() {
                @Override
                public double effectOn(Gauge gauge) {
                    return ((Readings) gauge.from(PatternedLoads.this)).sumOver(loaded, section);
                }

                @Override
                public void describe(double factor, ArrangementBuilder arrangement) {
                    loaded.stream().forEach(unit -> arrangement.add(new PatternUnit.Factored(units.get(unit), factor)));
                }
            };
        }

        private double sumOver(BitSet loaded, Cross section) {
            double[] readings = readings(section);
            double sum = 0;
            for (int index = 0; index < active.length; index++) {
                sum += loaded.get(active[index]) ? readings[index] : 0;
            }
            return sum;
        }

        @Override
        public double[] breaks() {
            return breaks;
        }

        @Override
        public double curvature(double x, int sense) {
            return curvatures[2 * Places.pieceBeside(breaks, x, false) + (sense > 0 ? 0 : 1)];
        }

        @Override
        public double noise() {
            return noise;
        }

        @Override
        public boolean isZero() {
            return active.length == 0;
        }
    }
}
