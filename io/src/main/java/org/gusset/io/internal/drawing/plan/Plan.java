package org.gusset.io.internal.drawing.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Tag;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.report.Figures;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.jspecify.annotations.Nullable;

/** How one model is laid on the paper, and in how much detail. Every drawing of the model shares it. */
public final class Plan {
    private static final double USUAL_WIDTH = 600;
    private static final double GREATEST_WIDTH = 840;
    private static final double USUAL_HEIGHT = 300;
    private static final double GREATEST_HEIGHT = 640;

    /** In pixels, the length of bar beside which a force can be written. */
    private static final double ROOM_FOR_FORCE = 90;

    /** In pixels, the length of member on which a diagram can be labelled. */
    private static final double ROOM_FOR_DIAGRAM = 180;

    /** In pixels, the length of member below which there is no room for its symbols. */
    private static final double CRAMPED = 15;

    private static final int MOST_IN_DETAIL = 500;
    private static final int MOST_LINES = 4000;

    /** A frame has more drawings than a truss, and more to read from each line. */
    private static final int MOST_THINNED_FRAME_LINES = 2000;

    private static final double TWIN_SPACING = 34;

    private final Model model;
    private final boolean truss;
    private final Viewport view;
    private final List<MemberRun> runs;
    private final boolean beam;
    private final boolean crowded;
    private final double typicalLength;
    private final @Nullable Skeleton skeleton;
    private final List<Integer> members;
    private final Map<Integer, Xy> shifts = new HashMap<>();
    private final Map<Integer, List<Xy>> spokes = new HashMap<>();

    /** For a model with at least one node. */
    public Plan(Model model) {
        this(model, 0);
    }

    /** At so many pixels to the unit of length, and never stretched; for 0, at whatever scale suits a page. */
    public Plan(Model model, double pixelsPerUnit) {
        this.model = model;
        int count = model.memberCount();
        truss = IntStream.range(0, count).mapToObj(model::properties).allMatch(Plan::isBar);
        Viewport usual = Viewport.around(model, USUAL_WIDTH, USUAL_HEIGHT);
        List<MemberRun> level = usual.isLevel() ? MemberRuns.ofStraightBeam(model) : List.of();
        beam = !level.isEmpty();
        runs = beam || count > MOST_IN_DETAIL ? level : MemberRuns.ofFrame(model);
        double typical = MemberRuns.typicalLength(model, runs);
        double growth =
                count == 0 ? 1 : Math.max(1, (truss ? ROOM_FOR_FORCE : ROOM_FOR_DIAGRAM) / (typical * usual.scale()));
        Viewport fitted = pixelsPerUnit > 0
                ? usual.scaled(pixelsPerUnit)
                : Viewport.around(
                        model,
                        Math.min(GREATEST_WIDTH, growth * USUAL_WIDTH),
                        Math.min(GREATEST_HEIGHT, growth * USUAL_HEIGHT));
        typicalLength = typical * fitted.scale();
        crowded = count > MOST_IN_DETAIL || (count > 0 && typicalLength < CRAMPED);
        view = crowded && pixelsPerUnit == 0 ? fitted.stretchedIfSlender() : fitted;

        boolean thinned = count > MOST_LINES || (count > MOST_IN_DETAIL && view.scaleX() != view.scaleY());
        skeleton = thinned ? Skeleton.of(model, view, truss ? MOST_LINES : MOST_THINNED_FRAME_LINES) : null;
        members = skeleton != null
                ? skeleton.members()
                : IntStream.range(0, count).boxed().toList();
        members.forEach(this::addSpokes);
        if (!crowded) {
            spreadTwins();
        }
    }

    public Model model() {
        return model;
    }

    public Viewport view() {
        return view;
    }

    /** Whether every member is a truss member or a spring. */
    public boolean isTruss() {
        return truss;
    }

    /** Whether the members lie end to end on one level line. */
    public boolean isStraightBeam() {
        return beam;
    }

    /** Whether members are too many or too small for names, joints and diagrams of their own. */
    public boolean isCrowded() {
        return crowded;
    }

    /** Whether one line stands for several members. */
    public boolean isThinned() {
        return skeleton != null;
    }

