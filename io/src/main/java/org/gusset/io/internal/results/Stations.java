package org.gusset.io.internal.results;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gusset.result.Diagram;
import org.gusset.result.Quantity;

/** Some quantities at equally spaced points along a member. */
final class Stations {
    private record Station(double x, Map<Quantity, Diagram> diagrams) {}

    private final List<Quantity> quantities;
    private final Schema<Station> schema = new Schema<Station>().number("x", Kind.LENGTH, Station::x);

    Stations(Function<Quantity, Kind> kinds, List<Quantity> quantities) {
        this.quantities = quantities;
        for (Quantity quantity : quantities) {
            Kind kind = kinds.apply(quantity);
            schema.cell(quantity.symbol(), station -> {
                Diagram diagram = station.diagrams().get(quantity);
                return diagram == null ? null : new Result.Amount(diagram.at(station.x()), kind);
            });
        }
    }

    Result along(double length, int count, Function<Quantity, Optional<Diagram>> source) {
        Map<Quantity, Diagram> diagrams = new EnumMap<>(Quantity.class);
        quantities.forEach(quantity -> source.apply(quantity).ifPresent(diagram -> diagrams.put(quantity, diagram)));
        return new Result.Items(
                count, index -> schema.of(new Station(Selection.station(index, count, length), diagrams)));
    }
}
