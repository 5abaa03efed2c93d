package org.gusset.section;

import java.util.List;
import java.util.OptionalDouble;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.internal.geometry.Bounds;
import org.jspecify.annotations.Nullable;

/** A section known only by its properties. */
record GivenSection(Stated stated) implements Section {

    private static final String NEEDS_SHAPE =
            "shear stress depends on the section's shape; give a 'shape' in place of 'A' and 'I'";

    GivenSection {
        Require.that(!stated.keys().isEmpty(), "", "a section needs a 'shape', or properties such as 'A' and 'I'");
        if (stated.hasRigidity()) {
            for (Stated.Key key : List.of(Stated.Key.AREA, Stated.Key.INERTIA, Stated.Key.SHEAR_AREA)) {
                Require.that(
                        stated.get(key).isEmpty(),
                        key.symbol(),
                        "'" + key.symbol()
                                + "' cannot stand beside EA, EI or GAs; give either those, or A, I and As with a material");
            }
        }
    }

    @Override
    public Section withShearArea(double value) {
        return new GivenSection(stated.with(Stated.Key.SHEAR_AREA, value));
    }

    @Override
    public Section withPlasticModulus(double value) {
        return new GivenSection(stated.with(Stated.Key.PLASTIC_MODULUS, value));
    }

    @Override
    public Section withPlasticMoment(double value) {
        return new GivenSection(stated.with(Stated.Key.PLASTIC_MOMENT, value));
    }

    @Override
    public OptionalDouble area() {
        return stated.get(Stated.Key.AREA);
    }

    @Override
    public OptionalDouble inertia() {
        return stated.get(Stated.Key.INERTIA);
    }

    @Override
    public OptionalDouble depth() {
        return stated.get(Stated.Key.DEPTH);
    }

    @Override
    public OptionalDouble shearArea() {
        return stated.get(Stated.Key.SHEAR_AREA);
    }

    @Override
    public OptionalDouble plasticModulus() {
        return stated.get(Stated.Key.PLASTIC_MODULUS);
    }

    @Override
    public boolean givesRigidity() {
        return stated.hasRigidity();
    }

    @Override
    public OptionalDouble axialRigidity(@Nullable Material memberMaterial) {
        return stated.or(Stated.Key.AXIAL_RIGIDITY, () -> Section.super.axialRigidity(memberMaterial));
    }

    @Override
    public OptionalDouble bendingRigidity(@Nullable Material memberMaterial) {
        return stated.or(Stated.Key.BENDING_RIGIDITY, () -> Section.super.bendingRigidity(memberMaterial));
    }

    @Override
    public OptionalDouble shearRigidity(@Nullable Material memberMaterial) {
        return stated.or(Stated.Key.SHEAR_RIGIDITY, () -> Section.super.shearRigidity(memberMaterial));
    }

    @Override
    public OptionalDouble plasticMoment(@Nullable Material memberMaterial) {
        return stated.or(Stated.Key.PLASTIC_MOMENT, () -> Section.super.plasticMoment(memberMaterial));
    }

    @Override
    public OptionalDouble yTop() {
        return depth().isPresent() ? OptionalDouble.of(depth().getAsDouble() / 2) : depth();
    }

    @Override
    public OptionalDouble yBottom() {
        return yTop();
    }

    @Override
    public List<Material> materials(@Nullable Material memberMaterial) {
        return memberMaterial == null ? List.of() : List.of(memberMaterial);
    }

    @Override
    public OptionalDouble weightPerLength(@Nullable Material memberMaterial) {
        return memberMaterial == null ? OptionalDouble.empty() : perLength(memberMaterial.unitWeight());
    }

    @Override
    public OptionalDouble massPerLength(@Nullable Material memberMaterial) {
        return memberMaterial == null ? OptionalDouble.empty() : perLength(memberMaterial.density());
    }

    private OptionalDouble perLength(OptionalDouble perVolume) {
        return area().isPresent() && perVolume.isPresent()
                ? OptionalDouble.of(area().getAsDouble() * perVolume.getAsDouble())
                : OptionalDouble.empty();
    }

    @Override
    public List<ExtremeFibre> extremeFibres(@Nullable Material memberMaterial) {
        if (depth().isEmpty()) {
            return List.of();
        }
        double half = depth().getAsDouble() / 2;
        return List.of(new ExtremeFibre(half, 1, memberMaterial), new ExtremeFibre(-half, 1, memberMaterial));
    }

    @Override
    public double normalStress(double axial, double moment, Fibre fibre, @Nullable Material memberMaterial) {
        requireInside(fibre, memberMaterial);
        double stress = 0;
        if (axial != 0) {
            stress += axial / Require.present("", area(), "the stress from an axial force needs the section's 'A'");
        }
        if (moment != 0 && fibre.height() != 0) {
            stress -= moment
                    * fibre.height()
                    / Require.present("", inertia(), "the stress from a moment needs the section's 'I'");
        }
        return stress;
    }

    @Override
    public double shearStress(double shear, Fibre fibre, @Nullable Material memberMaterial) {
        requireInside(fibre, memberMaterial);
        boolean onFace = depth().isPresent() && Math.abs(fibre.height()) >= depth().getAsDouble() / 2 - resolution();
        Require.that(shear == 0 || onFace, "", NEEDS_SHAPE);
        return 0;
    }

    @Override
    public double shearShare(double from, double to) {
        throw new ModelException("between", NEEDS_SHAPE);
    }

    /** All the area at the two faces gives I = A·h²/4, and no section has more. */
    @Override
    public List<String> warnings(double moment, double shear) {
        if (moment == 0
                || radiusOfGyration().isEmpty()
                || depth().isEmpty()
                || radiusOfGyration().getAsDouble() <= depth().getAsDouble() / 2 + resolution()) {
            return List.of();
        }
        return List.of(
                "the section's I is more than A*h^2/4, which no real section's is; check the units of A, I and h");
    }

    private void requireInside(Fibre fibre, @Nullable Material memberMaterial) {
        if (depth().isPresent() && Math.abs(fibre.height()) > depth().getAsDouble() / 2 + resolution()) {
            throw fibre.outside(-depth().getAsDouble() / 2, depth().getAsDouble() / 2);
        }
        Material wanted = fibre.material();
        if (wanted != null && !wanted.equals(memberMaterial)) {
            throw new ModelException("material", "the section has no " + wanted + " in it");
        }
    }

    private double resolution() {
        return new Bounds(0, 0, 0, depth().orElseThrow()).resolution();
    }
}
