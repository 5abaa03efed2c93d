package org.gusset.io.internal.read.context;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.table.TableCursor;
import org.gusset.io.internal.table.TableLayout;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/** Opens the CSV files that a model names, and keeps a list of them. */
public final class TableFiles {

    private final TableFolder folder;
    private final Reading reading;
    private final Predicate<String> isName;
    private final Set<Path> inputs = new LinkedHashSet<>();

    public TableFiles(TableFolder folder, Reading reading, Predicate<String> isName) {
        this.isName = isName;
        this.folder = folder;
        this.reading = reading;
        inputs.add(folder.model());
    }

    /** Whether a top-level key holds a file's name. Text with a colon and a bracket is a map that lacks a space. */
    public static boolean isTable(@Nullable Value value) {
        return value instanceof Scalar name && !value.isNull() && !name.text().matches("(?s).*:[^/\\\\].*");
    }

    public List<Path> inputs() {
        return List.copyOf(inputs);
    }

    /** Shows each row to the reader, and says whether the table was read to its end. */
    public boolean forEachRow(Value name, TableLayout layout, Consumer<TableCursor> reader) {
        Problems problems = reading.problems();
        try (TableCursor table = new TableCursor(open((Scalar) name), layout, reading.formulas(), isName, problems)) {
            while (table.isSound() && !problems.full() && table.next()) {
                reader.accept(table);
            }
            return table.isSound() && !table.lostRows();
        } catch (Refusal refusal) {
            refusal.reportTo(problems);
            return false;
        }
    }

    private TextFile open(Scalar name) {
        Path path = folder.find(name);
        inputs.add(path);
        return TextFile.open(path, name.location());
    }
}
