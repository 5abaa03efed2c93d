package org.gusset.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gusset.section.Section;
import org.gusset.section.SteelCatalogue;
import org.gusset.section.SteelSection;

/** The steel catalogue as text, each family in the units that its handbooks use. */
final class CatalogueListing {

    /** The most that any table lists. */
    private static final MathContext FIGURES = new MathContext(5);

    private static final Map<String, String> DESCRIPTIONS = Map.ofEntries(
            Map.entry("IPE", "European I beams"),
            Map.entry("HEA", "European wide flanges, light"),
            Map.entry("HEB", "European wide flanges"),
            Map.entry("HEM", "European wide flanges, heavy"),
            Map.entry("UPE", "European channels, parallel flanges"),
            Map.entry("UPN", "European channels, sloping flanges"),
            Map.entry("CHS", "European circular hollow sections"),
            Map.entry("RHS", "European rectangular hollow sections, hot-finished"),
            Map.entry("SHS", "European square hollow sections, hot-finished"),
            Map.entry("W", "American wide flanges"),
            Map.entry("C", "American standard channels"),
            Map.entry("HSS", "American hollow sections (also HSS-round, HSS-rectangular)"));

    /** A result of a section, which is a length to this power. */
    private record Property(String key, int power, Function<Section, OptionalDouble> value) {}

    private static final List<Property> LISTED = List.of(
            new Property("A", 2, Section::area),
            new Property("I", 4, Section::inertia),
            new Property("I_lateral", 4, Section::lateralInertia),
            new Property("Z_top", 3, Section::modulusTop),
            new Property("Z_plastic", 3, Section::plasticModulus));

    private static final List<Property> FURTHER = List.of(
            new Property("Z_bottom", 3, Section::modulusBottom),
            new Property("r", 1, Section::radiusOfGyration),
            new Property("y_top", 1, Section::yTop));

    private enum Handbook {
        EUROPEAN("mm", 0.001, "cm", 0.01, "kg/m", 1),
        AMERICAN("in", 0.0254, "in", 0.0254, "lb/ft", 0.45359237 / 0.3048);

        final String dimensionUnit;
        final double dimensionMetres;
        final String propertyUnit;
        final double propertyMetres;
        final String massUnit;
        final double kilogramsPerMetre;

        Handbook(
                String dimensionUnit,
                double dimensionMetres,
                String propertyUnit,
                double propertyMetres,
                String massUnit,
                double kilogramsPerMetre) {
            this.dimensionUnit = dimensionUnit;
            this.dimensionMetres = dimensionMetres;
            this.propertyUnit = propertyUnit;
            this.propertyMetres = propertyMetres;
            this.massUnit = massUnit;
            this.kilogramsPerMetre = kilogramsPerMetre;
        }

        static Handbook of(SteelSection steel) {
            return steel.isUsCustomary() ? AMERICAN : EUROPEAN;
        }

        String unit(Property property) {
            return propertyUnit + List.of("", "²", "³", "⁴").get(property.power() - 1);
        }

        String value(Property property, Section section) {
            return number(property.value().apply(section).orElseThrow() / Math.pow(propertyMetres, property.power()));
        }

        String dimension(SteelSection steel, String key) {
            Double metres = steel.dimensions().get(key);
            return metres == null ? "" : number(metres / dimensionMetres);
        }

        String mass(SteelSection steel) {
            return number(steel.nominalMass() / kilogramsPerMetre);
        }
    }

    private CatalogueListing() {}

    static String families() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Family", "", "Lightest", "Heaviest", "Sections"));
        for (String family : SteelCatalogue.families()) {
            List<SteelSection> all = SteelCatalogue.inMetres().family(family);
            rows.add(List.of(
                    family,
                    DESCRIPTIONS.getOrDefault(family, ""),
                    all.get(0).name(),
                    all.get(all.size() - 1).name(),
                    String.valueOf(all.size())));
        }
        return aligned(rows, 4)
                + "\nFor a family's table or one section: gusset sections IPE, gusset sections W14x48\n";
    }

    /** The sections are in metres. */
    static String family(List<SteelSection> family) {
        Handbook book = Handbook.of(family.get(0));
        List<String> keys = Stream.of("d", "h", "b", "t", "tw", "tf")
                .filter(key ->
                        family.stream().anyMatch(steel -> steel.dimensions().containsKey(key)))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Section", "mass", keys.stream(), LISTED.stream().map(Property::key)));
        rows.add(row(
                "",
                book.massUnit,
                keys.stream().map(key -> book.dimensionUnit),
                LISTED.stream().map(book::unit)));
        for (SteelSection steel : family) {
            Section section = steel.section();
            rows.add(row(
                    steel.name(),
                    book.mass(steel),
                    keys.stream().map(key -> book.dimension(steel, key)),
                    LISTED.stream().map(property -> book.value(property, section))));
        }
        return aligned(rows, 1);
    }

    /** The section is in metres. */
    static String section(SteelSection steel) {
        Handbook book = Handbook.of(steel);
        List<List<String>> sizes = new ArrayList<>();
        sizes.add(List.of("mass", book.massUnit, book.mass(steel)));
        steel.dimensions()
                .keySet()
                .forEach(key -> sizes.add(List.of(key, book.dimensionUnit, book.dimension(steel, key))));
        Section strong = steel.section();
        Section weak = steel.onWeakAxis().section();
        List<List<String>> properties = new ArrayList<>();
        properties.add(List.of("axis", "", "strong", "weak"));
        Stream.concat(LISTED.stream(), FURTHER.stream())
                .forEach(property -> properties.add(List.of(
                        property.key(),
                        book.unit(property),
                        book.value(property, strong),
                        book.value(property, weak))));
        return steel.name() + "\n\n" + aligned(sizes, 2) + "\n" + aligned(properties, 2)
                + "\nA, I, I_lateral and the strong axis's Z_plastic are listed values; the rest follow from them and the outline.\n";
    }

    private static List<String> row(String name, String mass, Stream<String> dimensions, Stream<String> properties) {
        return Stream.concat(Stream.of(name, mass), Stream.concat(dimensions, properties))
                .toList();
    }

    private static String number(double value) {
        return new BigDecimal(value, FIGURES).stripTrailingZeros().toPlainString();
    }

    /** The first few columns are words, set to the left; the rest are numbers, set to the right. */
    private static String aligned(List<List<String>> rows, int words) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                text.append(i == 0 ? "" : "  ").append(i < words ? row.get(i) + padding : padding + row.get(i));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
