package org.gusset.internal.envelope.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

    /** The reading under each unit that has any effect. */
    private final class Readings implements Contribution {
        private final int[] active;
        private final double[] breaks;
        private final List<UnitReadings> pieces = new ArrayList<>();
        /** Most extremes are at an end, where every combination has the same pattern. */
        private final Map<Integer, Pattern> atEnds = new ConcurrentHashMap<>(4);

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
                pieces.add(new UnitReadings(own, breaks[piece + 1] - breaks[piece], noise));
            }
        }

        int pieceAt(CrossSection section) {
            return Places.pieceBeside(breaks, section.x(), section.left());
        }

        @Override
        public double worst(CrossSection section, int sense) {
            int piece = pieceAt(section);
            return pieces.get(piece).worst(sense).sum().at(section.x() - breaks[piece]);
        }

        @Override
        public Placing placing(CrossSection section, int sense) {
            boolean atStart = section.x() == 0;
            if (!atStart && section.x() != breaks[breaks.length - 1]) {
                return new Pattern(this, section, sense);
            }
            return atEnds.computeIfAbsent(sense * (atStart ? 1 : 2), key -> new Pattern(this, section, sense));
        }

        @Override
        public double[] breaks() {
            return breaks;
        }

        @Override
        public double curvature(double x, int sense) {
            return pieces.get(Places.pieceBeside(breaks, x, false)).worst(sense).curvature();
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

    /** The units whose reading at a section has the wanted sign. */
    private final class Pattern implements Contribution.Placing {
        private final Contribution.CrossSection section;
        private final boolean[] loaded = new boolean[units.size()];
        private final PatternUnit.Chosen chosen;

        Pattern(Readings readings, Contribution.CrossSection section, int sense) {
            this.section = section;
            int piece = readings.pieceAt(section);
            UnitReadings each = readings.pieces.get(piece);
            double x = section.x() - readings.breaks[piece];
            List<PatternUnit> found = new ArrayList<>(readings.active.length);
            for (int index = 0; index < readings.active.length; index++) {
                if (sense * each.at(index, x) > readings.noise) {
                    loaded[readings.active[index]] = true;
                    found.add(units.get(readings.active[index]));
                }
            }
            chosen = PatternUnit.Chosen.of(found);
        }

        @Override
        public double effectOn(Gauge gauge) {
            Readings readings = (Readings) gauge.from(PatternedLoads.this);
            int piece = readings.pieceAt(section);
            UnitReadings each = readings.pieces.get(piece);
            double x = section.x() - readings.breaks[piece];
            double sum = 0;
            for (int index = 0; index < readings.active.length; index++) {
                sum += loaded[readings.active[index]] ? each.at(index, x) : 0;
            }
            return sum;
        }

        @Override
        public void describe(double factor, ArrangementBuilder arrangement) {
            arrangement.add(chosen, factor);
        }
    }
}
