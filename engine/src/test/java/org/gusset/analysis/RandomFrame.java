package org.gusset.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.model.Foundation;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Release;
import org.gusset.model.Support;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Taper;

/** A random frame with every kind of member, joint, support and load, which can be built in many equivalent ways. */
final class RandomFrame {
    static final double FACTOR_ON_FIRST = 1.35;
    static final double FACTOR_ON_SECOND = -0.8;

    /** How the frame is presented: mirrored in x and then turned, in other units and order, with members reversed or split. */
    record View(
            boolean mirrored,
            double turn,
            double length,
            double force,
            boolean shuffled,
            boolean reversed,
            boolean split) {
        static final View PLAIN = new View(false, 0, 1, 1, false, false, false);
        /** Where members are split. */
        static final double CUT = 0.43;

        double[] vector(double x, double y, double scale) {
            double own = mirrored ? -x : x;
            return new double[] {
                scale * (own * Math.cos(turn) - y * Math.sin(turn)), scale * (own * Math.sin(turn) + y * Math.cos(turn))
            };
        }

        /** The sign that moments and rotations take. */
        double spin() {
            return mirrored ? -1 : 1;
        }
    }

    private enum Kind {
        FRAME,
        DEEP,
        NO_AREA,
        TRUSS,
        SLENDER_TRUSS,
        RIGID,
        SPRING
    }

    private final long seed;
    private final boolean oneWay;
    final int nodes;
    final int members;
    private final double[][] places;
    private final int[][] ends;

    RandomFrame(long seed) {
        this(seed, false);
    }

    /** @param oneWay whether most bars, springs and beds, and some supports, act one way */
    RandomFrame(long seed, boolean oneWay) {
        this.seed = seed;
        this.oneWay = oneWay;
        Random random = new Random(seed);
        nodes = random.nextInt(2, 8);
        members = nodes - 1 + random.nextInt(5);
        places = new double[nodes][];
        Arrays.setAll(
                places, node -> new double[] {
                    3 * (node % 3) + random.nextDouble(2), 3 * Math.floorDiv(node, 3) + random.nextDouble(2)
                });
        ends = new int[members][];
        Arrays.setAll(ends, member -> {
            int end = member < nodes - 1 ? member + 1 : random.nextInt(1, nodes);
            return new int[] {random.nextInt(end), end};
        });
    }

    double length(int member) {
        return Math.hypot(chord(member, 0), chord(member, 1));
    }

    private double chord(int member, int axis) {
        return places[ends[member][1]][axis] - places[ends[member][0]][axis];
    }

    /** Each part draws from a stream of its own, so that the order of building changes nothing. */
    private SplittableRandom stream(int part, int index) {
        return new SplittableRandom(31 * (31 * seed + part) + index);
    }

    private Kind kind(int member) {
        SplittableRandom random = stream(0, member);
        return List.of(Kind.values()).get(random.nextInt(random.nextBoolean() ? 3 : 7));
    }

    /** Every other frame also has tapers, beds, sliding ends and own weight. */
    private boolean hasDetails() {
        return seed % 2 == 0;
    }

    /** Whether a split member stays one member, which runs through the node at the cut. */
    boolean runsThrough(int member, View view) {
        return isSplit(member, view) && kind(member) != Kind.SLENDER_TRUSS && hasDetails() && member % 2 == 0;
    }

    /** Adds a taper, a bed and sliding ends to the part of a member between two fractions, which may descend. */
    private MemberProperties detailed(MemberProperties plain, int member, View view, double from, double to) {
        if (!hasDetails() || kind(member) == Kind.SPRING) {
            return plain;
        }
        SplittableRandom random = stream(3, member);
        MemberProperties detailed = plain;
        double[] growth = {random.nextDouble(-0.7, 2), random.nextDouble(0, 1)};
        if (random.nextInt(3) == 0 && plain.takesMaterial()) {
            DoubleFunction<Section> at =
                    t -> scaled(plain.section().orElseThrow(), 1 + growth[0] * t + growth[1] * t * t);
            detailed = plain.tapered(Taper.of(at.apply(from), at.apply((from + to) / 2), at.apply(to)));
        }
        double bed = Math.pow(10, random.nextDouble(2, 5.5)) * view.force() / Math.pow(view.length(), 2);
        detailed = random.nextInt(4) == 0 && plain.carries() == MemberProperties.Carries.BOTH
                ? detailed.onFoundation(new Foundation(bed, ground(member, view)))
                : detailed;
        List<Set<Release>> slides = Stream.generate(() -> random.nextInt(16))
                .limit(2)
                .map(choice ->
                        choice == 0 ? Set.of(Release.AXIAL) : choice == 1 ? Set.of(Release.SHEAR) : Set.<Release>of())
                .toList();
        DoubleFunction<Set<Release>> at = t -> t == 0 ? slides.get(0) : t == 1 ? slides.get(1) : Set.of();
        return detailed.withReleases(at.apply(from), at.apply(to));
    }

