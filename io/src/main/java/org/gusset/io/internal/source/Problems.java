package org.gusset.io.internal.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Collects errors and warnings, so that reading can go on and report them all at once. To learn whether a step went
 * wrong, take a {@link #mark} before it and ask {@link #since} after.
 */
public final class Problems {

    private final Set<Message> errors = new LinkedHashSet<>();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private final Set<Message> suspicions = new LinkedHashSet<>();
    private long failures;

    /** An error that is met twice, through an alias or a default, is listed once. */
    public void error(Location location, String text) {
        failures++;
        if (!full()) {
            errors.add(new Message(location, text));
        }
    }

    /** Notes a failure that only follows from an error already listed. */
    public void consequence() {
        failures++;
    }

    public void warn(Location location, String text) {
        if (warnings.size() < Limits.MESSAGES) {
            warnings.add(new Message(location, text));
        }
    }

    /** A warning that is listed with any errors too, since it may be their cause. */
    public void suspect(Location location, String text) {
        warn(location, text);
        suspicions.add(new Message(location, text));
    }

    public long mark() {
        return failures;
    }

    public boolean since(long mark) {
        return failures > mark;
    }

    public boolean any() {
        return !errors.isEmpty();
    }

    /** Whether so many errors are listed that looking for more is of no use. */
    public boolean full() {
        return errors.size() >= Limits.MESSAGES;
    }

    /** The errors, file by file and from the top of each. */
    public List<Message> errors() {
        List<Message> sorted = new ArrayList<>(any() ? suspicions : Set.of());
        sorted.addAll(errors);
        List<String> files =
                sorted.stream().map(error -> error.location().file()).distinct().toList();
        sorted.sort(Comparator.comparing(
                Message::location,
                Comparator.comparingInt((Location place) -> files.indexOf(place.file()))
                        .thenComparingInt(Location::line)
                        .thenComparingInt(Location::column)));
        if (full()) {
            Location last = sorted.get(sorted.size() - 1).location();
            sorted.add(new Message(last, "stopped after " + Limits.MESSAGES + " errors; mend these and run again"));
        }
        return sorted;
    }

    public List<Message> warnings() {
        return List.copyOf(warnings);
    }
}
