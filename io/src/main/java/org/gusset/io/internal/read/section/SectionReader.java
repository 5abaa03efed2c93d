package org.gusset.io.internal.read.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Definitions;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.section.Material;
import org.gusset.section.Part;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.gusset.section.SteelSection;
import org.jspecify.annotations.Nullable;

/** Reads one section: by its properties, from the catalogue, as a shape, or as a compound of shapes. */
public final class SectionReader {

    public static final Vocabulary KEYS = new Vocabulary(
            "section key",
            "shape",
            "A|area",
            "I|inertia",
            "As|shear_area",
            "b|width|breadth",
            "h|depth|height",
            "d|diameter",
            "t|thickness",
            "d_inner",
            "b_top",
            "tf",
            "tw",
            "b_bottom",
            "tf_bottom",
            "root_radius",
            "corner_radius",
            "corner_radius_inner",
            "EA",
            "EI",
            "GAs",
            "Z_plastic|plastic_modulus",
            "Mp|plastic_moment",
            "catalogue|catalog",
            "axis",
            "points",
            "parts",
            "material",
            "at",
            "hole");

    /** What may be given as a number beside any outline. */
    private static final List<String> STATED = List.of("As", "Z_plastic", "Mp");

    private final Reading reading;
    private final Problems problems;
    private final Definitions<Material> materials;
    private final ShapeReader shapes;
    private final SteelReader steel;

    public SectionReader(Reading reading, Definitions<Material> materials) {
        this.reading = reading;
        this.problems = reading.problems();
        this.materials = materials;
        this.shapes = new ShapeReader(reading);
        this.steel = new SteelReader(reading);
    }

    /** Null after an error. */
    @Nullable
    public Section read(Value value) {
        long mark = problems.mark();
        if (value instanceof Value.Scalar && !value.isNull()) {
            SteelSection listed = steel.named(value);
            return listed == null ? null : listed.section();
        }
        Fields fields = reading.fields(value, KEYS);
        if (!fields.has("shape") && !fields.has("catalogue")) {
            return byProperties(fields, mark);
        }
        Section outlined = fields.has("catalogue") ? fromCatalogue(fields) : shaped(fields);
        double shearArea = reading.number(fields, "As", Dimension.AREA, 0);
        double plasticModulus = reading.number(fields, "Z_plastic", Dimension.VOLUME, 0);
        double plasticMoment = reading.number(fields, "Mp", Dimension.MOMENT, 0);
        if (outlined == null) {
            return null;
        }
        return reading.make(fields, mark, () -> {
            Section section = fields.has("As") ? outlined.withShearArea(shearArea) : outlined;
            section = fields.has("Z_plastic") ? section.withPlasticModulus(plasticModulus) : section;
            return fields.has("Mp") ? section.withPlasticMoment(plasticMoment) : section;
        });
    }

    private static List<String> withStated(String... keys) {
        return Stream.concat(Stream.of(keys), STATED.stream()).toList();
    }

    private @Nullable Section fromCatalogue(Fields fields) {
        SteelSection listed = steel.read(fields, STATED);
        return listed == null ? null : reading.make(fields, problems.mark(), listed::section);
    }

    private @Nullable Section shaped(Fields fields) {
        String kind = fields.keyword("shape", ShapeReader.SHAPES);
        return kind == null ? null : kind.equals("compound") ? compound(fields) : simple(kind, fields);
    }

    private @Nullable Section byProperties(Fields fields, long mark) {
        if (fields.has("b") || fields.has("d") || fields.has("points") || fields.has("parts")) {
            fields.lacks("a section with dimensions needs a 'shape': " + String.join(", ", ShapeReader.SHAPES.words()));
            return null;
        }
        fields.allowOnly(withStated("A", "I", "h", "EA", "EI", "GAs"), "a section with no 'shape'");
        Section.Builder section = Section.builder();
        reading.offer(fields, "A", Dimension.AREA, section::area);
        reading.offer(fields, "I", Dimension.SECOND_MOMENT, section::inertia);
        reading.offer(fields, "h", Dimension.LENGTH, section::depth);
        reading.offer(fields, "As", Dimension.AREA, section::shearArea);
        reading.offer(fields, "EA", Dimension.FORCE, section::axialRigidity);
        reading.offer(fields, "EI", Dimension.of(1, 2), section::bendingRigidity);
        reading.offer(fields, "GAs", Dimension.FORCE, section::shearRigidity);
        reading.offer(fields, "Z_plastic", Dimension.VOLUME, section::plasticModulus);
        reading.offer(fields, "Mp", Dimension.MOMENT, section::plasticMoment);
        return reading.make(fields, mark, section::build);
    }

    private @Nullable Section simple(String kind, Fields fields) {
        Shape shape = shapes.read(kind, fields, withStated("shape"));
        return shape == null ? null : reading.make(fields, problems.mark(), () -> Section.of(shape));
    }

    private @Nullable Section compound(Fields fields) {
        long mark = problems.mark();
        fields.allowOnly(withStated("shape", "parts", "material"), "a compound");
        Material material = materials.find(fields.get("material"));
        List<Value> entries =
                Shapes.list(fields.require("parts", "a compound"), "'parts' is a list of shapes", problems);
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Part part = part(reading.fields(entries.get(i), KEYS), i == 0);
            if (part != null) {
                parts.add(part);
            }
        }
        return reading.make(fields, mark, () -> Section.compound(material, parts));
    }

    /** Without {@code at}, the first part stands at the origin and a polygon where its points put it. */
    private @Nullable Part part(Fields fields, boolean first) {
        long mark = problems.mark();
        Shape shape = outline(fields);
        Value at = first || fields.has("points") || shape == null ? fields.get("at") : fields.require("at", "a part");
        double[] corner = at == null ? null : reading.numbers(at, Dimension.LENGTH, "z", "y");
        Material material = materials.find(fields.get("material"));
        boolean hole = fields.flag("hole");
        if (shape == null) {
            return null;
        }
        return reading.make(fields, mark, () -> {
            Part placed = corner == null ? shape.inPlace() : shape.at(corner[0], corner[1]);
            Part filled = material == null ? placed : placed.madeOf(material);
            return hole ? filled.asHole() : filled;
        });
    }

    /** A catalogue section is a part by its outline, since its listed values do not say where its material lies. */
    private @Nullable Shape outline(Fields part) {
        if (part.has("catalogue")) {
            SteelSection listed = steel.read(part, List.of("at", "material", "hole"));
            return listed == null ? null : reading.make(part, problems.mark(), listed::shape);
        }
        String kind = part.require("shape", "a part") == null ? null : part.keyword("shape", ShapeReader.SHAPES);
        if ("compound".equals(kind)) {
            problems.error(part.location("shape"), "a part cannot be a compound; list its parts with the others");
            return null;
        }
        return kind == null ? null : shapes.read(kind, part, List.of("shape", "at", "material", "hole"));
    }
}