    /** The side that has the ground, which turns and is mirrored with the frame. */
    private Foundation.Ground ground(int member, View view) {
        if (!oneWay) {
            return Foundation.Ground.BONDED;
        }
        double side = stream(4, member).nextBoolean() ? 1 : -1;
        double[] toward = view.vector(-chord(member, 1), chord(member, 0), side);
        return toward[0] < 0 ? Foundation.Ground.LEFT : Foundation.Ground.RIGHT;
    }

    private static Section scaled(Section section, double factor) {
        Section.Builder scaled =
                Section.builder().depth(factor * section.depth().orElseThrow());
        section.area().ifPresent(area -> scaled.area(factor * area));
        section.inertia().ifPresent(inertia -> scaled.inertia(factor * inertia));
        section.shearArea().ifPresent(area -> scaled.shearArea(factor * area));
        return scaled.build();
    }

    /** Splitting a bar that does not bend would make a mechanism, and a joint in one that does needs frame members. */
    boolean isSplit(int member, View view) {
        return view.split() && kind(member) != Kind.TRUSS && kind(member) != Kind.SPRING;
    }

    /** The frame, with cases "first" and "second", their combination "sum", and the same loads as one case "together". */
    ModelBuilder builder(View view) {
        ModelBuilder builder = Model.builder();
        for (int node : order(nodes, view)) {
            double[] place = view.vector(places[node][0], places[node][1], view.length());
            builder.node("n" + node, place[0], place[1]);
            addSupport(builder, node, view);
        }
        for (int member : order(members, view)) {
            addMember(builder, member, view);
        }
        addLoads(builder, view, "first", 1, 1);
        addLoads(builder, view, "second", 2, 1);
        addLoads(builder, view, "together", 1, FACTOR_ON_FIRST);
        addLoads(builder, view, "together", 2, FACTOR_ON_SECOND);
        if (hasWeight(view)) {
            builder.load("weight", new Load.SelfWeight());
        }
        return builder.combination("sum", Map.of("first", FACTOR_ON_FIRST, "second", FACTOR_ON_SECOND));
    }

    /** Whether there is a case "weight". It needs every area, and acts down however the frame is turned. */
    boolean hasWeight(View view) {
        return view.turn() == 0 && IntStream.range(0, members).noneMatch(member -> kind(member) == Kind.NO_AREA);
    }

    private List<Integer> order(int count, View view) {
        List<Integer> order = IntStream.range(0, count).boxed().collect(Collectors.toList());
        if (view.shuffled()) {
            Collections.shuffle(order, new Random(seed));
        }
        return order;
    }

    /** Free, sprung or held along each axis, and an angle; all free for most nodes. */
    private double[] restraint(int node) {
        SplittableRandom random = stream(1, node);
        double[] restraint = new double[4];
        for (int axis = 0; axis < 3 && (node == 0 || random.nextInt(3) > 0); axis++) {
            int choice = random.nextInt(node == 0 ? 1 : 0, 3);
            restraint[axis] = choice == 0 ? Support.FREE : choice == 1 ? random.nextDouble(1e3, 1e5) : Support.HELD;
        }
        restraint[3] = random.nextBoolean() ? 0 : random.nextDouble(7);
        return restraint;
    }

