package org.gusset.internal.collapse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.gusset.ModelException;
import org.gusset.internal.check.Refusals;
import org.gusset.internal.mesh.Mesh;
import org.gusset.internal.text.Words;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.section.Material;
import org.gusset.section.Section;

/** The plastic moments of frame members and the yield forces of bars. */
public final class Strength {

    /** The linear programmes grow with the square of the elements, and at this many take about a minute. */
    private static final int MOST_ELEMENTS = 1500;

    private Strength() {}

    /** Refuses, before any work is done, a model whose collapse cannot be found. */
    public static void require(Mesh mesh) {
        Model model = mesh.model();
        Map<String, List<Integer>> byProblem = new LinkedHashMap<>();
        for (int member = 0; member < model.memberCount(); member++) {
            int lacking = member;
            problem(model.properties(member), model.length(member))
                    .ifPresent(problem -> byProblem
                            .computeIfAbsent(problem, key -> new ArrayList<>())
                            .add(lacking));
        }
        if (!byProblem.isEmpty()) {
            throw new ModelException(byProblem.entrySet().stream()
                    .map(found -> new ModelException.Problem(
                            ModelException.Part.MEMBER,
                            found.getValue().get(0),
                            "",
                            found.getKey()
                                    .replace(
                                            "#",
                                            Words.list(
                                                    "member",
                                                    found.getValue().stream()
                                                            .mapToInt(Integer::intValue)
                                                            .toArray(),
                                                    model::memberName))))
                    .toList());
        }
        if (mesh.elementCount() > MOST_ELEMENTS) {
            throw Refusals.ofOption(
                    "collapse",
                    "collapse is found for at most " + MOST_ELEMENTS
                            + " members, counting each part between two nodes, and this model has "
                            + mesh.elementCount() + "; analyse a part of it");
        }
    }

    /** What is wrong, with # where the members are to be named. */
    private static Optional<String> problem(MemberProperties member, double length) {
        if (member.foundation().isPresent()) {
            return Optional.of(
                    "collapse cannot be found with a foundation under #, as a Winkler bed never yields; use supports in its place");
        }
        boolean known = !member.takesMaterial()
                || DoubleStream.of(0, length / 2, length)
                        .allMatch(x -> member.sectionAt(x, length)
                                .filter(section -> capacity(member, section).isPresent())
                                .isPresent());
        if (known) {
            return Optional.empty();
        }
        return Optional.of(
                isBar(member)
                        ? "collapse needs the yield force of #; give the section an area, and its one material a 'yield'"
                        : "collapse needs the plastic moment of #; give the section an 'Mp', or the material a 'yield' and the section a shape or 'Z_plastic'");
    }

    static boolean isBar(MemberProperties member) {
        return member.type() == MemberProperties.Type.TRUSS;
    }

    /** A bar's yield force, or a frame member's plastic moment, at one of its sections. */
    static OptionalDouble capacity(MemberProperties member, Section section) {
        return isBar(member)
                ? squashLoad(member, section)
                : section.plasticMoment(member.material().orElse(null));
    }

    /** A·fy, for a section of one material. */
    static OptionalDouble squashLoad(MemberProperties member, Section section) {
        List<Material> materials = section.materials(member.material().orElse(null));
        OptionalDouble stress = materials.size() == 1 ? materials.get(0).yieldStress() : OptionalDouble.empty();
        return stress.isPresent() && section.area().isPresent()
                ? OptionalDouble.of(stress.getAsDouble() * section.area().getAsDouble())
                : OptionalDouble.empty();
    }
}
