package org.gusset.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gusset.ModelException;
import org.gusset.internal.section.ShapeKind;
import org.jspecify.annotations.Nullable;

/**
 * A section as a list of numbers from which it, and others of its kind, can be made: the stated properties, and then
 * each part's dimensions and place. A catalogue's listed values are no part of it.
 *
 * @param parts empty for a section given by properties
 */
record SectionParameters(Stated stated, @Nullable Material reference, List<Part> parts) {

    static SectionParameters of(Section section) {
        return section instanceof ShapedSection shaped
                ? new SectionParameters(
                        shaped.stated(),
                        shaped.geometry().reference(),
                        shaped.geometry().parts())
                : new SectionParameters(((GivenSection) section).stated(), null, List.of());
    }

    double[] numbers() {
        DoubleStream.Builder numbers = DoubleStream.builder();
        stated.keys().forEach(key -> numbers.add(stated.get(key).orElseThrow()));
        for (Part part : parts) {
            Arrays.stream(part.shape().dimensions()).forEach(numbers);
            numbers.add(part.place().z()).add(part.place().y());
        }
        return numbers.build().toArray();
    }

    /** Refuses numbers that make no section. */
    Section make(double[] numbers) {
        int next = 0;
        Stated properties = Stated.NOTHING;
        for (Stated.Key key : stated.keys()) {
            properties = properties.with(key, numbers[next++]);
        }
        if (parts.isEmpty()) {
            return new GivenSection(properties);
        }
        List<Part> made = new ArrayList<>();
        for (Part part : parts) {
            int place = next + part.shape().dimensions().length;
            Shape shape = part.shape().withDimensions(Arrays.copyOfRange(numbers, next, place));
            made.add(part.reshaped(shape, numbers[place], numbers[place + 1]));
            next = place + 2;
        }
        return new ShapedSection(new Geometry(reference, made), properties, null);
    }

    /** Whether every mean of two possible lists of numbers is possible, as it is where their limits are linear. */
    boolean isConvex() {
        return parts.size() <= 1
                && parts.stream().noneMatch(part -> part.shape().kind() == ShapeKind.POLYGON);
    }

    /** Refuses a section whose numbers do not mean what these do. */
    void requireSameKind(SectionParameters other) {
        if (!kind().equals(other.kind())) {
            throw unlike("must be of one kind, but one is " + kind() + " and another " + other.kind());
        }
        for (Stated.Key key : Stated.Key.values()) {
            if (stated.get(key).isPresent() != other.stated.get(key).isPresent()) {
                throw unlike("must give the same properties, but only some give '" + key.symbol() + "'");
            }
        }
        if (!materials().equals(other.materials())) {
            throw unlike("must be of the same materials, part for part");
        }
    }

    private static ModelException unlike(String fault) {
        return new ModelException("section", "the sections of a taper or haunch " + fault);
    }

    private List<@Nullable Material> materials() {
        List<@Nullable Material> materials = new ArrayList<>();
        materials.add(reference);
        parts.forEach(part ->
                materials.add(part.isHole() || Objects.equals(part.material(), reference) ? null : part.material()));
        return materials;
    }

    private String kind() {
        String shapes = parts.stream().map(SectionParameters::kindOf).collect(Collectors.joining(", "));
        return parts.isEmpty() ? "given by properties" : parts.size() == 1 ? shapes : "a compound (" + shapes + ")";
    }

    private static String kindOf(Part part) {
        Shape shape = part.shape();
        return shape.kind().phrase()
                + (shape.kind() == ShapeKind.POLYGON ? " of " + shape.dimensions().length / 2 + " points" : "")
                + (shape.isTurned() ? " on its weak axis" : "")
                + (part.isHole() ? " as a hole" : "");
    }
}
