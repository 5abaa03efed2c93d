package org.gusset.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The frozen record of what the release accepted and wrote. In it, «a|b|c» stands for each of a, b and c in turn. */
final class Released {
    private static final Path FOLDER = Path.of("src/test/resources/released");
    private static final Pattern CHOICES = Pattern.compile("«(.*?)»");

    private Released() {}

    /** A file's lines, without its comments. */
    static List<String> lines(String file) throws IOException {
        return Files.readAllLines(FOLDER.resolve(file)).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    /** How many turns it takes to use every choice in the text. */
    static int turns(String text) {
        return CHOICES.matcher(text)
                .results()
                .mapToInt(found -> found.group(1).split("\\|", -1).length)
                .max()
                .orElse(1);
    }

    static String choose(String text, int turn) {
        return CHOICES.matcher(text).replaceAll(found -> {
            String[] choices = found.group(1).split("\\|", -1);
            return Matcher.quoteReplacement(choices[turn % choices.length]);
        });
    }

    /** Writes the models and their tables in one turn's spellings, and says whether any spelling is left for a later turn. */
    static boolean writeModels(Path folder, int turn) throws IOException {
        boolean more = false;
        try (Stream<Path> files = Files.list(FOLDER.resolve("models"))) {
            for (Path file : files.toList()) {
                String text = Files.readString(file);
                Files.writeString(folder.resolve(file.getFileName()), choose(text, turn));
                more |= turn + 1 < turns(text);
            }
        }
        return more;
    }
}
