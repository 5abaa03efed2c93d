package org.gusset.internal.geometry;

/** The integrals over an area of 1, z, y, z², y² and zy. */
public record Moments(double area, double z, double y, double zz, double yy, double zy) {

    public static final Moments ZERO = new Moments(0, 0, 0, 0, 0, 0);

    public Moments plus(double weight, Moments other) {
        return new Moments(
                area + weight * other.area,
                z + weight * other.z,
                y + weight * other.y,
                zz + weight * other.zz,
                yy + weight * other.yy,
                zy + weight * other.zy);
    }
}
