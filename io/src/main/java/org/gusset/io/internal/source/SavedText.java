package org.gusset.io.internal.source;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A file's text with its lines ending in a line feed, and the way back to bytes that keeps its encoding, byte-order mark
 * and line ends. Lines that were not changed keep their very bytes, even where the file mixes encodings or line ends.
 */
public final class SavedText {

    private static final Pattern AFTER_LINE = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");

    private final byte[] mark;
    private final Charset charset;
    private final String lineEnd;
    private final String text;

    /** The bytes of each line, with its ending, by its text. */
    private final Map<String, byte[]> lines = new HashMap<>();

    /** Throws a {@link Refusal} if the bytes are not text. */
    public SavedText(String name, byte[] bytes) throws IOException {
        Encoding encoding = Encoding.detect(name, () -> new ByteArrayInputStream(bytes));
        boolean markedUtf16 = encoding.charset().equals(StandardCharsets.UTF_16);
        Charset wide = markedUtf16
                ? (bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE)
                : encoding.charset();
        mark = Arrays.copyOf(bytes, markedUtf16 ? 2 : encoding.markLength());
        // Latin-1 takes each byte to one character, so lines can be cut before their encoding is known.
        Charset cutting = wide.equals(StandardCharsets.UTF_8) ? StandardCharsets.ISO_8859_1 : wide;
        String raw = new String(bytes, mark.length, bytes.length - mark.length, cutting);
        StringBuilder whole = new StringBuilder();
        boolean[] guessed = {false};
        for (String line : AFTER_LINE.split(raw, 0)) {
            byte[] own = line.getBytes(cutting);
            StringWriter decoded = new StringWriter();
            new Encoding(wide, 0)
                    .decode(new ByteArrayInputStream(own), () -> guessed[0] = true)
                    .transferTo(decoded);
            String plain = decoded.toString().replaceFirst("\r\n?$", "\n");
            lines.putIfAbsent(plain, own);
            whole.append(plain);
        }
        text = whole.toString();
        charset = guessed[0] ? CodePage.WESTERN : wide;
        lineEnd = raw.contains("\r\n") ? "\r\n" : raw.contains("\r") ? "\r" : "\n";
    }

    public String text() {
        return text;
    }

    /** Throws if the file's encoding has no place for one of the new characters. */
    public byte[] encode(String newText) throws CharacterCodingException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(mark);
        for (String line : AFTER_LINE.split(newText, 0)) {
            byte[] known = lines.get(line);
            if (known != null) {
                out.writeBytes(known);
            } else {
                ByteBuffer encoded = charset.newEncoder().encode(CharBuffer.wrap(line.replace("\n", lineEnd)));
                byte[] written = new byte[encoded.remaining()];
                encoded.get(written);
                out.writeBytes(written);
            }
        }
        return out.toByteArray();
    }
}
