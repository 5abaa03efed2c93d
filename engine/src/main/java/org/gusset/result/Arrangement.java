package org.gusset.result;

import java.util.List;
import org.gusset.model.Load;
import org.gusset.model.MovingLoad;

/**
 * One placing of a loading's patterned and moving loads.
 *
 * @param loaded the spans and then the nodes that a pattern loads to some effect, in the model's order. A part of a
 *     member is named {@code NAME:B-C}
 * @param vehicles one for each moving load that has axles
 * @param lanes the stretches that lane loads cover
 * @param loads all of those as ordinary loads, with their factors applied. With the loads that always act, they give
 *     the value, or approach it where an axle stands at a jump
 */
public record Arrangement(List<String> loaded, List<Vehicle> vehicles, List<Lane> lanes, List<Load> loads) {
    /** That of a loading with no patterned or moving loads. */
    public static final Arrangement NONE = new Arrangement(List.of(), List.of(), List.of(), List.of());

    /**
     * Where one vehicle stands.
     *
     * @param at the front axle's distance along the path. A vehicle that would only relieve stands wholly off it
     * @param direction forward or backward
     * @param spacing every gap between axles, front first
     * @param axles those that are on the path
     */
    public record Vehicle(
            String loadCase, double at, MovingLoad.Travel direction, List<Double> spacing, List<Axle> axles) {}

    /** An axle's place on a member, and its weight times the case's factor. */
    public record Axle(int member, double at, double weight) {}

    /** A stretch of one of the case's moving loads' paths, by distance along it. */
    public record Lane(String loadCase, MovingLoad load, double from, double to) {}
}
