package org.gusset.io.internal.results;

import static org.gusset.io.internal.results.Kind.COUNT;
import static org.gusset.io.internal.results.Kind.TIME;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gusset.io.internal.formula.Units;
import org.gusset.result.CaseResult;
import org.gusset.result.Determinacy;
import org.gusset.result.Quantity;
import org.gusset.result.Solution;
import org.gusset.result.Timings;
import org.gusset.result.Warning;
import org.jspecify.annotations.Nullable;

/** The root of the results: what the JSON holds, and what an expectation's path is looked up in. */
public final class ResultTree {
    /** The quantities that have extremes and an envelope. */
    public static final List<Quantity> RANGED = List.of(
            Quantity.AXIAL_FORCE,
            Quantity.SHEAR,
            Quantity.MOMENT,
            Quantity.DEFLECTION,
            Quantity.NORMAL_STRESS,
            Quantity.SHEAR_STRESS,
            Quantity.GROUND_PRESSURE);

    public static final List<Quantity> AT_STATIONS = List.of(
            Quantity.AXIAL_FORCE,
            Quantity.SHEAR,
            Quantity.MOMENT,
            Quantity.AXIAL_DISPLACEMENT,
            Quantity.DEFLECTION,
            Quantity.ROTATION);

    /** Those, and what only some members have. */
    static final List<Quantity> AT_STATIONS_ON_BED = Stream.concat(
                    AT_STATIONS.stream(), Stream.of(Quantity.GROUND_PRESSURE))
            .toList();

    private static final int VERSION = 1;

    private static final Schema<Units> UNITS =
            new Schema<Units>().text("force", Units::force).text("length", Units::length);

    private static final Schema<Determinacy> STRUCTURE = new Schema<Determinacy>()
            .number("nodes", COUNT, Determinacy::nodes)
            .number("members", COUNT, Determinacy::members)
            .number("reactions", COUNT, Determinacy::reactions)
            .optional("static_indeterminacy", COUNT, structure -> finite(structure, structure.staticIndeterminacy()))
            .optional(
                    "external_indeterminacy", COUNT, structure -> finite(structure, structure.externalIndeterminacy()))
            .optional(
                    "internal_indeterminacy", COUNT, structure -> finite(structure, structure.internalIndeterminacy()))
            .optional(
                    "kinematic_indeterminacy",
                    COUNT,
                    structure -> finite(structure, structure.kinematicIndeterminacy()))
            .optional("self_stress_states", COUNT, structure -> finite(structure, structure.selfStressStates()))
            .number("mechanisms", COUNT, Determinacy::mechanisms)
            .cell("stable", structure -> new Result.Flag(structure.isStable()))
            .text("classification", structure -> word(structure.classification()))
            .text("truss", structure -> structure.truss().map(ResultTree::word).orElse(""));

    private static final Schema<Warning> WARNING =
            new Schema<Warning>().text("kind", warning -> word(warning.kind())).text("text", Warning::text);

    private static final Schema<Outcome> ROOT = new Schema<Outcome>()
            .number("version", COUNT, outcome -> VERSION)
            .text("title", outcome -> outcome.file().title())
            .group(
                    "units",
                    outcome -> Optional.of(outcome.file().contents().units()).filter(Units::isDeclared),
                    UNITS)
            .branch("warnings", outcome -> Result.Items.of(outcome.warnings(), Result.Text::new))
            .branch("diagnostics", outcome -> Result.Items.of(outcome.diagnostics(), WARNING::of))
            .writtenIf(outcome -> !outcome.diagnostics().isEmpty())
            .branch("failures", outcome -> Named.of(outcome.failures(), Result.Text::new))
            .group("structure", Outcome::determinacy, STRUCTURE)
            .text("verdict", LimitTree::verdict)
            .branch("limits", LimitTree::limits)
            .branch("materials", outcome -> Named.of(outcome.file().materials(), PropertyTree::of))
            .branch("sections", outcome -> Named.of(outcome.file().sections(), PropertyTree::of))
            .branch("calculations", outcome -> Named.of(outcome.file().calculations(), CalculationTree::of))
            .branch("cases", ResultTree::cases)
            .branch(
                    "envelope",
                    outcome -> outcome.envelope()
                            .map(range -> EnvelopeTree.of(outcome, range.details()))
                            .orElse(null))
            .branch("envelopes", outcome -> Named.of(outcome.envelopes(), range -> EnvelopeTree.of(outcome, range)))
            .branch(
                    "influence",
                    outcome -> Named.of(
                            outcome.influenceLines(),
                            line -> InfluenceTree.of(line, outcome.selection().stations())))
            .branch("vibration", ResultTree::vibration)
            .branch("timings", outcome -> outcome.selection().timings() ? timings(outcome) : null);

    private ResultTree() {}

    public static Schema.Row<Outcome> of(Outcome outcome) {
        return ROOT.of(outcome);
    }

    /** The branch of one case or combination. */
    public static Result.Group of(Outcome outcome, CaseResult result) {
        return CaseTree.of(outcome, result);
    }

    /** Whether the quantity is one of the two that say all there is about a plain bar. */
    public static boolean isAxial(Quantity quantity) {
        return quantity == Quantity.AXIAL_FORCE || quantity == Quantity.NORMAL_STRESS;
    }

    /** An enum's constant as the results spell it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A bed makes a structure indeterminate without bound. */
    private static OptionalDouble finite(Determinacy structure, int count) {
        return structure.onFoundation() ? OptionalDouble.empty() : OptionalDouble.of(count);
    }

    private static @Nullable Result cases(Outcome outcome) {
        Map<String, CaseResult> cases = new LinkedHashMap<>();
        outcome.cases().forEach(result -> cases.put(result.name(), result));
        return Named.of(cases, result -> of(outcome, result));
    }

    private static @Nullable Result vibration(Outcome outcome) {
        return outcome.solution()
                .filter(solution -> outcome.scope().vibrationModes() > 0)
                .map(solution -> ModeTree.vibration(solution.model(), outcome.selection(), solution.vibration()))
                .orElse(null);
    }

    private static Result timings(Outcome outcome) {
        return new Schema<Timings>()
                .number("read", TIME, timings -> outcome.readSeconds())
                .number("stability", TIME, Timings::stability)
                .number("assemble", TIME, Timings::assemble)
                .number("order", TIME, Timings::order)
                .number("factor", TIME, Timings::factor)
                .number("solve", TIME, Timings::solve)
                .number("recover", TIME, Timings::recover)
                .number("total", TIME, timings -> outcome.totalSeconds())
                .number("equations", COUNT, Timings::equations)
                .number("factor_nonzeros", COUNT, timings -> (double) timings.factorNonzeros())
                .of(outcome.solution().map(Solution::timings).orElse(new Timings(0, 0, 0, 0, 0, 0, 0, 0)));
    }
}
