package org.gusset.internal.section;

import org.gusset.internal.geometry.Figure;

/** A figure added to (sign 1) or taken from (sign −1) the material of that number. Every section is a sum of these. */
public record Piece(Figure figure, int material, int sign) {

    public Piece moved(double dz, double dy) {
        return new Piece(figure.moved(dz, dy), material, sign);
    }

    public Piece turned() {
        return new Piece(figure.turned(), material, sign);
    }
}
