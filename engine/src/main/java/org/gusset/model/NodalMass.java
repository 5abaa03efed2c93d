package org.gusset.model;

/** The masses that move with a node in x and in y. */
record NodalMass(double x, double y) {
    static final NodalMass NONE = new NodalMass(0, 0);

    NodalMass plus(NodalMass other) {
        return new NodalMass(x + other.x, y + other.y);
    }
}
