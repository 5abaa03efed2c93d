package org.gusset.io.internal.explain.page;

import java.util.List;
import java.util.function.Supplier;
import org.gusset.io.internal.drawing.canvas.Drawing;
import org.gusset.io.internal.report.Table;

/** One thing on a {@link Page}. Its text may be the user's, unescaped. */
sealed interface Block {
    record Title(String text) implements Block {}

    record Part(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    record Tabulated(Table table) implements Block {}

    /** A line of working, after a label that is padded to line up with its neighbours', or is empty. */
    record Line(String label, String text) implements Block {}

    /** Working with a sketch, which is drawn only for a layout that can show it. */
    record Sketched(Supplier<Drawing> sketch, List<Block> working) implements Block {}
}
