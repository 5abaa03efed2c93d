package org.gusset.internal.geometry;

import static org.gusset.internal.check.Require.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;

/** A polygon with true circular {@linkplain Fillet fillets} at some of its corners. */
public final class RoundedPolygon implements Figure {

    /** For drawing: the chords then stray from a quarter circle by 0.2% of its radius. */
    private static final int CHORDS = 12;

    private final Polygon sharp;
    private final double[] radii;
    private final Fillet[] fillets;

    private RoundedPolygon(Polygon sharp, double[] radii) {
        this.sharp = sharp;
        this.radii = radii;
        fillets = new Fillet[radii.length];
        Arrays.setAll(fillets, i -> Fillet.at(sharp, i, radii[i]));
    }

    /** With a radius for each corner. Arcs that overrun an edge are refused at {@code key}, whose value is {@code given}. */
    public static Figure of(String key, double given, Polygon sharp, double... radii) {
        Require.notNegative(key, given);
        if (Arrays.stream(radii).allMatch(radius -> radius == 0)) {
            return sharp;
        }
        RoundedPolygon rounded = new RoundedPolygon(sharp, radii);
        double room = rounded.room();
        if (room < 1 - 1e-12) {
            throw new ModelException(
                    key,
                    "'" + key + "' is " + show(given) + ", but the corners have room for at most "
                            + show(room * given));
        }
        return rounded;
    }

    /** The greatest factor on the radii with which the two arcs on each edge fit on it. */
    private double room() {
        double room = Double.POSITIVE_INFINITY;
        for (int i = 0; i < fillets.length; i++) {
            double length = Math.hypot(sharp.z(i + 1) - sharp.z(i), sharp.y(i + 1) - sharp.y(i));
            if (fillets[i].radius() + next(i).radius() > 0) {
                room = Math.min(room, length == 0 ? 0 : length / (fillets[i].setback() + next(i).setback()));
            }
        }
        return room;
    }

    private Fillet next(int corner) {
        return fillets[(corner + 1) % fillets.length];
    }

    /** The standard shapes keep some of each outer face, if only a point. */
    @Override
    public Bounds bounds() {
        return sharp.bounds();
    }

    /** The polygon that goes by way of each arc's centre, and the sectors that it leaves out or takes in. */
    @Override
    public Moments moments() {
        DoubleStream.Builder path = DoubleStream.builder();
        Moments sectors = Moments.ZERO;
        for (Fillet fillet : fillets) {
            path.add(fillet.z(fillet.start())).add(fillet.y(fillet.start()));
            if (fillet.radius() > 0) {
                path.add(fillet.zCentre()).add(fillet.yCentre());
                path.add(fillet.z(fillet.end())).add(fillet.y(fillet.end()));
                sectors = sectors.plus(1, fillet.sector());
            }
        }
        return Polygon.trusted(path.build().toArray()).moments().plus(1, sectors);
    }

    @Override
    public RoundedPolygon moved(double dz, double dy) {
        return new RoundedPolygon(sharp.moved(dz, dy), radii);
    }

    @Override
    public RoundedPolygon turned() {
        return new RoundedPolygon(sharp.turned(), radii);
    }

    @Override
    public DoubleStream levels() {
        return Arrays.stream(fillets)
                .flatMapToDouble(fillet -> DoubleStream.of(fillet.y(fillet.start()), fillet.y(fillet.end())));
    }

    @Override
    public List<Side> sides(DoubleUnaryOperator snap) {
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < fillets.length; i++) {
            Fillet here = fillets[i];
            Fillet next = next(i);
            here.side(snap).ifPresent(sides::add);
            if (sharp.y(i) != sharp.y(i + 1)) {
                Side.Line.between(
                                here.z(here.end()),
                                snap.applyAsDouble(here.y(here.end())),
                                next.z(next.start()),
                                snap.applyAsDouble(next.y(next.start())))
                        .ifPresent(sides::add);
            }
        }
        return sides;
    }

    /** With chords in place of the arcs, for drawing. */
    public Polygon flattened() {
        DoubleStream.Builder path = DoubleStream.builder();
        for (Fillet fillet : fillets) {
            for (int i = 0; i <= (fillet.radius() > 0 ? CHORDS : 0); i++) {
                Fillet.Ray ray = fillet.partWay((double) i / CHORDS);
                path.add(fillet.z(ray)).add(fillet.y(ray));
            }
        }
        return Polygon.trusted(path.build().toArray());
    }
}
