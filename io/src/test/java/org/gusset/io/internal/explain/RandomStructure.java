package org.gusset.io.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;

/** A structure that is being put together at random, with the supports, joints and loads that any kind may have. */
abstract class RandomStructure {
    static final String COMBINATION = "both";

    final Random random;
    final ModelBuilder builder = Model.builder();
    final List<String> members = new ArrayList<>();
    private int nodes;

    RandomStructure(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    Support anySupport() {
        List<Support> kinds = List.of(
                Support.PIN,
                Support.PIN,
                Support.FIXED,
                Support.FIXED,
                Support.ROLLER,
                Support.ROLLER,
                Support.GUIDED,
                Support.GUIDED_Y,
                new Support(0, 4e3, 0, 0),
                new Support(Support.HELD, Support.HELD, 9e3, 0),
                new Support(2e5, 3e3, 0, 0));
        return kinds.get(random.nextInt(kinds.size()));
    }

    double fixity() {
        return chance(0.8) ? MemberProperties.CONTINUOUS : chance(0.6) ? MemberProperties.HINGED : between(5e3, 5e4);
    }

    void node(double x, double y) {
        builder.node("n" + nodes++, x, y);
    }

    void member(int one, int other, MemberProperties properties) {
        boolean forward = random.nextBoolean();
        members.add("m" + members.size());
        builder.member(
                members.get(members.size() - 1),
                "n" + (forward ? one : other),
                "n" + (forward ? other : one),
                properties);
    }

    void support(int node, Support support) {
        builder.support("n" + node, support);
        if (chance(0.2)) {
            add(new Load.Settlement(
                    "n" + node,
                    support.x() == 0 ? 0 : between(-1e-3, 1e-3),
                    support.y() == 0 ? 0 : between(-0.01, 0),
                    0));
        }
    }

    /** @param weighable whether every member has a weight, and can expand */
    Model loaded(int node, boolean weighable) {
        builder.load("dead", Load.onNode("n" + node, 0, between(-30, -5)));
        builder.load("live", Load.onNode("n" + node, chance(0.5) ? 0 : between(-9, 9), between(-9, 9)));
        if (weighable && chance(0.3)) {
            add(new Load.SelfWeight());
        }
        for (String member : members) {
            double length = builder.length(member).orElseThrow();
            if (chance(0.4)) {
                double at = chance(0.7) ? between(0.1, 0.9) : random.nextInt(2);
                add(new Load.Point(
                        member,
                        at * length,
                        chance(0.7) ? 0 : between(-9, 9),
                        between(-20, 20),
                        chance(0.5) ? 0 : between(-9, 9),
                        chance(0.5) ? Load.Axes.GLOBAL : Load.Axes.LOCAL));
            }
            if (chance(0.4)) {
                double from = chance(0.5) ? 0 : between(0, 0.4) * length;
                double to = chance(0.5) ? length : between(0.6, 1) * length;
                add(new Load.Distributed(
                        member,
                        chance(0.7) ? Intensity.NONE : intensity(),
                        intensity(),
                        from,
                        to,
                        List.of(Load.Axes.values()).get(random.nextInt(3))));
            }
            if (weighable && chance(0.15)) {
                add(
                        chance(0.3)
                                ? new Load.Misfit(member, between(-1e-3, 1e-3))
                                : new Load.Temperature(member, chance(0.5) ? 0 : 15, between(-20, 20)));
            }
        }
        return builder.combination(COMBINATION, new TreeMap<>(Map.of("dead", 1.35, "live", -1.5)))
                .build();
    }

    private Intensity intensity() {
        double start = between(-10, 10);
        return switch (random.nextInt(4)) {
            case 0 -> Intensity.uniform(start);
            case 1 -> Intensity.linear(start, between(-10, 10));
            case 2 -> Intensity.linear(start, -start);
            default -> new Intensity(start, between(-10, 10), between(-10, 10));
        };
    }

    private void add(Load load) {
        builder.load(random.nextBoolean() ? "dead" : "live", load);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }
}
