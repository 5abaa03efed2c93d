package org.gusset.section;

import static org.gusset.internal.check.Require.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gusset.ModelException;
import org.gusset.internal.section.Profile;
import org.gusset.internal.section.ShearFlow;
import org.jspecify.annotations.Nullable;

/** The shear stresses of a shaped section in each of its materials, or the reason why they are not known. */
final class SectionShear {

    private final Geometry geometry;
    private final Palette palette;
    private final Profile profile;
    private final double inertia;

    /** Found when first needed. Threads that race find equal ones. */
    private volatile @Nullable ShearFlow shearFlow;

    /** The inertia is the I of V·Q/(I·b), which for a catalogue section is the listed one. */
    SectionShear(Geometry geometry, double inertia) {
        this.geometry = geometry;
        this.inertia = inertia;
        palette = geometry.palette();
        profile = geometry.profile();
    }

    /** In the materials of these numbers. */
    List<ShearPeak> peaks(List<Integer> materials, @Nullable Material memberMaterial) {
        List<ShearPeak> peaks = new ArrayList<>();
        if (flow().severedAt().isEmpty()) {
            for (int number : materials) {
                ShearFlow.Peak peak = flow().peak(number);
                peaks.add(new ShearPeak(
                        peak.height(),
                        palette.ratio(number) * peak.perUnitShear(),
                        palette.material(number, memberMaterial)));
            }
        }
        return peaks;
    }

    double stress(double shear, Fibre fibre, @Nullable Material memberMaterial) {
        return FibreChoice.read(
                profile,
                palette,
                fibre,
                memberMaterial,
                (band, y) -> shear == 0 || y == profile.top() || y == profile.bottom()
                        ? 0
                        : shear * unbrokenFlow("").perUnitShear(band, y));
    }

    /** Over the outline's own I, so that the shares of the whole depth add up to 1. */
    double share(double from, double to) {
        double lower = profile.snapped(Math.min(from, to));
        double upper = profile.snapped(Math.max(from, to));
        if (!profile.contains(lower) || !profile.contains(upper)) {
            throw new ModelException(
                    "between",
                    "these heights must lie in the section, from " + show(profile.bottom()) + " to "
                            + show(profile.top()) + "; they are measured from the centroid");
        }
        return unbrokenFlow("between").firstMomentIntegral(lower, upper)
                / geometry.moments().yy();
    }

    Optional<String> warning() {
        if (flow().severedAt().isPresent()) {
            return Optional.of(severed());
        }
        return flow().narrowJointAt().stream()
                .mapToObj(y -> "the section's parts touch at y = " + show(y)
                        + " over less than the width of either, so that joint has more shear stress than is reported")
                .findAny();
    }

    private ShearFlow unbrokenFlow(String key) {
        if (flow().severedAt().isPresent()) {
            throw new ModelException(key, severed());
        }
        return flow();
    }

    private String severed() {
        return "the section's parts are not joined across y = "
                + show(flow().severedAt().orElseThrow())
                + ", so its shear stress is not known; add the web or lacing that makes them act together";
    }

    private ShearFlow flow() {
        ShearFlow flow = shearFlow;
        if (flow == null) {
            flow = new ShearFlow(profile, inertia);
            shearFlow = flow;
        }
        return flow;
    }
}
