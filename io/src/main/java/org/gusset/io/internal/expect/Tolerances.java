package org.gusset.io.internal.expect;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.internal.expect.Answers.Answer;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.results.Rounding;
import org.gusset.io.internal.tree.Value;
import org.gusset.model.Model;
import org.gusset.result.CaseResult;
import org.gusset.result.Extremes;
import org.gusset.result.LoadingEnvelope;
import org.gusset.result.MemberResult;
import org.gusset.result.Quantity;
import org.gusset.result.Utilisation;
import org.jspecify.annotations.Nullable;

/** How far an answer may be from the expected value. */
final class Tolerances {
    /** The default, relative to the expected value. */
    private static final double OF_EXPECTED = 1e-9;

    /** Added to it, relative to the largest value of the same kind, so that an expected zero can be met. */
    private static final double OF_LARGEST = 1e-11;

    private static final double OF_ROUNDING = 10;

    private final Model model;
    private final Evaluator evaluator;
    private final Map<CaseResult, Map<Kind, Double>> largest = new HashMap<>();

    Tolerances(Model model, Evaluator evaluator) {
        this.model = model;
        this.evaluator = evaluator;
    }

    /** By the given tolerance, or else the default. */
    double allowed(Value.@Nullable Scalar given, double expected, Kind kind, Answer answer) {
        if (given == null) {
            return OF_EXPECTED * Math.abs(expected) + floor(kind, answer);
        }
        OptionalDouble fraction = evaluator.percentage(given);
        double amount = fraction.orElseGet(() -> evaluator.number(given, kind.dimension()));
        if (amount < 0) {
            throw Unchecked.invalid("a tolerance cannot be negative");
        }
        if (fraction.isEmpty()) {
            return amount;
        }
        // No percentage of zero would allow for rounding.
        double floor = floor(kind, answer);
        return Math.abs(expected) <= floor ? floor : amount * Math.abs(expected);
    }

    private double floor(Kind kind, Answer answer) {
        double scale = answer.parent() instanceof Result.Group group ? Rounding.largest(group, kind) : 0;
        if (kind == Kind.MODAL_DISPLACEMENT || kind == Kind.MODAL_ROTATION) {
            scale = kind == Kind.MODAL_DISPLACEMENT ? 1 : 1 / model.size();
        }
        for (CaseResult result : answer.cases()) {
            Map<Kind, Double> byKind = largest.computeIfAbsent(result, key -> new EnumMap<>(Kind.class));
            scale = Math.max(scale, byKind.computeIfAbsent(kind, key -> largestIn(result, kind)));
        }
        LoadingEnvelope envelope = answer.envelope();
        return Math.max(
                OF_LARGEST * scale, envelope == null || !envelope.isVariable() ? 0 : floorOfVariable(envelope, kind));
    }

    /** The same part of the largest value, which is known here only by the rounding that it leaves. */
    private double floorOfVariable(LoadingEnvelope envelope, Kind kind) {
        return kind == Kind.LENGTH
                ? OF_LARGEST * model.size()
                : OF_ROUNDING
                        * Stream.of(Quantity.values())
                                .filter(quantity -> Kind.of(quantity) == kind && kind != Kind.STRESS)
                                .mapToDouble(envelope::rounding)
                                .max()
                                .orElse(0);
    }

    private double largestIn(CaseResult result, Kind kind) {
        return switch (kind) {
            case FORCE -> result.forceScale();
            case MOMENT -> result.forceScale() * model.size();
            case DISPLACEMENT -> result.displacementScale();
            case ROTATION -> result.displacementScale() / model.size();
            case ENERGY -> result.forceScale() * result.displacementScale();
            case UTILISATION -> result.governing().map(Utilisation::ratio).orElse(0.0);
            case LENGTH -> overMembers(model::length);
            case STRESS -> largestStress(result);
            default -> 0;
        };
    }

    /** Where nothing is stressed, as in free thermal expansion, the loads' fixed-end forces set the scale. */
    private double largestStress(CaseResult result) {
        double stress = overMembers(member -> {
            MemberResult found = result.member(member);
            return Stream.of(Quantity.NORMAL_STRESS, Quantity.SHEAR_STRESS)
                    .mapToDouble(quantity -> Figures.clean(
                            found.extremes(quantity).map(Extremes::magnitude).orElse(0.0),
                            Rounding.of(result, model.properties(member), quantity)))
                    .max()
                    .orElseThrow();
        });
        return stress > 0
                ? stress
                : overMembers(member -> model.properties(member)
                        .section()
                        .map(section -> result.forceScale() / section.area().orElse(Double.POSITIVE_INFINITY))
                        .orElse(0.0));
    }

    private double overMembers(IntToDoubleFunction value) {
        return IntStream.range(0, model.memberCount()).mapToDouble(value).max().orElse(0);
    }
}
