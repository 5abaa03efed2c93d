package org.gusset.internal.geometry;

/** The integrals over an area of 1, z, y, z², y² and zy. */
public record Moments(double area, double z, double y, double zz, double yy, double zy) {

    public static final Moments ZERO = new Moments(0, 0, 0, 0, 0, 0);

    /** A share of the polar moment that is only the rounding of the sums. */
    private static final double RELATIVE_ROUNDING = 1e-13;

    public Moments plus(double weight, Moments other) {
        return new Moments(
                area + weight * other.area,
                z + weight * other.z,
                y + weight * other.y,
                zz + weight * other.zz,
                yy + weight * other.yy,
                zy + weight * other.zy);
    }

    /** The same area moved by dz and dy: the parallel-axis theorem. */
    Moments moved(double dz, double dy) {
        return new Moments(
                area,
                z + area * dz,
                y + area * dy,
                zz + dz * (2 * z + area * dz),
                yy + dy * (2 * y + area * dy),
                zy + dz * y + dy * z + area * dz * dy);
    }

    /** The product of inertia, or 0 where it is only rounding. */
    public double product() {
        return withoutRounding(zy);
    }

    public double principalAngle() {
        return Math.atan2(withoutRounding(-2 * zy), withoutRounding(yy - zz)) / 2;
    }

    /** The product of the principal values over the greater, which keeps the digits of a thin plate's lesser one. */
    public double minInertia() {
        double greatest = (yy + zz) / 2 + Math.hypot((yy - zz) / 2, product());
        return yy / greatest * zz - product() / greatest * product();
    }

    private double withoutRounding(double secondMoment) {
        return Math.abs(secondMoment) <= RELATIVE_ROUNDING * (yy + zz) ? 0 : secondMoment;
    }
}
