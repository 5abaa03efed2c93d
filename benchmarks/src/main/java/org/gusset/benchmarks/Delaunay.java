package org.gusset.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;

/** Joins points by the edges of their Delaunay triangulation. */
final class Delaunay {
    private Delaunay() {}

    /** Point i is the mesh's node i. */
    static void addEdges(double[] x, double[] y, Framework mesh) {
        Map<Coordinate, Integer> nodes = new HashMap<>();
        for (int node = 0; node < x.length; node++) {
            nodes.put(new Coordinate(x[node], y[node]), node);
        }
        DelaunayTriangulationBuilder triangulation = new DelaunayTriangulationBuilder();
        triangulation.setSites(nodes.keySet());
        for (Object found : triangulation.getSubdivision().getPrimaryEdges(false)) {
            QuadEdge edge = (QuadEdge) found;
            mesh.member(
                    requireNonNull(nodes.get(edge.orig().getCoordinate())),
                    requireNonNull(nodes.get(edge.dest().getCoordinate())));
        }
    }
}
