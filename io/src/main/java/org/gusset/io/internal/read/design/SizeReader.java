package org.gusset.io.internal.read.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gusset.io.internal.read.context.Definitions;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.read.design.SizeVariable.Sections.Option;
import org.gusset.io.internal.read.section.SectionReader;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Entry;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Value.Scalar;
import org.gusset.section.Section;
import org.gusset.section.SteelCatalogue;
import org.gusset.section.SteelSection;
import org.jspecify.annotations.Nullable;

/** Reads {@code size}: the sections and parameters that may be chosen, and from what. */
public final class SizeReader {
    private final Reading reading;
    private final Problems problems;
    private final Set<String> parameters;
    private final Map<String, Value> sections;

    public SizeReader(Reading reading, Set<String> parameters, Definitions<Section> sections) {
        this.reading = reading;
        this.parameters = parameters;
        this.sections = sections.definitions();
        problems = reading.problems();
    }

    /** Those that are sound, in file order. */
    public List<SizeVariable> read(@Nullable Value all) {
        List<SizeVariable> variables = Shapes.named(
                        all, "'size' maps a section or a parameter to its choices, as in {beam: IPE}", problems)
                .values()
                .stream()
                .map(entry -> variable(entry.key(), entry.value()))
                .filter(Objects::nonNull)
                .toList();
        variables.stream()
                .filter(variable -> variable.domain().isContinuous())
                .skip(1)
                .forEach(variable -> problems.error(
                        variable.location(),
                        "only one parameter may have no 'step'; give " + Message.quote(variable.name()) + " one"));
        return variables;
    }

    private @Nullable SizeVariable variable(Scalar name, Value choices) {
        boolean isSection = sections.containsKey(name.text());
        boolean isParameter = parameters.contains(name.text());
        if (choices instanceof Mapping ? isParameter : isSection) {
            return choices instanceof Mapping ? new RangeReader(reading).read(name, choices) : section(name, choices);
        }
        String quoted = Message.quote(name.text());
        if (isParameter) {
            problems.error(
                    choices.location(), quoted + " is a parameter, so it takes a range: {from: …, to: …, step: …}");
        } else if (isSection) {
            problems.error(
                    choices.location(),
                    quoted + " is a section, so it takes catalogue families or section names, as in [IPE, HEA 200];"
                            + " for a range, make a dimension a parameter");
        } else {
            List<String> known = Stream.concat(sections.keySet().stream(), parameters.stream())
                    .toList();
            problems.error(
                    name.location(),
                    "there is no section or parameter " + quoted
                            + (Spelling.nearest(name.text(), known).isPresent()
                                    ? Spelling.suggest(name.text(), known)
                                    : "; name it under 'sections' or 'parameters', with a value to start from"));
        }
        return null;
    }

    private @Nullable SizeVariable section(Scalar name, Value choices) {
        long mark = problems.mark();
        Map<String, Option> options = new LinkedHashMap<>();
        List<Value> items = Shapes.oneOrMore(choices);
        if (items.isEmpty()) {
            problems.error(choices.location(), "there is nothing to choose from; list families or sections");
        }
        Value current = definition(name.text());
        for (Value item : items) {
            Scalar choice = Shapes.name(item, problems);
            if (choice != null && sections.containsKey(choice.text())) {
                options.putIfAbsent(choice.text(), new Option(choice.text(), definition(choice.text())));
            } else if (choice != null) {
                listed(choice)
                        .forEach(listed -> options.putIfAbsent(
                                listed.name(), new Option(listed.name(), inPlaceOf(current, listed, choice))));
            }
        }
        if (!sections.keySet().containsAll(options.keySet())) {
            warnOfLostKeys(name, current);
        }
        return problems.since(mark)
                ? null
                : new SizeVariable.Sections(name.text(), name.location(), List.copyOf(options.values()));
    }

    /** As written, through any names that stand for it, so that it holds whatever is chosen for those. */
    private Value definition(String name) {
        Set<String> seen = new HashSet<>(Set.of(name));
        Value value = Objects.requireNonNull(sections.get(name));
        while (value instanceof Scalar other && sections.containsKey(other.text()) && seen.add(other.text())) {
            value = Objects.requireNonNull(sections.get(other.text()));
        }
        return value;
    }

    /** The catalogue's section of this name, or its family. */
    private List<SteelSection> listed(Scalar name) {
        SteelCatalogue catalogue = SteelCatalogue.inMetres();
        List<SteelSection> found =
                catalogue.find(name.text()).map(List::of).orElseGet(() -> catalogue.family(name.text()));
        if (found.isEmpty()) {
            List<String> known = new ArrayList<>(SteelCatalogue.nearest(name.text()));
            known.addAll(sections.keySet());
            known.addAll(SteelCatalogue.families());
            problems.error(
                    name.location(),
                    "there is no section or catalogue family " + Message.quote(name.text())
                            + (Spelling.nearest(name.text(), known).isPresent()
                                    ? Spelling.suggest(name.text(), known)
                                    : "; the families are " + String.join(", ", SteelCatalogue.families())));
        } else if (!reading.formulas().units().isDeclared()) {
            problems.error(
                    name.location(),
                    "the catalogue needs the model's units; add 'units: {force: kN, length: m}' or the like");
        }
        return found;
    }

    /** A catalogue section bends about the same axis as the one that it replaces. */
    private Value inPlaceOf(Value current, SteelSection listed, Scalar place) {
        Scalar name = new Scalar(listed.name(), place.location());
        Optional<Entry> axis =
                entries(current).filter(entry -> is(entry, "axis")).findFirst();
        if (axis.isEmpty() && !sections.containsKey(listed.name())) {
            return name;
        }
        Entry named = new Entry(new Scalar("catalogue", place.location()), name);
        return new Mapping(Stream.concat(Stream.of(named), axis.stream()).toList(), place.location());
    }

    /** These change the analysis, and what holds for one section would be wrong for the next. */
    private void warnOfLostKeys(Scalar name, Value current) {
        entries(current)
                .filter(entry -> is(entry, "As") || is(entry, "GAs") || is(entry, "Mp"))
                .forEach(entry -> problems.warn(
                        name.location(),
                        "a catalogue section that is chosen for " + Message.quote(name.text()) + " will not have its "
                                + Message.quote(entry.key().text())
                                + "; to keep that, define each choice under 'sections' and list their names"));
    }

    private static Stream<Entry> entries(Value definition) {
        return definition instanceof Mapping map ? map.entries().stream() : Stream.empty();
    }

    private static boolean is(Entry entry, String key) {
        return key.equals(SectionReader.KEYS.match(entry.key().text()));
    }
}
