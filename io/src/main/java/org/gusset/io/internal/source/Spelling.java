package org.gusset.io.internal.source;

import java.util.Collection;
import java.util.Optional;

/** Matches what was typed with what was probably meant. */
public final class Spelling {

    /** A longer list of choices is no help in a message. */
    private static final int MOST_LISTED = 24;

    /** Names tried for a near match, so that fifty errors in a model of millions are still reported at once. */
    private static final int MOST_TRIED = 20_000;

    private static final int LONGEST_COMPARED = 64;

    private Spelling() {}

    /** The word in lower case without spaces, hyphens and underscores: {@code Self-Weight} is {@code selfweight}. */
    public static String fold(String word) {
        StringBuilder folded = new StringBuilder(word.length());
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c != '_' && c != ' ' && Character.getType(c) != Character.DASH_PUNCTUATION) {
                folded.append(Character.toLowerCase(c));
            }
        }
        return folded.toString();
    }

    /** The end of a message about an unknown word: the nearest match, or else the choices if they are few. */
    public static String suggest(String word, Collection<String> choices) {
        return offer(nearest(word, choices), choices);
    }

    static String offer(Optional<String> nearest, Collection<String> choices) {
        if (nearest.isPresent()) {
            return "; did you mean " + Message.quote(nearest.get()) + "?";
        }
        return choices.isEmpty() || choices.size() > MOST_LISTED ? "" : "; use one of " + String.join(", ", choices);
    }

    /** The closest choice, if no more than about a third of the word must change. */
    public static Optional<String> nearest(String word, Collection<String> choices) {
        String typed = fold(word);
        if (typed.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        int least = Math.min(typed.length() - 1, Math.max(1, (typed.length() + 1) / 3)) + 1;
        Optional<String> nearest = Optional.empty();
        for (String choice : choices.stream().limit(MOST_TRIED).toList()) {
            String folded = fold(choice);
            if (Math.abs(folded.length() - typed.length()) < least) {
                int edits = edits(typed, folded);
                if (edits < least) {
                    least = edits;
                    nearest = Optional.of(choice);
                }
            }
        }
        return nearest;
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
