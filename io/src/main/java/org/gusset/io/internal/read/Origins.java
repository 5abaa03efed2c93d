package org.gusset.io.internal.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gusset.ModelException;
import org.gusset.ModelException.Part;
import org.gusset.ModelException.Problem;
import org.gusset.io.internal.formula.Formulas;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.read.context.TableFiles;
import org.gusset.io.internal.read.context.TableFolder;
import org.gusset.io.internal.read.load.LoadReader;
import org.gusset.io.internal.read.structure.MemberReader;
import org.gusset.io.internal.read.structure.NodeReader;
import org.gusset.io.internal.read.structure.SupportReader;
import org.gusset.io.internal.source.Limits;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.table.TableLayout;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Value.Sequence;
import org.gusset.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Finds where in the files a part of the model came from. Nothing is stored for each node or member: a table is read
 * again if one of its rows turns out to be at fault.
 */
public final class Origins {

    private final Fields top;
    private final TableFolder folder;
    private final Formulas formulas;
    private int[] loadEntries = new int[16];
    private int loadCount;
    private @Nullable Model model;

    Origins(Fields top, TableFolder folder, Formulas formulas) {
        this.top = top;
        this.folder = folder;
        this.formulas = formulas;
    }

    /** Records which entry gave the load that was added last; one entry may give many. */
    void loadCameFrom(int entry) {
        if (loadCount == loadEntries.length) {
            loadEntries = Arrays.copyOf(loadEntries, 2 * loadCount);
        }
        loadEntries[loadCount++] = entry;
    }

    /** The entry that gave each load, in the order in which they were added. */
    public int[] loadEntries() {
        return Arrays.copyOf(loadEntries, loadCount);
    }

    Origins of(Model finished) {
        model = finished;
        return this;
    }

    /** Reports each of the engine's problems at its place. */
    public void report(ModelException failure, Problems problems) {
        List<Problem> listed =
                failure.problems().stream().limit(Limits.MESSAGES).toList();
        Map<Part, Map<Integer, Value>> found = new HashMap<>();
        for (Problem problem : listed) {
            Value source = found.computeIfAbsent(problem.part(), part -> find(part, listed))
                    .get(entryOf(problem));
            problems.error(
                    source == null ? fallback(problem) : Shapes.locate(source, problem.key()), problem.message());
        }
    }

    /** Where a dotted path of keys leads, or as near as it gets. */
    public Location placeOf(String keys) {
        return top.locate(keys);
    }

    private Location fallback(Problem problem) {
        // An envelope's alternatives become combinations, but are not among those that are listed.
        String key = problem.part() == Part.COMBINATION && problem.index() < 0 ? "envelopes" : keyOf(problem.part());
        Value whole = key.isEmpty() ? null : top.get(key);
        return whole == null ? top.locate(problem.key()) : Shapes.locate(whole, problem.key());
    }

    private static String keyOf(Part part) {
        return switch (part) {
            case NODE -> "nodes";
            case MEMBER -> "members";
            case SUPPORT -> "supports";
            case LOAD -> "loads";
            case COMBINATION -> "combinations";
            case MASS -> "masses";
            case ANALYSIS -> "analysis";
            case ARGUMENT -> "";
        };
    }

    private int entryOf(Problem problem) {
        int index = problem.index();
        return problem.part() == Part.LOAD && index >= 0 && index < loadCount ? loadEntries[index] : index;
    }

    /** The entries or rows of one part that the problems lie in, by {@link #entryOf}. */
    private Map<Integer, Value> find(Part part, List<Problem> problems) {
        Set<Integer> wanted = problems.stream()
                .filter(problem -> problem.part() == part)
                .map(this::entryOf)
                .collect(Collectors.toSet());
        Map<Integer, Value> found = new HashMap<>();
        Value whole = part == Part.ARGUMENT || part == Part.ANALYSIS ? null : top.get(keyOf(part));
        boolean byNode = part == Part.SUPPORT || part == Part.MASS;
        if (whole instanceof Sequence list) {
            wanted.stream()
                    .filter(i -> i >= 0 && i < list.items().size())
                    .forEach(i -> found.put(i, list.items().get(i)));
        } else if (whole instanceof Mapping map) {
            for (int i = 0; i < map.entries().size(); i++) {
                if (byNode || wanted.contains(i)) {
                    Entry entry = map.entries().get(i);
                    found.put(byNode ? nodeIndex(entry.key().text()) : i, entry.value());
                }
            }
        } else if (whole != null && TableFiles.isTable(whole)) {
            Problems alreadyReported = new Problems();
            TableFiles tables = new TableFiles(
                    folder, new Reading(formulas.reportingTo(alreadyReported), alreadyReported), anyName -> false);
            tables.forEachRow(whole, layoutOf(part), table -> {
                int index = byNode ? nodeIndex(table.text(0)) : table.rowIndex();
                if (wanted.contains(index)) {
                    found.put(index, table.row());
                }
            });
        }
        return found;
    }

    private int nodeIndex(String name) {
        return model == null ? -1 : model.nodeIndex(name);
    }

    private static TableLayout layoutOf(Part part) {
        return switch (part) {
            case NODE -> NodeReader.TABLE;
            case MEMBER -> MemberReader.TABLE;
            case SUPPORT -> SupportReader.TABLE;
            default -> LoadReader.TABLE;
        };
    }
}
