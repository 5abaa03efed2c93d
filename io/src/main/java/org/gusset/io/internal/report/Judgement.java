package org.gusset.io.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.io.internal.report.loading.CollapseView;
import org.gusset.io.internal.report.loading.LoadingView;
import org.gusset.io.internal.report.loading.LoadingView.Stressed;
import org.gusset.io.internal.report.loading.MemberUtilisations;
import org.gusset.io.internal.report.loading.ShownLoadings;
import org.gusset.io.internal.results.Finding;
import org.gusset.io.internal.results.Outcome;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.limit.Limit;
import org.gusset.limit.LimitResult;
import org.gusset.limit.Verdict;
import org.gusset.model.Model;
import org.gusset.result.Warning;

/** What a report opens with: whether the structure passes, by its limits or else by its allowable stresses, and why. */
public final class Judgement {

    /** From the best to the worst. */
    public enum Status {
        /** There is nothing to judge by. */
        NONE("NO VERDICT"),
        PASS("PASS"),
        /** What is judged passes, but the structure fails, or has less reserve, in a way that is not judged. */
        CAUTION("CAUTION"),
        INCOMPLETE("INCOMPLETE"),
        FAIL("FAIL");

        private final String word;

        Status(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    private record Point(Status status, String sentence) {}

    private static final int MOST_FAILED_EXPECTATIONS = 5;
    private static final int RATIO_DIGITS = 3;

    private final Outcome outcome;
    private final Model model;

    private final List<LoadingView> judged;
    private final Doubts doubts;
    private final Optional<Stressed> stressed;
    private final List<Point> points = new ArrayList<>();

    public Judgement(Outcome outcome) {
        this.outcome = outcome;
        model = outcome.file().model();

        judged = new ShownLoadings(outcome).judged();
        doubts = new Doubts(outcome, judged);
        stressed = new MemberUtilisations(outcome).worstUnlimited();
        if (outcome.refusal().isPresent()) {
            unanswered();
            return;
        }
        outcome.verdict().ifPresent(this::limits);
        stressed.ifPresent(this::stress);
        buckling();
        addDoubts(Warning.Kind.BUCKLED, Warning.Kind.BUCKLING_FIRST);
        addDoubts(Warning.Kind.AMPLIFIED);
        collapse();
        addDoubts(Warning.Kind.COLLAPSE);
        addDoubts(Warning.Kind.UNCOUNTED_MASS);
        if (!outcome.failures().isEmpty()) {
            int count = outcome.failures().size();
            add(
                    Status.INCOMPLETE,
                    Figures.count(count, "loading") + (count == 1 ? " has" : " have")
                            + " no answer, and may be the worst");
        }
        expectations();
        if (points.isEmpty() && !judged.isEmpty()) {
            add(
                    Status.NONE,
                    outcome.file().limits().isPresent()
                            ? "The limits are not judged on a part of the loadings"
                            : "The model sets no limits, and no member has a utilisation");
        }
        points.sort(Comparator.comparing(Point::status).reversed());
    }

    /** Whether there is nothing to say, as for a model with no loads. */
    public boolean isEmpty() {
        return points.isEmpty();
    }

    public Status status() {
        return points.get(0).status();
    }

    /** The reasons, the worst first. */
    public List<String> sentences() {
        return points.stream().map(Point::sentence).toList();
    }

    /** The case or combination that comes nearest to failing, or fails by most; and the one that collapses soonest. */
    public List<String> governingLoadings() {
        Optional<String> nearest = outcome.verdict()
                .flatMap(verdict -> verdict.governing().loading())
                .or(() -> stressed.map(Stressed::loading));
        return Stream.concat(nearest.stream(), soonestCollapse().map(CollapseView::name).stream())
                .distinct()
                .toList();
    }

    /** The warnings that are not already in the verdict, or beside it. */
    public List<String> otherWarnings() {
        return outcome.diagnostics().stream()
                .filter(warning -> warning.kind() != Warning.Kind.LIMIT
                        && doubts.introduction(warning).isEmpty())
                .map(Warning::text)
                .toList();
    }

    /** Each limit with its ratio, in the model's order. */
    public Optional<Table> limits() {
        return outcome.verdict().map(verdict -> LimitTable.of(outcome, verdict));
    }

    /** What the verdict leaves out; nothing if there is none. */
    public List<String> notChecked() {
        return outcome.refusal().isPresent()
                        || (outcome.verdict().isEmpty()
                                && stressed.isEmpty()
                                && soonestCollapse().isEmpty())
                ? List.of()
                : NotChecked.of(outcome, judged);
    }

    public static String ratio(LimitResult limit) {
        return Figures.ratio(limit.ratio().orElseThrow(), !limit.passed(), RATIO_DIGITS);
    }

    private void limits(Verdict verdict) {
        int count = verdict.limits().size();
        List<LimitResult> exceeded = verdict.limits().stream()
                .filter(limit -> !limit.passed() && limit.ratio().isPresent())
                .sorted(Comparator.comparingDouble(limit -> -limit.ratio().orElseThrow()))
                .toList();
        exceeded.forEach(limit -> add(Status.FAIL, limit.name() + ": " + outcome.describe(limit)));
        verdict.limits().stream()
                .filter(limit -> limit.ratio().isEmpty())
                .forEach(limit -> add(Status.INCOMPLETE, limit.name() + " " + outcome.describe(limit)));
        if (verdict.limits().stream().allMatch(LimitResult::passed)) {
            LimitResult nearest = verdict.governing();
            add(
                    Status.PASS,
                    count == 1
                            ? "The limit is met, with a ratio of " + ratio(nearest)
                            : (count == 2 ? "Both" : "All " + count) + " limits are met. The nearest is "
                                    + nearest.name() + ", with a ratio of " + ratio(nearest));
        }
    }

    private void stress(Stressed most) {
        boolean over = Report.overstressed(most.utilisation());
        String member = model.memberName(most.utilisation().member());
        String figure = Figures.ratio(most.ratio(), over, RATIO_DIGITS) + " in "
                + ResultTree.word(most.utilisation().limit());
        if (over) {
            add(
                    unlimitedFailure(),
                    "Member " + member + " is OVERSTRESSED, with a utilisation of " + figure + under(most.loading())
                            + unlimited());
        } else if (outcome.verdict().isEmpty()) {
            add(
                    Status.PASS,
                    "Stresses are within the allowable. The greatest utilisation is " + figure + ", in member " + member
                            + under(most.loading()));
        }
    }

    private void buckling() {
        judged.stream()
                .flatMap(view -> view.single().stream())
                .filter(result -> !result.buckling().isEmpty() && !doubts.isLimited(Limit.Kind.BUCKLING))
                .min(Comparator.comparingDouble(
                        result -> result.buckling().get(0).value()))
                .ifPresent(result -> factor(
                        "BUCKLES", "Elastic buckling", result.buckling().get(0).value(), result.name()));
    }

    private void addDoubts(Warning.Kind... kinds) {
        for (Warning warning : outcome.analysisWarnings()) {
            if (List.of(kinds).contains(warning.kind())) {
                Status status = warning.kind() == Warning.Kind.BUCKLED ? unlimitedFailure() : Status.CAUTION;
                doubts.introduction(warning).ifPresent(words -> add(status, words + warning.text()));
            }
        }
    }

    private void collapse() {
        soonestCollapse()
                .filter(view -> !doubts.isLimited(Limit.Kind.COLLAPSE))
                .ifPresent(view -> factor("COLLAPSES", "Plastic collapse", view.factor(), view.name()));
    }

    private Optional<CollapseView> soonestCollapse() {
        return judged.stream()
                .flatMap(view -> view.single().flatMap(CollapseView::of).stream())
                .min(Comparator.comparingDouble(CollapseView::factor));
    }

    /** A factor that no limit judges fails below 1. Above that it is only told, since the margin needed is the user's to say. */
    private void factor(String verb, String event, double factor, String loading) {
        String figure = Figures.factor(factor, RATIO_DIGITS);
        if (Figures.isBelowOne(factor)) {
            add(
                    unlimitedFailure(),
                    "The structure " + verb + " at " + figure + " times its loads" + under(loading) + unlimited());
        } else {
            add(Status.NONE, event + " is at " + figure + " times the loads" + under(loading));
        }
    }

    /** The reason is given once, after the verdict, and not again for each limit and expectation. */
    private void unanswered() {
        long failed =
                outcome.findings().stream().filter(finding -> !finding.passed()).count();
        if (outcome.verdict().isPresent()) {
            add(Status.INCOMPLETE, "There is no answer, so no limit can be worked out");
        }
        if (failed > 0) {
            add(
                    Status.INCOMPLETE,
                    "There is no answer, and " + Figures.count(failed, "expectation") + (failed == 1 ? " is" : " are")
                            + " not met");
        }
    }

    private void expectations() {
        List<Finding> findings = outcome.findings();
        List<Finding> failed =
                findings.stream().filter(finding -> !finding.passed()).toList();
        failed.stream()
                .limit(MOST_FAILED_EXPECTATIONS)
                .forEach(finding -> add(
                        Status.FAIL,
                        "Expectation " + finding.claim().subject() + " is not met: " + finding.explanation()));
        if (failed.size() > MOST_FAILED_EXPECTATIONS) {
            add(Status.FAIL, "In all, " + failed.size() + " of " + findings.size() + " expectations are not met");
        }
    }

    /** The limits alone give the verdict, but a pass must not hide a failure that they do not cover. */
    private Status unlimitedFailure() {
        return outcome.verdict().isPresent() ? Status.CAUTION : Status.FAIL;
    }

    private String unlimited() {
        return outcome.verdict().isPresent() ? ". No limit covers this" : "";
    }

    private static String under(String loading) {
        return loading.equals(Model.DEFAULT_CASE) ? "" : ", under " + loading;
    }

    private void add(Status status, String sentence) {
        points.add(new Point(status, sentence + "."));
    }
}
