package org.gusset.internal.envelope;

import java.util.ArrayList;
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

    /** The readings on one piece of an element: each active unit's, and their worst sums. */
    private record Piece(List<Polynomial> readings, Worst greatest, Worst least) {
        Worst of(int sense) {
            return sense > 0 ? greatest : least;
        }
    }

    private record Worst(PositiveParts sum, double curvature) {
        static Worst of(List<Polynomial> readings, int sense, double width, double noise) {
            double curvature = 0;
            for (Polynomial reading : readings) {
                curvature += reading.degree() < 2
                        ? 0
                        : Math.max(0, reading.times(sense).concavity(width));
            }
            return new Worst(new PositiveParts(readings, sense, width, noise), curvature);
        }
    }

    /** The reading under each unit that has any effect. */
    private final class Readings implements Contribution {
        private final int[] active;
        private final double[] breaks;
        private final List<Piece> pieces = new ArrayList<>();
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
            for (int piece = 0; piece + 1 < breaks.length; piece++) {
                List<Polynomial> own = new ArrayList<>(readings.size());
                for (Piecewise reading : readings) {
                    own.add(reading.piece(piece));
                }
                double width = breaks[piece + 1] - breaks[piece];
                pieces.add(new Piece(own, Worst.of(own, 1, width, noise), Worst.of(own, -1, width, noise)));
            }
        }

        @Override
        public double worst(Cross section, int sense) {
            int piece = Places.pieceBeside(breaks, section.x(), section.left());
            return pieces.get(piece).of(sense).sum().at(section.x() - breaks[piece]);
        }

        @Override
        public Placing placing(Cross section, int sense) {
            int piece = Places.pieceBeside(breaks, section.x(), section.left());
            List<Polynomial> readings = pieces.get(piece).readings();
            boolean[] loaded = new boolean[units.size()];
            for (int index = 0; index < active.length; index++) {
                loaded[active[index]] = sense * readings.get(index).at(section.x() - breaks[piece]) > noise;
            }
            return new Placing() {
                @Override
                public double effectOn(Gauge gauge) {
                    return ((Readings) gauge.from(PatternedLoads.this)).sumOver(loaded, section);
                }

                @Override
                public void describe(double factor, ArrangementBuilder arrangement) {
                    List<PatternUnit> chosen = new ArrayList<>(active.length);
                    for (int unit : active) {
                        if (loaded[unit]) {
                            chosen.add(units.get(unit));
                        }
                    }
                    arrangement.add(chosen, factor);
                }
            };
        }

        private double sumOver(boolean[] loaded, Cross section) {
            int piece = Places.pieceBeside(breaks, section.x(), section.left());
            List<Polynomial> readings = pieces.get(piece).readings();
            double sum = 0;
            for (int index = 0; index < active.length; index++) {
                sum += loaded[active[index]] ? readings.get(index).at(section.x() - breaks[piece]) : 0;
            }
            return sum;
        }

        @Override
        public double[] breaks() {
            return breaks;
        }

        @Override
        public double curvature(double x, int sense) {
            return pieces.get(Places.pieceBeside(breaks, x, false)).of(sense).curvature();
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
