package org.gusset.io.internal.source;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells whether bytes that were guessed to be Windows-1252 read as Western text. There, accented letters stand in ones
 * and twos among plain letters. Cyrillic, Greek, Chinese and Japanese give words of nothing else, and Central European
 * code pages put symbols inside words.
 */
final class CodePage {

    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final Pattern WORD = Pattern.compile("[A-Za-z\\x80-\\xFF]++");

    private static final Pattern GARBLED = Pattern.compile(String.join(
            "|",
            // Bytes with no meaning, and signs that Western writers do not use.
            "[\\uFFFDƒˆ˜†‡Ÿ¤¦¨¬¯¸¶]",
            // Four accented letters together, or a sign inside a word.
            "[\\p{L}&&[^A-Za-z]]{4}",
            "\\p{L}[³¹¿¡£¥§©¾¼½]\\p{L}",
            // No plain letter in the word, but two accented ones, or one that is no word or symbol by itself.
            "^(?![^A-Za-z]*+[A-Za-z])(?:\\P{L}*+\\p{L}\\P{L}*+\\p{L}|\\P{L}*+[\\p{L}&&[^àáåèéíóöøÀÄÅÈÉÖØÜµºª]])"));

    private CodePage() {}

    /** A message about the first word that is neither UTF-8 nor Western. */
    static Optional<Message> firstGarbledWord(String file, InputStream bytes) throws IOException {
        // ISO 8859-1 gives each byte as the character of the same number.
        BufferedReader lines = new BufferedReader(new InputStreamReader(bytes, StandardCharsets.ISO_8859_1));
        int number = 1;
        for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
            for (Matcher words = WORD.matcher(line); words.find(); ) {
                byte[] word = words.group().getBytes(StandardCharsets.ISO_8859_1);
                if (new String(word, StandardCharsets.UTF_8).indexOf('\uFFFD') < 0) {
                    continue;
                }
                String guess = new String(word, WESTERN);
                if (GARBLED.matcher(guess).find()) {
                    return Optional.of(new Message(
                            new Location(file, number, words.start() + 1),
                            "this file is not UTF-8, so it is read as Windows-1252, which gives " + Message.quote(guess)
                                    + "; if it is in another encoding, save it as UTF-8"));
                }
            }
        }
        return Optional.empty();
    }
}
