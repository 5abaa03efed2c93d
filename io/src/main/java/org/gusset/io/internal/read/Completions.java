package org.gusset.io.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gusset.io.internal.read.design.LimitsReader;
import org.gusset.io.internal.read.load.LoadReader;
import org.gusset.io.internal.read.section.MaterialReader;
import org.gusset.io.internal.read.section.SectionReader;
import org.gusset.io.internal.read.section.ShapeReader;
import org.gusset.io.internal.read.structure.MemberReader;
import org.gusset.io.internal.read.structure.PropertiesReader;
import org.gusset.io.internal.read.structure.SupportReader;
import org.gusset.section.SteelCatalogue;
import org.gusset.section.SteelSection;

/** The format's keys and keywords, for an editor to offer. */
public final class Completions {
    private Completions() {}

    /** By the top-level key that they stand under, and the top-level keys themselves under the empty name. */
    public static Map<String, List<String>> keys() {
        Map<String, List<String>> keys = new LinkedHashMap<>();
        keys.put("", ModelReader.KEYS.words());
        keys.put("units", List.of("force", "length"));
        keys.put("materials", MaterialReader.KEYS.words());
        keys.put("sections", SectionReader.KEYS.words());
        keys.put("defaults", PropertiesReader.KEYS.words());
        keys.put("members", MemberReader.KEYS.words());
        keys.put("supports", SupportReader.KEYS.words());
        keys.put("loads", LoadReader.KEYS.words());
        keys.put("analysis", AnalysisReader.KEYS.words());
        keys.put("limits", LimitsReader.KEYS.words());
        keys.put("expect", ChecksReader.KEYS.words());
        return keys;
    }

    public static List<String> keywords() {
        return Stream.of(SupportReader.TYPES, PropertiesReader.TYPES, PropertiesReader.ONLY, ShapeReader.SHAPES)
                .flatMap(words -> words.words().stream())
                .distinct()
                .toList();
    }

    public static List<String> catalogue() {
        return SteelCatalogue.families().stream()
                .flatMap(family -> SteelCatalogue.inMetres().family(family).stream())
                .map(SteelSection::name)
                .distinct()
                .toList();
    }
}
