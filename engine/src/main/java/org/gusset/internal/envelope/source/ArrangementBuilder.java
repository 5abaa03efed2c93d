package org.gusset.internal.envelope.source;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.gusset.internal.numeric.Lazy;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.result.Arrangement;

/** Collects where each source's loads are. Few readers want them as ordinary loads, so those are made when asked for. */
public final class ArrangementBuilder {
    private final List<PatternUnit.Chosen> patterns = new ArrayList<>();
    private final List<Arrangement.Vehicle> vehicles = new ArrayList<>();
    private final List<Arrangement.Lane> lanes = new ArrayList<>();
    private final List<Supplier<List<Load>>> makers = new ArrayList<>();

    public void add(PatternUnit.Factored unit) {
        add(PatternUnit.Chosen.of(List.of(unit.unit())), unit.factor());
    }

    void add(PatternUnit.Chosen loaded, double factor) {
        patterns.add(loaded);
        addLoads(() -> loaded.units().stream()
                .flatMap(unit -> unit.loads().stream())
                .map(load -> times(load, factor))
                .toList());
    }

    void add(Arrangement.Vehicle vehicle) {
        vehicles.add(vehicle);
    }

    void add(Arrangement.Lane lane) {
        lanes.add(lane);
    }

    void addLoads(Supplier<List<Load>> loads) {
        makers.add(loads);
    }

    public Arrangement build() {
        List<String> names = patterns.size() == 1
                ? patterns.get(0).names()
                : PatternUnit.Chosen.of(patterns.stream()
                                .flatMap(pattern -> pattern.units().stream())
                                .sorted(Comparator.comparingLong(PatternUnit::rank))
                                .toList())
                        .names();
        Lazy<List<Load>> loads = new Lazy<>(this::loads);
        return new Arrangement(names, List.copyOf(vehicles), List.copyOf(lanes), new AbstractList<>() {
            @Override
            public Load get(int index) {
                return loads.get().get(index);
            }

            @Override
            public int size() {
                return loads.get().size();
            }
        });
    }

    private List<Load> loads() {
        List<Load> loads = new ArrayList<>();
        makers.forEach(source -> loads.addAll(source.get()));
        return loads;
    }

    /** A patterned load is one of three kinds. */
    private static Load times(Load load, double factor) {
        if (load instanceof Load.Nodal nodal) {
            return new Load.Nodal(nodal.node(), factor * nodal.fx(), factor * nodal.fy(), factor * nodal.mz());
        }
        if (load instanceof Load.Point point) {
            return new Load.Point(
                    point.member(),
                    point.at(),
                    factor * point.fx(),
                    factor * point.fy(),
                    factor * point.mz(),
                    point.axes());
        }
        Load.Distributed spread = (Load.Distributed) load;
        return new Load.Distributed(
                spread.member(),
                times(spread.wx(), factor),
                times(spread.wy(), factor),
                spread.from(),
                spread.to(),
                spread.axes());
    }

    private static Intensity times(Intensity load, double factor) {
        return new Intensity(factor * load.start(), factor * load.middle(), factor * load.end());
    }
}
