package org.gusset.io.internal.size;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gusset.internal.search.Lightest;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.formula.Units;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.read.design.SizeVariable;
import org.gusset.io.internal.report.Figures;
import org.gusset.io.internal.report.Judgement;
import org.gusset.io.internal.report.text.TextLayout;
import org.gusset.io.internal.tree.Value;

/** A choice of sizes for a terminal: what to write in the model, and how it then stands against its limits. */
public final class SizeText {
    private final SizeChoice choice;
    private final Writer out;
    private final TextLayout page;

    private SizeText(SizeChoice choice, Writer out) {
        this.choice = choice;
        this.out = out;
        page = new TextLayout(out);
    }

    public static Content of(SizeChoice choice) {
        return out -> new SizeText(choice, out).write();
    }

    private void write() throws IOException {
        if (!choice.file().title().isBlank()) {
            page.heading(choice.file().title(), '=');
        }
        page.paragraph(opening());
        out.write('\n');
        lines("parameters", SizeVariable.Parameter.class);
        lines("sections", SizeVariable.Sections.class);
        page.paragraph("The members' " + choice.takeoff().key() + " is then " + amount(choice.amount())
                + "; as the model is written, it is " + amount(choice.amountAsWritten()) + "." + atEndOfRange());
        Judgement judgement = new Judgement(choice.outcome());
        page.verdict(judgement);
        for (String warning : Stream.concat(choice.doubts().stream(), judgement.otherWarnings().stream())
                .toList()) {
            page.paragraph("Warning: " + warning);
        }
    }

    private String opening() {
        Lightest search = choice.search();
        String least = choice.takeoff() == Takeoff.VOLUME
                ? "least volume"
                : "least " + choice.takeoff().key();
        String tried = search.isExhaustive()
                ? ""
                : String.format(
                        Locale.ROOT, " There are too many choices to try them all (%,.0f), so ", choice.choices());
        if (!search.passed()) {
            return (search.isExhaustive()
                            ? "NO CHOICE PASSES."
                            : "NO CHOICE THAT PASSES WAS FOUND." + tried + "one may yet exist.")
                    + " The nearest is:";
        }
        return (search.isExhaustive()
                        ? "This is the choice of " + least + " that passes every limit."
                        : "This choice passes every limit, and no single change to it is lighter and passes." + tried
                                + "a lighter one may exist.")
                + " Write in the model:";
    }

    private void lines(String key, Class<? extends SizeVariable> kind) throws IOException {
        List<SizeVariable> variables = choice.file().sizes();
        if (variables.stream().anyMatch(kind::isInstance)) {
            out.write("  " + key + ":\n");
        }
        for (int i = 0; i < variables.size(); i++) {
            SizeVariable variable = variables.get(i);
            if (kind.isInstance(variable)) {
                Value value = variable.valueOf(choice.design().get(i));
                String label = variable.labelOf(choice.design().get(i));
                out.write(PlainText.line("    " + yaml(variable.name()) + ": " + yaml(value)
                                + (yaml(value).contains(label) ? "" : "  # " + label))
                        + "\n");
            }
        }
    }

    private static String yaml(Value value) {
        if (value instanceof Value.Mapping map) {
            return map.entries().stream()
                    .map(entry -> yaml(entry.key()) + ": " + yaml(entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value instanceof Value.Sequence list
                ? list.items().stream().map(SizeText::yaml).collect(Collectors.joining(", ", "[", "]"))
                : yaml(((Value.Scalar) value).text());
    }

    private static String yaml(String text) {
        return text.matches("-?[\\p{L}\\p{N}(._][^\\[\\]{},:#'\"]*") ? text : "'" + text.replace("'", "''") + "'";
    }

    /** A choice at the end of its range is the user's bound, and not the limits'. */
    private String atEndOfRange() {
        StringBuilder notes = new StringBuilder();
        for (int i = 0; i < choice.design().size(); i++) {
            if (choice.file().sizes().get(i) instanceof SizeVariable.Parameter parameter) {
                List<Double> values = parameter.domain().values();
                int place = values.indexOf(choice.design().get(i));
                if (values.size() > 1 && (place == 0 || place == values.size() - 1)) {
                    notes.append(" A wider range for " + parameter.name() + " may do better, since it is at the "
                            + (place == 0 ? "start" : "end") + " of this one.");
                }
            }
        }
        return notes.toString();
    }

    private String amount(double value) {
        Units units = choice.file().contents().units();
        return Figures.join(
                Figures.number(value),
                units.label(
                        switch (choice.takeoff()) {
                            case WEIGHT -> Dimension.FORCE;
                            case MASS -> Dimension.MASS;
                            case VOLUME -> Dimension.VOLUME;
                        }));
    }
}
