package org.gusset.io.internal.read.section;

import java.util.ArrayList;
import java.util.List;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Catalogue;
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
import org.jspecify.annotations.Nullable;

/** Reads one section: by its properties, as a shape, or as a compound of shapes. */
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
            "points",
            "parts",
            "material",
            "at",
            "hole");

    private final Reading reading;
    private final Problems problems;
    private final Catalogue<Material> materials;
    private final ShapeReader shapes;

    public SectionReader(Reading reading, Catalogue<Material> materials) {
        this.reading = reading;
        this.problems = reading.problems();
        this.materials = materials;
        this.shapes = new ShapeReader(reading);
    }

    /** Null after an error. */
    @Nullable
    public Section read(Value value) {
        long mark = problems.mark();
        Fields fields = reading.fields(value, KEYS);
        if (!fields.has("shape")) {
            return byProperties(fields, mark);
        }
        String kind = fields.keyword("shape", ShapeReader.SHAPES);
        Section section = kind == null ? null : kind.equals("compound") ? compound(fields) : simple(kind, fields);
        double shearArea = reading.number(fields, "As", Dimension.AREA, 0);
        return section == null
                ? null
                : reading.make(fields, mark, () -> fields.has("As") ? section.withShearArea(shearArea) : section);
    }

    private @Nullable Section byProperties(Fields fields, long mark) {
        if (fields.has("b") || fields.has("d") || fields.has("points") || fields.has("parts")) {
            fields.lacks("a section with dimensions needs a 'shape': " + String.join(", ", ShapeReader.SHAPES.words()));
            return null;
        }
        fields.allowOnly(List.of("A", "I", "h", "As"), "a section with no 'shape'");
        Section.Builder section = Section.builder();
        reading.offer(fields, "A", Dimension.AREA, section::area);
        reading.offer(fields, "I", Dimension.SECOND_MOMENT, section::inertia);
        reading.offer(fields, "h", Dimension.LENGTH, section::depth);
        reading.offer(fields, "As", Dimension.AREA, section::shearArea);
        return reading.make(fields, mark, section::build);
    }

    private @Nullable Section simple(String kind, Fields fields) {
        Shape shape = shapes.read(kind, fields, List.of("shape", "As"));
        return shape == null ? null : reading.make(fields, problems.mark(), () -> Section.of(shape));
    }

    private @Nullable Section compound(Fields fields) {
        long mark = problems.mark();
        fields.allowOnly(List.of("shape", "parts", "material", "As"), "a compound");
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
        String kind = fields.require("shape", "a part") == null ? null : fields.keyword("shape", ShapeReader.SHAPES);
        if ("compound".equals(kind)) {
            problems.error(fields.location("shape"), "a part cannot be a compound; list its parts with the others");
            return null;
        }
        Shape shape = kind == null ? null : shapes.read(kind, fields, List.of("shape", "at", "material", "hole"));
        Value at = first || "polygon".equals(kind) ? fields.get("at") : fields.require("at", "a part");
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
}
