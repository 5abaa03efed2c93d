package org.gusset.io.internal.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.io.ModelFile;
import org.gusset.io.internal.drawing.plan.Intensities;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Display;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.Table;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.model.Intensity;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.section.Material;
import org.gusset.section.Section;

/** The model as it was understood, with its formulas worked out. Each table stops after a number of rows. */
final class InputTables {

    /** Inputs are echoed more fully than results, so that a checker finds the numbers that were typed. */
    private static final int DIGITS = 7;

    /** A value this small, relative to others of its kind, is the rounding of a formula. */
    private static final double ROUNDING = 1e-12;

    private final Model model;
    private final Figures figures;
    private final Display display;
    private final int most;
    private final Map<Section, String> sectionNames = new HashMap<>();

    InputTables(ModelFile file, int most) {
        this.model = file.model();
        this.figures = new Figures(file);
        this.display = file.contents().display();
        this.most = most;
        file.sections().forEach((name, section) -> sectionNames.putIfAbsent(section, name));
    }

    List<Table> all() {
        return List.of(nodes(), supports(), members(), loads(), combinations());
    }

    private Table nodes() {
        List<Column> columns = List.of(
                Column.text("Node"),
                column("x", Dimension.LENGTH),
                column("y", Dimension.LENGTH),
                column("Mass", Dimension.MASS));
        return table(
                "Nodes",
                columns,
                IntStream.range(0, model.nodeCount()).boxed(),
                model.nodeCount(),
                "node",
                node -> List.of(
                        model.nodeName(node),
                        number(Figures.clean(model.x(node), ROUNDING * model.size()), Dimension.LENGTH),
                        number(Figures.clean(model.y(node), ROUNDING * model.size()), Dimension.LENGTH),
                        model.mass(node) == 0 ? "" : number(model.mass(node), Dimension.MASS)));
    }

    private Table supports() {
        List<Column> columns = List.of(
                Column.text("Node"),
                Column.text("x"),
                Column.text("y"),
                Column.text("Rotation"),
                column("Angle", Dimension.DIRECTION));
        return table(
                "Supports",
                columns,
                model.supportedNodes().boxed(),
                model.supportedNodes().count(),
                "support",
                node -> {
                    Support support = model.support(node).orElseThrow();
                    return List.of(
                            model.nodeName(node),
                            restraint(support.x(), Dimension.FORCE_PER_LENGTH),
                            restraint(support.y(), Dimension.FORCE_PER_LENGTH),
                            restraint(support.rz(), Dimension.MOMENT),
                            support.angle() == 0 ? "" : Figures.number(Math.toDegrees(support.angle()), DIGITS));
                });
    }

    private Table members() {
        List<Column> columns = List.of(
                Column.text("Member"),
                Column.text("From"),
                Column.text("To"),
                column("Length", Dimension.LENGTH),
                Column.text("Type"),
                Column.text("Material"),
                Column.text("Section"),
                column("E", Kind.MODULUS),
                column("A", Kind.AREA),
                column("I", Kind.SECOND_MOMENT));
        return table(
                "Members",
                columns,
                IntStream.range(0, model.memberCount()).boxed(),
                model.memberCount(),
                "member",
                member -> {
                    MemberProperties properties = model.properties(member);
                    Optional<Section> section = properties.section();
                    return List.of(
                            model.memberName(member),
                            model.nodeName(model.startNode(member)),
                            model.nodeName(model.endNode(member)),
                            figures.show(Kind.LENGTH, model.length(member)),
                            type(properties),
                            properties.material().map(Material::name).orElse(""),
                            section.map(sectionNames::get).orElse(""),
                            known(Kind.MODULUS, properties.material().map(Material::youngsModulus)),
                            known(Kind.AREA, section.map(Section::area)),
                            known(Kind.SECOND_MOMENT, section.map(Section::inertia)));
                });
    }

    private Table loads() {
        Stream<Map.Entry<String, Load>> loads = model.loadCases().stream()
                .flatMap(name -> model.loads(name).stream().limit(most).map(load -> Map.entry(name, load)));
        long total = model.loadCases().stream()
                .mapToLong(name -> model.loads(name).size())
                .sum();
        boolean named = !model.loadCases().equals(List.of(Model.DEFAULT_CASE));
        List<Column> columns = List.of(Column.text("Case"), Column.text("On"), Column.text("Load"));
        return table(
                "Loads",
                columns,
                loads,
                total,
                "load",
                load -> List.of(named ? load.getKey() : "", target(load.getValue()), describe(load.getValue())));
    }

    private Table combinations() {
        List<Column> columns = List.of(Column.text("Combination"), Column.text("Factors"));
        return table(
                "Combinations",
                columns,
                model.combinations().entrySet().stream(),
                model.combinations().size(),
                "combination",
                combination -> List.of(
                        combination.getKey(),
                        combination.getValue().entrySet().stream()
                                .map(term -> Figures.number(term.getValue(), DIGITS) + " × " + term.getKey())
                                .collect(Collectors.joining(", "))));
    }

    private <T> Table table(
            String title,
            List<Column> columns,
            Stream<T> items,
            long total,
            String noun,
            Function<T, List<String>> row) {
        Table table = Table.of(title, columns, items.limit(most).map(row).toList());
        return total <= most
                ? table
                : table.withNote("Only the first " + most + " of " + Figures.count(total, noun) + " are shown.");
    }