    private void addSupport(ModelBuilder builder, int node, View view) {
        double[] given = restraint(node);
        double linear = view.force() / view.length();
        if (given[0] + given[1] + given[2] > 0) {
            Support support = new Support(
                    given[0] * linear,
                    given[1] * linear,
                    given[2] * view.force() * view.length(),
                    view.spin() * given[3] + view.turn());
            SplittableRandom random = stream(5, node);
            if (oneWay && given[1] > 0 && random.nextInt(3) > 0) {
                support = support.only(
                        random.nextBoolean() ? Support.Sense.UP : Support.Sense.DOWN,
                        Math.max(0, random.nextDouble(-1e-3, 1e-3)) * view.length());
            }
            builder.support("n" + node, support);
        }
    }

    private void addMember(ModelBuilder builder, int member, View view) {
        SplittableRandom random = stream(2, member);
        Kind kind = kind(member);
        double modulus = random.nextDouble(1e7, 2e8) * view.force() / Math.pow(view.length(), 2);
        Material material = Material.builder()
                .youngsModulus(modulus)
                .poissonsRatio(0.3)
                .expansion(1e-5)
                .unitWeight(77 * view.force() / Math.pow(view.length(), 3))
                .density(7.85 * view.force() / Math.pow(view.length(), 4))
                .build();
        double area = 0.01 * Math.pow(view.length(), 2);
        Section.Builder section = Section.builder()
                .depth(0.4 * view.length())
                .inertia(random.nextDouble(1e-4, 4e-4) * Math.pow(view.length(), 4));
        MemberProperties properties =
                switch (kind) {
                    case FRAME, SLENDER_TRUSS ->
                        MemberProperties.frame(material, section.area(area).build());
                    case DEEP ->
                        MemberProperties.frame(
                                material,
                                section.area(area).shearArea(area / 20).build());
                    case NO_AREA -> MemberProperties.frame(material, section.build());
                    case TRUSS ->
                        MemberProperties.truss(
                                material,
                                Section.builder()
                                        .area(area)
                                        .depth(0.4 * view.length())
                                        .build());
                    case RIGID -> MemberProperties.rigid();
                    case SPRING -> MemberProperties.spring(5e4 * view.force() / view.length());
                };
        if (oneWay && (kind == Kind.TRUSS || kind == Kind.SPRING)) {
            properties = properties.only(
                    stream(4, member).nextBoolean()
                            ? MemberProperties.Carries.TENSION
                            : MemberProperties.Carries.COMPRESSION);
        }
        double[] fixity = new double[2];
        for (int end = 0; end < 2 && kind != Kind.TRUSS && kind != Kind.SPRING && kind != Kind.SLENDER_TRUSS; end++) {
            int choice = random.nextInt(6);
            fixity[end] = choice == 0
                    ? MemberProperties.HINGED
                    : choice == 1 ? 2e4 * view.force() * view.length() : MemberProperties.CONTINUOUS;
        }
        String start = "n" + ends[member][0];
        String end = "n" + ends[member][1];
        if (isSplit(member, view)) {
            double[] first = places[ends[member][0]];
            double[] cut = view.vector(
                    first[0] + View.CUT * chord(member, 0), first[1] + View.CUT * chord(member, 1), view.length());
            builder.node("cut" + member, cut[0], cut[1]);
            if (runsThrough(member, view)) {
                builder.member(
                        "m" + member,
                        List.of(start, "cut" + member, end),
                        detailed(properties.withEnds(fixity[0], fixity[1]), member, view, 0, 1));
            } else {
                builder.member(
                                "m" + member,
                                start,
                                "cut" + member,
                                detailed(
                                        properties.withEnds(fixity[0], MemberProperties.CONTINUOUS),
                                        member,
                                        view,
                                        0,
                                        View.CUT))
                        .member(
                                "rest" + member,
                                "cut" + member,
                                end,
                                detailed(
                                        properties.withEnds(MemberProperties.CONTINUOUS, fixity[1]),
                                        member,
                                        view,
                                        View.CUT,
                                        1));
            }
        } else if (view.reversed()) {
            builder.member(
                    "m" + member, end, start, detailed(properties.withEnds(fixity[1], fixity[0]), member, view, 1, 0));
        } else {
            builder.member(
                    "m" + member, start, end, detailed(properties.withEnds(fixity[0], fixity[1]), member, view, 0, 1));
        }
    }

