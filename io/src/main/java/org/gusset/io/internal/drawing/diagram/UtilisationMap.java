package org.gusset.io.internal.drawing.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.internal.drawing.canvas.Colour;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Font;
import org.gusset.io.internal.drawing.canvas.Label;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Pen;
import org.gusset.io.internal.drawing.canvas.Pen.Layer;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.canvas.Xy;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.drawing.symbol.MemberSymbols;
import org.gusset.io.internal.drawing.symbol.SupportSymbols;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.Judgement;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.report.loading.MemberUtilisations;
import org.gusset.io.internal.report.loading.MemberUtilisations.Rated;
import org.gusset.io.internal.results.Outcome;
import org.gusset.limit.Limit;
import org.gusset.limit.LimitResult;
import org.gusset.limit.Verdict;
import org.gusset.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The structure coloured by utilisation. Each grade is also heavier than the last, and a member that fails is barred
 * across and labelled in words, so that nothing depends on colour.
 */
public final class UtilisationMap {

    private enum Grade {
        UNCHECKED("not checked", Colour.GREY, 1, 1),
        LOW("up to 0.5", Colour.BLUE, 0.5, 2),
        MIDDLE("to 0.9", Colour.BLUE, 1, 3.4),
        HIGH("to 1", Colour.AMBER, 1, 5.5),
        FAILS("FAILS", Colour.RED, 1, 11);

        private final String words;
        private final Colour colour;
        private final double strength;
        private final double width;

        Grade(String words, Colour colour, double strength, double width) {
            this.words = words;
            this.colour = colour;
            this.strength = strength;
            this.width = width;
        }

        static Grade of(Rated rated) {
            return rated.fails() ? FAILS : rated.share() > 0.9 ? HIGH : rated.share() > 0.5 ? MIDDLE : LOW;
        }
    }

    /** Only so many failures get a label however far away it must go. */
    private static final int MOST_LED_LABELS = 8;

    private final Sheet sheet = new Sheet();
    private final Plan plan;
    private final Model model;

    /** The most used of the members that each line stands for. */
    private final Map<Integer, Rated> lines = new HashMap<>();

    /** The limits other than on utilisation that a member governs and fails. */
    private final Map<Integer, List<String>> failedLimits = new LinkedHashMap<>();

    private @Nullable Rated worst;
    private int failing;

    private UtilisationMap(Plan plan, IntFunction<Optional<Rated>> utilisations, List<LimitResult> limits) {
        this.plan = plan;
        model = plan.model();

        for (int member = 0; member < model.memberCount(); member++) {
            Rated rated = utilisations.apply(member).orElse(null);
            if (rated != null) {
                lines.merge(plan.line(member), rated, UtilisationMap::worse);
                worst = worst == null ? rated : worse(worst, rated);
                failing += rated.fails() ? 1 : 0;
            }
        }
        for (LimitResult limit : limits) {
            if (!limit.passed() && limit.limit().kind() != Limit.Kind.UTILISATION) {
                limit.member()
                        .ifPresent(name -> failedLimits
                                .computeIfAbsent(model.memberIndex(name), first -> new ArrayList<>())
                                .add(Numbers.name(limit.name()) + " " + Judgement.ratio(limit)));
            }
        }
    }

    /** As the verdict sees it. Absent where no member has a utilisation or fails a limit. */
    public static Optional<Drawing> ofVerdict(Plan plan, Outcome outcome) {
        return new UtilisationMap(
                        plan,
                        new MemberUtilisations(outcome)::of,
                        outcome.verdict().map(Verdict::limits).orElse(List.of()))
                .drawIfAny("under the loadings that the verdict covers");
    }

    /** Under one loading or envelope. */
    public static Optional<Drawing> of(Plan plan, LoadingView loading) {
        return new UtilisationMap(
                        plan, member -> loading.utilisation(member).map(found -> new Rated(found, 1)), List.of())
                .drawIfAny("under " + loading.name());
    }

    private Optional<Drawing> drawIfAny(String under) {
        return worst == null && failedLimits.isEmpty() ? Optional.empty() : Optional.of(draw(under));
    }

    private static Rated worse(Rated held, Rated next) {
        return next.share() > held.share() * (1 + MemberUtilisations.ROUNDING) ? next : held;
    }

