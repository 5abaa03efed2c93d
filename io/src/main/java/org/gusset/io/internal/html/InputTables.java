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
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.Table;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.section.Material;
import org.gusset.section.Section;

/** The model as it was understood, with its formulas worked out. Each table stops after a number of rows. */
final class InputTables {

    private final Model model;
    private final Figures figures;
    private final Echo echo;
    private final LoadPhrases phrases;
    private final int most;
    private final Map<String, Material> materials;
    private final Map<Section, String> sectionNames = new HashMap<>();

    InputTables(LoadedFile file, int most) {
        this.model = file.model();
        this.figures = new Figures(file);
        this.echo = new Echo(file);
        this.phrases = new LoadPhrases(file);
        this.most = most;
        this.materials = file.materials();
        file.sections().forEach((name, section) -> sectionNames.putIfAbsent(section, name));
    }

    List<Table> all() {
        return List.of(nodes(), supports(), members(), materials(), loads(), combinations());
    }

    private Table nodes() {
        List<Column> columns = List.of(
                Column.text("Node"),
                echo.column("x", Dimension.LENGTH),
                echo.column("y", Dimension.LENGTH),
                echo.column("Mass", Dimension.MASS));
        return table(
                "Nodes",
                columns,
                IntStream.range(0, model.nodeCount()).boxed(),
                model.nodeCount(),
                "node",
                node -> List.of(
                        model.nodeName(node),
                        echo.number(Figures.clean(model.x(node), Echo.ROUNDING * model.size()), Dimension.LENGTH),
                        echo.number(Figures.clean(model.y(node), Echo.ROUNDING * model.size()), Dimension.LENGTH),
                        model.mass(node) == 0 ? "" : echo.number(model.mass(node), Dimension.MASS)));
    }

    private Table supports() {
        List<Column> columns = List.of(
                Column.text("Node"),
                Column.text("x"),
                Column.text("y"),
                Column.text("Rotation"),
                echo.column("Angle", Dimension.DIRECTION));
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
                            support.angle() == 0 ? "" : Figures.number(Math.toDegrees(support.angle()), Echo.DIGITS));
                });
    }

    private Table members() {
        List<Column> columns = List.of(
                Column.text("Member"),
                Column.text("From"),
                Column.text("To"),
                echo.column("Length", Dimension.LENGTH),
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

    /** What the table of elastic constants leaves out. */
    private Table materials() {
        List<Column> columns = List.of(
                Column.text("Material"),
                echo.column("Unit weight", Dimension.UNIT_WEIGHT),
                echo.column("Expansion", Dimension.EXPANSION),
                echo.column("Allowable tension", Dimension.STRESS),
                echo.column("Allowable compression", Dimension.STRESS),
                echo.column("Allowable shear", Dimension.STRESS));
        Table table = table(
                "Weights and allowable stresses",
                columns,
                materials.entrySet().stream(),
                materials.size(),
                "material",
                named -> {
                    Material material = named.getValue();
                    return List.of(
                            named.getKey(),
                            echo.number(material.unitWeight(), Dimension.UNIT_WEIGHT),
                            echo.number(material.expansion(), Dimension.EXPANSION),
                            echo.number(material.allowableTension(), Dimension.STRESS),
                            echo.number(material.allowableCompression(), Dimension.STRESS),
                            echo.number(material.allowableShear(), Dimension.STRESS));
                });
        return table.columns().size() > 1 ? table : Table.of(table.title(), columns, List.of());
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
                load -> List.of(
                        named ? load.getKey() : "",
                        LoadPhrases.target(load.getValue()),
                        phrases.describe(load.getValue())));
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
                                .map(term -> Figures.number(term.getValue(), Echo.DIGITS) + " × " + term.getKey())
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
            case SPRING -> words.add(echo.amount("k", properties.springStiffness(), Dimension.FORCE_PER_LENGTH));
            case TRUSS ->
                words.add(
                        properties.carries() == MemberProperties.Carries.BOTH
                                ? ""
                                : properties.carries().name().toLowerCase(Locale.ROOT) + " only");
            case FRAME, RIGID ->
                words.addAll(List.of(end("start", properties.startFixity()), end("end", properties.endFixity())));
        }
        return Echo.joined(words.toArray(String[]::new));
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
        return "spring " + echo.withUnit(stiffness, dimension) + (dimension.equals(Dimension.MOMENT) ? "/rad" : "");
    }

    private String known(Kind kind, Optional<OptionalDouble> value) {
        return value.filter(OptionalDouble::isPresent)
                .map(given -> figures.show(kind, given.getAsDouble()))
                .orElse("");
    }

    private Column column(String heading, Kind kind) {
        return new Column(heading, figures.unit(kind), true);
    }
}
