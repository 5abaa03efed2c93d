package org.gusset.io;

import java.util.List;
import java.util.stream.IntStream;
import org.gusset.ModelException;
import org.gusset.internal.hand.NotApplicable;
import org.gusset.io.internal.explain.Explanation;
import org.gusset.io.internal.explain.Method;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.model.Model;
import org.jspecify.annotations.Nullable;

/** A model worked by a hand method, step by step. Immutable. */
public final class WorkedSolution {

    /** Later releases may add methods. */
    public enum HandMethod {
        JOINTS,
        SECTIONS,
        MACAULAY,
        STIFFNESS,
        MOMENT_AREA,
        /** Bow's notation and the Maxwell–Cremona diagram. */
        GRAPHICAL
    }

    private final LoadedFile file;
    private final @Nullable Method method;
    private final List<String> loadings;
    private final List<Integer> cut;

    private WorkedSolution(LoadedFile file, @Nullable Method method, List<String> loadings, List<Integer> cut) {
        this.file = file;
        this.method = method;
        this.loadings = loadings;
        this.cut = cut;
    }

    /** Every case and combination, by the first method that fits. */
    public static WorkedSolution of(ModelFile file) {
        return new WorkedSolution(file.loaded(), null, file.loadings(), List.of());
    }

    public WorkedSolution by(HandMethod chosen) {
        return new WorkedSolution(file, Method.valueOf(chosen.name()), loadings, cut);
    }

    /** Works this case or combination alone. Throws a {@link ModelException} if the model has none of that name. */
    public WorkedSolution only(String loading) {
        ModelFile.requireLoading(file, loading);
        return new WorkedSolution(file, method, List.of(loading), cut);
    }

    /** Finds these members' forces by the method of sections. Throws a {@link ModelException} for an unknown name. */
    public WorkedSolution cutting(List<String> members) {
        return new WorkedSolution(
                file,
                Method.SECTIONS,
                loadings,
                members.stream().map(this::member).distinct().toList());
    }

    /**
     * Works the model, as plain text.
     *
     * @throws NotApplicableException if the method does not fit, or none does
     * @throws org.gusset.AnalysisException if the structure is a mechanism
     * @throws InputException if the model lacks what its loads need
     */
    public Output text() {
        return Outputs.of(work().text());
    }

    /** The same as one web page, with a sketch beside the equations of each free body. It throws as {@link #text} does, and is dated as {@link Results#html} is. */
    public Output html() {
        return Outputs.of(work().html());
    }

    private Page work() {
        try {
            return InputException.translating(() -> Explanation.of(file, method, loadings, cut));
        } catch (NotApplicable refused) {
            throw new NotApplicableException(refused);
        }
    }

    private int member(String name) {
        Model model = file.model();
        int member = model.memberIndex(name);
        if (member < 0) {
            List<String> names = IntStream.range(0, model.memberCount())
                    .mapToObj(model::memberName)
                    .toList();
            throw new ModelException(
                    "members", "the model has no member " + Messages.quote(name) + Messages.suggest(name, names));
        }
        return member;
    }
}
