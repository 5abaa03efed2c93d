package org.gusset.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Reads UTF-8, and any byte that is not part of it as Windows-1252. Accented text in that code page is almost never
 * valid UTF-8 by chance, so this reads a file in either, and one that has been edited in both.
 */
final class MixedUtf8Reader extends Reader {

    private static final int BLOCK = 1 << 15;

    private final InputStream stream;
    private final Runnable onGuess;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
    private final CharBuffer text = CharBuffer.allocate(BLOCK).flip();
    private boolean exhausted;

    MixedUtf8Reader(InputStream stream, Runnable onGuess) {
        this.onGuess = onGuess;
        this.stream = stream;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!text.hasRemaining() && !exhausted) {
            decodeBlock();
        }
        int count = Math.min(length, text.remaining());
        text.get(buffer, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    /** No byte gives more than one character, so the text always has room. */
    private void decodeBlock() throws IOException {
        int read = stream.read(bytes.array(), bytes.position(), bytes.remaining());
        exhausted = read < 0;
        bytes.position(bytes.position() + Math.max(read, 0)).flip();
        text.clear();
        CoderResult result = utf8.decode(bytes, text, exhausted);
        while (result.isError()) {
            text.put(new String(new byte[] {bytes.get()}, CodePage.WESTERN));
            onGuess.run();
            result = utf8.decode(bytes, text, exhausted);
        }
        bytes.compact();
        text.flip();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
