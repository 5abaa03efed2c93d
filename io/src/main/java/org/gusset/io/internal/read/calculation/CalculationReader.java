package org.gusset.io.internal.read.calculation;

import static org.gusset.io.internal.formula.Dimension.FORCE;
import static org.gusset.io.internal.formula.Dimension.LENGTH;
import static org.gusset.io.internal.formula.Dimension.MOMENT;
import static org.gusset.io.internal.formula.Dimension.NONE;
import static org.gusset.io.internal.formula.Dimension.STRESS;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gusset.calculation.Calculation;
import org.gusset.calculation.Column;
import org.gusset.calculation.PlaneStress;
import org.gusset.calculation.SectionStress;
import org.gusset.calculation.Shaft;
import org.gusset.calculation.Strain;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Definitions;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/** Reads {@code calculations}. As for a member, a model's only section or material is the default. */
public final class CalculationReader {

    public static final Vocabulary TYPES = new Vocabulary(
            "type of calculation", "plane_stress", "section_stress", "strain", "shaft", "column", "gravity_wall");
    private static final Vocabulary ENDS = new Vocabulary(
            "kind of ends",
            "pinned-pinned|hinged-hinged|pin-pin|pinned|hinged",
            "fixed-free|free-fixed|cantilever",
            "fixed-fixed",
            "fixed-pinned|pinned-fixed|fixed-hinged|hinged-fixed|fixed-pin");
    private static final Vocabulary CURVES = new Vocabulary("buckling curve", "a0", "a", "b", "c", "d");
    private static final Vocabulary AXES = new Vocabulary("axis", "weak|minor", "strong|major");

    private final Reading reading;
    private final Problems problems;
    private final Definitions<Material> materials;
    private final Definitions<Section> sections;

    public CalculationReader(Reading reading, Definitions<Material> materials, Definitions<Section> sections) {
        this.reading = reading;
        this.problems = reading.problems();
        this.materials = materials;
        this.sections = sections;
    }

    public static Vocabulary keysOf(String type) {
        String keys =
                switch (type) {
                    case "plane_stress" -> "sx sy txy angle";
                    case "section_stress" -> "section material N V M between";
                    case "strain" -> "material sx sy sz txy size";
                    case "shaft" -> "section material length rpm torque max_shear twist power";
                    case "column" ->
                        "section material length ends K axis curve crushing_stress safety_factor|factor_of_safety";
                    default -> "profile unit_weight liquid soil wind friction";
                };
        return new Vocabulary("key of a " + type + " calculation", ("type " + keys).split(" ", -1));
    }

    public Map<String, Calculation> readAll(@Nullable Value all) {
        Map<String, Calculation> calculations = new LinkedHashMap<>();
        Shapes.named(all, "'calculations' maps a name to each calculation", problems)
                .forEach((name, entry) -> {
                    Calculation calculation = read(entry.value());
                    if (calculation != null) {
                        calculations.put(name, calculation);
                    }
                });
        return Collections.unmodifiableMap(calculations);
    }

    private @Nullable Calculation read(Value value) {
        String type = typeOf(value);
        if (type == null) {
            return null;
        }
        long mark = problems.mark();
        Fields fields = reading.fields(value, keysOf(type));
        return switch (type) {
            case "plane_stress" -> planeStress(fields, mark);
            case "section_stress" -> sectionStress(fields, mark);
            case "strain" -> strain(fields, mark);
            case "shaft" -> shaft(fields, mark);
            case "column" -> column(fields, mark);
            default -> new WallReader(reading).read(fields, mark);
        };
    }

    private @Nullable String typeOf(Value calculation) {
        for (Entry entry : calculation instanceof Mapping map ? map.entries() : List.<Entry>of()) {
            if (entry.key().text().equalsIgnoreCase("type")) {
                return TYPES.read(entry.value(), problems);
            }
        }
        problems.error(
                calculation.location(), "a calculation is a map with a 'type': " + String.join(", ", TYPES.words()));
        return null;
    }

    private @Nullable Calculation planeStress(Fields fields, long mark) {
        double sx = stress(fields, "sx");
        double sy = stress(fields, "sy");
        double txy = stress(fields, "txy");
        double angle = Math.toRadians(reading.number(fields, "angle", Dimension.DIRECTION, 0));
        return reading.make(fields, mark, () -> {
            PlaneStress state = PlaneStress.of(sx, sy, txy);
            return fields.has("angle") ? state.onPlane(angle) : state;
        });
    }

