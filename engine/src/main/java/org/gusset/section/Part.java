package org.gusset.section;

import org.gusset.internal.check.Require;
import org.gusset.internal.geometry.Bounds;
import org.gusset.internal.section.Region;
import org.jspecify.annotations.Nullable;

/** A shape placed in a compound section, from {@link Shape#at}. It replaces whatever earlier part it lies inside. */
public final class Part {

    private final Shape shape;

    /** With its bounding box at the origin, so that a distant place costs its dimensions no digits. */
    private final Region region;

    private final double z;
    private final double y;
    private final @Nullable Material material;
    private final boolean hole;

    Part(Shape shape, double z, double y, @Nullable Material material, boolean hole) {
        Require.that(!hole || material == null, "hole", "a hole has no material; remove 'hole' or 'material'");
        this.shape = shape;
        Bounds bounds = shape.region().bounds();
        region = shape.region().moved(-bounds.left(), -bounds.bottom());
        this.z = z;
        this.y = y;
        this.material = material;
        this.hole = hole;
    }

    public Part madeOf(Material material) {
        return new Part(shape, z, y, material, hole);
    }

    public Part asHole() {
        return new Part(shape, z, y, material, true);
    }

    /** From the middle of the other part's bounding box, about which symmetric terms cancel exactly. */
    Region relativeTo(Part origin) {
        Bounds box = origin.region.bounds();
        return region.moved(z - origin.z - box.right() / 2, y - origin.y - box.top() / 2);
    }

    Shape shape() {
        return shape;
    }

    Point place() {
        return new Point(z, y);
    }

    /** A part of the same material, or a hole like this one, with another shape and place. */
    Part reshaped(Shape other, double otherZ, double otherY) {
        return new Part(other, otherZ, otherY, material, hole);
    }

    Bounds bounds() {
        return region.moved(z, y).bounds();
    }

    @Nullable
    Material material() {
        return material;
    }

    boolean isHole() {
        return hole;
    }
}
