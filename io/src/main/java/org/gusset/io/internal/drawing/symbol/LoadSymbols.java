package org.gusset.io.internal.drawing.symbol;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gusset.internal.load.FactoredLoad;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Spacing;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.symbol.CaseLoads.Action;
import org.gusset.io.internal.drawing.symbol.CaseLoads.Site;
import org.gusset.io.internal.drawing.symbol.CaseLoads.Strained;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Figures;
import org.gusset.model.Load;
import org.gusset.model.Support;
import org.gusset.result.Quantity;

/** Draws everything that acts on the structure in one case. Arrows give directions, and their labels magnitudes. */
public final class LoadSymbols {
    static final Colour COLOUR = Colour.VERMILION;

    private static final Font FONT = Font.of(COLOUR);
    private static final Pen STRAINED = Pen.line(Layer.CURVE, COLOUR.tint(0.35), 8);
    private static final Pen LOADED = Pen.line(Layer.SYMBOL, COLOUR, 1);

    /** More forces than this are thinned out. */
    private static final int MOST_FORCES = 40;

    /** A component this small, relative to the force, is the rounding of a sine or cosine. */
    private static final double ROUNDING = 1e-12;

    /** A load this small beside the greatest, such as a notional one, would be drawn nearly as large and crowd it out. */
    private static final double SLIGHT = 0.01;

    private final Sheet sheet;
    private final Plan plan;
    private final Numbers numbers;
    private final CaseLoads loads;
    private final List<String> notes = new ArrayList<>();

    private LoadSymbols(Sheet sheet, Plan plan, Numbers numbers, CaseLoads loads) {
        this.sheet = sheet;
        this.plan = plan;
        this.numbers = numbers;
        this.loads = loads;
    }

    /** The loads that always act in some load cases, each times its factor. */
    public static LoadSymbols of(Sheet sheet, Plan plan, Numbers numbers, Map<String, Double> factors) {
        return new LoadSymbols(sheet, plan, numbers, new CaseLoads(plan.model(), factors));
    }

    /** Any loads, which then carry no names. */
    public static LoadSymbols of(Sheet sheet, Plan plan, Numbers numbers, List<Load> loads) {
        CaseLoads sum = new CaseLoads(plan.model(), Map.of());
        loads.forEach(load -> new FactoredLoad(load, 1).accept(sum));
        return new LoadSymbols(sheet, plan, numbers, sum);
    }

    /** Returns what the drawing cannot show, as sentences. */
    public List<String> draw() {
        if (loads.dropSpreadUnder(SLIGHT)) {
            notes.add("Distributed loads under 1% of the greatest are not drawn.");
        }
        boolean drawnOnBeam = plan.isStraightBeam()
                && plan.members().stream()
                        .allMatch(member -> plan.model().properties(member).isUniform());
        if (loads.ownWeightFactor != 0 && drawnOnBeam) {
            loads.spreadOwnWeight();
        }
        SpreadLoads spread = new SpreadLoads(sheet, plan, numbers, loads);
        if (plan.isCrowded() && !plan.isStraightBeam()) {
            forces(24);
            markLoadedMembers();
        } else {
            forces(Math.max(plan.typicalLength() < 50 ? 26 : 38, spread.height() + 22));
            spread.draw();
            loads.strains.forEach(
                    (member, strained) -> sheet.about(loads.tag(plan, member), () -> strain(member, strained)));
        }
        Spacing spacing = new Spacing(loads.settlements.size() > MOST_FORCES ? 60 : 0);
        loads.settlements.forEach((support, moved) -> {
            if (spacing.admits(plan.node(support.node()))) {
                sheet.about(loads.tag(plan, support), () -> settlement(support.node(), moved));
            }
        });
        if (loads.ownWeightFactor != 0 && !drawnOnBeam) {
            sheet.about(loads.tag(plan, CaseLoads.OWN_WEIGHT), this::ownWeight);
        }
        return notes;
    }

    /** The places along members at which a load starts, stops or acts. */
    public List<Xy> stations() {
        return Stream.concat(
                        loads.forces.keySet().stream().map(this::place),
                        loads.spread.keySet().stream()
                                .flatMap(on ->
                                        Stream.of(plan.at(on.member(), on.from()), plan.at(on.member(), on.to()))))
                .toList();
    }

    private Xy place(Site site) {
        return site.member() < 0 ? plan.node(site.node()) : plan.at(site.member(), site.at());
    }

