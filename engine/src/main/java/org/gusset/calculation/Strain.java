package org.gusset.calculation;

import java.util.List;
import java.util.OptionalDouble;
import org.gusset.internal.check.Require;
import org.gusset.section.Material;

/** Hooke's law in three dimensions, for small strains. A strain that needs a constant the material lacks is empty. */
public final class Strain implements Calculation {

    private final OptionalDouble ex;
    private final OptionalDouble ey;
    private final OptionalDouble ez;
    private final OptionalDouble ev;
    private final OptionalDouble gxy;
    private final OptionalDouble energyDensity;

    /** dx, dy, dz and dV; none without a size. */
    private final List<OptionalDouble> changes;

    private Strain(Material material, double sx, double sy, double sz, double txy) {
        Require.that(
                material.poissonsRatio().isPresent()
                        || material.youngsModulus().isEmpty()
                        || material.shearModulus().isEmpty(),
                "material",
                "no isotropic solid has this material's E and G, since G is not more than E/3, and these strains are those of an isotropic solid");
        Require.that(
                (sx == 0 && sy == 0 && sz == 0)
                        || material.youngsModulus().isPresent()
                        || material.bulkModulus().isPresent(),
                "material",
                "the strain from a normal stress needs the material's 'E' and 'nu', or any two of E, G, K and nu");
        Require.that(
                txy == 0 || material.shearModulus().isPresent(),
                "material",
                "the strain from 'txy' needs the material's 'G', or any two of E, K and nu");
        ex = direct(material, sx, sy + sz);
        ey = direct(material, sy, sz + sx);
        ez = direct(material, sz, sx + sy);
        // With E and nu known the sum is used, so that a K given to handbook rounding cannot disagree with it.
        ev = Known.sum(ex, ey, ez).isPresent()
                ? Known.sum(ex, ey, ez)
                : Known.over(Known.of((sx + sy + sz) / 3), material.bulkModulus());
        gxy = Known.over(Known.of(txy), material.shearModulus());
        energyDensity = Known.times(
                0.5, Known.sum(Known.times(sx, ex), Known.times(sy, ey), Known.times(sz, ez), Known.times(txy, gxy)));
        changes = List.of();
    }

    private Strain(Strain strain, double lx, double ly, double lz) {
        ex = strain.ex;
        ey = strain.ey;
        ez = strain.ez;
        ev = strain.ev;
        gxy = strain.gxy;
        energyDensity = strain.energyDensity;
        changes = List.of(Known.times(lx, ex), Known.times(ly, ey), Known.times(lz, ez), Known.times(lx * ly * lz, ev));
    }

    public static Strain of(Material material, double sx, double sy, double sz, double txy) {
        return new Strain(
                material,
                Require.finite("sx", sx),
                Require.finite("sy", sy),
                Require.finite("sz", sz),
                Require.finite("txy", txy));
    }

    /** Adds the changes in a block of this size. */
    public Strain withSize(double lx, double ly, double lz) {
        return new Strain(
                this, Require.positive("size", lx), Require.positive("size", ly), Require.positive("size", lz));
    }

    private static OptionalDouble direct(Material material, double along, double across) {
        return Known.over(
                Known.sum(Known.of(along), Known.times(-across, material.poissonsRatio())), material.youngsModulus());
    }

    public OptionalDouble ex() {
        return ex;
    }

    public OptionalDouble ey() {
        return ey;
    }

    public OptionalDouble ez() {
        return ez;
    }

    /** The change in volume per volume. */
    public OptionalDouble ev() {
        return ev;
    }

    /** The engineering shear strain, txy/G. */
    public OptionalDouble gxy() {
        return gxy;
    }

    public OptionalDouble energyDensity() {
        return energyDensity;
    }

    public OptionalDouble dx() {
        return change(0);
    }

    public OptionalDouble dy() {
        return change(1);
    }

    public OptionalDouble dz() {
        return change(2);
    }

    public OptionalDouble dV() {
        return change(3);
    }

    private OptionalDouble change(int index) {
        return changes.isEmpty() ? OptionalDouble.empty() : changes.get(index);
    }
}
