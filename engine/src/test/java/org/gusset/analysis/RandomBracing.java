package org.gusset.analysis;

import static org.gusset.analysis.Fixtures.BEAM;
import static org.gusset.analysis.Fixtures.L;
import static org.gusset.analysis.Fixtures.NO_AREA;
import static org.gusset.analysis.Fixtures.STEEL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.result.CaseResult;
import org.gusset.result.Displacement;
import org.gusset.section.Section;
import org.jspecify.annotations.Nullable;

/** A random structure with a few one-way parts, which can also be built as any one of the linear structures within it. */
final class RandomBracing {

    enum Family {
        /** Storeys with crossed rods, pin-jointed or rigid, often under gravity alone. */
        BAYS,
        /** A straight mast with level ties, which its thrust leaves at zero force. */
        MAST,
        /** A truss whose inner panels have rods both ways. */
        COUNTERS,
        /** A roof truss whose hangers are rods, some at zero force. */
        ROOF,
        /** A beam on supports that push one way, with gaps. */
        BEARINGS
    }

    private record Rod(String start, String end, double area) {
        String name() {
            return start + end;
        }
    }

    private record Bearing(String node, Support.Sense sense, double gap) {}

    private static final MemberProperties STRUT = MemberProperties.truss(STEEL, Fixtures.SECTION);

    private final Random random;
    private final List<Consumer<ModelBuilder>> frame = new ArrayList<>();
    private final List<Rod> rods = new ArrayList<>();
    private final List<Bearing> bearings = new ArrayList<>();

    RandomBracing(Family family, long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        switch (family) {
            case BAYS -> bays();
            case MAST -> mast();
            case COUNTERS -> counters();
            case ROOF -> roof();
            case BEARINGS -> bearings();
        }
    }

    private void bays() {
        MemberProperties column = List.of(STRUT, BEAM, NO_AREA).get(random.nextInt(3));
        MemberProperties beam = random.nextBoolean() ? column : column.withEnds(0, 0);
        double wind = List.of(0.0, 0.0, 0.3, 30.0).get(random.nextInt(4));
        node("l0", 0, 0, Support.PIN);
        node("r0", L, 0, Support.PIN);
        for (int top = random.nextInt(1, 4), i = 1; i <= top; i++) {
            for (String side : List.of("l", "r")) {
                node(side + i, side.equals("l") ? 0 : L, 4 * i, null);
                member(side + (i - 1), side + i, column);
                load(side + i, random.nextBoolean() ? wind * random.nextGaussian() : 0, -random.nextDouble(100, 900));
            }
            member("l" + i, "r" + i, beam);
            rods("l" + (i - 1), "r" + i, "r" + (i - 1), "l" + i);
        }
    }

    private void mast() {
        int levels = random.nextInt(1, 4);
        node("m0", 0, 0, Support.PIN);
        for (int i = 1; i <= levels + 1; i++) {
            double height = 4 * i + random.nextDouble();
            node("m" + i, 0, height, i > levels ? Support.ROLLER_Y : null);
            member("m" + (i - 1), "m" + i, BEAM);
            if (i <= levels) {
                node("l" + i, -30, height, Support.PIN);
                node("r" + i, 30, height, Support.PIN);
                rods("l" + i, "m" + i, "r" + i, "m" + i);
                if (random.nextInt(4) == 0) {
                    rods.remove(rods.size() - 1 - random.nextInt(2));
                }
            }
        }
        load("m" + (levels + 1), 0, -1000);
    }

    private void counters() {
        int panels = random.nextInt(3, 6);
        double lane = random.nextBoolean() ? 0 : 1;
        chord(panels);
        for (int i = 1; i < panels; i++) {
            node("t" + i, 3 * i, 3, null);
            member("b" + i, "t" + i, STRUT);
            load("t" + i, 0, -100 - lane * random.nextDouble(200));
            member(i == 1 ? "b0" : "t" + (i - 1), "t" + i, STRUT);
            if (i > 1) {
                rods("b" + (i - 1), "t" + i, "t" + (i - 1), "b" + i);
            }
        }
        member("t" + (panels - 1), "b" + panels, STRUT);
    }

    private void roof() {
        int panels = 2 * random.nextInt(1, 4);
        chord(panels);
        for (int i = 1; i < panels; i++) {
            node("t" + i, 3 * i, 1.5 * Math.min(i, panels - i), null);
            member(i == 1 ? "b0" : "t" + (i - 1), "t" + i, STRUT);
            rods.add(new Rod("b" + i, "t" + i, random.nextDouble(2e-4, 8e-4)));
            load("t" + i, 0, -random.nextDouble(10, 50));
            load("b" + i, 0, -List.of(0.0, 0.0, 1e-4, 5.0).get(random.nextInt(4)));
            if (2 * i != panels) {
                member("t" + i, "b" + (2 * i < panels ? i + 1 : i - 1), STRUT);
            }
        }
        member("t" + (panels - 1), "b" + panels, STRUT);
    }

