package org.gusset.io.internal.table;

import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Typography;
import org.jspecify.annotations.Nullable;

/**
 * What one cell of a header says.
 *
 * @param key the proper spelling
 * @param inner a key within that one, as in {@code end_springs.start}; or empty
 * @param unit of the column's bare numbers; or empty
 */
record TableColumn(int cell, Location location, String key, int keyIndex, String inner, String unit, boolean numeric) {

    private static final int LONGEST_TITLE = 80;

    /** Reads {@code x}, {@code x (mm)}, {@code y [m]}, {@code x_mm} or {@code section.A}. Null if the key is unknown. */
    static @Nullable TableColumn parse(Records header, int cell, TableLayout layout) {
        String text = title(header, cell);
        if (text.length() > LONGEST_TITLE) {
            return null;
        }
        String name = nameIn(text);
        String unit = name.length() < text.length()
                ? text.substring(name.length()).strip().replaceAll("^.|.$", "").strip()
                : "";
        for (int split = name.length(); split > 0; split--) {
            boolean whole = split == name.length();
            if (!whole
                    && !(unit.isEmpty()
                            && " _/".indexOf(name.charAt(split)) >= 0
                            && Formulas.isUnit(name.substring(split + 1)))) {
                continue;
            }
            int dot = name.lastIndexOf('.', split - 1);
            String key = layout.keys().match(name.substring(0, dot > 0 ? dot : split));
            if (key != null) {
                String inner = dot > 0 ? name.substring(dot + 1, split) : "";
                boolean numeric = inner.isEmpty() ? layout.numeric().contains(key) : !inner.equalsIgnoreCase("shape");
                String given = whole ? unit : name.substring(split + 1);
                return new TableColumn(
                        cell,
                        header.location(cell),
                        key,
                        layout.keys().indexOf(key),
                        inner,
                        given.equals("-") ? "" : given,
                        numeric);
            }
        }
        return null;
    }

    /** The header's cell on one line, without the # that some programs put first. */
    static String title(Records header, int cell) {
        String text = Typography.plain(header.text(cell).replace('\n', ' ').replace('\r', ' '));
        text = text.replace('（', '(').replace('）', ')').replace('［', '[').replace('］', ']');
        return text.startsWith("#") ? text.substring(1).strip() : text;
    }

    /** The title without any unit in brackets. */
    static String nameIn(String title) {
        int bracket = title.endsWith(")") ? title.indexOf('(') : title.endsWith("]") ? title.indexOf('[') : -1;
        return bracket > 0 ? title.substring(0, bracket).strip() : title;
    }

    /** The same column with the unit that a second header row gives it. */
    TableColumn in(String given, Location place) {
        return new TableColumn(cell, place, key, keyIndex, inner, given, numeric);
    }

    String name() {
        return inner.isEmpty() ? key : key + "." + inner;
    }
}
