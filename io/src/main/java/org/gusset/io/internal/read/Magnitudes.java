package org.gusset.io.internal.read;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.read.section.MaterialReader;
import org.gusset.io.internal.read.section.SectionReader;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.io.internal.tree.Value.Sequence;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.model.Model;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a material or a section that is given in bare numbers, and is absurd in the model's units: a handbook's ksi
 * and in⁴ in a model in feet. A value with a unit is taken at its word, and so is 1, which stands for "any".
 */
final class Magnitudes {

    /** In pascals: what is softer than a structure is made of, and steel's range. */
    private record Modulus(String key, double softest, double steelFrom, double steelTo) {}

    private static final Modulus YOUNGS = new Modulus("E", 500e6, 190e9, 215e9);
    private static final Modulus SHEAR = new Modulus("G", 40e6, 74e9, 84e9);

    /** In pascals: more than diamond, and about as much as a plastic. */
    private static final double STIFFEST = 1.3e12;

    private static final double PLASTIC = 3e9;

    /** The units in which handbooks give moduli, in pascals: Pa, kPa, psi, kgf/cm², MPa, ksi and GPa. */
    private static final double[] HANDBOOK_UNITS = {1, 1e3, 6895, 98_066, 1e6, 6.895e6, 1e9};

    /** Strength over E. Weak masonry allows about 1e-4, and the strongest fibres break near 0.05. */
    private static final double LEAST_STRAIN = 2e-5;

    private static final double GREATEST_STRAIN = 0.1;

    /** In N/m³: lighter than foam, and heavier than osmium. */
    private static final double LIGHTEST = 100;

    private static final double HEAVIEST = 250e3;

    /** Per °C: five times polyethylene's. */
    private static final double GREATEST_EXPANSION = 1e-3;

    private static final List<String> SIZE_KEYS = List.of("A", "I", "b", "h", "d", "points", "parts");

    /** In metres: no member is thicker, and only a wire is thinner. */
    private static final double THICKEST = 20;

    private static final double THINNEST = 1e-3;

    /** Keeps a table in which every section differs from filling the memory. */
    private static final int MOST_SECTIONS = 1000;

    private final Reading reading;
    private final Units units;
    private final Map<Section, Location> bareSections = new LinkedHashMap<>();

    Magnitudes(Reading reading) {
        this.reading = reading;
        this.units = reading.formulas().units();
    }

    /** Checks a material that has just been read from a definition, and hands it back. */
    @Nullable
    Material checked(@Nullable Material material, Value definition) {
        if (material != null && units.isDeclared()) {
            material.youngsModulus().ifPresent(value -> check(YOUNGS, value, definition));
            material.shearModulus().ifPresent(value -> check(SHEAR, value, definition));
            checkStrengths(material, definition);
            checkWeightAndExpansion(material, definition);
        }
        return material;
    }

    private void check(Modulus modulus, double value, Value definition) {
        double pascals = units.toSi(value, Dimension.STRESS);
        // A modulus too large for any unit is a way to make a member rigid.
        boolean absurd = pascals < modulus.softest
                || (pascals < PLASTIC && inSomeUnit(value, modulus.steelFrom, modulus.steelTo))
                || (pascals > STIFFEST && inSomeUnit(value, PLASTIC, modulus.steelTo));
        if (absurd && value != 1) {
            warn(definition, modulus.key, Dimension.STRESS, pascals < PLASTIC, example("29000 ksi", "200 GPa"));
        }
    }

    /** A strength is judged by the strain that it means, if the modulus is a real material's. */
    private void checkStrengths(Material material, Value definition) {
        double modulus = material.youngsModulus().orElse(0);
        double pascals = units.toSi(modulus, Dimension.STRESS);
        if (pascals < PLASTIC || pascals > STIFFEST) {
            return;
        }
        double allowable = Math.max(
                material.allowableCompression().orElse(0),
                Math.max(
                        material.allowableTension().orElse(0),
                        material.allowableBending().orElse(0)));
        BiConsumer<String, Double> check = (key, strain) -> {
            if (strain > 0 && (strain < LEAST_STRAIN || strain > GREATEST_STRAIN)) {
                warn(definition, key, Dimension.STRESS, strain < LEAST_STRAIN, example("50 ksi", "275 MPa"));
            }
        };
        check.accept("yield", material.yieldStress().orElse(0) / modulus);
        check.accept("allowable", allowable / modulus);
    }

    private void checkWeightAndExpansion(Material material, Value definition) {
        double weight = units.toSi(material.unitWeight().orElse(0), Dimension.UNIT_WEIGHT);
        if (weight > 0 && (weight < LIGHTEST || weight > HEAVIEST)) {
            warn(
                    definition,
                    "unit_weight",
                    Dimension.UNIT_WEIGHT,
                    weight < LIGHTEST,
                    example("490 lb/ft^3", "78.5 kN/m^3"));
        }
        if (material.expansion().orElse(0) > GREATEST_EXPANSION) {
            warn(definition, "alpha", Dimension.EXPANSION, false, example("6.5e-6/degF", "12e-6/degC"));
        }
    }

