package org.gusset.io.internal.read.context;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.table.TableCursor;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * The names of a model's nodes, or of its members. It tells a name that was never given from one whose definition was
 * refused, so that one mistake makes one error.
 */
public final class Roster {

    /** Only the first names are kept with their places, for better messages; the engine holds them all compactly. */
    private static final int REMEMBERED = 4_000;

    private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d+)(\\.0)?");

    private final String noun;
    private final Predicate<String> inModel;
    private final Problems problems;
    private final Map<String, Location> first = new LinkedHashMap<>();
    private final Set<String> refused = new HashSet<>();
    private final Set<String> doubtful = new HashSet<>();
    private final Set<String> illJoined = new HashSet<>();
    private boolean incomplete;
    private boolean allIllJoined;
    private boolean allDoubtful;

    Roster(String noun, Predicate<String> inModel, Problems problems) {
        this.noun = noun;
        this.inModel = inModel;
        this.problems = problems;
    }

    public boolean has(String name) {
        return inModel.test(name);
    }

    /** Notes the name in a table's row that goes into the model by the short way, without {@link #introduce}. */
    public void remember(String name, TableCursor table, int key) {
        if (first.size() < REMEMBERED) {
            first.putIfAbsent(name, table.file().at(table.line(), table.column(key)));
        }
    }

    /** The value as a new name, or null after an error. */
    @Nullable
    public String introduce(Value value) {
        Scalar name = Shapes.name(value, problems);
        if (name == null) {
            return null;
        }
        String text = name.text();
        Location earlier = first.size() < REMEMBERED ? first.putIfAbsent(text, name.location()) : first.get(text);
        if (earlier != null && (!earlier.equals(name.location()) || inModel.test(text))) {
            problems.error(name.location(), "the " + noun + " " + Shapes.repeated(name, earlier));
            return null;
        }
        return text;
    }

    /** Notes a name that could not be added to the model. */
    public void refuse(String name) {
        refused.add(name);
    }

    /** Notes that some names could not be read at all. */
    public void markIncomplete() {
        incomplete = true;
    }

    /** Notes something that is in the model, but not as the user meant it, so that its loads cannot be judged. */
    public void doubt(Value name) {
        if (name instanceof Scalar scalar) {
            doubtful.add(scalar.text());
        }
    }

    public void doubtAll() {
        allDoubtful = true;
    }

    public boolean isDoubtful(String name) {
        return allDoubtful || doubtful.contains(name);
    }

    /** Notes a node with a refused member: its support is as meant, but not whether it is joined or can turn. */
    public void doubtJoint(Value name) {
        if (name instanceof Scalar scalar) {
            illJoined.add(scalar.text());
        }
    }

    public void doubtAllJoints() {
        allIllJoined = true;
    }

    public boolean isJointDoubtful(String name) {
        return allIllJoined || illJoined.contains(name);
    }

    public boolean anyDoubtful() {
        return incomplete || !doubtful.isEmpty() || !refused.isEmpty();
    }

    /** The name if it is in the model, or else null after an error. */
    @Nullable
    public String find(Value reference) {
        Scalar name = Shapes.name(reference, problems);
        if (name == null) {
            return null;
        }
        String text = name.text();
        if (inModel.test(text)) {
            return text;
        }
        // A data frame writes the whole numbers of a column as 2.0 once any of its cells is empty.
        Matcher number = WHOLE_NUMBER.matcher(text);
        if (number.matches()) {
            String twin = number.group(2) == null ? text + ".0" : number.group(1);
            if (inModel.test(twin)) {
                return twin;
            }
        }
        if (incomplete || refused.contains(text) || problems.full()) {
            problems.consequence();
            return null;
        }
        Spelling.nearest(text, first.keySet()).ifPresent(doubtful::add);
        problems.error(
                name.location(),
                "unknown " + noun + " " + Message.quote(text)
                        + (first.isEmpty()
                                ? "; define it under '" + noun + "s'"
                                : Spelling.suggest(text, first.keySet())));
        return null;
    }
}
