package org.gusset.model;

/** An end force that is zero, so that the member's end slides or turns against its node. */
public enum Release {
    AXIAL,
    SHEAR,
    /** A hinge. */
    MOMENT
}
