package org.gusset.io.internal.tree;

import java.io.IOException;
import java.io.Reader;
import org.gusset.io.internal.source.Limits;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.source.Typography;

/**
 * A file's text as the YAML scanner needs it: one kind of line end and one kind of space. The scanner refuses every
 * tab between tokens, though YAML forbids them only in the indentation, so only those are left for it to find.
 */
final class YamlText extends Reader {

    private static final int BLOCK = 1 << 13;
    private static final char END_OF_FILE_MARK = 0x1A;

    private final TextFile file;
    private final Reader source;
    private final char[] block = new char[BLOCK];
    private final StringBuilder ready = new StringBuilder();
    private final StandIns standIns = new StandIns();
    private int served;

    /** The spaces and tabs that start the line, held back until it is known whether anything but a comment follows. */
    private final StringBuilder indentation = new StringBuilder();

    private boolean indenting = true;
    private char previous;
    private int line = 1;
    private int column;
    private int sinceToken;

    YamlText(TextFile file) throws IOException {
        this.file = file;
        this.source = file.reader();
    }

    /** The scanner takes quadratic time over one long word or comment, so each must end within the limit. */
    void tokenEnded() {
        sinceToken = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (served == ready.length()) {
            if (!cleanBlock()) {
                return -1;
            }
        }
        int count = Math.min(length, ready.length() - served);
        // The scanner cannot take a full buffer that ends in the first half of a surrogate pair.
        if (count > 1 && Character.isHighSurrogate(ready.charAt(served + count - 1))) {
            count--;
        }
        ready.getChars(served, served + count, buffer, offset);
        served += count;
        return count;
    }

    private boolean cleanBlock() throws IOException {
        ready.setLength(0);
        served = 0;
        int read = source.read(block);
        for (int i = 0; i < read; i++) {
            char c = block[i];
            if (!Typography.isInvisible(c) && c != END_OF_FILE_MARK && (c != '\n' || previous != '\r')) {
                accept(c);
            }
            previous = c;
        }
        if (sinceToken > Limits.VALUE_LENGTH) {
            throw new Refusal(
                    file.at(line, 1), "a value is longer than the limit of " + Limits.VALUE_LENGTH + " characters");
        }
        return read >= 0;
    }

    private void accept(char c) {
        column++;
        sinceToken++;
        if (c == '\n' || c == '\r') {
            ready.append(standIns.hide('\n'));
            indentation.setLength(0);
            indenting = true;
            line++;
            column = 0;
            sinceToken = 0;
        } else if (Typography.isSpace(c) || c == '\f') {
            (indenting ? indentation : ready).append(standIns.hide(indenting && c == '\t' ? c : ' '));
        } else if (Character.isISOControl(c) || c >= 0xFFFE) {
            throw new Refusal(
                    file.at(line, column),
                    "a control character (code " + (int) c + ") is not text; remove it, or save as UTF-8");
        } else {
            if (indenting) {
                ready.append(c == '#' ? " ".repeat(indentation.length()) : indentation);
                indenting = false;
            }
            ready.append(standIns.hide(c));
        }
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
