package org.gusset.section;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.check.Require;
import org.gusset.internal.section.PlainShapes;
import org.gusset.internal.section.ShapeKind;
import org.gusset.internal.section.SteelTable;

/** One section of the {@link SteelCatalogue}, in that catalogue's unit of length. Immutable. */
public final class SteelSection {

    private static final double KG_PER_METRE_IN_LB_PER_FOOT = 0.45359237 / 0.3048;

    /** In kg/m³, as the European tables take it. */
    private static final double DENSITY = 7850;

    /** The model format's key for each of the tables' dimensions, and then the tables' own. */
    private static final List<List<String>> DIMENSIONS = List.of(
            List.of("d", "d"),
            List.of("h", "h"),
            List.of("b", "b"),
            List.of("t", "t"),
            List.of("tw", "tw"),
            List.of("tf", "tf"),
            List.of("root_radius", "r"),
            List.of("corner_radius", "r_outer"),
            List.of("corner_radius_inner", "r_inner"));

    private final SteelTable.Row row;
    private final double metres;
    private final boolean weak;
    private final Map<String, Double> changes;

    SteelSection(SteelTable.Row row, double metres) {
        this(row, metres, false, Map.of());
    }

    private SteelSection(SteelTable.Row row, double metres, boolean weak, Map<String, Double> changes) {
        this.row = row;
        this.metres = metres;
        this.weak = weak;
        this.changes = changes;
    }

    /** As the catalogue spells it: {@code IPE300}, {@code W14X48}. */
    public String name() {
        return row.name();
    }

    public String family() {
        return row.family();
    }

    /** Whether its table is in inches and pounds. */
    public boolean isUsCustomary() {
        return row.unit("A").startsWith("in");
    }

    /** The table's nominal mass, in kg/m whatever the unit of length. A model's own weight comes from the area instead. */
    public double nominalMass() {
        if (row.has("weight")) {
            return row.listed("weight") * KG_PER_METRE_IN_LB_PER_FOOT;
        }
        return row.has("mass") ? row.listed("mass") : DENSITY * row.measure("A", 1);
    }

    /** By their keys in the model format, such as {@code h} and {@code root_radius}, for the section standing upright. */
    public Map<String, Double> dimensions() {
        Map<String, Double> dimensions = new LinkedHashMap<>();
        for (List<String> keys : DIMENSIONS) {
            if (row.has(keys.get(1))) {
                dimensions.put(keys.get(0), measure(keys.get(1)));
            }
        }
        dimensions.putAll(changes);
        return Collections.unmodifiableMap(dimensions);
    }

    /** The keys that {@link #with} takes. */
    public List<String> dimensionKeys() {
        return switch (kind()) {
            case TUBE -> List.of("d", "t", "d_inner");
            case CHANNEL -> ShapeKind.T.keys();
            default -> kind().keys();
        };
    }

    /** The same section on its side, a quarter turn clockwise, so that a channel's web is on top. */
    public SteelSection onWeakAxis() {
        return new SteelSection(row, metres, true, changes);
    }

    /** A plain shape with one dimension changed and the others kept, to which the listed properties no longer apply. */
    public SteelSection with(String dimension, double value) {
        Require.that(
                dimensionKeys().contains(dimension),
                dimension,
                name() + " has no '" + dimension + "'; it has " + String.join(", ", dimensionKeys()));
        Map<String, Double> more = new LinkedHashMap<>(changes);
        more.put(dimension, value);
        return new SteelSection(row, metres, weak, more);
    }

    /** With the listed A, I, lateral I and strong-axis plastic modulus. All else follows from those and the outline. */
    public Section section() {
        Geometry geometry = new Geometry(null, List.of(shape().inPlace()));
        if (!changes.isEmpty()) {
            return new ShapedSection(geometry, Stated.NOTHING, null);
        }
        return new ShapedSection(
                geometry,
                Stated.NOTHING,
                new ShapedSection.Listed(
                        measure("A"),
                        measure(weak ? "I_lateral" : "I"),
                        measure(weak ? "I" : "I_lateral"),
                        weak ? OptionalDouble.empty() : OptionalDouble.of(measure("Z_plastic"))));
    }

    /** The outline alone, as for a part of a compound. */
    public Shape shape() {
        Map<String, Double> sizes = dimensions();
        ToDoubleFunction<String> size = key -> sizes.containsKey(key) ? sizes.get(key) : derived(key, sizes);
        Require.that(
                !changes.containsKey("t") || !changes.containsKey("d_inner"),
                "d_inner",
                "a tube takes either 't' or 'd_inner', and not both");
        return new Shape(kind(), weak, kind().keys().stream().mapToDouble(size).toArray());
    }

    /** A dimension of the shape that the table has under no key of the model format. */
    private double derived(String key, Map<String, Double> sizes) {
        ToDoubleFunction<String> size = other -> sizes.getOrDefault(other, Double.NaN);
        return switch (key) {
            case "d_inner" -> PlainShapes.bore(size.applyAsDouble("d"), size.applyAsDouble("t"));
            case "b_bottom" -> size.applyAsDouble("b");
            case "tf_bottom" -> size.applyAsDouble("tf");
            case "toe_radius" -> row.has("r_toe") ? measure("r_toe") : 0;
            case "slope" -> row.has("slope") ? row.listed("slope") / 100 : 0;
            // Where the table does not say, tf is the mean thickness of the flange beyond the web.
            case "tf_from_toe" ->
                row.has(key)
                        ? measure(key) * size.applyAsDouble("b") / measure("b")
                        : (size.applyAsDouble("b") - size.applyAsDouble("tw")) / 2;
            default -> 0;
        };
    }

    private ShapeKind kind() {
        if (row.has("t")) {
            return row.has("d") ? ShapeKind.TUBE : ShapeKind.BOX;
        }
        return List.of("UPE", "UPN", "C").contains(family()) ? ShapeKind.CHANNEL : ShapeKind.I;
    }

    private double measure(String key) {
        return row.measure(key, metres);
    }

    @Override
    public String toString() {
        return name();
    }
}
