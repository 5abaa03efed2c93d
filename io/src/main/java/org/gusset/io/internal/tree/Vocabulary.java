package org.gusset.io.internal.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gusset.io.internal.source.KeySpelling;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Problems;
import org.gusset.io.internal.source.Spelling;
import org.gusset.io.internal.tree.Value.Scalar;
import org.jspecify.annotations.Nullable;

/** The keys of one kind of map, or the keywords of one key, known in any letter case and by their usual spellings. */
public final class Vocabulary {

    private static final Vocabulary TRUTH = new Vocabulary("answer", "true|yes|on", "false|no|off");

    private final String noun;
    private final List<String> spellings;
    private final List<String> words = new ArrayList<>();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> folded = new HashMap<>();

    /**
     * @param noun what a word is called in messages: "load key", "support type"
     * @param words each the proper word, then any other spellings after bars: {@code pin|pinned|hinged}
     */
    public Vocabulary(String noun, String... words) {
        this.noun = noun;
        this.spellings = List.of(words);
        for (String word : words) {
            String[] forms = word.split("\\|", -1);
            for (String spelling : forms) {
                exact.put(spelling, this.words.size());
                folded.put(Spelling.fold(spelling), this.words.size());
            }
            this.words.add(forms[0]);
        }
    }

    /** These words, after some others. */
    public Vocabulary after(String otherNoun, String... others) {
        return new Vocabulary(
                otherNoun, Stream.concat(Stream.of(others), spellings.stream()).toArray(String[]::new));
    }

    /** Reads true or false, also as yes, no, on or off. After an error it gives false. */
    public static boolean truth(Value value, Problems problems) {
        return "true".equals(TRUTH.read(value, problems));
    }

    public List<String> words() {
        return words;
    }

    /** The word's place in {@link #words}, or −1. */
    public int indexOf(String text) {
        Integer index = exact.get(text);
        return index != null ? index : folded.getOrDefault(Spelling.fold(text), -1);
    }

    /** The proper word, or null if the text is none of them. */
    public @Nullable String match(String text) {
        int index = indexOf(text);
        return index < 0 ? null : words.get(index);
    }

    /** The proper word, or null after reporting what is wrong. */
    public @Nullable String read(Value value, Problems problems) {
        if (!(value instanceof Scalar scalar) || value.isEmpty()) {
            problems.error(
                    value.location(), "expected one of " + String.join(", ", words) + ", not " + value.describe());
            return null;
        }
        String word = match(scalar.text());
        if (word == null) {
            problems.error(value.location(), unknown(scalar.text()));
        }
        return word;
    }

    /** The proper word that an unknown one is probably a slip for, or null. */
    public @Nullable String nearest(String text) {
        return KeySpelling.nearest(text, words)
                .or(() -> KeySpelling.nearest(text, exact.keySet()).map(this::match))
                .orElse(null);
    }

    /** The message for a word that is not one of these. */
    public String unknown(String text) {
        return unknown(text, nearest(text));
    }

    String unknown(String text, @Nullable String nearest) {
        String named = noun.startsWith("key of ")
                ? "key " + Message.quote(text) + " in " + noun.substring("key of ".length())
                : noun + " " + Message.quote(text);
        return "unknown " + named
                + (nearest == null ? "; use one of " + String.join(", ", words) : "; did you mean '" + nearest + "'?");
    }
}
