package org.gusset.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What {@code solve} can write. The other commands offer some of these. */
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

    /** The one of a command's formats that a path's extension implies; text where there is no path or no extension. */
    static Format impliedBy(@Nullable Path output, Format... offered) {
        String name = output == null ? "" : String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
        String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
        List<String> usual = new ArrayList<>();
        for (Format format : offered) {
            if (format.extensions().contains(extension)) {
                return format;
            }
            format.extensions().stream().limit(1).forEach(first -> usual.add("." + first));
        }
        if (extension.equals("pdf") && List.of(offered).contains(HTML)) {
            throw new UsageException("cannot write " + output
                    + " as PDF; end the name in .html, and print that page to PDF from a browser");
        }
        String last = usual.remove(usual.size() - 1);
        throw new UsageException("cannot tell the format from the name " + output
                + "; add --format, or end the name in " + String.join(", ", usual) + " or " + last);
    }

    /** The usual one first. */
    private List<String> extensions() {
        return switch (this) {
            case TEXT -> List.of("txt", "text", "out", "log", "");
            case SUMMARY -> List.of();
            case HTML -> List.of("html", "htm");
            case JSON, CSV, SVG -> List.of(toString());
        };
    }

    @Override
    public String toString() {
        return Choices.word(this);
    }
}
