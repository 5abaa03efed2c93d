package org.gusset.io.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gusset.model.Haunch;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.gusset.section.Taper;

/** Seeded trusses, beams and frames with every kind of load and support, under a combination of two cases. */
final class RandomModels extends RandomStructure {
    private static final Material STEEL = Material.builder()
            .youngsModulus(2e8)
            .unitWeight(77)
            .expansion(1.2e-5)
            .build();
    private static final Section SECTION =
            Section.builder().area(4e-3).inertia(8e-5).depth(0.3).build();
    private static final Section NO_AREA =
            Section.builder().inertia(8e-5).depth(0.3).build();

    RandomModels(long seed) {
        super(seed);
    }

    /** 2j − r bars between random joints, so simple, compound and complex trusses all occur; so do mechanisms. */
    Model truss() {
        int joints = 3 + random.nextInt(6);
        boolean onGrid = random.nextBoolean();
        for (int i = 0; i < joints; i++) {
            node(2 * (i >> 1) + (onGrid ? 0 : between(-0.7, 0.7)), 3 * (i % 2) + (onGrid ? 0 : between(-1, 1)));
        }
        boolean twoPins = chance(0.3);
        support(0, chance(0.3) ? new Support(5e3, Support.HELD, 0, between(-1, 1)) : Support.PIN);
        support(joints - 1, twoPins ? Support.PIN : Support.ROLLER.turned(chance(0.5) ? 0 : between(-1, 1)));
        List<int[]> pairs = new ArrayList<>();
        IntStream.range(0, joints).forEach(i -> IntStream.range(0, i).forEach(j -> pairs.add(new int[] {i, j})));
        Collections.shuffle(pairs, random);
        MemberProperties bar = chance(0.5)
                ? MemberProperties.truss(STEEL, SECTION)
                : MemberProperties.frame(STEEL, SECTION).withEnds(0, 0);
        pairs.subList(0, 2 * joints - (twoPins ? 4 : 3)).forEach(pair -> member(pair[0], pair[1], bar));
        return loaded(pairs.get(0)[0], true);
    }

    Model beam() {
        return beam(SECTION);
    }

    Model beamWithoutArea() {
        return beam(NO_AREA);
    }

    private Model beam(Section section) {
        int spans = 1 + random.nextInt(5);
        double slope = chance(0.6) ? 0 : chance(0.3) ? Math.PI / 2 : between(-3, 3);
        double distance = between(-5, 5);
        for (int i = 0; i <= spans; i++) {
            node(distance * Math.cos(slope), distance * Math.sin(slope));
            distance += between(1, 6);
            if (chance(0.7)) {
                support(i, anySupport().turned(chance(0.6) ? slope : chance(0.6) ? 0 : between(-1, 1)));
            }
        }
        List<Integer> order = new ArrayList<>(IntStream.range(0, spans).boxed().toList());
        Collections.shuffle(order, random);
        order.forEach(
                i -> member(i, i + 1, MemberProperties.frame(STEEL, section).withEnds(fixity(), fixity())));
        return loaded(random.nextInt(spans + 1), section.area().isPresent());
    }

    /** Statically determinate if stable: stepped, tapered or haunched, with a hinge for each support beyond the second. */
    Model varyingBeam() {
        int spans = 1 + random.nextInt(4);
        double slope = chance(0.7) ? 0 : between(-3, 3);
        double distance = 0;
        for (int i = 0; i <= spans; i++) {
            node(distance * Math.cos(slope), distance * Math.sin(slope));
            distance += between(2, 6);
        }
        List<Integer> places =
                new ArrayList<>(IntStream.rangeClosed(0, spans).boxed().toList());
        Collections.shuffle(places, random);
        boolean builtIn = chance(0.4);
        support(
                places.get(0),
                (builtIn ? (chance(0.7) ? Support.FIXED : new Support(Support.HELD, 5e4, 9e4, 0)) : Support.PIN)
                        .turned(slope));
        int hinges = spans > 1 && chance(0.4) ? 1 : 0;
        for (int i = 1; i <= hinges + (builtIn ? 0 : 1); i++) {
            support(places.get(i), (chance(0.8) ? Support.ROLLER : new Support(0, 4e3, 0, 0)).turned(slope));
        }
        if (hinges > 0) {
            builder.hinge("n" + (1 + random.nextInt(spans - 1)));
        }
        chain(
                spans,
                () -> varying().withEnds(chance(0.9) ? MemberProperties.CONTINUOUS : 4e4, MemberProperties.CONTINUOUS));
        return loaded(random.nextInt(spans + 1), true);
    }

