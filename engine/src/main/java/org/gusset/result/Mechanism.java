package org.gusset.result;

/** A way in which an unstable structure moves with no member deforming. */
public interface Mechanism {

    /** Which nodes move and how, and the likely remedy. */
    String description();

    /** The node's movement, scaled so that the largest is 1. Members stay straight between their nodes. */
    Displacement displacement(int node);
}
