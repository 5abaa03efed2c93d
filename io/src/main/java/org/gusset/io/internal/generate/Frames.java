package org.gusset.io.internal.generate;

import static org.gusset.io.internal.generate.Rows.times;

import java.util.List;
import java.util.function.IntFunction;

/** Rigidly jointed structures. */
final class Frames {
    private static final String BEAM = "  beam: {shape: I, b: 180 mm, h: 400 mm, tf: 14 mm, tw: 9 mm}\n";
    private static final String COLUMN = "  column: {shape: I, b: 300 mm, h: 300 mm, tf: 19 mm, tw: 11 mm}\n";

    private Frames() {}

    /**
     * Fixed at its feet, with the load along every beam and that of one metre of beam pushing each floor to the right.
     * Node N2_0 is on floor 2 and column line 0; C2_0 is the column below it and B2_1 the beam to its right.
     */
    static Blueprint building(Dimensions dimensions) {
        int bays = dimensions.size();
        int storeys = dimensions.rows();
        int perStorey = 2 * bays + 1;
        IntFunction<List<String>> node = index -> {
            int floor = index / (bays + 1);
            int line = index % (bays + 1);
            return List.of(name("N", floor, line), times(line, dimensions.width()), times(floor, dimensions.height()));
        };
        IntFunction<List<String>> member = index -> {
            int floor = index / perStorey + 1;
            int line = index % perStorey;
            int bay = line - bays;
            return line <= bays
                    ? List.of(name("C", floor, line), name("N", floor - 1, line), name("N", floor, line), "column")
                    : List.of(name("B", floor, bay), name("N", floor, bay - 1), name("N", floor, bay), "beam");
        };
        IntFunction<List<String>> load = index -> {
            int floor = index / (bays + 1) + 1;
            int bay = index % (bays + 1);
            return bay == 0
                    ? List.of(name("N", floor, 0), "", times(1, dimensions.load()), "")
                    : List.of("", name("B", floor, bay), "", times(-1, dimensions.load()));
        };
        return new Blueprint(
                "Frame of " + counted(bays, "bay") + " and " + counted(storeys, "storey"),
                "sections:\n" + BEAM + COLUMN,
                Rows.of("id,x,y", (bays + 1) * (storeys + 1), node),
                Rows.of("id,start,end,section", storeys * perStorey, member),
                Rows.of("node,type", bays + 1, line -> List.of(name("N", 0, line), "fixed")),
                Rows.of("node,member,fx,wy", storeys * (bays + 1), load));
    }

    /** Equal spans B1, B2, … on supports N0, N1, …, loaded throughout. */
    static Blueprint continuousBeam(Dimensions dimensions) {
        int spans = dimensions.size();
        return new Blueprint(
                "Beam of " + counted(spans, "span"),
                "sections:\n" + BEAM,
                Rows.of("id,x,y", spans + 1, node -> List.of("N" + node, times(node, dimensions.width()), "0")),
                Rows.of("id,start,end", spans, span -> List.of("B" + (span + 1), "N" + span, "N" + (span + 1))),
                Rows.of("node,type", spans + 1, node -> List.of("N" + node, node == 0 ? "pin" : "roller")),
                Rows.of("member,wy", spans, span -> List.of("B" + (span + 1), times(-1, dimensions.load()))));
    }

    private static String name(String letter, int floor, int place) {
        return letter + floor + "_" + place;
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
