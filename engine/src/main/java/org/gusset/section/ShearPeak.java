package org.gusset.section;

import org.jspecify.annotations.Nullable;

/**
 * The greatest shear stress in one material, τ = V · perUnitShear.
 *
 * @param height above the centroid; the highest such place on a tie
 * @param material null where neither the section nor its member has one
 */
public record ShearPeak(
        double height, double perUnitShear, @Nullable Material material) {}
