package org.gusset.loading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gusset.analysis.Analysis;
import org.gusset.model.Foundation;
import org.gusset.model.Haunch;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.MovingLoad;
import org.gusset.model.MovingLoad.Gap;
import org.gusset.model.MovingLoad.Travel;
import org.gusset.model.Release;
import org.gusset.model.Route;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.gusset.section.Taper;

/**
 * A deck of members of every kind, on supports and piers, under fixed, patterned and moving loads. It can also place those
 * loads as an ordinary case, by its own arithmetic, which is what an envelope is checked against.
 */
final class RandomBridge {
    static final String LOADING = "all";

    private static final int KINDS = 11;

    final List<String> deck = new ArrayList<>();
    final MovingLoad traffic;
    final Model model;
    final Route route;

    private final Random random;
    private final Material steel;
    private final MemberProperties beam;
    private final List<Consumer<ModelBuilder>> structure = new ArrayList<>();
    private final List<Load> fixed = new ArrayList<>();
    /** The patterned loads, by the name of the span or node that carries them. */
    private final Map<String, List<Load>> units = new LinkedHashMap<>();

    private final double patternFactor;
    private final double trafficFactor;

    /** The seed also picks the first member's kind, so that a few seeds in a row cover them all. */
    RandomBridge(int seed, boolean withAllowables) {
        Material.Builder material = Material.builder().youngsModulus(200e6).shearModulus(80e6);
        steel = (withAllowables
                        ? material.allowableTension(160e3)
                                .allowableCompression(120e3)
                                .allowableShear(90e3)
                        : material)
                .build();
        beam = MemberProperties.frame(steel, rectangle(0.5));
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        patternFactor = random.nextInt(4) == 0 ? -0.8 : 1.5;
        trafficFactor = random.nextInt(4) == 0 ? -0.5 : 1.75;
        layOut(seed % KINDS);
        traffic = randomTraffic();
        ModelBuilder builder = structure();
        fixed.forEach(load -> builder.load("G", load));
        units.values().forEach(loads -> loads.forEach(load -> builder.patternedLoad("Q", load)));
        model = builder.movingLoad("T", traffic)
                .combination(LOADING, Map.of("G", 1.0, "Q", patternFactor, "T", trafficFactor))
                .build();
        route = Route.of(model, deck);
    }

    private static Section rectangle(double depth) {
        return Section.of(Shape.rectangle(0.2, depth));
    }

    /** Half of the lengths are whole, so that axles often stand at two jumps at once. */
    private double size(int least, int most) {
        return least + random.nextInt(most - least) + (random.nextBoolean() ? 0 : random.nextDouble());
    }

    private void layOut(int firstKind) {
        int spans = 1 + random.nextInt(3);
        double[] from = {0, 0};
        node("N0", from);
        hold("N0", from);
        fixed.add(Load.onNode("N0", 2, -3));
        for (int span = 0; span < spans; span++) {
            double[] to = {from[0] + size(4, 10), from[1] + (random.nextInt(3) == 0 ? size(-2, 3) : 0)};
            node("N" + (span + 1), to);
            member(span, span == 0 ? firstKind : random.nextInt(KINDS), from, to);
            if (span < spans - 1 || random.nextInt(3) > 0) {
                hold("N" + (span + 1), to);
            }
            from = to;
        }
        units.put("N" + spans, List.of(Load.onNode("N" + spans, size(-5, 5), -size(5, 20))));
    }

    private void node(String name, double[] at) {
        structure.add(builder -> builder.node(name, at[0], at[1]));
    }

    private void hold(String node, double[] at) {
        int kind = random.nextInt(5);
        if (kind < 4) {
            Support support = List.of(Support.PIN, Support.ROLLER, Support.FIXED, new Support(3e4, 5e4, 0, 0))
                    .get(kind);
            structure.add(builder -> builder.support(node, support));
            return;
        }
        node("F" + node, new double[] {at[0] + size(-1, 2), at[1] - size(3, 6)});
        structure.add(
                builder -> builder.member("P" + node, "F" + node, node, beam).support("F" + node, Support.FIXED));
    }

    private void member(int span, int kind, double[] from, double[] to) {
        String name = "M" + span;
        boolean reversed = random.nextInt(3) == 0;
        String start = "N" + (reversed ? span + 1 : span);
        String end = "N" + (reversed ? span : span + 1);
        double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
        deck.add(name);
        double w = -size(2, 12);
        if (kind == KINDS - 1) {
            String inner = "I" + span;
            double[] middle = {(from[0] + to[0]) / 2, (from[1] + to[1]) / 2};
            node(inner, middle);
            structure.add(builder -> builder.member(name, List.of(start, inner, end), beam));
            hold(inner, middle);
            units.put(
                    name + ":" + start + "-" + inner,
                    List.of(Load.uniform(name, w).between(0, length / 2)));
            units.put(
                    name + ":" + inner + "-" + end,
                    List.of(Load.uniform(name, w).between(length / 2, Load.END)));
            return;
        }
        MemberProperties properties = properties(kind);
        structure.add(builder -> builder.member(name, start, end, properties));
        if (properties.type() != MemberProperties.Type.TRUSS) {
            units.put(name, List.of(Load.uniform(name, w), Load.point(name, length * 0.3, size(-20, 10))));
            fixed.add(Load.uniform(name, -size(1, 8)).between(0, length * 0.8));
            fixed.add(new Load.Point(name, length * 0.55, size(-9, 9), -size(0, 20), size(-9, 9), Load.Axes.GLOBAL));
        }
        fixed.add(Load.onNode(end, 1, -2));
    }

