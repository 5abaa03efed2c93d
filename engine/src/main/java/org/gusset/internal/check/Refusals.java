package org.gusset.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.gusset.ModelException;

/** Refusals that say which part of a model is at fault, so that a reader can locate them. */
public final class Refusals {
    private Refusals() {}

    public static ModelException ofMember(int member, String key, String message) {
        return new ModelException(
                List.of(new ModelException.Problem(ModelException.Part.MEMBER, member, key, message)));
    }

    /** Of one of the analysis's options. */
    public static ModelException ofOption(String key, String message) {
        return new ModelException(List.of(new ModelException.Problem(ModelException.Part.ANALYSIS, -1, key, message)));
    }

    /**
     * Acts on each named item, and goes on past those that are refused, so that one exception lists them all.
     *
     * @param group the start of their keys, as in {@code limits.NAME}
     * @param noun the start of their messages, as in {@code limit 'NAME': …}
     */
    public static <T> void forEach(String group, String noun, Map<String, T> byName, BiConsumer<String, T> action) {
        List<ModelException.Problem> problems = new ArrayList<>();
        byName.forEach((name, value) -> {
            try {
                action.accept(name, value);
            } catch (ModelException refused) {
                for (ModelException.Problem problem : refused.problems()) {
                    problems.add(new ModelException.Problem(
                            ModelException.Part.ARGUMENT,
                            -1,
                            group + "." + name + (problem.key().isEmpty() ? "" : "." + problem.key()),
                            noun + " '" + name + "': " + problem.message()));
                }
            }
        });
        if (!problems.isEmpty()) {
            throw new ModelException(problems);
        }
    }
}
