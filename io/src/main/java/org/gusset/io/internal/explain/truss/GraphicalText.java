package org.gusset.io.internal.explain.truss;

import static org.gusset.io.internal.explain.page.Notation.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gusset.internal.hand.SplitModel;
import org.gusset.internal.hand.Unknown;
import org.gusset.internal.hand.Unknown.BarForce;
import org.gusset.internal.hand.truss.BarResult;
import org.gusset.internal.hand.truss.BowNotation;
import org.gusset.internal.hand.truss.ForceDiagram;
import org.gusset.internal.hand.truss.ForceDiagram.Line;
import org.gusset.internal.hand.truss.LoadedBar;
import org.gusset.internal.hand.truss.Truss;
import org.gusset.io.internal.explain.page.Notation;
import org.gusset.io.internal.explain.page.Page;
import org.gusset.io.internal.explain.page.Steps;
import org.gusset.io.internal.explain.sketch.CremonaDiagram;
import org.gusset.io.internal.explain.sketch.SpaceDiagram;
import org.gusset.io.internal.explain.sketch.TrussSketches;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.report.Table;

/** Writes out the graphical method: Bow's notation, the construction of the force diagram, and what is read from it. */
public final class GraphicalText {
    private final Page page;
    private final Notation notation;
    private final ForceDiagram diagram;
    private final BowNotation spaces;
    private final SplitModel model;
    private final TrussOutline outline;
    private final CutText cutText;

    public GraphicalText(Page page, Notation notation, ForceDiagram diagram) {
        this.page = page;
        this.notation = notation;
        this.diagram = diagram;
        spaces = diagram.spaces();
        Truss truss = diagram.working().truss();
        model = truss.model();
        Steps steps = new Steps(page, notation);
        TrussSketches sketches = new TrussSketches(notation, diagram.working());
        outline = new TrussOutline(page, notation, steps, diagram.working(), sketches);
        cutText = new CutText(page, notation, steps, truss, sketches);
    }

    public void write() {
        outline.writeGroundwork("from the force diagram");
        page.part("Bow's notation");
        page.beside(() -> SpaceDiagram.draw(diagram), this::writeSpaces);
        page.part("The force diagram");
        page.beside(() -> CremonaDiagram.draw(notation, diagram), this::writeConstruction);
        page.part("Reading the diagram");
        writeReadings();
        outline.writeResults(List.of());
    }

    private void writeSpaces() {
        page.paragraph(
                "Letter the spaces between the external forces, clockwise round the truss, and number the panels. Each force and each member is then named by the spaces on its two sides.");
        page.table(Table.of(
                "External forces",
                Stream.of("Force", "Joint", "What").map(Table.Column::text).toList(),
                spaces.externals().stream()
                        .map(force -> List.of(
                                between(force.before(), force.after()),
                                notation.node(force.corner().node()),
                                force.isReaction() ? "reaction" : "load"))
                        .toList()));
        if (spaces.spaceCount() == spaces.outerSpaces()) {
            return;
        }
        page.table(Table.of(
                "Panels",
                Stream.of("Space", "Between the joints").map(Table.Column::text).toList(),
                IntStream.range(spaces.outerSpaces(), spaces.spaceCount())
                        .mapToObj(panel -> List.of(spaces.name(panel), notation.nodes(spaces.jointsRound(panel))))
                        .toList()));
    }

    private void writeConstruction() {
        page.paragraph(
                "Each space is a point of the Maxwell–Cremona diagram, and each force the line between two points, to scale. Lay off the known forces end to end as the load line. Then"
                        + " find each other point from two that are known, by lines parallel to the members between. The coordinates are forces, with "
                        + spaces.name(diagram.origin()) + " at (0, 0).");
        boolean started = false;
        for (ForceDiagram.Move move : diagram.moves()) {
            if (move instanceof ForceDiagram.LayOff known) {
                writePoint(
                        move,
                        layOff(
                                known.line(),
                                move.space(),
                                cutText.load(known.line().known())));
            } else if (move instanceof ForceDiagram.Meet meet) {
                started = true;
                writePoint(move, guide(meet.one(), move.space()) + ", and " + guide(meet.other(), move.space()));
            } else if (move instanceof ForceDiagram.BySection section) {
                page.paragraph((started ? "No joint is left with" : "No joint can start the diagram, as none has")
                        + " only two unknown forces. So find one force by a section, and lay it off.");
                cutText.write(section.cut());
                page.paragraph("The diagram can now go on:");
                writePoint(move, layOff(section.line(), move.space(), unknown(section.line())));
                started = true;
            }
        }
        if (!diagram.closing().isEmpty()) {
            page.paragraph("The diagram closes, which is a check: "
                    + Notation.list(diagram.closing().stream()
                            .map(member -> between(spaces.leftOf(member), spaces.rightOf(member))
                                    + " comes out parallel to " + notation.member(member))
                            .toList())
                    + ".");
        }
    }

    private void writePoint(ForceDiagram.Move move, String how) {
        LoadedBar.Force point = diagram.points().get(move.space());
        page.line(
                "Point " + spaces.name(move.space()) + " (" + number(point.x()) + ", " + number(point.y()) + "): ",
                how);
    }

    private String layOff(Line line, int space, String force) {
        return (space == line.to() ? "" : "back ") + "from " + spaces.name(line.opposite(space)) + " by " + force;
    }

    private String guide(Line line, int space) {
        Unknown force = line.free().keySet().iterator().next();
        String along = force instanceof BarForce bar ? notation.member(bar.member()) : notation.symbol(force);
        return "from " + spaces.name(line.opposite(space))
                + (line.known().isZero() ? "" : " by the known part of the reaction and then") + " parallel to "
                + along;
    }

    private String unknown(Line line) {
        return notation.symbol(line.free().keySet().iterator().next());
    }

    private void writeReadings() {
        page.paragraph(
                "A member's force is the length of its line. For its sense, name the line by going clockwise round one of its joints: from the first point to the"
                        + " second is the way in which the member acts on that joint. A pull is a tension, and a push a compression.");
        List<List<String>> rows = new ArrayList<>();
        for (BarResult bar : diagram.working().bars()) {
            int member = bar.member();
            String joint = notation.node(model.startNode(member));
            rows.add(List.of(
                    notation.member(member),
                    joint,
                    between(spaces.leftOf(member), spaces.rightOf(member)),
                    number(Math.abs(bar.mean())),
                    bar.mean() == 0 ? "the points coincide" : (bar.mean() > 0 ? "pulls on " : "pushes on ") + joint));
        }
        page.table(Table.of(
                "Lines of the diagram",
                List.of(
                        Table.Column.text("Member"),
                        Table.Column.text("Round"),
                        Table.Column.text("Line"),
                        notation.column("Length", Dimension.FORCE),
                        Table.Column.text("Sense")),
                rows));
    }

    private String between(int one, int other) {
        return spaces.name(one) + "–" + spaces.name(other);
    }
}
