package org.gusset.io.internal.drawing.canvas;

import java.util.stream.Stream;

/** The data attribute that says which part of the model a line or a label stands for. */
public record Tag(String attribute, String value) {
    public static final Tag NONE = new Tag("", "");

    /** The given attributes, with this one before them. */
    String[] before(Stream<String> others) {
        return Stream.concat(attribute.isEmpty() ? Stream.empty() : Stream.of(attribute, value), others)
                .toArray(String[]::new);
    }
}
