package org.gusset.io.internal.read.section;

import static org.gusset.io.internal.formula.Dimension.STRESS;

import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.section.Material;
import org.jspecify.annotations.Nullable;

/** Reads one material. */
public final class MaterialReader {

    public static final Vocabulary KEYS = new Vocabulary(
            "material key",
            "E|youngs_modulus",
            "G|shear_modulus",
            "K|bulk_modulus",
            "nu|ν|poisson|poissons_ratio",
            "unit_weight",
            "density",
            "alpha|α",
            "yield|fy|yield_stress",
            "allowable");
    private static final Vocabulary LIMITS =
            new Vocabulary("key of 'allowable'", "tension", "compression", "shear", "bending");

    /** In kg/m³: above osmium's. */
    private static final double DENSEST = 25_000;

    private final Reading reading;

    public MaterialReader(Reading reading) {
        this.reading = reading;
    }

    @Nullable
    public Material read(String name, Value value) {
        long mark = reading.problems().mark();
        Fields fields = reading.fields(value, KEYS);
        Material.Builder material = Material.builder().name(name);
        reading.offer(fields, "E", STRESS, material::youngsModulus);
        reading.offer(fields, "G", STRESS, material::shearModulus);
        reading.offer(fields, "K", STRESS, material::bulkModulus);
        reading.offer(fields, "nu", Dimension.NONE, material::poissonsRatio);
        reading.offer(fields, "alpha", Dimension.EXPANSION, material::expansion);
        reading.offer(fields, "yield", STRESS, material::yieldStress);
        readWeight(fields, material);
        Value allowable = fields.get("allowable");
        if (allowable instanceof Mapping) {
            Fields limits = reading.fields(allowable, LIMITS);
            reading.offer(limits, "tension", STRESS, material::allowableTension);
            reading.offer(limits, "compression", STRESS, material::allowableCompression);
            reading.offer(limits, "shear", STRESS, material::allowableShear);
            reading.offer(limits, "bending", STRESS, material::allowableBending);
        } else {
            reading.offer(fields, "allowable", STRESS, material::allowable);
        }
        return reading.make(fields, mark, material::build);
    }

    /** With units, g is known, and either of the unit weight and the density gives the other. */
    private void readWeight(Fields fields, Material.Builder material) {
        Units units = reading.formulas().units();
        reading.offer(fields, "unit_weight", Dimension.UNIT_WEIGHT, weight -> {
            material.unitWeight(weight);
            if (units.isDeclared() && !fields.has("density")) {
                material.density(weight / units.gravity());
            }
        });
        reading.offer(fields, "density", Dimension.DENSITY, density -> {
            material.density(density);
            if (units.isDeclared() && !fields.has("unit_weight")) {
                material.unitWeight(density * units.gravity());
            }
            if (units.isDeclared() && units.toSi(density, Dimension.DENSITY) > DENSEST) {
                reading.problems()
                        .warn(
                                fields.location("density"),
                                "no material is this dense; a bare density is in " + units.label(Dimension.DENSITY)
                                        + ", so give its unit, as in 7850 kg/m^3");
            }
        });
    }
}
