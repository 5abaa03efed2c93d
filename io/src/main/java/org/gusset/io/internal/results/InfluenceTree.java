package org.gusset.io.internal.results;

import org.gusset.result.Extremes;
import org.gusset.result.InfluenceLine;
import org.gusset.result.Quantity;

/** One influence line. Its ordinates are results per unit of weight. */
final class InfluenceTree {
    private InfluenceTree() {}

    static Result of(InfluenceLine line, int stations) {
        Kind ordinate = ordinate(line.quantity());
        Kind area = area(line.quantity());
        double length = line.route().length();
        Schema<Double> station = new Schema<Double>()
                .number("x", Kind.LENGTH, x -> x)
                .number("value", ordinate, x -> line.line().at(x));
        Result listed = new Result.Items(stations, index -> station.of(Selection.station(index, stations, length)));
        return new Schema<Extremes>()
                .number("min", ordinate, Extremes::min)
                .number("min_at", Kind.LENGTH, Extremes::minAt)
                .number("max", ordinate, Extremes::max)
                .number("max_at", Kind.LENGTH, Extremes::maxAt)
                .number("area_positive", area, range -> line.areaPositive())
                .number("area_negative", area, range -> line.areaNegative())
                .branch("stations", range -> stations == 0 ? null : listed)
                .branch("value", range -> new Result.OnPath(line.line(), length, ordinate))
                .writtenIf(range -> false)
                .of(line.line().extremes());
    }

    private static Kind ordinate(Quantity quantity) {
        return switch (Kind.of(quantity)) {
            case FORCE -> Kind.RATIO;
            case MOMENT -> Kind.LENGTH;
            case FORCE_PER_LENGTH -> Kind.PER_LENGTH;
            case STRESS -> Kind.PER_AREA;
            case ROTATION -> Kind.PER_FORCE;
            default -> Kind.LENGTH_PER_FORCE;
        };
    }

    private static Kind area(Quantity quantity) {
        return switch (ordinate(quantity)) {
            case RATIO -> Kind.LENGTH;
            case LENGTH -> Kind.AREA;
            case PER_LENGTH -> Kind.RATIO;
            case PER_AREA -> Kind.PER_LENGTH;
            case PER_FORCE -> Kind.LENGTH_PER_FORCE;
            default -> Kind.AREA_PER_FORCE;
        };
    }
}
