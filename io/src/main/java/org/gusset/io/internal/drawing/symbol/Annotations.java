package org.gusset.io.internal.drawing.symbol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.MassLabel;
import org.gusset.io.internal.report.SectionNames;
import org.gusset.model.Foundation;
import org.gusset.model.Haunch;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Release;
import org.gusset.model.Support;
import org.gusset.result.Quantity;

/** What only the drawing of the bare structure shows: members' names, sections and directions, stiffnesses and masses. */
public final class Annotations {
    private static final Font MEMBER_NAME = new Font(Colour.BLUE, 11, false);
    private static final Pen DIRECTION = Pen.line(Layer.JOINT, Colour.BLUE, 1.2);
    private static final Pen MASS = Pen.solid(Layer.SYMBOL, Colour.GREY);
    private static final Pen NODE = Pen.solid(Layer.SYMBOL, Colour.BLACK);

    /** What more members than this have in common is said once under the drawing, and not beside each. */
    private static final int MOST_REPEATS = 4;

    /** A taper is named by two or three sections. */
    private static final int LONGEST_SECTION_NAME = 48;

    private final Sheet sheet;
    private final Plan plan;
    private final Model model;
    private final Numbers numbers;
    private final SectionNames sections;
    private final MemberOutlines outlines;
    private final Set<String> said = new HashSet<>();
    private final List<String> notes = new ArrayList<>();

    public Annotations(Sheet sheet, Plan plan, Numbers numbers, SectionNames sections) {
        this.sheet = sheet;
        this.plan = plan;
        this.model = plan.model();
        this.numbers = numbers;
        this.sections = sections;
        outlines = new MemberOutlines(plan);
    }

    /** Returns what is said in words instead. */
    public List<String> draw() {
        if (!plan.isCrowded()) {
            members();
            key();
            model.supportedNodes().forEach(this::support);
            IntStream.range(0, model.nodeCount()).forEach(this::node);
        }
        return notes;
    }

    private void members() {
        long tensionOnly = plan.members().stream()
                .filter(member -> model.properties(member).carries() == MemberProperties.Carries.TENSION)
                .count();
        if (tensionOnly > MOST_REPEATS) {
            notes.add("The thinnest lines carry tension only.");
        }
        Set<String> used = plan.members().stream()
                .map(member -> sections.of(model.properties(member)))
                .collect(Collectors.toSet());
        boolean oneSection =
                used.size() == 1 && !used.contains("") && plan.members().size() > MOST_REPEATS;
        if (oneSection) {
            notes.add("Every member's section is " + used.iterator().next() + ".");
        }
        for (int member : plan.members()) {
            sheet.about(plan.memberTag(member), () -> member(member, tensionOnly <= MOST_REPEATS));
        }
        if (!oneSection) {
            // The longest member of each section has the most room for its name.
            plan.members().stream()
                    .sorted(Comparator.comparingDouble(member -> -model.length(member)))
                    .forEach(member -> sheet.about(plan.memberTag(member), () -> section(member)));
        }
    }

    private void member(int member, boolean saysTensionOnly) {
        MemberProperties properties = model.properties(member);
        Xy start = plan.start(member);
        Xy end = plan.end(member);
        Xy along = plan.along(member);
        String kind =
                switch (properties.type()) {
                            case SPRING ->
                                ", k = " + numbers.withUnit(properties.springStiffness(), Dimension.FORCE_PER_LENGTH);
                            case RIGID -> ", rigid";
                            case FRAME, TRUSS -> "";
                        }
                        + switch (properties.carries()) {
                            case BOTH -> "";
                            case TENSION -> saysTensionOnly ? ", tension only" : "";
                            case COMPRESSION -> ", compression only";
                        };
        sheet.label(Label.along(
                Numbers.name(model.memberName(member)) + kind,
                MEMBER_NAME,
                kind.isEmpty() ? Need.WANTED : Need.ESSENTIAL,
                start,
                end,
                clearance(member)));
        if (!plan.isTruss() && start.distance(end) > 30 && properties.type() != MemberProperties.Type.SPRING) {
            Xy tip = start.toward(end, model.innerNodes(member).isEmpty() ? 0.75 : 1 - 20 / start.distance(end));
            sheet.line(
                    DIRECTION,
                    tip.plus(-6, along).plus(4.5, along.across()),
                    tip,
                    tip.plus(-6, along).plus(-4.5, along.across()));
        }
        endSpring(properties.startFixity(), start.plus(10, along), along);
        endSpring(properties.endFixity(), end.plus(-10, along), along);
        properties.foundation().ifPresent(bed -> bed(member, bed));
    }

