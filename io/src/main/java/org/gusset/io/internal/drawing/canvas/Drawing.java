package org.gusset.io.internal.drawing.canvas;

import java.util.List;
import java.util.stream.Stream;

/**
 * One finished drawing.
 *
 * @param name a word or two for a file name; it may hold a user's text
 * @param notes sentences that say how to read it
 * @param transform the six numbers of an SVG matrix from the model's x and y to the picture's; empty if it shows no structure
 * @param members those that it singles out, where it does not show them all
 */
public record Drawing(
        String name, String title, List<String> notes, Picture picture, String transform, List<Integer> members) {

    public static Drawing of(String name, String title, List<String> notes, Sheet sheet) {
        Drawing drawing = new Drawing(name, title, notes, sheet.finish(), "", List.of());
        int omitted = drawing.picture.omittedLabels();
        return omitted == 0
                ? drawing
                : drawing.noting(
                        (omitted == 1 ? "One label is" : omitted + " labels are") + " left out for want of room.");
    }

    public Drawing noting(String sentence) {
        return new Drawing(
                name, title, Stream.concat(notes.stream(), Stream.of(sentence)).toList(), picture, transform, members);
    }

    public Drawing titled(String other) {
        return new Drawing(name, other, notes, picture, transform, members);
    }

    public Drawing withTransform(String matrix) {
        return new Drawing(name, title, notes, picture, matrix, members);
    }

    public Drawing singlingOut(List<Integer> shown) {
        return new Drawing(name, title, notes, picture, transform, shown);
    }

    /** The data attributes of the element that holds the picture, after any others. */
    public String[] attributes(String... others) {
        return Stream.concat(
                        Stream.of(others),
                        transform.isEmpty() ? Stream.empty() : Stream.of("data-transform", transform))
                .toArray(String[]::new);
    }

    public Drawing named(String other) {
        return new Drawing(other, title, notes, picture, transform, members);
    }
}