    private void forces(double length) {
        boolean many = loads.forces.size() > MOST_FORCES;
        Spacing spacing = new Spacing(!many ? 0 : plan.isCrowded() && !plan.isStraightBeam() ? length + 10 : 12);
        Arrows arrows = new Arrows(sheet, COLOUR, length, loads.forces.size() > 12 ? Need.WANTED : Need.ESSENTIAL);
        List<Map.Entry<Site, Action>> drawn = loads.forces.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        load -> -Math.hypot(load.getValue().x(), load.getValue().y())))
                .filter(load -> spacing.admits(place(load.getKey())))
                .toList();
        drawn.forEach(load -> sheet.about(
                loads.tag(plan, load.getKey()), () -> force(arrows, place(load.getKey()), load.getValue())));
        if (drawn.size() < loads.forces.size()) {
            notes.add("Of " + Figures.count(loads.forces.size(), "point load") + ", " + drawn.size() + " are drawn.");
        }
    }

    /** A force is drawn whole or as components, whichever gives the rounder numbers: the way it was probably given. */
    private void force(Arrows arrows, Xy at, Action action) {
        Xy whole = Xy.upright(action.x(), action.y());
        double slope = Math.toDegrees(Math.atan2(Math.abs(action.y()), Math.abs(action.x())));
        if (digits(whole.length()) < Math.max(digits(action.x()), digits(action.y()))
                && Math.min(Math.abs(action.x()), Math.abs(action.y())) > ROUNDING * whole.length()) {
            String text = numbers.withUnit(whole.length(), Dimension.FORCE) + " at " + Numbers.plain(slope) + "°";
            arrows.force(at, whole.unit(), whole.unit().reversed(), 2, text);
        } else {
            for (Xy part : List.of(Xy.upright(0, action.y()), Xy.upright(action.x(), 0))) {
                if (part.length() > ROUNDING * whole.length()) {
                    arrows.force(
                            at,
                            part.unit(),
                            part.unit().reversed(),
                            2,
                            numbers.withUnit(part.length(), Dimension.FORCE));
                }
            }
        }
        if (action.turning() != 0) {
            arrows.couple(at, action.turning(), numbers.withUnit(Math.abs(action.turning()), Dimension.MOMENT));
        }
    }

    private static int digits(double value) {
        return new BigDecimal(value, new MathContext(10)).stripTrailingZeros().precision();
    }

    private void markLoadedMembers() {
        int[] lines = Stream.concat(
                        loads.spread.keySet().stream().map(CaseLoads.Stretch::member), loads.strains.keySet().stream())
                .mapToInt(plan::line)
                .filter(line -> line >= 0)
                .distinct()
                .toArray();
        Arrays.stream(lines)
                .forEach(line -> new MemberSymbols(sheet, plan)
                        .member(LOADED, plan.members().get(line)));
        if (!loads.spread.isEmpty() || !loads.strains.isEmpty()) {
            notes.add("Members with a distributed load, a change of temperature or a lack of fit are orange.");
        }
    }

    private void strain(int member, Strained strained) {
        List<String> parts = new ArrayList<>();
        if (strained.rise() != 0) {
            parts.add("ΔT " + (strained.rise() > 0 ? "+" : "")
                    + numbers.withUnit(strained.rise(), Dimension.TEMPERATURE));
        }
        if (strained.gradient() != 0) {
            Xy warm = plan.along(member).across().times(Math.signum(strained.gradient()));
            String side =
                    Math.abs(warm.y()) > 0.5 ? (warm.y() < 0 ? "top" : "bottom") : warm.x() < 0 ? "left" : "right";
            parts.add(side + " " + numbers.withUnit(Math.abs(strained.gradient()), Dimension.TEMPERATURE) + " warmer");
        }
        if (strained.misfit() != 0) {
            parts.add(numbers.withUnit(Math.abs(strained.misfit()), Quantity.AXIAL_DISPLACEMENT)
                    + (strained.misfit() > 0 ? " too long" : " too short"));
        }
        if (!parts.isEmpty()) {
            Xy below = MemberOutlines.below(plan, member);
            Need need = loads.strains.size() > 12 ? Need.WANTED : Need.ESSENTIAL;
            sheet.line(
                    STRAINED, plan.at(member, 0), plan.at(member, plan.model().length(member)));
            sheet.label(Label.near(
                    String.join(", ", parts),
                    FONT,
                    need,
                    plan.at(member, plan.model().length(member) / 2).plus(3, below),
                    below));
        }
    }

    private void settlement(int node, Action moved) {
        Support support = plan.model().support(node).orElseThrow();
        Xy x = Xy.upright(support.cos(), support.sin());
        Xy ground = new SupportSymbols(sheet, plan).ground(node);
        Arrows arrows = new Arrows(sheet, Colour.PURPLE, 18, Need.ESSENTIAL);
        for (Xy part : List.of(x.times(moved.x()), x.across().times(moved.y()))) {
            if (part.length() > 0) {
                Xy beside = plan.node(node).plus(Math.abs(part.unit().dot(ground)) > 0.5 ? 22 : 0, ground.across());
                arrows.force(
                        beside,
                        part.unit(),
                        ground,
                        12,
                        "moves " + numbers.withUnit(part.length(), Quantity.DEFLECTION));
            }
        }
        if (moved.turning() != 0) {
            arrows.couple(
                    plan.node(node),
                    moved.turning(),
                    "turns " + numbers.withUnit(Math.abs(moved.turning()), Dimension.ROTATION));
        }
    }

    private void ownWeight() {
        Xy top = new Xy(sheet.bounds().right() + 24, 0);
        double total = loads.totalOwnWeight();
        Xy bottom = top.plus(28, Xy.DOWN);
        sheet.arrow(COLOUR, 1.7, total < 0 ? List.of(bottom, top) : List.of(top, bottom));
        sheet.write("own weight", FONT, top.plus(new Xy(8, 6)), 1);
        sheet.write(numbers.withUnit(Math.abs(total), Dimension.FORCE) + " in all", FONT, top.plus(new Xy(8, 21)), 1);
    }
}
