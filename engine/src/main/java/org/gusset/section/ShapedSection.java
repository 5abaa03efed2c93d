package org.gusset.section;

import static org.gusset.internal.check.Require.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.internal.geometry.Moments;
import org.jspecify.annotations.Nullable;

/** A section known by its shape. A single shape is a compound of one part. */
final class ShapedSection implements Section {

    /** The stress left out is about I_product/√(I·I_lateral) of the whole; below this it is past the fourth figure. */
    private static final double RELATIVE_PRODUCT_THAT_MATTERS = 1e-4;

    /** The heights between which the material of this number lies. */
    private record Extent(int material, double bottom, double top) {}

    private final Geometry geometry;
    private final Palette palette;
    private final Profile profile;
    private final Moments moments;
    private final OptionalDouble shearArea;
    private final List<Extent> extents = new ArrayList<>();

    /** Found when first needed. Threads that race find equal ones. */
    private volatile @Nullable ShearFlow shearFlow;

    ShapedSection(Geometry geometry, OptionalDouble shearArea) {
        this.geometry = geometry;
        this.shearArea = shearArea;
        palette = geometry.palette();
        profile = geometry.profile();
        moments = geometry.moments();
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

    @Override
    public Section withShearArea(double value) {
        return new ShapedSection(geometry, OptionalDouble.of(Require.positive("As", value)));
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
        return shearArea;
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
        return OptionalDouble.of(geometry.product());
    }

    @Override
    public OptionalDouble minInertia() {
        return OptionalDouble.of(geometry.minInertia());
    }

    @Override
    public OptionalDouble principalAngle() {
        return OptionalDouble.of(geometry.principalAngle());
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
        List<ShearPeak> peaks = new ArrayList<>();
        if (flow().severedAt().isEmpty()) {
            for (Extent extent : extents) {
                peaks.add(flow().peak(
                                extent.material(),
                                palette.ratio(extent.material()),
                                palette.material(extent.material(), memberMaterial)));
            }
        }
        return peaks;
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
    public double shearStress(double shear, Fibre fibre, @Nullable Material memberMaterial) {
        return FibreChoice.read(
                profile,
                palette,
                fibre,
                memberMaterial,
                (band, y) -> shear == 0 || y == profile.top() || y == profile.bottom()
                        ? 0
                        : shear * unbrokenFlow("").perUnitShear(band, y));
    }

    @Override
    public double shearShare(double from, double to) {
        double lower = profile.snapped(Math.min(from, to));
        double upper = profile.snapped(Math.max(from, to));
        if (!profile.contains(lower) || !profile.contains(upper)) {
            throw new ModelException(
                    "between",
                    "these heights must lie in the section, from " + show(profile.bottom()) + " to "
                            + show(profile.top()) + "; they are measured from the centroid");
        }
        return unbrokenFlow("between").shareBetween(lower, upper);
    }

    @Override
    public List<String> warnings(double moment, double shear) {
        List<String> warnings = new ArrayList<>();
        if (moment != 0 && hasProductOfInertia()) {
            warnings.add(
                    "the section has a product of inertia, so the results hold only if it is held against bending sideways");
        }
        if (shear != 0 && flow().severedAt().isPresent()) {
            warnings.add(severed());
        } else if (shear != 0) {
            flow().narrowJointAt()
                    .ifPresent(
                            y -> warnings.add(
                                    "the section's parts touch at y = " + show(y)
                                            + " over less than the width of either, so that joint has more shear stress than is reported"));
        }
        return warnings;
    }

    @Override
    public List<Outline> outlines() {
        return geometry.outlines();
    }

    private ShearFlow unbrokenFlow(String key) {
        if (flow().severedAt().isPresent()) {
            throw new ModelException(key, severed());
        }
        return flow();
    }

    private String severed() {
        return "the section's parts are not joined across y = "
                + show(flow().severedAt().orElseThrow())
                + ", so its shear stress is not known; add the web or lacing that makes them act together";
    }

    private ShearFlow flow() {
        ShearFlow flow = shearFlow;
        if (flow == null) {
            flow = new ShearFlow(profile, moments.yy());
            shearFlow = flow;
        }
        return flow;
    }
}
