package org.gusset.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gusset.section.SteelCatalogue;
import org.gusset.section.SteelSection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "sections",
        description = "Lists the steel catalogue: its families, the sections of one, or one section's properties.",
        footerHeading = "%nExamples:%n",
        footer = {"  gusset sections", "  gusset sections IPE", "  gusset sections W14", "  gusset sections HE 200 B"})
final class SectionsCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "NAME",
            description = "A section, a family, or part of a family such as W14. It needs no quotes.")
    List<String> words = List.of();

    SectionsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.print(words.isEmpty() ? CatalogueListing.families() : listing(String.join(" ", words)));
        return Exit.DONE;
    }

    private static String listing(String name) {
        SteelCatalogue catalogue = SteelCatalogue.inMetres();
        Optional<SteelSection> section = catalogue.find(name);
        if (section.isPresent()) {
            return CatalogueListing.section(section.get());
        }
        List<SteelSection> family = catalogue.family(name);
        if (!family.isEmpty()) {
            return CatalogueListing.family(family);
        }
        List<String> nearest = SteelCatalogue.nearest(name);
        throw new UsageException("the catalogue has no section or family '" + name + "'; "
                + (nearest.isEmpty()
                        ? "its families are " + String.join(", ", SteelCatalogue.families())
                        : "did you mean " + String.join(" or ", nearest) + "?"));
    }
}
