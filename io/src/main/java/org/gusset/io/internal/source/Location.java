package org.gusset.io.internal.source;

/** A place in a file, counted from 1. Line 0 stands for a source that has no lines, such as a command-line option. */
public record Location(String file, int line, int column) {

    public static Location of(String source) {
        return new Location(source, 0, 0);
    }

    /** This place as a message given at {@code other} would refer to it. */
    public String seenFrom(Location other) {
        return file.equals(other.file) && line > 0 ? "line " + line : toString();
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
