package org.gusset.io.internal.html;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.span.Framing;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.AsTyped;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.MassLabel;
import org.gusset.io.internal.report.SectionNames;
import org.gusset.io.internal.report.Table;
import org.gusset.io.internal.report.Table.Column;
import org.gusset.io.internal.results.Kind;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.section.Material;
import org.gusset.section.Section;

/** The structure as it was understood, with its parameters and formulas. Each table stops after a number of rows. */
final class InputTables {
    private static final int LONGEST_DEFINITION = 400;

    private final LoadedFile file;
    private final Model model;
    private final Figures figures;
    private final Echo echo;
    private final MemberPhrases phrases;
    private final AsTyped typed;
    private final Set<Section> listed;
    private final int most;

    InputTables(LoadedFile file, int most) {
        this.file = file;
        this.model = file.model();
        this.figures = new Figures(file);
        this.echo = new Echo(file);
        this.phrases = new MemberPhrases(file);
        this.typed = new AsTyped(file);
        this.listed = file.sections().values().stream().limit(most).collect(Collectors.toSet());
        this.most = most;
    }

    List<Table> all() {
        FormulaTables worked = new FormulaTables(file, figures, typed, most);
        return List.of(
                worked.parameters(),
                worked.formulas(),
                nodes(),
                supports(),
                materials(),
                sections(),
                members(),
                asTyped("Groups", "Group", "groups"),
                asTyped("Limits as set", "Limit", "limits"));
    }

    private Table nodes() {
        List<Column> columns = List.of(
                Column.text("Node"),
                echo.column("x", Dimension.LENGTH),
                echo.column("y", Dimension.LENGTH),
                echo.column("Mass", Dimension.MASS));
        return Echo.table(
                "Nodes",
                columns,
                IntStream.range(0, model.nodeCount()).boxed(),
                model.nodeCount(),
                most,
                "node",
                node -> List.of(
                        model.nodeName(node),
                        echo.number(Figures.clean(model.x(node), Echo.ROUNDING * model.size()), Dimension.LENGTH),
                        echo.number(Figures.clean(model.y(node), Echo.ROUNDING * model.size()), Dimension.LENGTH),
                        MassLabel.of(model, node, mass -> echo.number(mass, Dimension.MASS))));
    }

    private Table supports() {
        List<Column> columns = List.of(
                Column.text("Node"),
                Column.text("x"),
                Column.text("y"),
                Column.text("Rotation"),
                echo.column("Angle", Dimension.DIRECTION));
        return Echo.table(
                "Supports",
                columns,
                model.supportedNodes().boxed(),
                model.supportedNodes().count(),
                most,
                "support",
                node -> {
                    Support support = model.support(node).orElseThrow();
                    return List.of(
                            model.nodeName(node),
                            phrases.restraint(support, 0),
                            phrases.restraint(support, 1),
                            phrases.restraint(support, 2),
                            support.angle() == 0 ? "" : Figures.number(Math.toDegrees(support.angle()), Echo.DIGITS));
                });
    }

    private Table members() {
        List<Column> columns = List.of(
                Column.text("Member"),
                Column.text("Nodes"),
                echo.column("Length", Dimension.LENGTH),
                Column.text("Type"),
                Column.text("Material"),
                Column.text("Section"),
                figures.column("E", Kind.MODULUS),
                figures.column("A", Kind.AREA),
                figures.column("I", Kind.SECOND_MOMENT),
                echo.column("EA", Dimension.FORCE),
                echo.column("EI", Dimension.of(1, 2)),
                echo.column("GAs", Dimension.FORCE));
        return Echo.table(
                "Members",
                columns,
                IntStream.range(0, model.memberCount()).boxed(),
                model.memberCount(),
                most,
                "member",
                this::member);
    }

