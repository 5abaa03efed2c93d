package org.gusset.internal.hand.truss;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gusset.internal.hand.AppliedLoads;
import org.gusset.internal.hand.Basis;
import org.gusset.internal.hand.Direction;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Sum;
import org.gusset.internal.hand.Supports;
import org.gusset.internal.hand.Unknown.Restraint;
import org.gusset.internal.hand.truss.LoadedBar.Force;
import org.gusset.internal.text.Words;
import org.gusset.result.Determinacy;

/** A stable, statically determinate, pin-jointed structure, with one loading brought to its joints. */
public final class Truss {
    /** Beyond this the working runs to thousands of lines, and nobody reads it. */
    private static final int MOST_MEMBERS = 500;

    private final AppliedLoads loading;
    private final SplitModel model;
    private final List<List<Integer>> membersAt = new ArrayList<>();
    private final List<Force> loads = new ArrayList<>();
    private final List<LoadedBar> loadedBars = new ArrayList<>();
    private final List<Restraint> restraints;

    /**
     * Reads the model as a truss.
     *
     * @param determinacy the verdict on the model, which must be stable
     * @throws NotApplicable if it is no such structure
     */
    public Truss(AppliedLoads loading, Determinacy determinacy) {
        this.loading = loading;
        model = loading.model();
        if (model.memberCount() > MOST_MEMBERS) {
            throw new NotApplicable("the model has " + model.memberCount()
                    + " members, and the working is written out for at most " + MOST_MEMBERS);
        }
        for (int node = 0; node < model.nodeCount(); node++) {
            membersAt.add(new ArrayList<>());
            loads.add(new Force(loading.force(node, 0), loading.force(node, 1)));
        }
        for (int member = 0; member < model.memberCount(); member++) {
            membersAt.get(model.startNode(member)).add(member);
            membersAt.get(model.endNode(member)).add(member);
            LoadedBar.of(loading, member).ifPresent(this::shareOut);
        }
        restraints = Supports.restraints(loading, Direction.X);
        int[] rigid = joints().filter(this::passesMoment).toArray();
        if (rigid.length > 0) {
            throw new NotApplicable("the model is not a pin-jointed truss: members are not pinned at "
                    + Words.list("node", rigid, model::nodeName));
        }
        if (determinacy.selfStressStates() > 0) {
            throw new NotApplicable("the truss is statically indeterminate to degree " + determinacy.selfStressStates()
                    + " (m + r = " + model.memberCount() + " + " + restraints.size() + ", but 2j = "
                    + 2 * joints().count() + "), so equilibrium alone cannot give its forces");
        }
    }

    private void shareOut(LoadedBar bar) {
        int start = model.startNode(bar.member());
        int end = model.endNode(bar.member());
        loads.set(start, loads.get(start).plus(bar.onStart()));
        loads.set(end, loads.get(end).plus(bar.onEnd()));
        loadedBars.add(bar);
    }

    /** The end of a lone strut on a pin is as good as hinged, though the model does not say so. */
    private boolean passesMoment(int node) {
        if (!model.hasRotation(node)) {
            return false;
        }
        int member = membersAt(node).get(0);
        return membersAt(node).size() > 1
                || model.hasRotation(farEnd(member, node))
                || loading.force(node, 2) != 0
                || restraints.stream().anyMatch(restraint -> restraint.node() == node && restraint.isMoment());
    }

    public AppliedLoads loading() {
        return loading;
    }

    public SplitModel model() {
        return model;
    }

    /** The nodes that members meet. */
    public IntStream joints() {
        return IntStream.range(0, model.nodeCount()).filter(model::isConnected);
    }

    public List<Restraint> restraints() {
        return restraints;
    }

    public List<LoadedBar> loadedBars() {
        return Collections.unmodifiableList(loadedBars);
    }

    /** The load on a joint, with its shares of the loads on members. */
    public Force load(int node) {
        return loads.get(node);
    }

    public List<Integer> membersAt(int node) {
        return Collections.unmodifiableList(membersAt.get(node));
    }

    public int farEnd(int member, int node) {
        return model.startNode(member) == node ? model.endNode(member) : model.startNode(member);
    }

    /** The joints on that side of a hinge, without the hinge itself. */
    public List<Integer> jointsBeside(Basis.Hinge hinge) {
        return new TrussPieces(this)
                .without(membersAt(hinge.node())).stream()
                        .filter(part -> part.get(hinge.side()))
                        .flatMapToInt(BitSet::stream)
                        .boxed()
                        .toList();
    }

    /** The tension in a member, from its mean. */
    public BarResult result(int member, double mean) {
        return loadedBars.stream()
                .filter(bar -> bar.member() == member)
                .findFirst()
                .map(bar -> new BarResult(member, mean, Sum.of(mean, bar.startExcess()), Sum.of(mean, bar.endExcess())))
                .orElseGet(() -> new BarResult(member, mean, mean, mean));
    }
}
