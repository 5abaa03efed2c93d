package org.gusset.internal.basis;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gusset.internal.element.Feature;
import org.gusset.internal.load.ImposedDeformation;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;

/** Finds what makes an indeterminate structure's forces depend on how stiff its members are, and not only on the ratios. */
public final class TrueStiffness {

    private TrueStiffness() {}

    /** The first such thing, as a phrase: "the spring at node B". Absent if a {@linkplain StiffnessBasis common} stiffness will do. */
    public static Optional<String> neededBy(Model model) {
        return IntStream.range(0, model.memberCount())
                .mapToObj(member -> inMember(model, member).map(cause -> cause + " " + model.memberName(member)))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> model.supportedNodes()
                        .mapToObj(node -> inSupport(model.support(node).orElseThrow())
                                .map(cause -> cause + " at node " + model.nodeName(node)))
                        .flatMap(Optional::stream)
                        .findFirst())
                .or(() -> model.loadCases().stream()
                        .flatMap(name -> model.loads(name).stream())
                        .flatMap(load -> ImposedDeformation.by(load).stream())
                        .findFirst());
    }

    private static Optional<String> inMember(Model model, int member) {
        MemberProperties properties = model.properties(member);
        if (properties.type() == MemberProperties.Type.SPRING) {
            return Optional.of("the spring");
        }
        if (properties.foundation().isPresent()) {
            return Optional.of("the foundation of member");
        }
        if (Feature.END_SPRING.isIn(model, member)) {
            return Optional.of("the end spring of member");
        }
        return properties
                .section()
                .filter(section -> section.shearArea().isPresent())
                .map(section -> "the shear area of member");
    }

    private static Optional<String> inSupport(Support support) {
        if (IntStream.range(0, 3)
                .mapToDouble(support::stiffness)
                .anyMatch(k -> k != Support.FREE && k != Support.HELD)) {
            return Optional.of("the spring");
        }
        return support.stop().filter(stop -> stop.gap() > 0).map(stop -> "the gap");
    }
}
