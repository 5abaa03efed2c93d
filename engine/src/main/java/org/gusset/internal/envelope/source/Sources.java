package org.gusset.internal.envelope.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gusset.internal.solve.LinearStatics;
import org.gusset.model.Model;
import org.gusset.model.MovingLoad;
import org.gusset.model.Route;

/** Each case's sources of load, solved once on one factorisation for all the loadings that use them. */
public final class Sources {
    private final LinearStatics statics;
    private final Roadway.Solves unitWeights;
    private final Map<List<Route.Leg>, Roadway> roadways = new HashMap<>();
    private final Map<String, List<LoadSource>> ofCases = new HashMap<>();

    public Sources(LinearStatics statics) {
        this.statics = statics;
        unitWeights = new Roadway.Solves(statics);
    }

    public List<LoadSource> of(String loadCase) {
        return ofCases.computeIfAbsent(loadCase, this::solve);
    }

    public Roadway roadway(Route route) {
        return roadways.computeIfAbsent(route.legs(), legs -> new Roadway(route, unitWeights));
    }

    private List<LoadSource> solve(String loadCase) {
        Model model = statics.structure().model();
        List<LoadSource> sources = new ArrayList<>();
        if (!model.loads(loadCase).isEmpty()) {
            sources.add(new FixedLoads(LoadedState.of(statics, loadCase, model.loads(loadCase)), List.of()));
        }
        if (!model.patternedLoads(loadCase).isEmpty()) {
            sources.add(new PatternedLoads(statics, loadCase));
        }
        for (MovingLoad load : model.movingLoads(loadCase)) {
            sources.add(new Traffic(loadCase, load, roadway(Route.of(model, load.along()))));
        }
        return sources;
    }
}
