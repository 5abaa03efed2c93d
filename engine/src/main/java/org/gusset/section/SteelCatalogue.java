package org.gusset.section;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;
import org.gusset.internal.section.SteelName;
import org.gusset.internal.section.SteelTable;

/**
 * European and American steel sections by name, in one unit of length: {@code
 * SteelCatalogue.inMetres().get("IPE 300").section()}.
 *
 * <p>Letter case, spaces, hyphens and {@code x} or {@code ×} do not matter, and {@code HE 200 B} is {@code HEB200}. A
 * family's table is read when it is first asked for.
 */
public final class SteelCatalogue {

    private static final int MOST_SUGGESTED = 3;

    /** A name whose first size is out by more than about half was not meant for the catalogue. */
    private static final double FARTHEST_SUGGESTED = 1;

    private final double metres;

    private SteelCatalogue(double metres) {
        this.metres = metres;
    }

    public static SteelCatalogue inMetres() {
        return inUnitsOf(1);
    }

    /** With a unit of length of so many metres: 0.001 for millimetres, 0.0254 for inches. */
    public static SteelCatalogue inUnitsOf(double metres) {
        return new SteelCatalogue(Require.positive("length", metres));
    }

    public static List<String> families() {
        return SteelTable.NAMES.stream().map(SteelTable::familyOf).distinct().toList();
    }

    public Optional<SteelSection> find(String name) {
        SteelName wanted = SteelName.of(name);
        return tables(wanted.family()::equals)
                .flatMap(table -> Stream.ofNullable(table.rows().get(wanted.key())))
                .findFirst()
                .map(row -> new SteelSection(row, metres));
    }

    /** Throws {@link ModelException}, with the nearest names, if there is none of this name. */
    public SteelSection get(String name) {
        return find(name).orElseThrow(() -> {
            List<String> nearest = nearest(name);
            return new ModelException(
                    "catalogue",
                    "the catalogue has no section '" + name + "'; "
                            + (nearest.isEmpty()
                                    ? "give a size of one of the families " + String.join(", ", families())
                                    : "its nearest: " + String.join(", ", nearest)));
        });
    }

    /**
     * The sections of a family, lightest first by their area; empty if there is no such family. Part of one may be named
     * too: {@code W14}, {@code RHS 200x100}, {@code HSS-round} or {@code HSS-rectangular}.
     */
    public List<SteelSection> family(String name) {
        SteelName wanted = SteelName.of(name);
        return SteelTable.NAMES.stream()
                .flatMap(table ->
                        SteelName.of(table).equals(wanted) ? rows(SteelTable.named(table)) : rowsWithin(wanted, table))
                .sorted(Comparator.comparingDouble(row -> row.listed("A")))
                .map(row -> new SteelSection(row, metres))
                .toList();
    }

    /** A few names that this one may be a slip for, the likeliest first; none if it is not like any. */
    public static List<String> nearest(String name) {
        SteelName typed = SteelName.of(name);
        if (typed.sizes().isEmpty()) {
            return List.of();
        }
        record Candidate(String name, double distance) {}
        return tables(families().contains(typed.family()) ? typed.family()::equals : typed::mayMean)
                .flatMap(SteelCatalogue::rows)
                .map(row -> new Candidate(row.name(), typed.distanceTo(SteelName.of(row.name()))))
                .filter(candidate -> candidate.distance() <= FARTHEST_SUGGESTED)
                .sorted(Comparator.comparingDouble(Candidate::distance))
                .limit(MOST_SUGGESTED)
                .map(Candidate::name)
                .toList();
    }

    private static Stream<SteelTable.Row> rowsWithin(SteelName wanted, String table) {
        return SteelTable.familyOf(table).equals(wanted.family())
                ? rows(SteelTable.named(table)).filter(row -> wanted.takesIn(SteelName.of(row.name())))
                : Stream.empty();
    }

    private static Stream<SteelTable> tables(Predicate<String> family) {
        return SteelTable.NAMES.stream()
                .filter(table -> family.test(SteelTable.familyOf(table)))
                .map(SteelTable::named);
    }

    private static Stream<SteelTable.Row> rows(SteelTable table) {
        return table.rows().values().stream();
    }
}