    private String type(MemberProperties properties) {
        List<String> words = new ArrayList<>(List.of(properties.type().name().toLowerCase(Locale.ROOT)));
        switch (properties.type()) {
            case SPRING -> words.add(amount("k", properties.springStiffness(), Dimension.FORCE_PER_LENGTH));
            case TRUSS ->
                words.add(
                        properties.carries() == MemberProperties.Carries.BOTH
                                ? ""
                                : properties.carries().name().toLowerCase(Locale.ROOT) + " only");
            case FRAME, RIGID ->
                words.addAll(List.of(end("start", properties.startFixity()), end("end", properties.endFixity())));
        }
        return joined(words.toArray(String[]::new));
    }

    private String end(String which, double fixity) {
        if (fixity == MemberProperties.CONTINUOUS) {
            return "";
        }
        return which + " " + (fixity == MemberProperties.HINGED ? "hinged" : restraint(fixity, Dimension.MOMENT));
    }

    private String restraint(double stiffness, Dimension dimension) {
        if (stiffness == Support.FREE || stiffness == Support.HELD) {
            return stiffness == Support.FREE ? "free" : "held";
        }
        return "spring " + withUnit(stiffness, dimension) + (dimension.equals(Dimension.MOMENT) ? "/rad" : "");
    }

    private static String target(Load load) {
        if (load instanceof Load.OnMember on) {
            return "member " + on.member();
        }
        if (load instanceof Load.Nodal nodal) {
            return "node " + nodal.node();
        }
        return load instanceof Load.Settlement moved ? "support " + moved.node() : "every member";
    }

    private String describe(Load load) {
        if (load instanceof Load.Nodal nodal) {
            return forces(nodal.fx(), nodal.fy(), nodal.mz());
        }
        if (load instanceof Load.Point point) {
            return forces(point.fx(), point.fy(), point.mz()) + " at " + withUnit(point.at(), Dimension.LENGTH)
                    + axes(point.axes());
        }
        if (load instanceof Load.Distributed spread) {
            boolean whole = spread.from() == 0 && spread.to() == model.length(model.memberIndex(spread.member()));
            String stretch = " from " + number(spread.from(), Dimension.LENGTH) + " to "
                    + withUnit(spread.to(), Dimension.LENGTH);
            return joined(intensity("wx", spread.wx()), intensity("wy", spread.wy()))
                    + (whole ? "" : stretch)
                    + axes(spread.axes());
        }
        if (load instanceof Load.Settlement moved) {
            return joined(
                    displacement("dx", moved.dx()),
                    displacement("dy", moved.dy()),
                    amount("drz", moved.drz(), Dimension.ROTATION));
        }
        if (load instanceof Load.Temperature heat) {
            return joined(
                    amount("temperature", heat.rise(), Dimension.TEMPERATURE),
                    amount("gradient", heat.gradient(), Dimension.TEMPERATURE));
        }
        return load instanceof Load.Misfit misfit ? joined(displacement("misfit", misfit.excess())) : "own weight";
    }

    private String forces(double fx, double fy, double mz) {
        double rounding = ROUNDING * Math.hypot(fx, fy);
        return joined(
                amount("fx", Figures.clean(fx, rounding), Dimension.FORCE),
                amount("fy", Figures.clean(fy, rounding), Dimension.FORCE),
                amount("mz", mz, Dimension.MOMENT));
    }

    private String intensity(String key, Intensity given) {
        if (Intensities.isUniform(given)) {
            return amount(key, given.start(), Dimension.FORCE_PER_LENGTH);
        }
        String middle =
                Intensities.isLinear(given) ? "" : " through " + number(given.middle(), Dimension.FORCE_PER_LENGTH);
        return key + " = " + number(given.start(), Dimension.FORCE_PER_LENGTH) + middle + " to "
                + withUnit(given.end(), Dimension.FORCE_PER_LENGTH);
    }

    private static String axes(Load.Axes axes) {
        return switch (axes) {
            case GLOBAL -> "";
            case LOCAL -> ", in the member's axes";
            case PROJECTED -> ", per projected length";
        };
    }

    /** The parts that are not empty, or else "0". */
    private static String joined(String... parts) {
        String text = Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        return text.isEmpty() ? "0" : text;
    }

    private String displacement(String key, double value) {
        return value == 0 ? "" : key + " = " + figures.withUnit(Kind.DISPLACEMENT, value);
    }

    private String amount(String key, double value, Dimension dimension) {
        return value == 0 ? "" : key + " = " + withUnit(value, dimension);
    }

    private String withUnit(double value, Dimension dimension) {
        return Figures.join(number(value, dimension), display.of(dimension).label());
    }

    private String number(double value, Dimension dimension) {
        return Figures.number(display.of(dimension).convert(value), DIGITS);
    }

    private String known(Kind kind, Optional<OptionalDouble> value) {
        return value.filter(OptionalDouble::isPresent)
                .map(given -> figures.show(kind, given.getAsDouble()))
                .orElse("");
    }

    private Column column(String heading, Dimension dimension) {
        return new Column(heading, display.of(dimension).label(), true);
    }

    private Column column(String heading, Kind kind) {
        return new Column(heading, figures.unit(kind), true);
    }
}
