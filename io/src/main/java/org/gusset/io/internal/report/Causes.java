package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gusset.io.internal.results.Kind;
import org.gusset.result.Arrangement;

/** Says in words what causes an envelope's extreme. */
public final class Causes {

    /** More loaded spans than this are counted instead. */
    private static final int MOST_NAMED = 12;

    private final Figures figures;

    public Causes(Figures figures) {
        this.figures = figures;
    }

    /** Where the patterned and moving loads stand; empty if there are none. */
    public String of(Arrangement arrangement) {
        List<String> parts = new ArrayList<>();
        List<String> loaded = arrangement.loaded();
        if (!loaded.isEmpty()) {
            parts.add("pattern on " + String.join(", ", loaded.subList(0, Math.min(MOST_NAMED, loaded.size())))
                    + (loaded.size() > MOST_NAMED ? " and " + (loaded.size() - MOST_NAMED) + " more" : ""));
        }
        arrangement.vehicles().forEach(vehicle -> parts.add(vehicle(vehicle)));
        List<Arrangement.Lane> lanes = arrangement.lanes();
        if (lanes.size() > MOST_NAMED) {
            parts.add("lane on " + lanes.size() + " stretches");
        } else if (!lanes.isEmpty()) {
            parts.add("lane on "
                    + Figures.join(
                            lanes.stream()
                                    .map(lane -> figures.show(Kind.LENGTH, lane.from()) + " to "
                                            + figures.show(Kind.LENGTH, lane.to()))
                                    .collect(Collectors.joining(", ")),
                            figures.unit(Kind.LENGTH)));
        }
        return String.join("; ", parts);
    }

    private String vehicle(Arrangement.Vehicle vehicle) {
        if (vehicle.axles().isEmpty()) {
            return "vehicle off the path";
        }
        String place = figures.withUnit(Kind.LENGTH, vehicle.at());
        if (vehicle.spacing().isEmpty()) {
            return "axle at " + place;
        }
        return "front axle at " + place + ", " + vehicle.direction().name().toLowerCase(Locale.ROOT) + ", spacing "
                + vehicle.spacing().stream()
                        .limit(MOST_NAMED)
                        .map(gap -> figures.show(Kind.LENGTH, gap))
                        .collect(Collectors.joining(" + "))
                + (vehicle.spacing().size() > MOST_NAMED ? " + …" : "") + Figures.join("", figures.unit(Kind.LENGTH));
    }
}
