package org.gusset.section;

import org.gusset.internal.geometry.Figure;

/** A figure added to (sign 1) or taken from (sign −1) the material of that number. Every section is a sum of these. */
record Piece(Figure figure, int material, int sign) {

    Piece moved(double dz, double dy) {
        return new Piece(figure.moved(dz, dy), material, sign);
    }

    Piece transposed() {
        return new Piece(figure.transposed(), material, sign);
    }
}