    private @Nullable Calculation sectionStress(Fields fields, long mark) {
        Section section = section(fields);
        Material material = material(fields, section);
        double axial = reading.number(fields, "N", FORCE, 0);
        double shear = reading.number(fields, "V", FORCE, 0);
        double moment = reading.number(fields, "M", MOMENT, 0);
        Value between = fields.get("between");
        double[] heights = between == null ? null : reading.numbers(between, LENGTH, "y1", "y2");
        if (section == null) {
            return null;
        }
        return reading.make(fields, mark, () -> {
            SectionStress.Builder stress =
                    SectionStress.in(section).axial(axial).shear(shear).moment(moment);
            if (material != null) {
                stress.material(material);
            }
            return (heights == null ? stress : stress.between(heights[0], heights[1])).build();
        });
    }

    private @Nullable Calculation strain(Fields fields, long mark) {
        Material material = needed(fields, "material", materials);
        double sx = stress(fields, "sx");
        double sy = stress(fields, "sy");
        double sz = stress(fields, "sz");
        double txy = stress(fields, "txy");
        Value block = fields.get("size");
        double[] size = block == null ? null : reading.numbers(block, LENGTH, "lx", "ly", "lz");
        if (material == null) {
            return null;
        }
        return reading.make(fields, mark, () -> {
            Strain strain = Strain.of(material, sx, sy, sz, txy);
            return size == null ? strain : strain.withSize(size[0], size[1], size[2]);
        });
    }

    private @Nullable Calculation shaft(Fields fields, long mark) {
        Section section = section(fields);
        Material material = material(fields, section);
        double torque = reading.number(fields, "torque", MOMENT, 0);
        double stress = stress(fields, "max_shear");
        double twist = reading.number(fields, "twist", Dimension.ROTATION, 0);
        double power = reading.number(fields, "power", Dimension.POWER, 0);
        if (List.of("torque", "max_shear", "twist", "power").stream()
                        .filter(fields::has)
                        .count()
                != 1) {
            fields.lacks("a shaft needs exactly one of 'torque', 'max_shear', 'twist' and 'power'");
        }
        Shaft.Builder shaft = section == null ? null : reading.make(fields, problems.mark(), () -> Shaft.of(section));
        if (shaft == null) {
            return null;
        }
        if (material != null) {
            shaft.material(material);
        }
        reading.offer(fields, "length", LENGTH, shaft::length);
        reading.offer(fields, "rpm", NONE, shaft::rpm);
        return reading.make(fields, mark, () -> {
            if (fields.has("torque") || fields.has("max_shear")) {
                return fields.has("torque") ? shaft.underTorque(torque) : shaft.underMaxShear(stress);
            }
            return fields.has("twist") ? shaft.underTwist(twist) : shaft.underPower(power);
        });
    }

    private @Nullable Calculation column(Fields fields, long mark) {
        Section section = section(fields);
        Material material = material(fields, section);
        double length = reading.required(fields, "length", LENGTH, "a column");
        String ends = fields.keyword("ends", ENDS);
        String curve = fields.keyword("curve", CURVES);
        String axis = fields.keyword("axis", AXES);
        Column.Builder column = section == null || Double.isNaN(length)
                ? null
                : reading.make(fields, problems.mark(), () -> Column.of(section, material, length));
        if (column == null) {
            return null;
        }
        if (ends != null) {
            column.ends(Column.Ends.valueOf(ends.replace('-', '_').toUpperCase(Locale.ROOT)));
        }
        if (curve != null) {
            column.curve(Column.Curve.valueOf(curve.toUpperCase(Locale.ROOT)));
        }
        if ("strong".equals(axis)) {
            column.aboutStrongAxis();
        }
        reading.offer(fields, "K", NONE, column::effectiveLengthFactor);
        reading.offer(fields, "crushing_stress", STRESS, column::crushingStress);
        reading.offer(fields, "safety_factor", NONE, column::safetyFactor);
        return reading.make(fields, mark, column::build);
    }

    private double stress(Fields fields, String key) {
        return reading.number(fields, key, STRESS, 0);
    }

    private @Nullable Section section(Fields fields) {
        return needed(fields, "section", sections);
    }

    /** A compound that has its own material takes no default. */
    private @Nullable Material material(Fields fields, @Nullable Section section) {
        if (fields.has("material")) {
            return materials.find(fields.get("material"));
        }
        return section == null || section.material().isPresent() ? null : materials.sole();
    }

    private <T> @Nullable T needed(Fields fields, String key, Definitions<T> catalogue) {
        long mark = problems.mark();
        T found = fields.has(key) ? catalogue.find(fields.get(key)) : catalogue.sole();
        if (found == null && !problems.since(mark)) {
            fields.lacks("this calculation needs a '" + key + "'");
        }
        return found;
    }
}