    private void chord(int panels) {
        node("b0", 0, 0, Support.PIN);
        for (int i = 1; i <= panels; i++) {
            node("b" + i, 3 * i, 0, i == panels ? Support.ROLLER : null);
            member("b" + (i - 1), "b" + i, STRUT);
        }
    }

    private void bearings() {
        node("n0", 0, 0, Support.ROLLER_Y);
        for (int last = random.nextInt(3, 7), i = 1; i <= last; i++) {
            node("n" + i, 3 * i, 0, null);
            member("n" + (i - 1), "n" + i, BEAM);
            Support.Sense sense = random.nextInt(5) == 0 ? Support.Sense.DOWN : Support.Sense.UP;
            bearings.add(new Bearing("n" + i, sense, random.nextBoolean() ? 0 : random.nextDouble(0.003)));
            Load load = Load.uniform("n" + (i - 1) + "n" + i, 10 * random.nextGaussian() - 10);
            frame.add(builder -> builder.load(load));
            load("n" + i, i == last ? -100 : 0, 0);
        }
    }

    private void node(String name, double x, double y, @Nullable Support support) {
        frame.add(builder -> builder.node(name, x, y));
        if (support != null) {
            frame.add(builder -> builder.support(name, support));
        }
    }

    private void member(String start, String end, MemberProperties properties) {
        frame.add(builder -> builder.member(start + end, start, end, properties));
    }

    private void rods(String start, String end, String otherStart, String otherEnd) {
        double area = random.nextDouble(2e-4, 1e-3);
        rods.add(new Rod(start, end, area));
        rods.add(new Rod(otherStart, otherEnd, random.nextBoolean() ? area : random.nextDouble(2e-4, 1e-3)));
    }

    private void load(String node, double fx, double fy) {
        frame.add(builder -> builder.load(Load.onNode(node, fx, fy)));
    }

    int parts() {
        return rods.size() + bearings.size();
    }

    /** Every set of parts. */
    Stream<BitSet> slackSets() {
        return LongStream.range(0, 1L << parts()).mapToObj(bits -> BitSet.valueOf(new long[] {bits}));
    }

    Model oneWay() {
        return builder().build();
    }

    ModelBuilder builder() {
        ModelBuilder builder = frame();
        rods.forEach(rod -> builder.member(
                rod.name(), rod.start(), rod.end(), bar(rod.area()).only(MemberProperties.Carries.TENSION)));
        bearings.forEach(
                bearing -> builder.support(bearing.node(), Support.ROLLER.only(bearing.sense(), bearing.gap())));
        return builder;
    }

    /** With every part acting both ways, and the slack ones keeping only a share of their stiffness. */
    Model twoWay(BitSet slack, double share) {
        ModelBuilder builder = frame();
        for (int i = 0; i < rods.size(); i++) {
            Rod rod = rods.get(i);
            builder.member(rod.name(), rod.start(), rod.end(), bar(rod.area() * (slack.get(i) ? share : 1)));
        }
        for (int i = 0; i < bearings.size(); i++) {
            Bearing bearing = bearings.get(i);
            builder.support(bearing.node(), new Support(0, slack.get(i) ? share * 1e3 : Support.HELD, 0, 0))
                    .load(new Load.Settlement(
                            bearing.node(), 0, -bearing.sense().sign() * bearing.gap(), 0));
        }
        return builder.build();
    }

    private ModelBuilder frame() {
        ModelBuilder builder = Model.builder();
        frame.forEach(step -> step.accept(builder));
        return builder;
    }

    private static MemberProperties bar(double area) {
        return MemberProperties.truss(STEEL, Section.ofArea(area));
    }

    boolean isSlack(int part, Model model, CaseResult result) {
        return rods.isEmpty()
                ? result.isOpen(model.nodeIndex(bearings.get(part).node()))
                : result.member(rods.get(part).name()).isSlack();
    }

    /** In the sense that the part can carry. */
    double force(int part, CaseResult result) {
        return rods.isEmpty()
                ? bearings.get(part).sense().sign()
                        * result.reaction(bearings.get(part).node()).fy()
                : result.member(rods.get(part).name()).start().axial();
    }

    /** How far displacements strain the part in that sense, beyond its gap. */
    double overlap(int part, Model model, IntFunction<Optional<Displacement>> moved) {
        if (rods.isEmpty()) {
            Bearing bearing = bearings.get(part);
            return -bearing.sense().sign()
                            * moved.apply(model.nodeIndex(bearing.node()))
                                    .orElseThrow()
                                    .uy()
                    - bearing.gap();
        }
        int start = model.nodeIndex(rods.get(part).start());
        int end = model.nodeIndex(rods.get(part).end());
        Displacement first = moved.apply(start).orElseThrow();
        Displacement second = moved.apply(end).orElseThrow();
        double dx = model.x(end) - model.x(start);
        double dy = model.y(end) - model.y(start);
        return ((second.ux() - first.ux()) * dx + (second.uy() - first.uy()) * dy) / Math.hypot(dx, dy);
    }
}