    private MemberProperties properties(int kind) {
        Haunch haunch = Haunch.ofFraction(rectangle(0.9), 0.25);
        return switch (kind) {
            case 0 -> beam;
            case 1 -> MemberProperties.frame(steel, rectangle(0.5).withShearArea(0.004));
            case 2 -> beam.tapered(Taper.of(rectangle(0.9), rectangle(0.35)));
            case 3 -> beam.withHaunches(haunch, random.nextBoolean() ? haunch : null);
            case 4 -> beam.onFoundation(Foundation.bonded(random.nextBoolean() ? 5e3 : 3e5));
            case 5 -> beam.withEnds(MemberProperties.HINGED, random.nextBoolean() ? 2e5 : MemberProperties.HINGED);
            case 6 -> beam.withReleases(Set.of(), Set.of(Release.SHEAR));
            case 7 -> beam.withReleases(Set.of(Release.AXIAL), Set.of());
            case 8 -> MemberProperties.truss(steel, rectangle(0.1));
            default -> MemberProperties.rigid();
        };
    }

    private MovingLoad randomTraffic() {
        int count = random.nextInt(5);
        int varying = random.nextInt(5);
        List<Gap> gaps = IntStream.range(1, count)
                .mapToObj(gap -> {
                    double least = size(1, 5);
                    return new Gap(least, gap == varying ? least + size(1, 6) : least);
                })
                .toList();
        return new MovingLoad(
                deck,
                IntStream.range(0, count).mapToObj(axle -> size(20, 120)).toList(),
                gaps,
                count == 0 || random.nextBoolean() ? size(2, 10) : 0,
                List.of(Travel.values()).get(random.nextInt(3)));
    }

    ModelBuilder structure() {
        ModelBuilder builder = Model.builder();
        structure.forEach(step -> step.accept(builder));
        return builder;
    }

    /**
     * One way to place the variable loads.
     *
     * @param axles each one's distance along the path, front first
     * @param lanes pairs of distances along the path
     */
    record Placing(List<String> loaded, List<Double> axles, List<double[]> lanes) {}

    Placing randomPlacing() {
        boolean forward =
                traffic.direction() == Travel.BOTH ? random.nextBoolean() : traffic.direction() == Travel.FORWARD;
        List<Double> gaps = traffic.spacing().stream()
                .map(gap -> gap.least() + random.nextDouble() * (gap.most() - gap.least()))
                .toList();
        double length = gaps.stream().mapToDouble(Double::doubleValue).sum();
        double[] ends = random.doubles(2, 0, route.length()).sorted().toArray();
        return new Placing(
                units.keySet().stream().filter(unit -> random.nextBoolean()).toList(),
                axles(-length + random.nextDouble() * (route.length() + 2 * length), forward, gaps),
                List.of(ends));
    }

    List<Double> axles(double front, boolean forward, List<Double> gaps) {
        List<Double> axles = new ArrayList<>(traffic.axles().isEmpty() ? List.of() : List.of(front));
        gaps.forEach(gap -> axles.add(axles.get(axles.size() - 1) + (forward ? -gap : gap)));
        return axles;
    }

    /** The results of each placing with the fixed loads, as ordinary cases. */
    List<CaseResult> solve(List<Placing> placings) {
        ModelBuilder builder = structure();
        for (int index = 0; index < placings.size(); index++) {
            Placing placing = placings.get(index);
            List<Load> moving = new ArrayList<>(List.of(Load.onNode("N0", 0, 0)));
            for (int axle = 0; axle < placing.axles().size(); axle++) {
                moving.addAll(
                        weightAt(placing.axles().get(axle), traffic.axles().get(axle)));
            }
            placing.lanes().forEach(lane -> moving.addAll(lane(lane[0], lane[1])));
            for (Load load : moving) {
                builder.load("T" + index, load);
            }
            builder.load("Q" + index, Load.onNode("N0", 0, 0));
            for (String unit : placing.loaded()) {
                for (Load load : units.getOrDefault(unit, List.of())) {
                    builder.load("Q" + index, load);
                }
            }
            builder.combination("C" + index, Map.of("G", 1.0, "Q" + index, patternFactor, "T" + index, trafficFactor));
        }
        fixed.forEach(load -> builder.load("G", load));
        return Analysis.solve(builder.build()).cases().stream()
                .filter(CaseResult::isCombination)
                .toList();
    }

    /** Nothing, off the path. */
    List<Load> weightAt(double distance, double weight) {
        double rounding = 1e-12;
        return route.legs().stream()
                .filter(leg -> distance >= leg.start() - rounding && distance <= leg.end() + rounding)
                .findFirst()
                .map(leg -> isBar(leg)
                        ? lever(leg, leg.onMember(distance), weight)
                        : List.<Load>of(Load.point(model.memberName(leg.member()), leg.onMember(distance), -weight)))
                .orElse(List.of());
    }

    private List<Load> lane(double start, double end) {
        List<Load> loads = new ArrayList<>();
        for (Route.Leg leg : route.legs()) {
            double from = Math.min(leg.onMember(start), leg.onMember(end));
            double to = Math.max(leg.onMember(start), leg.onMember(end));
            if (to - from > 1e-7) {
                loads.addAll(
                        isBar(leg)
                                ? lever(leg, (from + to) / 2, traffic.lane() * (to - from))
                                : List.of(Load.uniform(model.memberName(leg.member()), -traffic.lane())
                                        .between(from, to)));
            }
        }
        return loads;
    }

    private boolean isBar(Route.Leg leg) {
        return model.properties(leg.member()).type() == MemberProperties.Type.TRUSS;
    }

    private List<Load> lever(Route.Leg leg, double at, double weight) {
        double far = weight * at / leg.length();
        return List.of(
                Load.onNode(model.nodeName(model.startNode(leg.member())), 0, far - weight),
                Load.onNode(model.nodeName(model.endNode(leg.member())), 0, -far));
    }
}
