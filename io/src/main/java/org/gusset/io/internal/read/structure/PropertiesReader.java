package org.gusset.io.internal.read.structure;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gusset.io.internal.formula.Dimension;
import org.gusset.io.internal.read.context.Definitions;
import org.gusset.io.internal.read.context.Reading;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.tree.Fields;
import org.gusset.io.internal.tree.Shapes;
import org.gusset.io.internal.tree.Value;
import org.gusset.io.internal.tree.Value.Mapping;
import org.gusset.io.internal.tree.Vocabulary;
import org.gusset.model.Foundation;
import org.gusset.model.MemberProperties;
import org.gusset.model.MemberProperties.Carries;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Taper;
import org.jspecify.annotations.Nullable;

/** Reads what a member is made of and how its ends are joined, taking from {@code defaults} what applies to its type. */
public final class PropertiesReader {

    public static final Vocabulary KEYS = new Vocabulary(
            "key of 'defaults'",
            "type",
            "material",
            "section",
            "hinges|hinge",
            "end_springs",
            "only",
            "k",
            "releases|release",
            "foundation",
            "haunch|haunches");
    public static final Vocabulary TYPES = new Vocabulary("member type", "frame|beam", "truss", "rigid", "spring");
    private static final Vocabulary HINGES = new Vocabulary("place for a hinge", "start", "end", "both", "none");
    public static final Vocabulary ONLY = new Vocabulary("force", "tension", "compression", "both|none");
    private static final Vocabulary SPRINGS = new Vocabulary("key of 'end_springs'", "start", "end");

    /** A fixity for each end; NaN where nothing is said. */
    private record Ends(double start, double end) {
        double at(int index) {
            return index == 0 ? start : end;
        }
    }

    /** What one map says; k is NaN where it says nothing. */
    private record Given(
            Fields fields,
            @Nullable String type,
            @Nullable String only,
            double k,
            Ends hinges,
            Ends springs,
            DetailsReader.Releases releases,
            @Nullable Foundation foundation,
            @Nullable Taper taper,
            VariationReader.Haunches haunches) {}

    private record Choice<T>(@Nullable T item, boolean refused) {}

    private final Reading reading;
    private final Problems problems;
    private final Definitions<Material> materials;
    private final Definitions<Section> sections;
    private final DetailsReader details;
    private final VariationReader variation;
    private final Given defaults;
    private final boolean defaultsRefused;
    private final Choice<Material> defaultMaterial;
    private final Choice<Section> defaultSection;
    private final Set<String> typesSeen = new HashSet<>();
    private final Set<Definitions<?>> unchosen = new HashSet<>();

    public PropertiesReader(
            Reading reading, Definitions<Material> materials, Definitions<Section> sections, @Nullable Value given) {
        this.reading = reading;
        this.problems = reading.problems();
        this.materials = materials;
        this.sections = sections;
        this.details = new DetailsReader(reading);
        this.variation = new VariationReader(reading, sections);
        long mark = problems.mark();
        this.defaults = given(Fields.ofOptional(given, KEYS, problems));
        this.defaultsRefused = problems.since(mark);
        this.defaultMaterial = choice(defaults.fields.get("material"), materials);
        this.defaultSection = section(defaults);
    }

