package org.gusset.io.internal.drawing.canvas;

import java.util.Locale;

/** Inks for white paper. Blue and vermilion, which carry the signs, differ to every kind of colour vision. */
public enum Colour {
    BLACK(0x1c2126),
    GREY(0x68717a),
    PALE(0xb4bbc2),
    WHITE(0xffffff),
    BLUE(0x0666b0),
    VERMILION(0xc84a00),
    GREEN(0x00785a),
    PURPLE(0x8a2f86),
    AMBER(0xb87700),
    RED(0x9c0f14);

    private final int rgb;

    Colour(int rgb) {
        this.rgb = rgb;
    }

    public String hex() {
        return tint(1);
    }

    /** Mixed with white: all white at 0, and at full strength at 1. */
    public String tint(double strength) {
        int mixed = 0;
        for (int shift = 16; shift >= 0; shift -= 8) {
            mixed = (mixed << 8) | (int) Math.round(255 - strength * (255 - ((rgb >> shift) & 255)));
        }
        return String.format(Locale.ROOT, "#%06x", mixed);
    }
}
