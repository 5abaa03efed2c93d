package org.gusset.io.internal.drawing.canvas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Thins out symbols that would otherwise run together: the first to ask for a place gets it. */
public final class Spacing {
    private record Cell(long column, long row) {}

    private final double least;
    private final Map<Cell, List<Xy>> admitted = new HashMap<>();

    /** Keeps places so many pixels apart; 0 admits all. */
    public Spacing(double least) {
        this.least = least;
    }

    public boolean admits(Xy place) {
        if (least == 0) {
            return true;
        }
        long column = Math.round(place.x() / least);
        long row = Math.round(place.y() / least);
        for (int neighbour = 0; neighbour < 9; neighbour++) {
            Cell cell = new Cell(column + neighbour % 3 - 1, row + neighbour / 3 - 1);
            for (Xy other : admitted.getOrDefault(cell, List.of())) {
                if (other.distance(place) < least) {
                    return false;
                }
            }
        }
        admitted.computeIfAbsent(new Cell(column, row), cell -> new ArrayList<>())
                .add(place);
        return true;
    }
}
