package org.gusset.internal.section;

import java.util.List;
import org.gusset.internal.geometry.Polygon;

/** The kinds of shape, each with the dimensions that fix it. */
public enum ShapeKind {
    RECTANGLE("a rectangle", "b h"),
    CIRCLE("a circle", "d"),
    TUBE("a tube", "d d_inner"),
    BOX("a box", "b h t corner_radius corner_radius_inner"),
    TRIANGLE("a triangle", "b h"),
    TRAPEZIUM("a trapezium", "b b_top h"),
    I("an I", "b h tf tw b_bottom tf_bottom root_radius"),
    T("a T", "b h tf tw root_radius"),
    CHANNEL("a channel", "b h tf tw root_radius toe_radius slope tf_from_toe"),
    ANGLE("an angle", "b h t root_radius"),
    /** Its dimensions are z₀, y₀, z₁, y₁, and so on. */
    POLYGON("a polygon", "points");

    private final String phrase;
    private final String keys;

    ShapeKind(String phrase, String keys) {
        this.phrase = phrase;
        this.keys = keys;
    }

    /** For a message: "an angle". */
    public String phrase() {
        return phrase;
    }

    public List<String> keys() {
        return List.of(keys.split(" "));
    }

    /** From dimensions in the order of the {@link #keys}. Impossible ones are refused at their key. */
    public Region region(double[] d) {
        return switch (this) {
            case RECTANGLE -> PlainShapes.rectangle(d[0], d[1]);
            case CIRCLE -> PlainShapes.tube(d[0], 0);
            case TUBE -> PlainShapes.tube(d[0], d[1]);
            case BOX -> PlainShapes.box(d[0], d[1], d[2], d[3], d[4]);
            case TRIANGLE -> PlainShapes.triangle(d[0], d[1]);
            case TRAPEZIUM -> PlainShapes.trapezium(d[0], d[1], d[2]);
            case I -> FlangedShapes.iBeam(d[0], d[1], d[2], d[3], d[4], d[5], d[6]);
            case T -> FlangedShapes.tee(d[0], d[1], d[2], d[3], d[4]);
            case CHANNEL ->
                FlangedShapes.channel(d[0], d[1], d[2], d[3], d[4], new FlangedShapes.Slope(d[5], d[6], d[7]));
            case ANGLE -> FlangedShapes.angle(d[0], d[1], d[2], d[3]);
            case POLYGON -> new Region(Polygon.checked("points", d), null);
        };
    }
}
