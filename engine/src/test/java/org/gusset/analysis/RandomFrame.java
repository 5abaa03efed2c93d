package org.gusset.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.model.Foundation;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Release;
import org.gusset.model.Support;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Taper;

/** A random frame with every kind of member, joint and support, which can be built in many equivalent ways. */
final class RandomFrame {
    static final double FACTOR_ON_FIRST = 1.35;
    static final double FACTOR_ON_SECOND = -0.8;

    enum Kind {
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

    double chord(int member, int axis) {
        return places[ends[member][1]][axis] - places[ends[member][0]][axis];
    }

    /** Each part draws from a stream of its own, so that the order of building changes nothing. */
    SplittableRandom stream(int part, int index) {
        return new SplittableRandom(31 * (31 * seed + part) + index);
    }

    Kind kind(int member) {
        SplittableRandom random = stream(0, member);
        return List.of(Kind.values()).get(random.nextInt(random.nextBoolean() ? 3 : 7));
    }

    /** Every other frame also has tapers, beds, sliding ends and own weight. */
    private boolean hasDetails() {
        return seed % 2 == 0;
    }

    /** Whether a split member stays one member, which runs through the node at the cut. */
    boolean runsThrough(int member, FrameView view) {
        return isSplit(member, view) && kind(member) != Kind.SLENDER_TRUSS && hasDetails() && member % 2 == 0;
    }

    /** Adds a taper, a bed and sliding ends to the part of a member between two fractions, which may descend. */
    private MemberProperties detailed(MemberProperties plain, int member, FrameView view, double from, double to) {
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
    private Foundation.Ground ground(int member, FrameView view) {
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
    boolean isSplit(int member, FrameView view) {
        return view.split() && kind(member) != Kind.TRUSS && kind(member) != Kind.SPRING;
    }

    /** The frame, with cases "first" and "second", their combination "sum", and the same loads as one case "together". */
    ModelBuilder builder(FrameView view) {
        ModelBuilder builder = Model.builder();
        for (int node : order(nodes, view)) {
            double[] place = view.vector(places[node][0], places[node][1], view.length());
            builder.node("n" + node, place[0], place[1]);
            addSupport(builder, node, view);
        }
        for (int member : order(members, view)) {
            addMember(builder, member, view);
        }
        new RandomLoads(this, view, builder, "first", 1).add(1);
        new RandomLoads(this, view, builder, "second", 1).add(2);
        new RandomLoads(this, view, builder, "together", FACTOR_ON_FIRST).add(1);
        new RandomLoads(this, view, builder, "together", FACTOR_ON_SECOND).add(2);
        if (hasWeight(view)) {
            builder.load("weight", new Load.SelfWeight());
        }
        return builder.combination("sum", Map.of("first", FACTOR_ON_FIRST, "second", FACTOR_ON_SECOND));
    }

    /** Whether there is a case "weight". It needs every area, and acts down however the frame is turned. */
    boolean hasWeight(FrameView view) {
        return view.turn() == 0 && IntStream.range(0, members).noneMatch(member -> kind(member) == Kind.NO_AREA);
    }

    private List<Integer> order(int count, FrameView view) {
        List<Integer> order = IntStream.range(0, count).boxed().collect(Collectors.toList());
        if (view.shuffled()) {
            Collections.shuffle(order, new Random(seed));
        }
        return order;
    }

    /** Free, sprung or held along each axis, and an angle; all free for most nodes. */
    double[] restraint(int node) {
        SplittableRandom random = stream(1, node);
        double[] restraint = new double[4];
        for (int axis = 0; axis < 3 && (node == 0 || random.nextInt(3) > 0); axis++) {
            int choice = random.nextInt(node == 0 ? 1 : 0, 3);
            restraint[axis] = choice == 0 ? Support.FREE : choice == 1 ? random.nextDouble(1e3, 1e5) : Support.HELD;
        }
        restraint[3] = random.nextBoolean() ? 0 : random.nextDouble(7);
        return restraint;
    }

    private void addSupport(ModelBuilder builder, int node, FrameView view) {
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

    private void addMember(ModelBuilder builder, int member, FrameView view) {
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
                    first[0] + FrameView.CUT * chord(member, 0),
                    first[1] + FrameView.CUT * chord(member, 1),
                    view.length());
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
                                        FrameView.CUT))
                        .member(
                                "rest" + member,
                                "cut" + member,
                                end,
                                detailed(
                                        properties.withEnds(MemberProperties.CONTINUOUS, fixity[1]),
                                        member,
                                        view,
                                        FrameView.CUT,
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
}
