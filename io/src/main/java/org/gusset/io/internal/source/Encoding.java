package org.gusset.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** How a file's bytes stand for text: what its byte-order mark says, or else UTF-8 with Windows-1252 for stray bytes. */
record Encoding(Charset charset, int markLength) {

    private static final int HEAD = 8;

    static Encoding detect(String name, TextFile.Bytes bytes) throws IOException {
        byte[] head;
        try (InputStream stream = bytes.open()) {
            head = stream.readNBytes(HEAD);
        }
        refuseBinary(name, head);
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            return new Encoding(StandardCharsets.UTF_8, 3);
        }
        if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return new Encoding(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
            return new Encoding(StandardCharsets.UTF_16, 0);
        }
        // Without a mark, UTF-16 shows in the zero high bytes of the first keys' Latin letters.
        for (int i = 0; i < head.length; i++) {
            if (head[i] == 0) {
                return new Encoding(i % 2 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0);
            }
        }
        return new Encoding(StandardCharsets.UTF_8, 0);
    }

    /**
     * The text of a stream that stands at the start of the file, without the mark.
     *
     * @param onGuess is run for each byte that is taken as Windows-1252
     */
    Reader decode(InputStream stream, Runnable onGuess) throws IOException {
        stream.readNBytes(markLength);
        return charset.equals(StandardCharsets.UTF_8)
                ? new MixedUtf8Reader(stream, onGuess)
                : new InputStreamReader(stream, charset);
    }

    /** Reads what can be read only once. A device that gives no text is refused before it fills the memory. */
    static byte[] drain(String name, InputStream stream) throws IOException {
        try (stream) {
            byte[] head = stream.readNBytes(HEAD);
            refuseBinary(name, head);
            byte[] rest = stream.readAllBytes();
            byte[] all = Arrays.copyOf(head, head.length + rest.length);
            System.arraycopy(rest, 0, all, head.length, rest.length);
            return all;
        }
    }

    private static void refuseBinary(String name, byte[] head) {
        Location start = new Location(name, 1, 1);
        if (startsWith(head, 'P', 'K', 3, 4) || startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new Refusal(start, "this is a workbook or an archive, not text; save a sheet as CSV");
        }
        if (startsWith(head, 0x1F, 0x8B)) {
            throw new Refusal(start, "this file is compressed; unpack it first");
        }
        if (startsWith(head, 0, 0, 0, 0) || startsWith(head, '%', 'P', 'D', 'F') || startsWith(head, 0x89, 'P', 'N')) {
            throw new Refusal(start, "this is not a text file; a model is YAML or JSON, and a table is CSV");
        }
    }

    private static boolean startsWith(byte[] head, int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i >= head.length || head[i] != (byte) signature[i]) {
                return false;
            }
        }
        return true;
    }
}