    /** Only if the key holds a bare number. */
    private void warn(Value material, String key, Dimension dimension, boolean small, String example) {
        bare(material, MaterialReader.KEYS, List.of(key))
                .ifPresent(place -> reading.problems()
                        .warn(
                                place,
                                "a bare '" + key + "' is in " + units.label(dimension) + ", which makes this far too "
                                        + (small ? "small" : "large")
                                        + " for a structural material; write its unit, as in " + example));
    }

    private String example(String customary, String metric) {
        return units.isUsCustomary() ? customary : metric;
    }

    private static boolean inSomeUnit(double number, double from, double to) {
        return Arrays.stream(HANDBOOK_UNITS).anyMatch(unit -> number * unit >= from && number * unit <= to);
    }

    /** Keeps a section for {@link #checkSections}, and hands it back. */
    @Nullable
    Section noted(@Nullable Section section, Value definition) {
        if (section != null && units.isDeclared() && bareSections.size() < MOST_SECTIONS) {
            bare(definition, SectionReader.KEYS, SIZE_KEYS).ifPresent(place -> bareSections.put(section, place));
        }
        return section;
    }

    /** The place of the first of these keys that holds a bare number other than 1. */
    private Optional<Location> bare(Value definition, Vocabulary keys, List<String> among) {
        return (definition instanceof Mapping map ? map.entries() : List.<Value.Entry>of())
                .stream()
                        .filter(entry -> among.contains(
                                String.valueOf(keys.match(entry.key().text()))))
                        .filter(entry -> isBare(entry.value()))
                        .map(entry -> entry.value().location())
                        .findFirst();
    }

    private boolean isBare(Value value) {
        if (value instanceof Sequence list) {
            return list.items().stream().anyMatch(this::isBare);
        }
        if (value instanceof Scalar number) {
            return !number.text().matches("[01](\\.0*)?")
                    && reading.formulas().unitsIn(number.text()) == Formulas.UnitUse.NONE;
        }
        return bare(value, SectionReader.KEYS, SIZE_KEYS).isPresent();
    }

    void checkSections(Model model) {
        if (bareSections.isEmpty()) {
            return;
        }
        Map<Section, Double> longest = longestMembers(model);
        double size = size(model);
        bareSections.forEach((section, place) -> {
            double span = longest.getOrDefault(section, 0.0);
            boolean large = isTooLarge(section, span, size);
            if (large || isTooSmall(section, span)) {
                reading.problems()
                        .warn(
                                place,
                                "a section's bare numbers are in " + units.length() + ", " + units.label(Dimension.AREA)
                                        + " and " + units.label(Dimension.SECOND_MOMENT)
                                        + ", which makes this one far too "
                                        + (large ? "large" : "small") + " for the model; write their units, as in "
                                        + example("10.3 in^2 and 510 in^4", "300 mm and 8356 cm^4"));
            }
        });
    }

    /** Members share their sections, so a model of millions is gone through by identity. */
    private static Map<Section, Double> longestMembers(Model model) {
        IdentityHashMap<Section, double[]> shared = new IdentityHashMap<>();
        for (int member = 0; member < model.memberCount(); member++) {
            Section section = model.properties(member).section().orElse(null);
            if (section != null) {
                double[] span = shared.computeIfAbsent(section, first -> new double[1]);
                span[0] = Math.max(span[0], model.length(member));
            }
        }
        Map<Section, Double> longest = new HashMap<>();
        shared.forEach((section, span) -> longest.merge(section, span[0], Math::max));
        return longest;
    }

    /** @param span the length of the longest member with this section; 0 if there is none */
    private boolean isTooLarge(Section section, double span, double size) {
        // Beside an I, an area such as 1000 is a way to keep a member from stretching.
        boolean roundArea = section.inertia().isPresent()
                && section.outlines().isEmpty()
                && Math.log10(section.area().orElse(0)) % 1 == 0;
        double side = Math.max(roundArea ? 0 : sideByArea(section), sideByInertia(section));
        if (metres(side) > THICKEST || (span > 0 && metres(side) > 1 && side > size / 2)) {
            return true;
        }
        // Inches taken for feet are only twelve times too large, which shows in the depth that I and A imply together.
        double depth = Math.sqrt(12) * section.radiusOfGyration().orElse(0);
        boolean inFeet = units.length().equals("ft") && section.outlines().isEmpty();
        return span > 0 && inFeet && depth > 4 && depth > span / 2 && depth > size / 8;
    }

    private boolean isTooSmall(Section section, double span) {
        double side = section.area().isPresent() ? sideByArea(section) : sideByInertia(section);
        return side > 0 && metres(side) < THINNEST && side < span / 5000;
    }

    /** The side of the square with the same area; 0 if that is not known. */
    private static double sideByArea(Section section) {
        return Math.sqrt(section.area().orElse(0));
    }

    private static double sideByInertia(Section section) {
        return Math.pow(12 * section.inertia().orElse(0), 0.25);
    }

    private double metres(double length) {
        return units.toSi(length, Dimension.LENGTH);
    }

    /** The diagonal of the box around the nodes. */
    private static double size(Model model) {
        DoubleSummaryStatistics x =
                IntStream.range(0, model.nodeCount()).mapToDouble(model::x).summaryStatistics();
        DoubleSummaryStatistics y =
                IntStream.range(0, model.nodeCount()).mapToDouble(model::y).summaryStatistics();
        return Math.hypot(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }
}