    /**
     * Null after an error. If only the material or section is at fault, the member is given without it, so that how
     * its ends are joined is still known.
     */
    @Nullable
    public MemberProperties read(Fields fields) {
        long mark = problems.mark();
        Given own = given(fields);
        boolean refused = defaultsRefused || problems.since(mark);
        Choice<Material> ownMaterial = choice(fields.get("material"), materials);
        Choice<Section> ownSection = section(own);
        if (refused) {
            problems.consequence();
            return null;
        }
        String type = own.type != null ? own.type : defaults.type != null ? defaults.type : "frame";
        typesSeen.add(type);
        long typed = problems.mark();
        boolean elastic = type.equals("frame") || type.equals("truss");
        for (String key : elastic
                ? List.of("k")
                : type.equals("rigid")
                        ? List.of("k", "material", "section", "haunch")
                        : List.of("material", "section", "haunch")) {
            if (fields.has(key)) {
                problems.error(
                        fields.location(key),
                        "a " + type + " member takes no '" + key + "'; remove it, or change the member's 'type'");
            }
        }
        double k = fields.has("k") ? own.k : defaults.k;
        if (type.equals("spring") && Double.isNaN(k)) {
            fields.lacks("a spring needs its stiffness 'k'");
        }
        if (problems.since(typed)) {
            return null;
        }
        Section section = elastic ? inherited(ownSection, defaultSection, sections) : null;
        boolean ownsMaterial = section != null && section.material().isPresent();
        Material material =
                elastic && !ownsMaterial ? inherited(ownMaterial, defaultMaterial, materials) : ownMaterial.item;
        boolean needsMaterial = !ownsMaterial && (section == null || !section.givesRigidity());
        if (elastic && needsMaterial && material == null) {
            warnOfNoChoice(fields, materials);
        }
        if (elastic && section == null) {
            warnOfNoChoice(fields, sections);
        }
        return reading.make(fields, problems.mark(), () -> {
            MemberProperties plain =
                    switch (type) {
                        case "frame" -> MemberProperties.frame(material, section);
                        case "truss" -> MemberProperties.truss(material, section);
                        case "rigid" -> MemberProperties.rigid();
                        default -> MemberProperties.spring(k);
                    };
            String only = own.only != null ? own.only : type.equals("truss") ? defaults.only : null;
            return detailed(
                    own,
                    (fields.has("section") ? ownSection : defaultSection).refused,
                    plain.withEnds(fixity(own, 0, plain.startFixity()), fixity(own, 1, plain.endFixity()))
                            .only(only == null ? Carries.BOTH : Carries.valueOf(only.toUpperCase(Locale.ROOT))));
        });
    }

    /** Adds what few members have. A default release or foundation does not reach a bar, nor a default haunch. */
    private MemberProperties detailed(Given own, boolean sectionRefused, MemberProperties plain) {
        boolean pinned = plain.type() == MemberProperties.Type.TRUSS || plain.type() == MemberProperties.Type.SPRING;
        Function<String, Given> source = key -> own.fields.has(key) || pinned ? own : defaults;
        DetailsReader.Releases slides = source.apply("releases").releases.slides();
        Foundation bed = source.apply("foundation").foundation;
        MemberProperties joined =
                (bed == null ? plain : plain.onFoundation(bed)).withReleases(slides.start(), slides.end());
        if (!plain.takesMaterial() || sectionRefused) {
            return joined;
        }
        Taper taper = (own.fields.has("section") ? own : defaults).taper;
        VariationReader.Haunches haunches = source.apply("haunch").haunches;
        return (taper == null ? joined : joined.tapered(taper)).withHaunches(haunches.start(), haunches.end());
    }

    /** A taper stands in by its first section, until {@link #detailed} gives it whole. */
    private Choice<Section> section(Given given) {
        return given.taper != null
                ? new Choice<>(given.taper.at(0), false)
                : given.fields.get("section") instanceof Value.Sequence
                        ? new Choice<>(null, true)
                        : choice(given.fields.get("section"), sections);
    }

    /** Said once: a determinate model would otherwise lose its displacements or stresses without a word. */
    private void warnOfNoChoice(Fields member, Definitions<?> defined) {
        if (unchosen.add(defined)) {
            defined.choiceNeeded().ifPresent(text -> problems.warn(member.location(), text));
        }
    }

    /** A default that fits the type of no member was surely meant to do something. */
    void warnOfIdleDefaults() {
        warnIfIdle("only", "truss", typesSeen.contains("truss"));
        warnIfIdle("k", "spring", typesSeen.contains("spring"));
        for (String key : List.of("end_springs", "releases", "foundation", "haunch")) {
            warnIfIdle(key, "frame", typesSeen.contains("frame") || typesSeen.contains("rigid"));
        }
    }

