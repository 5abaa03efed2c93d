package org.gusset.cli;

import java.nio.file.Path;
import java.util.Locale;

/** What {@code solve} can write. */
enum Format {
    TEXT,
    SUMMARY,
    JSON,
    CSV,
    HTML,
    SVG;

    /** Whether it has something to show of a model with no answer: its determinacy, or its mechanism. */
    boolean describesRefusal() {
        return this == JSON || this == HTML || this == SVG;
    }

    /** The format that a path's extension implies; text where there is none. */
    static Format impliedBy(Path output) {
        String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
        int dot = name.lastIndexOf('.');
        return switch (dot < 0 ? "" : name.substring(dot + 1)) {
            case "json" -> JSON;
            case "csv" -> CSV;
            case "html", "htm" -> HTML;
            case "svg" -> SVG;
            case "txt", "text", "out", "log", "" -> TEXT;
            default ->
                throw new UsageException("cannot tell the format from the name " + output
                        + "; add --format, or end the name in .txt, .json, .csv, .html or .svg");
        };
    }

    @Override
    public String toString() {
        return Choices.word(this);
    }
}
