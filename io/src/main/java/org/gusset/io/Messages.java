package org.gusset.io;

import java.util.Collection;
import org.gusset.io.internal.output.PlainText;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Spelling;

/** For a program that words messages of its own as Gusset does. */
public final class Messages {

    private Messages() {}

    /** A user's text in quotes, cut short and kept to one line. */
    public static String quote(String text) {
        return Message.quote(text);
    }

    /** The end of a sentence about an unknown word, such as {@code ; did you mean 'ULS'?}, or else the choices. */
    public static String suggest(String word, Collection<String> choices) {
        return Spelling.suggest(word, choices);
    }

    /** The text with no character that could act on a terminal. Line breaks are kept. */
    public static String printable(String text) {
        return PlainText.lines(text);
    }
}