    /** Empty where the members are too many for diagrams. */
    public List<MemberRun> runs() {
        return runs;
    }

    /** The length of a typical run, in pixels. */
    public double typicalLength() {
        return typicalLength;
    }

    /** One member for each line that is drawn. */
    public List<Integer> members() {
        return members;
    }

    /** Which of {@link #members()} stands for the member, or −1 if none does. */
    public int line(int member) {
        return skeleton == null ? member : skeleton.line(member);
    }

    /** The node at which lines that meet this one are drawn to. */
    public int standIn(int node) {
        return skeleton == null ? node : skeleton.standIn(node);
    }

    public Xy node(int node) {
        return view.at(model.x(node), model.y(node));
    }

    /** The true place at a distance along a member. */
    public Xy at(int member, double distance) {
        return node(model.startNode(member))
                .toward(node(model.endNode(member)), distance / model.length(member))
                .plus(shift(member));
    }

    /** Where the member's line starts. */
    public Xy start(int member) {
        return node(standIn(model.startNode(member))).plus(shift(member));
    }

    public Xy end(int member) {
        return node(standIn(model.endNode(member))).plus(shift(member));
    }

    /** The member's x axis on the paper. */
    public Xy along(int member) {
        return node(model.endNode(member)).minus(node(model.startNode(member))).unit();
    }

    /** The member's x axis as it would lie if the view were not stretched. */
    public Xy trueDirection(int member) {
        return MemberRuns.direction(model, member);
    }

    /** The unit directions in which lines leave a node. */
    public List<Xy> spokes(int node) {
        return spokes.getOrDefault(standIn(node), List.of());
    }

    /** Large models go without tags, which would make their drawings several times the size. */
    public Tag tag(String attribute, String value) {
        return model.memberCount() > MOST_IN_DETAIL ? Tag.NONE : new Tag(attribute, value);
    }

    public Tag memberTag(int member) {
        return tag("data-member", model.memberName(member));
    }

    /** Finishes a sheet on which the structure lies as planned. */
    public Drawing finish(String name, String title, List<String> notes, Sheet sheet) {
        return Drawing.of(name, title, notes, sheet).withTransform(view.matrix());
    }

    /** What a reader must know of how the structure is simplified. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (skeleton != null && !beam) {
            notes.add("The " + Figures.count(model.memberCount(), "member") + " are drawn as "
                    + Figures.count(members.size(), "line") + ".");
        }
        if (view.scaleX() != view.scaleY()) {
            String side = view.scaleY() > view.scaleX() ? "Heights" : "Widths";
            notes.add(side + " are exaggerated "
                    + Numbers.plain(Math.rint(Math.max(view.scaleX(), view.scaleY()) / view.scale())) + " times.");
        }
        return notes;
    }

    private static boolean isBar(MemberProperties properties) {
        return properties.type() == MemberProperties.Type.TRUSS || properties.type() == MemberProperties.Type.SPRING;
    }

    private Xy shift(int member) {
        return shifts.getOrDefault(member, Xy.ZERO);
    }

    private void addSpokes(int member) {
        Xy along = end(member).minus(start(member)).unit();
        spokes.computeIfAbsent(standIn(model.startNode(member)), node -> new ArrayList<>())
                .add(along);
        spokes.computeIfAbsent(standIn(model.endNode(member)), node -> new ArrayList<>())
                .add(along.reversed());
        for (int inner : model.innerNodes(member)) {
            spokes.computeIfAbsent(standIn(inner), node -> new ArrayList<>()).addAll(List.of(along, along.reversed()));
        }
    }

    /** Members between the same two nodes are drawn side by side. */
    private void spreadTwins() {
        Map<Set<Integer>, List<Integer>> twins = members.stream()
                .collect(Collectors.groupingBy(member -> Set.of(model.startNode(member), model.endNode(member))));
        for (List<Integer> group : twins.values()) {
            for (int i = 0; i < group.size(); i++) {
                shifts.put(
                        group.get(i),
                        along(group.get(0)).across().times(TWIN_SPACING * ((group.size() - 1) / 2.0 - i)));
            }
        }
    }
}
