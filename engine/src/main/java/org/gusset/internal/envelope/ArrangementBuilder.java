package org.gusset.internal.envelope;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.gusset.internal.numeric.Lazy;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.result.Arrangement;

/** Collects where each source's loads are. Few readers want them as ordinary loads, so those are made when asked for. */
final class ArrangementBuilder {
    private final List<PatternUnit> units = new ArrayList<>();
    private boolean inOrder = true;
    private final List<Arrangement.Vehicle> vehicles = new ArrayList<>();
    private final List<Arrangement.Lane> lanes = new ArrayList<>();
    private final List<Supplier<List<Load>>> makers = new ArrayList<>();

    void add(PatternUnit.Factored unit) {
        add(List.of(unit.unit()), unit.factor());
    }

    /** Some of one case's units, in the order of their ranks. */
    void add(List<PatternUnit> loaded, double factor) {
        inOrder = units.isEmpty();
        units.addAll(loaded);
        addLoads(() -> loaded.stream()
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

    Arrangement build() {
        if (!inOrder) {
            units.sort(Comparator.comparingLong(PatternUnit::rank));
        }
        List<String> names = new ArrayList<>(units.size());
        for (int index = 0; index < units.size(); index++) {
            PatternUnit unit = units.get(index);
            if (index == 0 || unit.rank() != units.get(index - 1).rank()) {
                names.add(unit.name());
            }
        }
        Lazy<List<Load>> loads = new Lazy<>(this::loads);
        return new Arrangement(
                Collections.unmodifiableList(names), List.copyOf(vehicles), List.copyOf(lanes), new AbstractList<>() {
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
