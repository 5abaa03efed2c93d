package org.gusset.io.internal.expect;

import java.util.List;
import org.gusset.ModelException;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.Expectation;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.read.context.PlaceKeys;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.results.Kind;
import org.gusset.io.internal.results.Result;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.model.MemberProperties;
import org.gusset.result.Diagram;
import org.gusset.section.ExtremeFibre;
import org.gusset.section.Fibre;
import org.gusset.section.Material;
import org.jspecify.annotations.Nullable;

/** Reads a quantity at the place along a member, and in its section, that an expectation names. */
record Probe(LoadedFile file, Expectation expectation, Evaluator evaluator) {

    /** The one value that is to be compared. */
    Result read(Result found, boolean placed) {
        boolean stress = found instanceof Result.Along along && Kind.of(along.quantity()) == Kind.STRESS;
        if (!stress
                && (expectation.y() != null
                        || expectation.fibre() != Fibre.Approach.EITHER
                        || expectation.material() != null)) {
            throw Unchecked.invalid("'y', 'fibre' and 'material' go only with members.NAME.sigma or tau");
        }
        if (found instanceof Result.Along along) {
            try {
                return new Result.Amount(valueOn(diagram(along), along), Kind.of(along.quantity()));
            } catch (ModelException impossible) {
                throw Unchecked.invalid(String.valueOf(impossible.getMessage()));
            }
        }
        if (found instanceof Result.OnPath line) {
            return new Result.Amount(valueOn(line), line.kind());
        }
        if (!placed && (expectation.at() != null || expectation.side() != null)) {
            throw Unchecked.invalid(
                    "'at' and 'side' go only with members.NAME. and one of N, V, M, u, v, theta, ux, uy, sigma, tau, p; with a member's min or max in an envelope; or with an influence line's value");
        }
        if (found instanceof Result.Group group) {
            throw Unchecked.invalid(
                    "this is a group of values, so the path needs another step" + Spelling.suggest("", group.keys()));
        }
        if (found instanceof Result.Items items) {
            throw Unchecked.invalid(
                    "this is a list of " + Figures.count(items.size(), "item") + "; add .0 for the first");
        }
        return found;
    }

    private double valueOn(Diagram diagram, Result.Along along) {
        Scalar at = expectation.at();
        if (at == null) {
            if (!diagram.isConstant()) {
                throw Unchecked.invalid(along.quantity().symbol() + " varies along the member, so add 'at'");
            }
            return diagram.at(0);
        }
        return valueAt(
                evaluator.distance(at, file.model().length(along.member())),
                diagram,
                along.quantity().symbol());
    }

    private double valueOn(Result.OnPath path) {
        Scalar at = expectation.at();
        if (at == null) {
            throw Unchecked.invalid("add 'at', the weight's distance along the path");
        }
        double distance = evaluator.distance(at, path.length());
        try {
            return valueAt(distance, path.line(), "the line");
        } catch (ModelException beyond) {
            throw Unchecked.invalid(
                    Figures.number(distance) + " is off the path, which is " + Figures.number(path.length()) + " long");
        }
    }

    private double valueAt(double x, Diagram diagram, String name) {
        if (expectation.side() == null && diagram.jumpsAt(x)) {
            throw Unchecked.invalid(name + " jumps there, from " + Figures.number(diagram.leftOf(x)) + " to "
                    + Figures.number(diagram.at(x)) + "; add 'side: left' or 'side: right'");
        }
        return expectation.side() == Expectation.Side.LEFT ? diagram.leftOf(x) : diagram.at(x);
    }

    private Diagram diagram(Result.Along along) {
        return switch (along.quantity()) {
            case NORMAL_STRESS -> along.result().normalStress(fibre(along));
            case SHEAR_STRESS -> along.result().shearStress(fibre(along));
            default -> along.result().diagram(along.quantity()).orElseThrow();
        };
    }

    private Fibre fibre(Result.Along along) {
        Material material = material();
        Scalar y = expectation.y();
        double height = 0;
        if (y != null) {
            int edge = PlaceKeys.edge(y.text(), evaluator.formulas());
            height = edge == 0 ? evaluator.number(y, Dimension.LENGTH) : edge(along, material, edge);
        }
        return new Fibre(height, expectation.fibre(), material);
    }

    /** The highest or lowest fibre of the section, or of one of its materials. */
    private double edge(Result.Along along, @Nullable Material material, int direction) {
        MemberProperties properties = file.model().properties(along.member());
        double length = file.model().length(along.member());
        Scalar at = expectation.at();
        if (at == null && !properties.isUniform()) {
            throw Unchecked.invalid("the section varies along the member, so add 'at'");
        }
        List<ExtremeFibre> edges = properties
                .sectionAt(at == null ? 0 : evaluator.distance(at, length), length)
                .orElseThrow()
                .extremeFibres(properties.material().orElse(null));
        if (edges.isEmpty()) {
            if (!along.result().isPlainBar()) {
                throw Unchecked.invalid("the section has no depth, so it has no top or bottom; give it 'h' or a shape");
            }
            return 0;
        }
        return direction
                * edges.stream()
                        .filter(edge -> material == null || material.equals(edge.material()))
                        .mapToDouble(edge -> direction * edge.height())
                        .max()
                        .orElseThrow(() -> Unchecked.invalid("the member's section has no part made of " + material));
    }

    private @Nullable Material material() {
        Scalar name = expectation.material();
        Material material = name == null ? null : file.materials().get(name.text());
        if (name != null && material == null) {
            throw Unchecked.invalid("there is no material " + Message.quote(name.text())
                    + Spelling.suggest(name.text(), file.materials().keySet()));
        }
        return material;
    }
}
