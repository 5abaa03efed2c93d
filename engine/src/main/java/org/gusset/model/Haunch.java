package org.gusset.model;

import org.gusset.internal.check.Require;
import org.gusset.section.Section;

/**
 * A length at one end of a member, over which its section changes linearly to the member's own.
 *
 * @param section the section at the node
 * @param length a distance, or if {@code proportional} a fraction of the member's length
 */
public record Haunch(Section section, double length, boolean proportional) {

    public Haunch {
        Require.positive("length", length);
    }

    public static Haunch ofLength(Section section, double length) {
        return new Haunch(section, length, false);
    }

    public static Haunch ofFraction(Section section, double fraction) {
        return new Haunch(section, fraction, true);
    }

    /** The distance that it covers on a member of the given length. */
    public double lengthOn(double memberLength) {
        return proportional ? length * memberLength : length;
    }
}
