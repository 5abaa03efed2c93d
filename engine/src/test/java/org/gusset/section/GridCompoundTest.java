package org.gusset.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.section.Expect.assertClose;
import static org.gusset.section.Expect.assertRefused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Rectangles on a coarse grid touch, nest and overlap in every way; counting cells says what each should do. */
class GridCompoundTest {

    private static final int CELLS = 6;
    private static final List<Material> MATERIALS = List.of(Material.elastic(1), Material.elastic(2));

    private final List<Part> parts = new ArrayList<>();
    private final List<BitSet> covered = new ArrayList<>();

    /** Each cell's modular ratio, row by row; 0 where it is empty. */
    private final int[] ratios = new int[CELLS * CELLS];

    @Property(seed = "9", tries = 300)
    void agreesWithCountingCells(@ForAll long seed) {
        Random random = new Random(seed);
        parts.clear();
        covered.clear();
        Arrays.fill(ratios, 0);
        // A cell size and an origin that binary fractions cannot hold, so that edges meet only to rounding.
        double cell = 0.1 * Math.pow(10, random.nextInt(13) - 6);
        double origin = 100 * random.nextGaussian() * cell;
        for (int attempt = 0; attempt < 10; attempt++) {
            tryAPart(random, cell, origin);
        }
        int area = Arrays.stream(ratios).sum();
        if (area == 0) {
            assertRefused("parts", "", () -> Section.compound(MATERIALS.get(0), parts));
            return;
        }
        Section section = Section.compound(MATERIALS.get(0), parts);
        int[] solid =
                IntStream.range(0, ratios.length).filter(i -> ratios[i] > 0).toArray();
        int lowest = solid[0] / CELLS;
        int highest = solid[solid.length - 1] / CELLS;
        boolean joined = IntStream.range(lowest, highest)
                .allMatch(row -> IntStream.range(row * CELLS, (row + 1) * CELLS)
                        .anyMatch(i -> ratios[i] * ratios[i + CELLS] > 0));
        assertClose(section.area(), area * cell * cell);
        assertClose(section.depth(), (highest + 1 - lowest) * cell);
        assertThat(section.shearPeaks(null).isEmpty()).isEqualTo(!joined);
    }

    private void tryAPart(Random random, double cell, double origin) {
        int left = random.nextInt(CELLS);
        int bottom = random.nextInt(CELLS);
        int width = 1 + random.nextInt(CELLS - left);
        int height = 1 + random.nextInt(CELLS - bottom);
        int ratio = random.nextInt(3);
        BitSet cells = new BitSet();
        IntStream.range(bottom, bottom + height)
                .forEach(row -> cells.set(row * CELLS + left, row * CELLS + left + width));
        Part placed = Shape.rectangle(width * cell, height * cell).at(origin + left * cell, origin + bottom * cell);
        parts.add(ratio == 0 ? placed.asHole() : placed.madeOf(MATERIALS.get(ratio - 1)));
        boolean nests = covered.stream()
                .allMatch(other -> !other.intersects(cells) || cells.stream().allMatch(other::get));
        if (nests && (ratio > 0 || ratios[cells.nextSetBit(0)] > 0)) {
            covered.add(cells);
            cells.stream().forEach(i -> ratios[i] = ratio);
        } else {
            assertRefused(
                    "parts." + (parts.size() - 1),
                    nests ? "cuts nothing" : "of the list",
                    () -> Section.compound(MATERIALS.get(0), parts));
            parts.remove(parts.size() - 1);
        }
    }
}