    private Drawing draw(String under) {
        MemberSymbols members = new MemberSymbols(sheet, plan);
        double thinning =
                plan.isCrowded() && !plan.isStraightBeam() ? 0.35 : Math.min(1, 0.4 + plan.typicalLength() / 120);
        List<Integer> order = IntStream.range(0, plan.members().size())
                .boxed()
                .sorted(Comparator.comparing(this::grade))
                .toList();
        for (int line : order) {
            pens(grade(line), thinning)
                    .forEach(pen -> members.member(pen, plan.members().get(line)));
        }
        members.bodies(Contact.FULL);
        members.joints();
        new SupportSymbols(sheet, plan).draw(Contact.FULL);
        labels();
        members.nodeNames(Need.SPARE);
        if (worst != null) {
            legend();
        }
        List<String> notes = new ArrayList<>(plan.notes());
        if (worst != null) {
            notes.add(0, "Each member's greatest stress over its allowable, " + under + ".");
        }
        if (lines.values().stream().anyMatch(rated -> rated.allowed() != 1)) {
            notes.add("The grades are shares of the limit on utilisation.");
        }
        if (failing > 1) {
            notes.add(Figures.count(failing, "member") + " fail in stress.");
        }
        if (!failedLimits.isEmpty()) {
            notes.add("For a limit on movement, only the member that governs is marked.");
        }
        return plan.finish("utilisation", worst == null ? "Where limits fail" : "Utilisation", notes, sheet);
    }

    private Grade grade(int line) {
        Rated rated = lines.get(line);
        boolean limitFails = failedLimits.keySet().stream().anyMatch(member -> plan.line(member) == line);
        return limitFails ? Grade.FAILS : rated == null ? Grade.UNCHECKED : Grade.of(rated);
    }

    private static List<Pen> pens(Grade grade, double thinning) {
        Pen pen = Pen.line(Layer.MEMBER, grade.colour.tint(grade.strength), thinning * grade.width);
        return switch (grade) {
            case UNCHECKED -> List.of(pen.dashed("3 3"));
            case FAILS ->
                List.of(
                        pen.with("stroke-linecap", "butt"),
                        Pen.line(Layer.MEMBER, Colour.WHITE, 0.7 * thinning * grade.width)
                                .dashed("2.5 6"));
            default -> List.of(pen);
        };
    }

    private void labels() {
        List<Rated> byShare = plan.isCrowded()
                ? Stream.ofNullable(worst).toList()
                : lines.values().stream()
                        .sorted(Comparator.comparingDouble(rated -> -rated.share()))
                        .toList();
        for (int rank = 0; rank < byShare.size(); rank++) {
            Rated rated = byShare.get(rank);
            int member = rated.found().utilisation().member();
            String ratio = rated.fails()
                    ? Figures.ratio(rated.found().ratio(), true, 3)
                    : String.format(Locale.ROOT, "%.2f", rated.found().ratio());
            if (rated.equals(worst) || (rated.fails() && rank < MOST_LED_LABELS)) {
                callOut(member, ratio, rated.fails());
            } else {
                Font font = new Font(rated.fails() ? Colour.RED : Colour.BLACK, 11, rated.fails());
                Xy clear = plan.along(member).across().times(rated.fails() ? 4 : 1);
                Label label = Label.along(
                        ratio,
                        font,
                        Need.WANTED,
                        plan.start(member).plus(clear),
                        plan.end(member).plus(clear));
                sheet.about(plan.memberTag(member), () -> sheet.label(label));
            }
        }
        failedLimits.forEach((member, limits) -> callOut(member, String.join(", ", limits), true));
    }

    private void callOut(int member, String ratio, boolean fails) {
        Xy middle = plan.at(member, model.length(member) / 2);
        Xy across = plan.along(member).across();
        Xy side = across.dot(new Xy(-0.1, -1)) > 0 ? across : across.reversed();
        String text = Numbers.name(model.memberName(member)) + ": " + ratio + (fails ? " FAILS" : "");
        sheet.about(plan.memberTag(member), () -> {
            if (plan.isCrowded()) {
                sheet.circle(Pen.line(Layer.JOINT, Colour.BLACK, 1.3), middle, 6);
            }
            sheet.label(Label.near(
                            text,
                            new Font(fails ? Colour.RED : Colour.BLACK, 13, true),
                            Need.ESSENTIAL,
                            middle.plus(6, side),
                            side)
                    .onWhite());
        });
    }

    private void legend() {
        sheet.placeLabels();
        boolean unchecked = IntStream.range(0, plan.members().size()).anyMatch(line -> grade(line) == Grade.UNCHECKED);
        List<Grade> grades = Stream.of(Grade.values())
                .filter(grade -> unchecked || grade != Grade.UNCHECKED)
                .toList();
        double pitch = 108;
        Xy at = new Xy(
                sheet.bounds().centre().x() - pitch * grades.size() / 2,
                sheet.bounds().bottom() + 22);
        for (Grade grade : grades) {
            for (Pen pen : pens(grade, 1)) {
                sheet.line(pen, at, at.plus(28, Xy.RIGHT));
            }
            sheet.write(grade.words, Font.NOTE, at.plus(35, Xy.RIGHT), 1);
            at = at.plus(pitch, Xy.RIGHT);
        }
    }
}
