package org.gusset.io.internal.explain;

import java.util.List;
import org.gusset.internal.element.Segment;
import org.gusset.internal.hand.Peak;
import org.gusset.internal.hand.Place;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Stretch;
import org.gusset.internal.hand.beam.MacaulayWorking;
import org.gusset.internal.hand.beam.SolvedBeam;
import org.gusset.internal.polynomial.Piecewise;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;

/** Compares a worked beam with the engine, all along it. */
record BeamAgreement(Agreement agreement, Model model, CaseResult engine) {
    private static final double[] STATIONS = {0.001, 0.137, 0.4271, 0.8113, 0.999};

    private interface Station {
        void check(Place place, Stretch stretch, MemberResult member, double along);
    }

    private void atStations(SolvedBeam working, Station station) {
        SplitModel split = agreement.split();
        for (Stretch stretch : working.beam().line().members()) {
            Segment segment = split.segment(stretch.member());
            for (double fraction : STATIONS) {
                double x = stretch.position(split, fraction * segment.length());
                station.check(
                        Place.after(x),
                        stretch,
                        engine.member(split.wholeMember(stretch.member())),
                        segment.offset() + fraction * segment.length());
            }
        }
    }

    void compare(SolvedBeam working) {
        agreement.compare(working.reactions(), engine);
        atStations(
                working,
                (place, stretch, member, along) -> agreement.close(
                        "M at " + place,
                        working.moment().at(place).value(),
                        stretch.sense() * member.moment().at(along),
                        agreement.momentScale(engine)));
        agreement.close(
                "the greatest M",
                greatest(working.greatestMoments()),
                agreement.greatest(MemberResult::moment),
                agreement.momentScale(engine));
        agreement.close(
                "the greatest V",
                greatest(working.greatestShears()),
                agreement.greatest(MemberResult::shear),
                engine.forceScale());
        if (!engine.hasDisplacements()) {
            return;
        }
        double rigidity = working.beam().bending().value().orElseThrow();
        double scale = agreement.displacementScale(engine);
        Piecewise curve = working.elasticCurve().times(1 / rigidity);
        atStations(working, (place, stretch, member, along) -> {
            agreement.close(
                    "v at " + place,
                    curve.at(place.x()),
                    stretch.sense() * member.deflection().at(along),
                    scale);
            agreement.close(
                    "θ at " + place,
                    curve.derivative().at(place.x()),
                    member.diagram(Quantity.ROTATION).orElseThrow().at(along),
                    scale / model.size());
        });
        for (Stretch stretch : working.beam().line().members()) {
            for (Place end : List.of(Place.after(stretch.low()), Place.before(stretch.high()))) {
                double inside = end.x() == stretch.low() ? end.x() : Math.nextDown(end.x());
                agreement.close("v at " + end, working.deflection(end) / rigidity, curve.at(inside), scale);
                agreement.close(
                        "θ at " + end,
                        working.slope(end) / rigidity,
                        curve.derivative().at(inside),
                        scale / model.size());
            }
        }
        agreement.close(
                "the greatest v",
                greatest(working.greatestDeflections()) / rigidity,
                agreement.greatest(MemberResult::deflection),
                scale);
    }

    void compareTension(MacaulayWorking working) {
        atStations(
                working,
                (place, stretch, member, along) -> agreement.close(
                        "N at " + place,
                        working.solved().tension().at(place).value(),
                        member.axialForce().at(along),
                        engine.forceScale()));
    }

    private static double greatest(List<Peak> peaks) {
        return peaks.isEmpty() ? 0 : peaks.get(0).size();
    }
}
