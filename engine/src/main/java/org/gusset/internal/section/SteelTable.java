package org.gusset.internal.section;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** One of the catalogue's CSV tables, which is read when it is first needed. A header is a key and a unit: "A (cm^2)". */
public final class SteelTable {

    /** A table's family is its name up to any hyphen. */
    public static final List<String> NAMES = List.of(
            "IPE", "HEA", "HEB", "HEM", "UPE", "UPN", "CHS", "RHS", "SHS", "W", "C", "HSS-rectangular", "HSS-round");

    private static final Map<String, String> METRES = Map.of("mm", "0.001", "cm", "0.01", "in", "0.0254");
    private static final Map<String, SteelTable> LOADED = new ConcurrentHashMap<>();

    private record Heading(int cell, String unit) {}

    private record Measured(String key, double metres) {}

    /** One section's line. */
    public final class Row {
        private final List<String> cells;

        /** A search for sizes asks for the same few values thousands of times. */
        private final Map<Measured, Double> measured = new ConcurrentHashMap<>();

        private Row(String line) {
            cells = List.of(line.split(",", -1));
        }

        public String name() {
            return cells.get(0);
        }

        public String family() {
            return familyOf(name);
        }

        public boolean has(String key) {
            Heading heading = headings.get(key);
            return heading != null && !cells.get(heading.cell()).isEmpty();
        }

        public String unit(String key) {
            return heading(key).unit();
        }

        /** In the table's own unit. */
        public double listed(String key) {
            return Double.parseDouble(cells.get(heading(key).cell()));
        }

        /** A length or a power of one, in a unit of so many metres. It is converted in decimal, so that 53.81 cm² is 5381 mm². */
        public double measure(String key, double metres) {
            return measured.computeIfAbsent(new Measured(key, metres), wanted -> convert(key, metres));
        }

        private double convert(String key, double metres) {
            String[] unit = unit(key).split("\\^", -1);
            int power = unit.length == 1 ? 1 : Integer.parseInt(unit[1]);
            BigDecimal from = new BigDecimal(Objects.requireNonNull(METRES.get(unit[0])));
            BigDecimal to = new BigDecimal(metres, new MathContext(15));
            return new BigDecimal(cells.get(heading(key).cell()))
                    .multiply(from.pow(power))
                    .divide(to.pow(power), MathContext.DECIMAL128)
                    .doubleValue();
        }
    }

    private final String name;
    private final Map<String, Heading> headings = new HashMap<>();
    private final Map<String, Row> rows = new LinkedHashMap<>();

    private SteelTable(String name) {
        this.name = name;
        List<String> lines = text(name).lines().toList();
        String[] titles = lines.get(0).split(",", -1);
        for (int cell = 1; cell < titles.length; cell++) {
            int bracket = titles[cell].indexOf(" (");
            headings.put(
                    titles[cell].substring(0, bracket),
                    new Heading(cell, titles[cell].substring(bracket + 2, titles[cell].length() - 1)));
        }
        for (String line : lines.subList(1, lines.size())) {
            Row row = new Row(line);
            rows.put(SteelName.of(row.name()).key(), row);
        }
    }

    private static String text(String name) {
        try (InputStream table = Objects.requireNonNull(SteelTable.class.getResourceAsStream(name + ".csv"), name)) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static SteelTable named(String name) {
        return LOADED.computeIfAbsent(name, SteelTable::new);
    }

    public static String familyOf(String table) {
        return table.split("-", -1)[0];
    }

    /** By the {@linkplain SteelName#key keys} of their names, in the table's order. */
    public Map<String, Row> rows() {
        return rows;
    }

    private Heading heading(String key) {
        return Objects.requireNonNull(headings.get(key), key);
    }
}