    private void warnIfIdle(String key, String type, boolean used) {
        if (defaults.fields.has(key) && !used) {
            problems.warn(
                    defaults.fields.location(key), "'" + key + "' has no effect: no member has 'type: " + type + "'");
        }
    }

    private <T> Choice<T> choice(@Nullable Value reference, Definitions<T> defined) {
        T item = defined.find(reference);
        return new Choice<>(item, reference != null && item == null);
    }

    private <T> @Nullable T inherited(Choice<T> own, Choice<T> byDefault, Definitions<T> defined) {
        Choice<T> chosen = own.item != null || own.refused ? own : byDefault;
        if (chosen.refused) {
            problems.consequence();
            return null;
        }
        return chosen.item != null ? chosen.item : defined.sole();
    }

    /** Each of the three keys replaces its default whole; at one end, what the member says wins over a default. */
    private double fixity(Given own, int end, double ofType) {
        if (own.releases.isHinged(end)) {
            return MemberProperties.HINGED;
        }
        if (!Double.isNaN(own.hinges.at(end)) || !Double.isNaN(own.springs.at(end))) {
            return Double.isNaN(own.hinges.at(end)) ? own.springs.at(end) : own.hinges.at(end);
        }
        if (!own.fields.has("hinges") && !Double.isNaN(defaults.hinges.at(end))) {
            return defaults.hinges.at(end);
        }
        if (!own.fields.has("releases") && !own.fields.has("hinges") && defaults.releases.isHinged(end)) {
            return MemberProperties.HINGED;
        }
        boolean sprung = !own.fields.has("end_springs") && !Double.isNaN(defaults.springs.at(end));
        return sprung && ofType != MemberProperties.HINGED ? defaults.springs.at(end) : ofType;
    }

    private Given given(Fields fields) {
        Ends hinges = hinges(fields.get("hinges"));
        Ends springs = springs(fields.get("end_springs"));
        DetailsReader.Releases releases = details.releases(fields.get("releases"));
        if (IntStream.of(0, 1)
                .anyMatch(end ->
                        !Double.isNaN(springs.at(end)) && (!Double.isNaN(hinges.at(end)) || releases.isHinged(end)))) {
            problems.error(fields.location("end_springs"), "one end has both a hinge and a spring; remove one of them");
        }
        return new Given(
                fields,
                fields.keyword("type", TYPES),
                fields.keyword("only", ONLY),
                reading.number(fields, "k", Dimension.FORCE_PER_LENGTH, Double.NaN),
                hinges,
                springs,
                releases,
                details.foundation(fields.get("foundation")),
                variation.taper(fields.get("section")),
                variation.haunches(fields.get("haunch")));
    }

    private Ends hinges(@Nullable Value given) {
        double[] fixity = {Double.NaN, Double.NaN};
        for (Value value : given == null ? List.<Value>of() : Shapes.oneOrMore(given)) {
            String place = HINGES.read(value, problems);
            if ("start".equals(place) || "both".equals(place)) {
                fixity[0] = MemberProperties.HINGED;
            }
            if ("end".equals(place) || "both".equals(place)) {
                fixity[1] = MemberProperties.HINGED;
            }
        }
        return new Ends(fixity[0], fixity[1]);
    }

    private Ends springs(@Nullable Value given) {
        if (given instanceof Mapping) {
            Fields ends = reading.fields(given, SPRINGS);
            return new Ends(
                    reading.number(ends, "start", Dimension.MOMENT, Double.NaN),
                    reading.number(ends, "end", Dimension.MOMENT, Double.NaN));
        }
        double both = given == null ? Double.NaN : reading.formulas().number(given, Dimension.MOMENT);
        return new Ends(both, both);
    }
}
