package org.gusset.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Taper;

/** A random building frame of known strength, with leaning columns, tapers, hinges, slides, springs and ties. */
record RandomPlasticFrame(long seed) {

    /** Ways of building the frame. Only {@link #STRONGER} may change its collapse factor. */
    enum Variant {
        PLAIN,
        OTHER_MODULI,
        SETTLED_AND_HEATED,
        SPLIT,
        THROUGH_NODES,
        IN_MILLIMETRES,
        STRONGER
    }

    private static final double CUT = 0.37;

    Model model(Variant variant) {
        Random random = new Random(seed * 7919);
        int bays = random.nextInt(1, 4);
        int storeys = random.nextInt(1, 4);
        Draft draft = new Draft(variant, random);
        for (int level = 0; level <= storeys; level++) {
            for (int line = 0; line <= bays; line++) {
                draft.node(
                        line + "." + level,
                        6 * line + random.nextDouble(-0.8, 0.8),
                        3.5 * level + random.nextDouble(-0.6, 0.6));
            }
        }
        for (int line = 0; line <= bays; line++) {
            draft.builder.support(
                    line + ".0",
                    List.of(Support.FIXED, Support.PIN, new Support(Support.HELD, Support.HELD, 2e4, 0))
                            .get(random.nextInt(3)));
            for (int level = 1; level <= storeys; level++) {
                draft.frameMember(line + "." + (level - 1), line + "." + level, false);
                if (line > 0) {
                    draft.frameMember((line - 1) + "." + level, line + "." + level, true);
                }
                if (line > 0 && random.nextInt(4) == 0) {
                    draft.tie((line - 1) + "." + (level - 1), line + "." + level);
                    draft.tie(line + "." + (level - 1), (line - 1) + "." + level);
                }
            }
        }
        for (int level = 1; level <= storeys; level++) {
            draft.builder.load(Load.onNode("0." + level, random.nextDouble(-40, 40), 0));
        }
        if (variant == Variant.SETTLED_AND_HEATED) {
            draft.builder.load(new Load.Settlement("0.0", 0.01, -0.02, 0));
        }
        return draft.builder.build();
    }

    private static final class Draft {
        final ModelBuilder builder = Model.builder();
        final Map<String, double[]> places = new HashMap<>();
        final Variant variant;
        final Random random;
        /** The unit of length in a metre. */
        final double metre;

        int members;

        Draft(Variant variant, Random random) {
            this.variant = variant;
            this.random = random;
            metre = variant == Variant.IN_MILLIMETRES ? 1000 : 1;
        }

        void node(String name, double x, double y) {
            places.put(name, new double[] {x, y});
            builder.node(name, metre * x, metre * y);
        }

        Material material() {
            double modulus = variant == Variant.OTHER_MODULI ? 2e7 * (1 + members % 7) : 2e8;
            return Material.builder()
                    .youngsModulus(modulus / (metre * metre))
                    .yieldStress(3e5 / (metre * metre))
                    .expansion(1e-5)
                    .build();
        }

        Section section(double plasticMoment) {
            return Section.builder()
                    .area(0.01 * metre * metre)
                    .inertia(2e-4 * Math.pow(metre, 4))
                    .plasticMoment(plasticMoment * metre)
                    .build();
        }

        void tie(String start, String end) {
            builder.member(
                    "m" + members++,
                    start,
                    end,
                    MemberProperties.truss(
                                    material(),
                                    Section.builder()
                                            .area(random.nextDouble(5e-5, 3e-4) * metre * metre)
                                            .build())
                            .only(MemberProperties.Carries.TENSION));
        }

        void frameMember(String start, String end, boolean isBeam) {
            String name = "m" + members++;
            double strength = random.nextDouble(60, 300) * (variant == Variant.STRONGER && members % 3 == 0 ? 1.4 : 1);
            double growth = random.nextInt(4) == 0 ? random.nextDouble(-0.6, 2) : 0;
            boolean hinged = isBeam && random.nextInt(8) == 0;
            BiFunction<Double, Double, MemberProperties> part = (from, to) -> {
                MemberProperties plain = MemberProperties.frame(material(), section(strength));
                MemberProperties shaped = growth == 0
                        ? plain
                        : plain.tapered(Taper.of(
                                section(strength * (1 + growth * from)), section(strength * (1 + growth * to))));
                return hinged && to == 1 ? shaped.hingedAtEnd() : shaped;
            };
            double[] a = places.get(start);
            double[] b = places.get(end);
            double length = metre * Math.hypot(b[0] - a[0], b[1] - a[1]);
            if (variant == Variant.SPLIT || variant == Variant.THROUGH_NODES) {
                node("cut" + name, a[0] + CUT * (b[0] - a[0]), a[1] + CUT * (b[1] - a[1]));
            }
            switch (variant) {
                case SPLIT ->
                    builder.member(name, start, "cut" + name, part.apply(0.0, CUT))
                            .member("rest" + name, "cut" + name, end, part.apply(CUT, 1.0));
                case THROUGH_NODES -> builder.member(name, List.of(start, "cut" + name, end), part.apply(0.0, 1.0));
                default -> builder.member(name, start, end, part.apply(0.0, 1.0));
            }
            if (isBeam) {
                loadBeam(name, length);
            }
            if (variant == Variant.SETTLED_AND_HEATED) {
                builder.load(new Load.Temperature(name, 30, 0));
            }
        }

        /** A trapezium over the whole span, and a point load before the cut. */
        private void loadBeam(String name, double length) {
            double first = random.nextDouble(-30, 3) / metre;
            double last = random.nextBoolean() ? first : random.nextDouble(-30, 3) / metre;
            double atCut = first + CUT * (last - first);
            if (variant == Variant.SPLIT) {
                trapezium(name, first, atCut);
                trapezium("rest" + name, atCut, last);
            } else {
                trapezium(name, first, last);
            }
            builder.load(Load.point(name, random.nextDouble(0.05, CUT) * length, random.nextDouble(-30, 0)));
        }

        private void trapezium(String member, double first, double last) {
            builder.load(new Load.Distributed(
                    member,
                    new Intensity(0, 0, 0),
                    new Intensity(first, (first + last) / 2, last),
                    0,
                    Load.END,
                    Load.Axes.GLOBAL));
        }
    }
}
