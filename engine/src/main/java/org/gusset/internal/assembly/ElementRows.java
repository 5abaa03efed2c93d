package org.gusset.internal.assembly;

import static org.gusset.internal.element.Basic.ACROSS;
import static org.gusset.internal.element.Basic.ALONG;
import static org.gusset.internal.element.Basic.AXIAL;
import static org.gusset.internal.element.Basic.CHORD;
import static org.gusset.internal.element.Basic.END;
import static org.gusset.internal.element.Basic.START;

import org.gusset.internal.element.Axis;
import org.gusset.internal.element.Basic;
import org.gusset.internal.mesh.Mesh;

/** One element's rows of the compatibility matrix B, over the DOFs at its two ends. It is refilled for each element. */
public final class ElementRows {

    private final Mesh mesh;
    private final DofMap map;

    /** The columns at each end: x and y, rz where there are moments, and two slides where there are joints. */
    private final int perNode;

    private final int[] dofs;
    private final double[][] rows;

    /** For the first so many {@linkplain Basic kinds} of basic deformation. */
    public ElementRows(Mesh mesh, DofMap map, int kinds) {
        this.mesh = mesh;
        this.map = map;
        perNode = !mesh.joints().isEmpty() ? 5 : kinds > START ? 3 : 2;
        dofs = new int[2 * perNode];
        rows = new double[kinds][dofs.length];
    }

    public void fill(int element) {
        Axis axis = mesh.axis(element);
        fillEnd(mesh.startNode(element), 0, axis, -1);
        fillEnd(mesh.endNode(element), perNode, axis, 1);
    }

    /** Each column's DOF, or {@link DofMap#HELD}. */
    public int[] dofs() {
        return dofs;
    }

    public double[] row(int kind) {
        return rows[kind];
    }

    /** One node's columns. The sign is −1 at the start and 1 at the end. */
    private void fillEnd(int node, int offset, Axis axis, int sign) {
        int leader = mesh.leader(node);
        dofs[offset] = map.at(leader, 0);
        dofs[offset + 1] = map.at(leader, 1);
        if (perNode > 2) {
            dofs[offset + 2] = map.rotationOf(node);
        }
        for (int slide = 0; slide < perNode - 3; slide++) {
            dofs[offset + 3 + slide] = leader == node ? DofMap.HELD : map.at(node, slide);
        }
        setTranslation(AXIAL, node, offset, sign * axis.cos(), sign * axis.sin());
        if (rows.length > START) {
            double chordX = -sign * axis.sin() / axis.length();
            double chordY = sign * axis.cos() / axis.length();
            setTranslation(START, node, offset, chordX, chordY);
            setTranslation(END, node, offset, -chordX, -chordY);
            rows[sign < 0 ? START : END][offset + 2] = sign;
            if (rows.length > CHORD) {
                double atStart = sign < 0 ? 1 : 0;
                setTranslation(CHORD, node, offset, chordX, chordY);
                setTranslation(ALONG, node, offset, atStart * axis.cos(), atStart * axis.sin());
                setTranslation(ACROSS, node, offset, -atStart * axis.sin(), atStart * axis.cos());
            }
        }
    }

    private void setTranslation(int kind, int node, int offset, double x, double y) {
        rows[kind][offset] = x;
        rows[kind][offset + 1] = y;
        map.toOwnAxes(mesh.leader(node), rows[kind], offset);
        if (perNode > 3) {
            rows[kind][offset + 3] = x;
            rows[kind][offset + 4] = y;
            map.toOwnAxes(node, rows[kind], offset + 3);
        }
    }
}
