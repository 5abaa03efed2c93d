package org.gusset.io.internal.view;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gusset.io.internal.read.Document;
import org.gusset.io.internal.read.context.TableFiles;
import org.gusset.io.internal.read.context.TableFolder;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.tree.Value;

/** Notices when a table that the text names is saved, made or removed. */
final class TableWatch {
    private final Path model;
    private volatile List<String> names = List.of();

    TableWatch(Path model) {
        this.model = model;
    }

    /** From now on, watches the tables of this text. Gives their {@link #stamp}. */
    String follow(Document document) {
        names = document.root() instanceof Value.Mapping top
                ? top.entries().stream()
                        .map(Value.Entry::value)
                        .filter(TableFiles::isTable)
                        .map(value -> ((Value.Scalar) value).text())
                        .toList()
                : List.of();
        return stamp();
    }

    /** Changes whenever one of them does. */
    String stamp() {
        TableFolder folder = new TableFolder(model, true);
        StringBuilder stamp = new StringBuilder();
        for (String name : names) {
            try {
                Path table = folder.find(new Value.Scalar(name, Location.of(name)));
                stamp.append(Files.getLastModifiedTime(table))
                        .append(' ')
                        .append(Files.size(table))
                        .append(' ');
            } catch (Refusal | IOException notATable) {
                // A title is text too, and a table that is missing adds to the stamp once it is there.
            }
        }
        return stamp.toString();
    }
}
