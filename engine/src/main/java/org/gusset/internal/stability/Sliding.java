package org.gusset.internal.stability;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.mesh.Joint;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.text.Words;
import org.gusset.model.Model;
import org.gusset.result.Displacement;

/** Puts into words a mechanism in which members slide at their releases. */
final class Sliding {

    private Sliding() {}

    /** Absent if no released end slides in the motion. */
    static Optional<Motion> described(Mesh mesh, Motion motion) {
        List<Joint> sliding =
                mesh.joints().stream().filter(joint -> slides(joint, motion)).toList();
        if (sliding.isEmpty()) {
            return Optional.empty();
        }
        Model model = mesh.model();
        int[] members = sliding.stream().mapToInt(Joint::member).distinct().toArray();
        int[] nodes = sliding.stream().mapToInt(Joint::node).distinct().toArray();
        int[] moving = IntStream.range(0, model.nodeCount())
                .filter(node -> motion.travel(node) > Motion.STILL)
                .toArray();
        return Optional.of(motion.describedAs(Words.list("member", members, model::memberName)
                + (members.length == 1 ? " is" : " are")
                + " free to slide at " + Words.list("node", nodes, model::nodeName)
                + (moving.length == 0 ? "" : ", so that " + Words.list("node", moving, model::nodeName) + " can move")
                + ": remove one of those releases, or add a support or a member that stops the slide"));
    }

    private static boolean slides(Joint joint, Motion motion) {
        Displacement node = motion.displacement(joint.node());
        Displacement end = motion.displacement(joint.follower());
        return Math.hypot(end.ux() - node.ux(), end.uy() - node.uy()) > Motion.STILL;
    }
}