    /** Each section is named at least once, and again wherever there is clear paper. */
    private void section(int member) {
        MemberProperties properties = model.properties(member);
        String name = sections.of(properties);
        if (!name.isEmpty()) {
            Need need = said.add(name) ? Need.ESSENTIAL : Need.SPARE;
            sheet.label(Label.along(
                            Numbers.name(name, LONGEST_SECTION_NAME),
                            Font.NOTE,
                            need,
                            plan.start(member),
                            plan.end(member),
                            clearance(member))
                    .under());
        }
        properties.startHaunch().ifPresent(haunch -> haunch(member, haunch, true));
        properties.endHaunch().ifPresent(haunch -> haunch(member, haunch, false));
    }

    private double clearance(int member) {
        return outlines.reach(member, model.length(member) / 2);
    }

    /** Names the symbols that are not every engineer's. */
    private void key() {
        outlines.note().ifPresent(notes::add);
        Set<Release> releases = plan.members().stream()
                .map(model::properties)
                .flatMap(properties ->
                        Stream.concat(properties.startReleases().stream(), properties.endReleases().stream()))
                .collect(Collectors.toSet());
        if (releases.contains(Release.SHEAR)) {
            notes.add("Two plates across a member release V.");
        }
        if (releases.contains(Release.AXIAL)) {
            notes.add("A sleeve along a member releases N.");
        }
        if (plan.members().stream()
                .anyMatch(member -> model.innerNodes(member).stream().anyMatch(node -> model.isPivot(member, node)))) {
            notes.add("An open ring is a pivot, through which members run on unbroken.");
        }
    }

    private void haunch(int member, Haunch haunch, boolean atStart) {
        double length = haunch.lengthOn(model.length(member));
        String name = sections.of(haunch.section());
        String text = "haunch " + (name.isEmpty() ? "" : Numbers.name(name) + ", ")
                + numbers.withUnit(length, Dimension.LENGTH);
        Xy below = MemberOutlines.below(plan, member);
        double place = atStart ? length / 2 : model.length(member) - length / 2;
        note(
                text,
                said.add(text) ? Need.ESSENTIAL : Need.SPARE,
                plan.at(member, place).plus(outlines.reach(member, place) + 1, below),
                below.plus(atStart ? 1 : -1, plan.along(member)));
    }

    private void bed(int member, Foundation bed) {
        String text = "bed k = " + numbers.inModelUnits(bed.stiffness(), Dimension.STRESS)
                + (bed.ground() == Foundation.Ground.BONDED ? "" : ", pushes only");
        Xy ground = BedSymbols.ground(plan, member);
        Xy under = plan.at(member, model.length(member) / 2).plus(BedSymbols.DEPTH + 4, ground);
        note(text, said.add(text) ? Need.ESSENTIAL : Need.SPARE, under, ground);
    }

    private void endSpring(double fixity, Xy at, Xy along) {
        if (SupportSymbols.isSpring(fixity)) {
            note(
                    "k = " + perRadian(fixity),
                    Need.WANTED,
                    at.plus(-5, along.across()),
                    along.across().reversed());
        }
    }

    private void support(int node) {
        Support support = model.support(node).orElseThrow();
        List<String> parts = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double stiffness = support.stiffness(axis);
            if (SupportSymbols.isSpring(stiffness)) {
                parts.add("k" + "xyθ".charAt(axis) + " = "
                        + (axis == 2 ? perRadian(stiffness) : numbers.withUnit(stiffness, Dimension.FORCE_PER_LENGTH)));
            }
        }
        if (support.angle() != 0) {
            parts.add("at " + Numbers.plain(Math.toDegrees(support.angle())) + "°");
        }
        support.stop()
                .ifPresent(stop -> parts.add("pushes " + stop.sense().name().toLowerCase(Locale.ROOT) + " only"
                        + (stop.gap() == 0 ? "" : ", gap " + numbers.withUnit(stop.gap(), Quantity.DEFLECTION))));
        if (!parts.isEmpty()) {
            Xy ground = new SupportSymbols(sheet, plan).ground(node);
            sheet.about(
                    SupportSymbols.tag(plan, node),
                    () -> note(
                            String.join(", ", parts),
                            Need.ESSENTIAL,
                            plan.node(node).plus(36, ground),
                            ground));
        }
    }

    /** A dot shows where a node is when nothing else does, as between two members in line. */
    private void node(int node) {
        sheet.about(MemberSymbols.nodeTag(plan, node), () -> {
            if (model.mass(node) > 0) {
                sheet.circle(MASS, plan.node(node), 7);
                note(
                        MassLabel.of(model, node, numbers::mass),
                        Need.WANTED,
                        plan.node(node).plus(new Xy(4, 4)),
                        new Xy(1, 1));
            } else if (plan.spokes(node).size() <= 2 && model.support(node).isEmpty()) {
                sheet.circle(NODE, plan.node(node), 2.6);
            }
        });
    }

    private String perRadian(double stiffness) {
        return numbers.withUnit(stiffness, Dimension.MOMENT) + "/rad";
    }

    private void note(String text, Need need, Xy anchor, Xy direction) {
        sheet.label(Label.near(text, Font.NOTE, need, anchor, direction));
    }
}