    /** A continuous beam whose members run through nodes, of one section or of varying ones. */
    Model beamThroughNodes(boolean uniform) {
        int spans = 2 + random.nextInt(3);
        for (int i = 0; i <= spans; i++) {
            node(4 * i + between(-1, 1), 0);
            if (chance(0.7)) {
                support(i, anySupport());
            }
        }
        if (chance(0.3)) {
            builder.hinge("n1");
        }
        chain(spans, () -> (uniform ? MemberProperties.frame(STEEL, SECTION) : varying()).withEnds(fixity(), fixity()));
        return loaded(1, true);
    }

    /** Members over the nodes from 0 to the last, each through one or more spans and drawn either way. */
    private void chain(int last, Supplier<MemberProperties> properties) {
        for (int from = 0; from < last; ) {
            int to = Math.min(last, from + 1 + random.nextInt(3));
            List<String> through = new ArrayList<>(
                    IntStream.rangeClosed(from, to).mapToObj(i -> "n" + i).toList());
            if (random.nextBoolean()) {
                Collections.reverse(through);
            }
            members.add("m" + members.size());
            builder.member(members.get(members.size() - 1), through, properties.get());
            from = to;
        }
    }

    private MemberProperties varying() {
        MemberProperties member = MemberProperties.frame(STEEL, rectangle());
        return switch (random.nextInt(4)) {
            case 0 -> member.tapered(Taper.of(rectangle(), rectangle()));
            case 1 ->
                member.withHaunches(
                        Haunch.ofFraction(rectangle(), between(0.1, 0.5)),
                        chance(0.5) ? null : Haunch.ofFraction(rectangle(), between(0.1, 0.5)));
            default -> member;
        };
    }

    private Section rectangle() {
        return Section.of(Shape.rectangle(between(0.05, 0.1), between(0.15, 0.5)));
    }

    /** A strip of triangles, whose bars never cross: on a pin and a roller, or built out from two pins. */
    Model planeTruss() {
        int joints = 3 + random.nextInt(9);
        boolean regular = random.nextBoolean();
        for (int i = 0; i < joints; i++) {
            node(2 * i + (regular ? 0 : between(-0.7, 0.7)), 3 * (i % 2) + (regular ? 0 : between(-0.5, 0.5)));
        }
        boolean bracket = chance(0.3);
        support(0, Support.PIN);
        support(
                bracket ? 1 : 1 + random.nextInt(joints - 1),
                bracket ? Support.PIN : Support.ROLLER.turned(chance(0.5) ? 0 : between(-0.5, 0.5)));
        MemberProperties bar = MemberProperties.truss(STEEL, SECTION);
        for (int i = bracket ? 2 : 1; i < joints; i++) {
            member(i - 1, i, bar);
            if (i > 1) {
                member(i - 2, i, bar);
            }
        }
        return loaded(random.nextInt(joints), true);
    }

    /** A portal with a middle column, under forces alone, whose members get their stiffness from the given function. */
    Model twoBays(Function<Random, MemberProperties> properties) {
        for (int i = 0; i < 3; i++) {
            node(5 * i, 0);
            node(5 * i + between(-1, 1), 4);
            builder.support("n" + 2 * i, chance(0.5) ? Support.PIN : Support.FIXED);
            member(2 * i, 2 * i + 1, properties.apply(random));
            if (i > 0) {
                member(2 * i - 1, 2 * i + 1, properties.apply(random));
            }
        }
        builder.support("n5", Support.ROLLER_Y).support("n1", Support.ROLLER_Y);
        return loaded(3, false);
    }

    /** A portal with a pitched roof and a tie, some of whose members are rigid, do not stretch, or deform in shear. */
    Model frame() {
        node(0, 0);
        node(chance(0.5) ? 0 : between(-1, 1), 4);
        node(3, between(4.5, 6));
        node(7, 4);
        node(7, between(-1, 1));
        support(0, anySupport());
        support(4, anySupport().turned(chance(0.5) ? 0 : between(-1, 1)));
        Material sheared =
                Material.builder().youngsModulus(7e7).poissonsRatio(0.3).build();
        for (int i = 0; i < 4; i++) {
            MemberProperties member = chance(0.1)
                    ? MemberProperties.rigid()
                    : chance(0.2)
                            ? MemberProperties.frame(sheared, SECTION.withShearArea(1e-3))
                            : MemberProperties.frame(STEEL, chance(0.5) ? NO_AREA : SECTION);
            member(i, i + 1, member.withEnds(fixity(), fixity()));
        }
        member(1, 3, chance(0.5) ? MemberProperties.spring(3e4) : MemberProperties.truss(STEEL, SECTION));
        return loaded(2, false);
    }
}
