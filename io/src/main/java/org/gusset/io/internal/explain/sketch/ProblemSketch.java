package org.gusset.io.internal.explain.sketch;

import java.util.List;
import java.util.stream.Stream;
import org.gusset.internal.load.LoadSet;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.drawing.canvas.Label.Need;
import org.gusset.io.internal.drawing.canvas.Sheet;
import org.gusset.io.internal.drawing.plan.Numbers;
import org.gusset.io.internal.drawing.plan.Plan;
import org.gusset.io.internal.drawing.symbol.Contact;
import org.gusset.io.internal.drawing.symbol.DimensionLines;
import org.gusset.io.internal.drawing.symbol.LoadSymbols;
import org.gusset.io.internal.drawing.symbol.MemberSymbols;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.model.Model;

/** The problem as it is set: the structure on its supports, dimensioned, under one loading. */
public final class ProblemSketch {
    private ProblemSketch() {}

    public static Drawing draw(LoadedFile file, String loading) {
        Plan plan = new Plan(file.model());
        Numbers numbers = new Numbers(file);
        Sheet sheet = new Sheet();
        MemberSymbols members = new MemberSymbols(sheet, plan);
        members.structure(Contact.FULL);
        members.bodies(Contact.FULL);
        List<String> notes = LoadSymbols.of(sheet, plan, numbers, LoadSet.factors(file.model(), loading))
                .draw();
        members.nodeNames(Need.WANTED);
        DimensionLines.draw(sheet, plan, numbers);
        return Drawing.of(
                "given",
                loading.equals(Model.DEFAULT_CASE) ? "The problem" : "The problem, under " + Numbers.name(loading),
                Stream.concat(notes.stream(), plan.notes().stream()).toList(),
                sheet);
    }
}
