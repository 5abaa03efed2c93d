package org.gusset.io.internal.generate;

import static org.gusset.io.internal.generate.Rows.times;

import java.util.List;
import java.util.function.IntFunction;

/** Pin-jointed structures. A girder's lower joints are L0, L1, … from the left, and its upper joints U1, U2, …. */
final class Trusses {
    private static final String PROPERTIES = "sections:\n  bar: {A: 5000 mm^2}\ndefaults: {type: truss}\n";

    private Trusses() {}

    /** A Pratt truss, whose diagonals fall towards mid-span, or a Howe truss, whose diagonals rise towards it. */
    static Blueprint withVerticals(Dimensions dimensions, boolean pratt) {
        int panels = dimensions.size();
        // Each panel but the last has a lower chord, an upper chord or end post, a vertical and, after the first, a
        // diagonal.
        IntFunction<List<String>> member = index -> {
            int slot = index < 3 ? index : index + 1;
            int left = slot / 4;
            int right = left + 1;
            String upperLeft = left == 0 ? "L0" : "U" + left;
            String upperRight = right == panels ? "L" + panels : "U" + right;
            return switch (slot % 4) {
                case 0 -> bar("L" + left, "L" + right);
                case 1 -> bar(upperLeft, upperRight);
                case 2 -> bar("L" + right, upperRight);
                default -> (2 * left < panels) == pratt ? bar(upperLeft, "L" + right) : bar("L" + left, upperRight);
            };
        };
        return girder(pratt ? "Pratt" : "Howe", dimensions, panels - 1, 0, 4 * panels - 3, member);
    }

    static Blueprint warren(Dimensions dimensions) {
        IntFunction<List<String>> member = index -> {
            int panel = index / 4 + 1;
            return switch (index % 4) {
                case 0 -> bar("L" + (panel - 1), "L" + panel);
                case 1 -> bar("L" + (panel - 1), "U" + panel);
                case 2 -> bar("U" + panel, "L" + panel);
                default -> bar("U" + panel, "U" + (panel + 1));
            };
        };
        return girder("Warren", dimensions, dimensions.size(), 0.5, 4 * dimensions.size() - 1, member);
    }

    /** Simply supported and loaded at each lower joint. Joint Ui is {@code setBack} panels to the left of Li. */
    private static Blueprint girder(
            String name,
            Dimensions dimensions,
            int upperJoints,
            double setBack,
            int members,
            IntFunction<List<String>> member) {
        int panels = dimensions.size();
        IntFunction<List<String>> node = index -> index <= panels
                ? List.of("L" + index, times(index, dimensions.width()), "0")
                : List.of(
                        "U" + (index - panels),
                        times(index - panels - setBack, dimensions.width()),
                        times(1, dimensions.height()));
        return new Blueprint(
                name + " truss of " + panels + " panels",
                PROPERTIES,
                Rows.of("id,x,y", panels + 1 + upperJoints, node),
                Rows.of("id,start,end", members, member),
                Rows.of("node,type", 2, index -> index == 0 ? List.of("L0", "pin") : List.of("L" + panels, "roller")),
                Rows.of("node,fy", panels - 1, index -> List.of("L" + (index + 1), times(-1, dimensions.load()))));
    }

    private static List<String> bar(String start, String end) {
        return List.of(start + "-" + end, start, end);
    }

    /** Bars along x, y and the rising diagonal; pinned on the left and loaded on the right. Joints count up each column. */
    static Blueprint lattice(Dimensions dimensions) {
        int columns = dimensions.size();
        int rows = dimensions.rows();
        int horizontals = (columns - 1) * rows;
        int verticals = columns * (rows - 1);
        int diagonals = (columns - 1) * (rows - 1);
        IntFunction<List<String>> member = index -> {
            if (index < horizontals) {
                return List.of("m" + (index + 1), joint(index), joint(index + rows));
            }
            boolean vertical = index < horizontals + verticals;
            int rank = index - horizontals - (vertical ? 0 : verticals);
            int start = rank + rank / (rows - 1);
            return List.of("m" + (index + 1), joint(start), joint(start + 1 + (vertical ? 0 : rows)));
        };
        IntFunction<List<String>> node = index -> {
            int column = index / rows;
            return List.of(joint(index), times(column, dimensions.width()), times(index % rows, dimensions.height()));
        };
        return new Blueprint(
                "Lattice of " + columns + " by " + rows + " joints",
                PROPERTIES,
                Rows.of("id,x,y", columns * rows, node),
                Rows.of("id,start,end", horizontals + verticals + diagonals, member),
                Rows.of("node,type", rows, index -> List.of(joint(index), "pin")),
                Rows.of("node,fy", rows, index -> List.of(joint(horizontals + index), times(-1, dimensions.load()))));
    }

    private static String joint(int index) {
        return "n" + (index + 1);
    }
}