    private List<String> member(int member) {
        MemberProperties properties = model.properties(member);
        List<Section> sections = SectionNames.along(properties);
        // What has a name is in its own table.
        List<Section> unnamed = sections.stream().anyMatch(section -> !listed.contains(section)) ? sections : List.of();
        List<Section> stiff = sections.stream().filter(Section::givesRigidity).toList();

        Optional<Material> material = properties
                .material()
                .filter(given -> stiff.isEmpty() && !file.materials().containsKey(given.name()));
        return List.of(
                model.memberName(member),
                Framing.nodesOf(model, member).stream().map(model::nodeName).collect(Collectors.joining(", ")),
                figures.show(Kind.LENGTH, model.length(member)),
                phrases.type(member),
                properties.material().map(Material::name).orElse(""),
                phrases.section(member),
                each(material.stream().map(Material::youngsModulus), value -> figures.show(Kind.MODULUS, value)),
                each(unnamed.stream().map(Section::area), value -> figures.show(Kind.AREA, value)),
                each(unnamed.stream().map(Section::inertia), value -> figures.show(Kind.SECOND_MOMENT, value)),
                each(
                        stiff.stream().map(section -> section.axialRigidity(null)),
                        value -> echo.number(value, Dimension.FORCE)),
                each(
                        stiff.stream().map(section -> section.bendingRigidity(null)),
                        value -> echo.number(value, Dimension.of(1, 2))),
                each(
                        stiff.stream().map(section -> section.shearRigidity(null)),
                        value -> echo.number(value, Dimension.FORCE)));
    }

    /** One value, or those that a taper passes through. */
    private static String each(Stream<OptionalDouble> values, DoubleFunction<String> shown) {
        return values.flatMapToDouble(OptionalDouble::stream).mapToObj(shown).collect(Collectors.joining(" to "));
    }

    /** The named sections as they were typed, with the properties that the analysis and the stresses use. */
    private Table sections() {
        Map<String, String> given = typed.definitions("sections");
        List<Column> columns = List.of(
                Column.text("Section"),
                Column.text("Given as"),
                figures.column("A", Kind.AREA),
                figures.column("I", Kind.SECOND_MOMENT),
                figures.column("Z", Kind.VOLUME),
                figures.column("Z plastic", Kind.VOLUME));
        return Echo.table(
                "Sections",
                columns,
                file.sections().entrySet().stream(),
                file.sections().size(),
                most,
                "section",
                named -> {
                    Section section = named.getValue();
                    return List.of(
                            named.getKey(),
                            Numbers.name(given.getOrDefault(named.getKey(), ""), LONGEST_DEFINITION),
                            shown(Kind.AREA, section.area()),
                            shown(Kind.SECOND_MOMENT, section.inertia()),
                            Stream.of(section.modulusTop(), section.modulusBottom())
                                    .map(modulus -> shown(Kind.VOLUME, modulus))
                                    .distinct()
                                    .collect(Collectors.joining(" top, ")),
                            shown(Kind.VOLUME, section.plasticModulus()));
                });
    }

    private Table asTyped(String title, String noun, String key) {
        Map<String, String> given = typed.definitions(key);
        return Echo.table(
                title,
                List.of(Column.text(noun), Column.text("Given as")),
                given.entrySet().stream(),
                given.size(),
                most,
                noun.toLowerCase(Locale.ROOT),
                entry -> List.of(entry.getKey(), Numbers.name(entry.getValue(), LONGEST_DEFINITION)));
    }

    private String shown(Kind kind, OptionalDouble value) {
        return value.isPresent() ? figures.show(kind, value.getAsDouble()) : "";
    }

    private Table materials() {
        List<Column> columns = List.of(
                Column.text("Material"),
                figures.column("E", Kind.MODULUS),
                echo.column("Unit weight", Dimension.UNIT_WEIGHT),
                echo.column("Expansion", Dimension.EXPANSION),
                echo.column("Yield", Dimension.STRESS),
                echo.column("Tension", Dimension.STRESS),
                echo.column("Compression", Dimension.STRESS),
                echo.column("Bending", Dimension.STRESS),
                echo.column("Shear", Dimension.STRESS));
        Table table = Echo.table(
                "Materials and allowable stresses",
                columns,
                file.materials().entrySet().stream(),
                file.materials().size(),
                most,
                "material",
                named -> {
                    Material material = named.getValue();
                    return List.of(
                            named.getKey(),
                            shown(Kind.MODULUS, material.youngsModulus()),
                            echo.number(material.unitWeight(), Dimension.UNIT_WEIGHT),
                            echo.number(material.expansion(), Dimension.EXPANSION),
                            echo.number(material.yieldStress(), Dimension.STRESS),
                            echo.number(material.allowableTension(), Dimension.STRESS),
                            echo.number(material.allowableCompression(), Dimension.STRESS),
                            echo.number(material.allowableBending(), Dimension.STRESS),
                            echo.number(material.allowableShear(), Dimension.STRESS));
                });
        return table.columns().size() > 1 ? table : Table.of(table.title(), columns, List.of());
    }
}
