package org.gusset.analysis;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.ModelBuilder;

/** Random loads of every kind on a {@link RandomFrame}, times a factor, as one view sees them. */
record RandomLoads(RandomFrame frame, FrameView view, ModelBuilder builder, String loadCase, double factor) {

    /** Each set is a different draw of loads. */
    void add(int set) {
        for (int node = 0; node < frame.nodes; node++) {
            SplittableRandom random = frame.stream(10 + set, node);
            double[] force = view.vector(random.nextDouble(-9, 9), random.nextDouble(-9, 9), factor * view.force());
            builder.load(loadCase, Load.onNode("n" + node, force[0], force[1]));
            if (frame.restraint(node)[0] > 0 && random.nextInt(3) == 0) {
                builder.load(
                        loadCase,
                        new Load.Settlement(
                                "n" + node,
                                view.spin() * factor * view.length() * random.nextDouble(-1e-3, 1e-3),
                                0,
                                0));
            }
        }
        for (int member = 0; member < frame.members; member++) {
            SplittableRandom random = frame.stream(20 + set, member);
            if (frame.isSplit(member, view) && !frame.runsThrough(member, view)) {
                addMemberLoads(frame.stream(20 + set, member), new Stretch("m" + member, member, 0, FrameView.CUT));
                addMemberLoads(random, new Stretch("rest" + member, member, FrameView.CUT, 1));
            } else {
                addMemberLoads(random, new Stretch("m" + member, member, 0, 1));
            }
        }
    }

    /** The part of a member between two fractions of its length, and its name in the model. */
    private record Stretch(String name, int member, double from, double to) {}

    private void addMemberLoads(SplittableRandom random, Stretch part) {
        double length = frame.length(part.member()) * view.length();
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
                    * (resolved ? Math.abs(frame.chord(part.member(), 1)) / frame.length(part.member()) : 1);
            double wy = (shape[3] + t * (shape[4] + t * shape[5]))
                    * (resolved ? Math.abs(frame.chord(part.member(), 0)) / frame.length(part.member()) : 1);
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

        RandomFrame.Kind kind = frame.kind(part.member());
        if (random.nextInt(3) == 0) {
            builder.load(
                    loadCase,
                    new Load.Misfit(
                            part.name(), factor * length * (part.to() - part.from()) * random.nextDouble(-1e-4, 1e-4)));
        } else if (random.nextBoolean() && kind != RandomFrame.Kind.RIGID && kind != RandomFrame.Kind.SPRING) {
            builder.load(
                    loadCase,
                    new Load.Temperature(
                            part.name(),
                            factor * random.nextDouble(-9, 9),
                            flip * view.spin() * factor * random.nextDouble(-9, 9)));
        }
    }
}