    private void addLoads(ModelBuilder builder, View view, String loadCase, int set, double factor) {
        for (int node = 0; node < nodes; node++) {
            SplittableRandom random = stream(10 + set, node);
            double[] force = view.vector(random.nextDouble(-9, 9), random.nextDouble(-9, 9), factor * view.force());
            builder.load(loadCase, Load.onNode("n" + node, force[0], force[1]));
            if (restraint(node)[0] > 0 && random.nextInt(3) == 0) {
                builder.load(
                        loadCase,
                        new Load.Settlement(
                                "n" + node,
                                view.spin() * factor * view.length() * random.nextDouble(-1e-3, 1e-3),
                                0,
                                0));
            }
        }
        for (int member = 0; member < members; member++) {
            SplittableRandom random = stream(20 + set, member);
            if (isSplit(member, view) && !runsThrough(member, view)) {
                addMemberLoads(
                        builder,
                        view,
                        loadCase,
                        factor,
                        stream(20 + set, member),
                        new Stretch("m" + member, member, 0, View.CUT));
                addMemberLoads(
                        builder, view, loadCase, factor, random, new Stretch("rest" + member, member, View.CUT, 1));
            } else {
                addMemberLoads(builder, view, loadCase, factor, random, new Stretch("m" + member, member, 0, 1));
            }
        }
    }

    /** The part of a member between two fractions of its length, and its name in the model. */
    private record Stretch(String name, int member, double from, double to) {}

    private void addMemberLoads(
            ModelBuilder builder, View view, String loadCase, double factor, SplittableRandom random, Stretch part) {
        double length = length(part.member()) * view.length();
        DoubleUnaryOperator distance = fraction -> length * (view.reversed() ? 1 - fraction : fraction - part.from());
        double flip = view.reversed() ? -1 : 1;

        double at = random.nextDouble();
        double[] force = view.vector(random.nextDouble(-9, 9), random.nextDouble(-9, 9), factor * view.force());
        double couple = view.spin() * factor * view.force() * view.length() * random.nextDouble(-9, 9);
        if (at >= part.from() && at < part.to()) {
            builder.load(
                    loadCase,
                    new Load.Point(
                            part.name(), distance.applyAsDouble(at), force[0], force[1], couple, Load.Axes.GLOBAL));
        }

        double from = Math.max(part.from(), random.nextDouble(-0.4, 0.4));
        double to = Math.min(part.to(), random.nextDouble(0.6, 1.4));
        double[] shape = random.doubles(6, -5, 5).toArray();
        Load.Axes axes = List.of(Load.Axes.values()).get(random.nextInt(3));
        boolean resolved = axes == Load.Axes.PROJECTED && view.turn() != 0;
        double[][] values = new double[3][];
        for (int i = 0; i < 3; i++) {
            double t = from + (to - from) * (view.reversed() ? 2 - i : i) / 2;
            double scale = factor * view.force() / view.length();
            double wx = (shape[0] + t * (shape[1] + t * shape[2]))
                    * (resolved ? Math.abs(chord(part.member(), 1)) / length(part.member()) : 1);
            double wy = (shape[3] + t * (shape[4] + t * shape[5]))
                    * (resolved ? Math.abs(chord(part.member(), 0)) / length(part.member()) : 1);
            values[i] = axes == Load.Axes.LOCAL
                    ? new double[] {flip * scale * wx, flip * view.spin() * scale * wy}
                    : view.vector(wx, wy, scale);
        }
        builder.load(
                loadCase,
                new Load.Distributed(
                        part.name(),
                        new Intensity(values[0][0], values[1][0], values[2][0]),
                        new Intensity(values[0][1], values[1][1], values[2][1]),
                        distance.applyAsDouble(view.reversed() ? to : from),
                        distance.applyAsDouble(view.reversed() ? from : to),
                        resolved ? Load.Axes.GLOBAL : axes));

        Kind kind = kind(part.member());
        if (random.nextInt(3) == 0) {
            builder.load(
                    loadCase,
                    new Load.Misfit(
                            part.name(), factor * length * (part.to() - part.from()) * random.nextDouble(-1e-4, 1e-4)));
        } else if (random.nextBoolean() && kind != Kind.RIGID && kind != Kind.SPRING) {
            builder.load(
                    loadCase,
                    new Load.Temperature(
                            part.name(),
                            factor * random.nextDouble(-9, 9),
                            flip * view.spin() * factor * random.nextDouble(-9, 9)));
        }
    }
}
