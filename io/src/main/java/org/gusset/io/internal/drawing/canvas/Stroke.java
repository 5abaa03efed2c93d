package org.gusset.io.internal.drawing.canvas;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** All that one pen draws, as one path for each part of the model. */
final class Stroke {
    private final Pen pen;
    private final Map<Tag, StringBuilder> paths = new LinkedHashMap<>();

    Stroke(Pen pen) {
        this.pen = pen;
    }

    Pen.Layer layer() {
        return pen.layer();
    }

    StringBuilder path(Tag tag) {
        return paths.computeIfAbsent(tag, first -> new StringBuilder());
    }

    /** Several paths inherit the pen from a group, so that it is written once. */
    void write(Markup out) {
        boolean grouped = paths.size() > 1;
        if (grouped) {
            out.open("g", pen.attributes().toArray(String[]::new));
        }
        paths.forEach((tag, path) -> {
            Stream<String> style = grouped ? Stream.empty() : pen.attributes().stream();
            out.empty("path", tag.before(Stream.concat(style, Stream.of("d", path.toString()))));
        });
        (grouped ? out.close() : out).newLine();
    }
}
