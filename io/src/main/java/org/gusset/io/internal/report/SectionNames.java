package org.gusset.io.internal.report;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.model.MemberProperties;
import org.gusset.section.Section;
import org.gusset.section.Taper;

/** What the members' sections are called. */
public final class SectionNames {
    private final Map<Section, String> names = new HashMap<>();
    private final IdentityHashMap<Section, String> byIdentity = new IdentityHashMap<>();

    public SectionNames(LoadedFile file) {
        file.sections().forEach((name, section) -> {
            names.putIfAbsent(section, name);
            byIdentity.putIfAbsent(section, name);
        });
    }

    /** Empty for a section that is defined where it is used. Two names may stand for equal sections. */
    public String of(Section section) {
        return byIdentity.getOrDefault(section, names.getOrDefault(section, ""));
    }

    /** A member's section, or those that it tapers through. */
    public static List<Section> along(MemberProperties properties) {
        return properties
                .taper()
                .map(Taper::sections)
                .orElse(properties.section().stream().toList());
    }

    /** The names of those, without its haunches; empty if one has no name. */
    public String of(MemberProperties properties) {
        List<String> each = along(properties).stream().map(this::of).toList();
        return each.contains("") ? "" : String.join(" to ", each);
    }
}
