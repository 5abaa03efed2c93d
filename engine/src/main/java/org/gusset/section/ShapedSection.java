package org.gusset.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gusset.internal.geometry.Moments;
import org.gusset.internal.section.Band;
import org.gusset.internal.section.PlasticModulus;
import org.gusset.internal.section.Profile;
import org.jspecify.annotations.Nullable;

/** A section known by its shape. A single shape is a compound of one part. */
final class ShapedSection implements Section {

    /** The stress left out is about I_product/√(I·I_lateral) of the whole; below this it is past the fourth figure. */
    private static final double RELATIVE_PRODUCT_THAT_MATTERS = 1e-4;

    /** The heights between which the material of this number lies. */
    private record Extent(int material, double bottom, double top) {}

    /** A catalogue's values, which stand in place of those of the outline. */
    record Listed(double area, double inertia, double lateralInertia, OptionalDouble plasticModulus) {}

    private final Geometry geometry;
    private final Palette palette;
    private final Profile profile;
    private final Moments moments;
    private final Stated stated;
    private final @Nullable Listed listed;
    private final SectionShear shear;
    private final List<Extent> extents = new ArrayList<>();

    ShapedSection(Geometry geometry, Stated stated, @Nullable Listed listed) {
        this.geometry = geometry;
        this.stated = stated;
        this.listed = listed;
        palette = geometry.palette();
        profile = geometry.profile();
        moments = listed == null
                ? geometry.moments()
                : new Moments(listed.area(), 0, 0, listed.lateralInertia(), listed.inertia(), 0);
        shear = new SectionShear(geometry, moments.yy());
        for (int number = 0; number < palette.size(); number++) {
            int material = number;
            List<Band> bands = profile.bands().stream()
                    .filter(band -> band.holds(material, profile.resolution()))
                    .toList();
            if (!bands.isEmpty()) {
                extents.add(new Extent(
                        material,
                        bands.get(0).bottom(),
                        bands.get(bands.size() - 1).top()));
            }
        }
    }

    Geometry geometry() {
        return geometry;
    }

    Stated stated() {
        return stated;
    }

    @Override
    public Section withShearArea(double value) {
        return new ShapedSection(geometry, stated.with(Stated.Key.SHEAR_AREA, value), listed);
    }

    @Override
    public Section withPlasticModulus(double value) {
        return new ShapedSection(geometry, stated.with(Stated.Key.PLASTIC_MODULUS, value), listed);
    }

    @Override
    public Section withPlasticMoment(double value) {
        return new ShapedSection(geometry, stated.with(Stated.Key.PLASTIC_MOMENT, value), listed);
    }

    @Override
    public OptionalDouble plasticModulus() {
        return stated.or(Stated.Key.PLASTIC_MODULUS, () -> {
            if (listed != null && listed.plasticModulus().isPresent()) {
                return listed.plasticModulus();
            }
            boolean oneMaterial = extents.stream().allMatch(extent -> extent.material() == 0);
            return oneMaterial ? OptionalDouble.of(PlasticModulus.of(profile)) : OptionalDouble.empty();
        });
    }

    @Override
    public OptionalDouble plasticMoment(@Nullable Material memberMaterial) {
        return stated.or(Stated.Key.PLASTIC_MOMENT, () -> Section.super.plasticMoment(memberMaterial));
    }

    @Override
    public OptionalDouble area() {
        return OptionalDouble.of(moments.area());
    }

    @Override
    public OptionalDouble inertia() {
        return OptionalDouble.of(moments.yy());
    }

    @Override
    public OptionalDouble shearArea() {
        return stated.get(Stated.Key.SHEAR_AREA);
    }

    @Override
    public OptionalDouble yTop() {
        return OptionalDouble.of(profile.top());
    }

    @Override
    public OptionalDouble yBottom() {
        return OptionalDouble.of(-profile.bottom());
    }

