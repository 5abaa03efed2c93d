package org.gusset.internal.influence;

/**
 * Where a weight stands, with the side of any jump in the influence line that it is on.
 *
 * @param lean −1 or +1 if it is just before or just after that distance, and 0 if exactly there
 * @param ofCut −1 or +1 to put it before or after the section if it is at the section, whatever its lean
 */
public record Stance(double distance, int lean, int ofCut) {
    Stance plus(double offset) {
        return new Stance(distance + offset, lean, ofCut);
    }
}
