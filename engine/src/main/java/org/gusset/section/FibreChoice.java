package org.gusset.section;

import static org.gusset.internal.check.Require.show;

import java.util.ArrayList;
import java.util.List;
import org.gusset.ModelException;
import org.gusset.internal.section.Band;
import org.gusset.internal.section.Profile;
import org.jspecify.annotations.Nullable;

/** Reads a stress at a fibre: every band and material that the fibre could mean must give the same value. */
final class FibreChoice {

    /** Stresses closer than the default tolerance of a check are one answer. */
    private static final double RELATIVE_AGREEMENT = 1e-9;

    /** A stress in the reference material. */
    interface Stress {
        double at(int band, double y);
    }

    private record Reading(int band, double stress) {}

    private FibreChoice() {}

    static double read(
            Profile profile, Palette palette, Fibre fibre, @Nullable Material memberMaterial, Stress stress) {
        double y = profile.snapped(fibre.height());
        if (!profile.contains(y)) {
            throw fibre.outside(profile.bottom(), profile.top());
        }
        Material wanted = fibre.material();
        boolean solid = false;
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < profile.bands().size(); i++) {
            Band band = profile.bands().get(i);
            if (!reaches(band, y, y == profile.top() || y == profile.bottom() ? Fibre.Approach.EITHER : fibre.side())) {
                continue;
            }
            for (int material = 0; material < palette.size(); material++) {
                if (band.holds(material, profile.resolution())) {
                    solid = true;
                    if (wanted == null || wanted.equals(palette.material(material, memberMaterial))) {
                        readings.add(new Reading(i, palette.ratio(material) * stress.at(i, y)));
                    }
                }
            }
        }
        if (readings.isEmpty()) {
            String missing = solid ? "has no " + wanted : "has a gap between its parts";
            throw new ModelException(
                    solid ? "material" : "y",
                    "the section " + missing + " at y = " + show(y) + "; heights are measured from the centroid");
        }
        return agreed(readings, y, wanted == null && palette.size() > 1);
    }

    private static boolean reaches(Band band, double y, Fibre.Approach side) {
        return switch (side) {
            case ABOVE -> band.bottom() <= y && y < band.top();
            case BELOW -> band.bottom() < y && y <= band.top();
            case EITHER -> band.bottom() <= y && y <= band.top();
        };
    }

    private static double agreed(List<Reading> readings, double y, boolean materialMayDecide) {
        Reading first = readings.get(0);
        for (Reading other : readings) {
            if (Math.abs(other.stress() - first.stress()) > RELATIVE_AGREEMENT * Math.abs(first.stress())) {
                String place = "y = " + show(y);
                String values = show(first.stress()) + " and " + show(other.stress());
                throw other.band() == first.band()
                        ? new ModelException(
                                "material",
                                "the materials at " + place + " have different stresses, " + values
                                        + "; say which material is meant")
                        : new ModelException(
                                "fibre",
                                "the stress jumps at " + place + ", between " + values
                                        + "; say which fibre is meant, 'above' or 'below'"
                                        + (materialMayDecide ? ", or which material" : ""));
            }
        }
        return first.stress() + 0.0; // never −0
    }
}
