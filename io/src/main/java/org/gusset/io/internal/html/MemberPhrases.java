package org.gusset.io.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.SectionNames;
import org.gusset.io.internal.results.Kind;
import org.gusset.model.Foundation;
import org.gusset.model.Haunch;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Release;
import org.gusset.model.Support;

/** What sets a member or a support apart, in words. */
final class MemberPhrases {
    private final Model model;
    private final Figures figures;
    private final Echo echo;
    private final SectionNames sections;

    MemberPhrases(LoadedFile file) {
        model = file.model();
        figures = new Figures(file);
        echo = new Echo(file);
        sections = new SectionNames(file);
    }

    String type(int member) {
        MemberProperties properties = model.properties(member);
        List<String> words = new ArrayList<>(List.of(word(properties.type())));
        words.add(echo.amount("k", properties.springStiffness(), Dimension.FORCE_PER_LENGTH));
        words.add(properties.carries() == MemberProperties.Carries.BOTH ? "" : word(properties.carries()) + " only");
        boolean bends =
                properties.type() == MemberProperties.Type.FRAME || properties.type() == MemberProperties.Type.RIGID;
        words.add(end(
                "start", bends ? properties.startFixity() : MemberProperties.CONTINUOUS, properties.startReleases()));
        words.add(end("end", bends ? properties.endFixity() : MemberProperties.CONTINUOUS, properties.endReleases()));
        for (int node : model.innerNodes(member)) {
            String joint = model.isPivot(member, node)
                    ? "pivot at "
                    : bends && !model.isContinuousAt(member, node) ? "hinged at " : "";
            words.add(joint.isEmpty() ? "" : joint + model.nodeName(node));
        }
        properties
                .foundation()
                .ifPresent(bed ->
                        words.add("bed k = " + figures.inModelUnits(bed.stiffness(), Dimension.STRESS, Echo.DIGITS)
                                + (bed.ground() == Foundation.Ground.BONDED
                                        ? ""
                                        : " (" + word(bed.ground()) + ", compression only)")));
        return Echo.joined(words.toArray(String[]::new));
    }

    /** Its name, with any taper and haunches. */
    String section(int member) {
        MemberProperties properties = model.properties(member);
        String name = sections.of(properties);
        List<String> words =
                new ArrayList<>(List.of(name.isEmpty() && properties.taper().isPresent() ? "tapered" : name));
        properties.startHaunch().ifPresent(haunch -> words.add(haunch("start", haunch, member)));
        properties.endHaunch().ifPresent(haunch -> words.add(haunch("end", haunch, member)));
        return words.stream().filter(word -> !word.isEmpty()).collect(Collectors.joining("; "));
    }

    /** How a support holds its axis 0 (x), 1 (y) or 2 (rotation). */
    String restraint(Support support, int axis) {
        return restraint(support.stiffness(axis), axis == 2 ? Dimension.MOMENT : Dimension.FORCE_PER_LENGTH)
                + support.stop()
                        .filter(stop -> stop.sense().axis() == axis)
                        .map(stop -> ", pushes " + word(stop.sense()) + " only"
                                + (stop.gap() == 0 ? "" : ", gap " + figures.withUnit(Kind.DISPLACEMENT, stop.gap())))
                        .orElse("");
    }

    private String haunch(String which, Haunch haunch, int member) {
        String name = sections.of(haunch.section());
        String deep = haunch.section().depth().isPresent()
                ? figures.withUnit(Kind.DISPLACEMENT, haunch.section().depth().getAsDouble()) + " deep"
                : "";
        return (which + " haunch " + (name.isEmpty() ? deep : name)).strip() + " over "
                + echo.withUnit(haunch.lengthOn(model.length(member)), Dimension.LENGTH);
    }

    private String end(String which, double fixity, Set<Release> releases) {
        List<String> words = new ArrayList<>();
        if (fixity != MemberProperties.CONTINUOUS) {
            words.add(fixity == MemberProperties.HINGED ? "hinged" : restraint(fixity, Dimension.MOMENT));
        }
        if (releases.contains(Release.AXIAL)) {
            words.add("released in N");
        }
        if (releases.contains(Release.SHEAR)) {
            words.add("released in V");
        }
        return words.isEmpty() ? "" : which + " " + String.join(" and ", words);
    }

    private String restraint(double stiffness, Dimension dimension) {
        if (stiffness == Support.FREE || stiffness == Support.HELD) {
            return stiffness == Support.FREE ? "free" : "held";
        }
        return "spring " + echo.withUnit(stiffness, dimension) + (dimension.equals(Dimension.MOMENT) ? "/rad" : "");
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
