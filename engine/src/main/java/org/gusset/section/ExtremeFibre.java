package org.gusset.section;

import org.jspecify.annotations.Nullable;

/**
 * The highest or lowest fibre of one material, where σ = modularRatio · (N/A − M·height/I).
 *
 * @param height above the centroid
 * @param material null where neither the section nor its member has one
 */
public record ExtremeFibre(
        double height, double modularRatio, @Nullable Material material) {}
