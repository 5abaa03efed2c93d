package org.gusset.io.internal.output;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes file names from users' text: never a path, and distinct even where letter case is ignored. */
public final class FileNames {
    /** In characters, each of which may take four of a name's 255 bytes. */
    private static final int LONGEST = 56;

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)[0-9]");

    private final Set<String> taken = new HashSet<>();

    /** A name that this object has not given before, such as {@code 1_2D_1_6L-moment.svg}. */
    public String next(String text, String extension) {
        StringBuilder kept = new StringBuilder();
        text.codePoints()
                .limit(LONGEST)
                .forEach(c ->
                        kept.appendCodePoint(Character.isLetterOrDigit(c) || (c == '-' && !kept.isEmpty()) ? c : '_'));
        String stem = kept.isEmpty() || WINDOWS_DEVICE.matcher(kept).matches() ? kept + "_" : kept.toString();
        String name = stem + "." + extension;
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = stem + "-" + copy + "." + extension;
        }
        return name;
    }
}
