package org.gusset.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** How a file's bytes stand for text: what its byte-order mark says, else UTF-8 if it is valid, else Windows-1252. */
record Encoding(Charset charset, int markLength) {

    private static final int HEAD = 8;
    private static final int BLOCK = 1 << 16;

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
        return new Encoding(isUtf8(bytes) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"), 0);
    }

    /** Reads what can be read only once. A device that gives no text is refused before it fills the memory. */
    static byte[] drain(String name, Path pipe) throws IOException {
        try (InputStream stream = Files.newInputStream(pipe)) {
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

    private static boolean isUtf8(TextFile.Bytes bytes) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.allocate(BLOCK);
        CharBuffer out = CharBuffer.allocate(BLOCK);
        try (InputStream stream = bytes.open()) {
            while (true) {
                int read = stream.read(in.array(), in.position(), in.remaining());
                in.position(in.position() + Math.max(read, 0)).flip();
                if (decoder.decode(in, out.clear(), read < 0).isError()) {
                    return false;
                }
                if (read < 0) {
                    return true;
                }
                in.compact();
            }
        }
    }
}