    @Override
    public OptionalDouble zLeft() {
        return OptionalDouble.of(geometry.zLeft());
    }

    @Override
    public OptionalDouble lateralInertia() {
        return OptionalDouble.of(moments.zz());
    }

    @Override
    public OptionalDouble productOfInertia() {
        return OptionalDouble.of(moments.product());
    }

    @Override
    public OptionalDouble minInertia() {
        return OptionalDouble.of(moments.minInertia());
    }

    @Override
    public OptionalDouble principalAngle() {
        return OptionalDouble.of(moments.principalAngle());
    }

    @Override
    public OptionalDouble polarMoment() {
        return geometry.isRound() ? OptionalDouble.of(moments.yy() + moments.zz()) : OptionalDouble.empty();
    }

    @Override
    public boolean hasProductOfInertia() {
        return Math.abs(moments.zy())
                > RELATIVE_PRODUCT_THAT_MATTERS * Math.sqrt(moments.yy()) * Math.sqrt(moments.zz());
    }

    @Override
    public Optional<Material> material() {
        return Optional.ofNullable(palette.material(0, null));
    }

    @Override
    public List<Material> materials(@Nullable Material memberMaterial) {
        return extents.stream()
                .flatMap(extent -> Stream.ofNullable(palette.material(extent.material(), memberMaterial)))
                .toList();
    }

    @Override
    public OptionalDouble weightPerLength(@Nullable Material memberMaterial) {
        return perLength(Material::unitWeight, memberMaterial);
    }

    @Override
    public OptionalDouble massPerLength(@Nullable Material memberMaterial) {
        return perLength(Material::density, memberMaterial);
    }

    private OptionalDouble perLength(Function<Material, OptionalDouble> perVolume, @Nullable Material memberMaterial) {
        double sum = 0;
        for (Extent extent : extents) {
            Material material = palette.material(extent.material(), memberMaterial);
            if (material == null || perVolume.apply(material).isEmpty()) {
                return OptionalDouble.empty();
            }
            sum += perVolume.apply(material).orElseThrow()
                    * (palette.size() == 1 ? moments.area() : geometry.trueArea(extent.material()));
        }
        return OptionalDouble.of(sum);
    }

    @Override
    public List<ExtremeFibre> extremeFibres(@Nullable Material memberMaterial) {
        List<ExtremeFibre> fibres = new ArrayList<>();
        for (Extent extent : extents) {
            Material material = palette.material(extent.material(), memberMaterial);
            fibres.add(new ExtremeFibre(extent.top(), palette.ratio(extent.material()), material));
            fibres.add(new ExtremeFibre(extent.bottom(), palette.ratio(extent.material()), material));
        }
        return fibres;
    }

    @Override
    public List<ShearPeak> shearPeaks(@Nullable Material memberMaterial) {
        return shear.peaks(extents.stream().map(Extent::material).toList(), memberMaterial);
    }

    @Override
    public double normalStress(double axial, double moment, Fibre fibre, @Nullable Material memberMaterial) {
        return FibreChoice.read(
                profile,
                palette,
                fibre,
                memberMaterial,
                (band, y) -> axial / moments.area() - moment * y / moments.yy());
    }

    @Override
    public double shearStress(double force, Fibre fibre, @Nullable Material memberMaterial) {
        return shear.stress(force, fibre, memberMaterial);
    }

    @Override
    public double shearShare(double from, double to) {
        return shear.share(from, to);
    }

    @Override
    public List<String> warnings(double moment, double shearForce) {
        List<String> warnings = new ArrayList<>();
        if (moment != 0 && hasProductOfInertia()) {
            warnings.add(
                    "the section has a product of inertia, so the results hold only if it is held against bending sideways");
        }
        if (shearForce != 0) {
            shear.warning().ifPresent(warnings::add);
        }
        return warnings;
    }

    @Override
    public List<Outline> outlines() {
        return geometry.outlines();
    }
}
