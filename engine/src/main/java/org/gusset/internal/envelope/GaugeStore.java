package org.gusset.internal.envelope;

import java.lang.ref.SoftReference;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.gusset.internal.assembly.Structure;
import org.gusset.internal.envelope.source.Gauge;
import org.gusset.result.CaseResult;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.LoadingEnvelope.Curves;
import org.gusset.result.Quantity;
import org.jspecify.annotations.Nullable;

/** The gauges of every member and node, which all envelopes share, kept while there is memory for them. */
final class GaugeStore {
    /** A node's reaction or displacement, as weights on its three components. */
    record NodeResult(int node, boolean isReaction, double x, double y, double z) {}

    private final Structure structure;
    private final Map<Integer, SoftReference<MemberGauges>> members = new ConcurrentHashMap<>();
    private final Map<NodeResult, SoftReference<Gauge>> nodes = new ConcurrentHashMap<>();

    private final Map<Quantity, Map<Integer, Optional<Curves>>> curves = new EnumMap<>(Quantity.class);
    private @Nullable LoadingEnvelope recent;

    GaugeStore(Structure structure) {
        this.structure = structure;
    }

    Structure structure() {
        return structure;
    }

    MemberGauges of(int member) {
        return kept(members, member, () -> new MemberGauges(structure, member));
    }

    Gauge atNode(NodeResult which, ToDoubleFunction<CaseResult> result) {
        return kept(nodes, which, () -> Gauge.of(result));
    }

    /** By member. A report reads one envelope several times over and then goes on, so only the last one's are kept. */
    @SuppressWarnings("ReferenceEquality") // comparing two envelopes' contents would cost more than it saves
    synchronized Map<Integer, Optional<Curves>> recentCurves(LoadingEnvelope envelope, Quantity quantity) {
        if (envelope != recent) {
            recent = envelope;
            curves.clear();
        }
        return curves.computeIfAbsent(quantity, key -> new ConcurrentHashMap<>());
    }

    private static <K, V> V kept(Map<K, SoftReference<V>> store, K key, Supplier<V> maker) {
        SoftReference<V> reference = store.get(key);
        V value = reference == null ? null : reference.get();
        if (value == null) {
            value = maker.get();
            store.put(key, new SoftReference<>(value));
        }
        return value;
    }
}
