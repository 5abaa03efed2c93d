package org.gusset.io.internal.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gusset.internal.text.Words;
import org.gusset.io.internal.read.Document;
import org.gusset.io.internal.read.ModelReader;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.tree.Value;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.MovingLoad;
import org.gusset.model.Route;
import org.gusset.result.InfluenceLine;

/**
 * A vehicle or a unit weight that can be put anywhere on its path.
 *
 * @param axles the weights, front first
 * @param behind each axle's distance behind the front one
 */
record Traveller(String title, Route route, List<Double> axles, List<Double> behind) {

    /** What makes other loadings, or asks something of them. */
    private static final Set<String> LEFT_OUT =
            Set.of("loads", "combinations", "envelopes", "influence", "analysis", "limits", "size", "expect", "sweep");

    /** The model's vehicles, at their least spacing, and a unit weight on each path that it names. */
    static List<Traveller> in(Model model, Collection<InfluenceLine> lines) {
        List<Traveller> travellers = new ArrayList<>();
        List<Route> routes =
                new ArrayList<>(lines.stream().map(InfluenceLine::route).toList());
        for (String loadCase : model.loadCases()) {
            for (MovingLoad load : model.movingLoads(loadCase)) {
                Route route = Route.of(model, load.along());
                routes.add(route);
                if (!load.axles().isEmpty()) {
                    travellers.add(
                            vehicle("Vehicle " + (travellers.size() + 1) + ", of case " + loadCase, route, load));
                }
            }
        }
        Set<List<Route.Leg>> seen = new HashSet<>();
        routes.stream()
                .filter(route -> seen.add(route.legs()))
                .forEach(route -> travellers.add(new Traveller(
                        "Unit load along "
                                + Words.list(
                                        "member",
                                        route.legs().stream()
                                                .mapToInt(Route.Leg::member)
                                                .toArray(),
                                        model::memberName),
                        route,
                        List.of(1.0),
                        List.of(0.0))));
        return travellers;
    }

    private static Traveller vehicle(String title, Route route, MovingLoad load) {
        int sign = load.direction() == MovingLoad.Travel.BACKWARD ? -1 : 1;
        List<Double> behind = new ArrayList<>(List.of(0.0));
        load.spacing().forEach(gap -> behind.add(behind.get(behind.size() - 1) + sign * gap.least()));
        return new Traveller(title, route, load.axles(), behind);
    }

    /** The path's corners, and how far the front axle can go with some axle still on it. */
    Reply describe(Model model) {
        List<List<Double>> corners = new ArrayList<>();
        for (Route.Leg leg : route.legs()) {
            for (boolean far : new boolean[] {false, true}) {
                int node = far == leg.reversed() ? model.startNode(leg.member()) : model.endNode(leg.member());
                corners.add(List.of(model.x(node), model.y(node), far ? leg.end() : leg.start()));
            }
        }
        return new Reply()
                .with("title", title)
                .with("corners", corners)
                .with("least", Collections.min(behind))
                .with("most", route.length() + Collections.max(behind));
    }

    /** The same structure with this as its only load, the front axle at a distance along the path. */
    Document placed(Document document, Model model, double front) {
        Location nowhere = Location.of(title);
        List<Value> loads = new ArrayList<>();
        for (int axle = 0; axle < axles.size(); axle++) {
            double place = front - behind.get(axle);
            double weight = axles.get(axle);
            route.legs().stream()
                    .filter(leg -> place >= leg.start() && place <= leg.end())
                    .findFirst()
                    .ifPresent(leg -> onMember(model, leg.member(), leg.onMember(place), weight)
                            .forEach(load -> loads.add(map(load, nowhere))));
        }
        if (loads.isEmpty()) {
            loads.add(map(
                    Map.of(
                            "node",
                            model.nodeName(model.startNode(route.legs().get(0).member())),
                            "fy",
                            0),
                    nowhere));
        }
        List<Value.Entry> entries = new ArrayList<>(((Value.Mapping) document.root()).entries());
        entries.removeIf(entry -> LEFT_OUT.contains(
                String.valueOf(ModelReader.KEYS.match(entry.key().text()))));
        entries.add(new Value.Entry(new Value.Scalar("loads", nowhere), new Value.Sequence(loads, nowhere)));
        return document.withRoot(new Value.Mapping(entries, nowhere));
    }

    /** A bar passes a moving load to its joints by the lever rule. */
    private static List<Map<String, Object>> onMember(Model model, int member, double at, double weight) {
        MemberProperties.Type type = model.properties(member).type();
        if (type != MemberProperties.Type.TRUSS && type != MemberProperties.Type.SPRING) {
            return List.of(Map.of("member", model.memberName(member), "at", at, "fy", -weight));
        }
        int left = model.startNode(member);
        int right = model.endNode(member);
        for (int node : model.innerNodes(member)) {
            if (model.placeOf(member, node) > at) {
                right = node;
                break;
            }
            left = node;
        }
        double share =
                (at - model.placeOf(member, left)) / (model.placeOf(member, right) - model.placeOf(member, left));
        return List.of(
                Map.of("node", model.nodeName(left), "fy", -weight * (1 - share)),
                Map.of("node", model.nodeName(right), "fy", -weight * share));
    }

    private static Value map(Map<String, Object> load, Location nowhere) {
        return new Value.Mapping(
                load.entrySet().stream()
                        .map(entry -> new Value.Entry(
                                new Value.Scalar(entry.getKey(), nowhere),
                                new Value.Scalar(entry.getValue().toString(), nowhere)))
                        .toList(),
                nowhere);
    }
}
