package org.gusset.internal.element;

/**
 * An element's basic system: the order of its basic forces q, and of the basic deformations d that they work through.
 * The first three strain the element. The last three are its rigid motions, which only ground, inertia and axial force
 * on a displaced shape put forces on.
 */
public final class Basic {

    /** The mean axial force, and the stretch. */
    public static final int AXIAL = 0;

    /** The sagging moment at the start, and that end's rotation against the chord. */
    public static final int START = 1;

    /** The same at the end. */
    public static final int END = 2;

    /** The rotation of the chord. */
    public static final int CHORD = 3;

    /** The start node's displacement along the element. */
    public static final int ALONG = 4;

    /** The start node's displacement across the element. */
    public static final int ACROSS = 5;

    /** How many there are. */
    public static final int KINDS = 6;

    private Basic() {}
}
