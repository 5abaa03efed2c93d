package org.gusset.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gusset.io.internal.generate.Blueprint;
import org.gusset.io.internal.generate.Rows;

/** A structure made one node and member at a time, with a load on its last node. */
final class Framework {
    private final DoubleStream.Builder coordinates = DoubleStream.builder();
    private final IntStream.Builder ends = IntStream.builder();
    private final List<Integer> held = new ArrayList<>();
    private int nodes;

    int node(double x, double y) {
        coordinates.add(x).add(y);
        return nodes++;
    }

    void member(int from, int to) {
        ends.add(from).add(to);
    }

    void hold(int node) {
        held.add(node);
    }

    /** {@code type} is that of every member: truss or frame. */
    Blueprint blueprint(String title, String type) {
        double[] xy = coordinates.build().toArray();
        int[] joined = ends.build().toArray();
        return new Blueprint(
                title,
                "sections:\n  bar: {shape: circle, d: 80 mm}\ndefaults: {type: " + type + "}\n",
                Rows.of("id,x,y", nodes, at -> List.of("n" + at, "" + xy[2 * at], "" + xy[2 * at + 1])),
                Rows.of(
                        "id,start,end",
                        joined.length / 2,
                        at -> List.of("m" + at, "n" + joined[2 * at], "n" + joined[2 * at + 1])),
                Rows.of("node,type", held.size(), at -> List.of("n" + held.get(at), "fixed")),
                Rows.of("node,fy", 1, at -> List.of("n" + (nodes - 1), "-10")));
    }
}
