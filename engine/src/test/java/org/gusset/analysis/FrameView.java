package org.gusset.analysis;

/** How a {@link RandomFrame} is presented: mirrored in x and then turned, in other units and order, with members reversed or split. */
record FrameView(
        boolean mirrored, double turn, double length, double force, boolean shuffled, boolean reversed, boolean split) {
    static final FrameView PLAIN = new FrameView(false, 0, 1, 1, false, false, false);
    /** Where members are split. */
    static final double CUT = 0.43;

    double[] vector(double x, double y, double scale) {
        double own = mirrored ? -x : x;
        return new double[] {
            scale * (own * Math.cos(turn) - y * Math.sin(turn)), scale * (own * Math.sin(turn) + y * Math.cos(turn))
        };
    }

    /** The sign that moments and rotations take. */
    double spin() {
        return mirrored ? -1 : 1;
    }
}
