package org.gusset.io.internal.tree;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.gusset.io.internal.source.Limits;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.source.Typography;

/**
 * A file's text as the YAML scanner needs it: one kind of line end and one kind of space. The scanner refuses every
 * tab between tokens, though YAML forbids them only in the indentation.
 */
final class YamlText extends Reader {

    private static final char END_OF_FILE_MARK = 0x1A;

    private final TextFile file;
    private final BufferedReader lines;
    private String line = "";
    private int served;
    private int number;
    private int sinceToken;

    YamlText(TextFile file) throws IOException {
        this.file = file;
        this.lines = new BufferedReader(file.reader());
    }

    /** The scanner takes quadratic time over one long word or comment, so each must end within the limit. */
    void tokenEnded() {
        sinceToken = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int filled = 0;
        while (filled < length && (served < line.length() || nextLine())) {
            int count = Math.min(length - filled, line.length() - served);
            line.getChars(served, served + count, buffer, offset + filled);
            served += count;
            filled += count;
            sinceToken += count;
        }
        if (sinceToken > Limits.VALUE_LENGTH) {
            throw new Refusal(
                    file.at(number, 1), "a value is longer than the limit of " + Limits.VALUE_LENGTH + " characters");
        }
        return filled == 0 && length > 0 ? -1 : filled;
    }

    private boolean nextLine() throws IOException {
        String raw = lines.readLine();
        if (raw == null) {
            return false;
        }
        number++;
        served = 0;
        sinceToken = 0;
        line = (isPrintableAscii(raw) ? raw : clean(raw)).concat("\n");
        return true;
    }

    private static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private String clean(String raw) {
        String content = Typography.plain(raw);
        boolean indenting = !content.isEmpty() && !content.startsWith("#");
        StringBuilder clean = new StringBuilder(raw.length());
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (Typography.isSpace(c) || c == '\f') {
                clean.append(c == '\t' && indenting ? c : ' ');
            } else if (!Typography.isInvisible(c) && c != END_OF_FILE_MARK) {
                if (Character.isISOControl(c) || c >= 0xFFFE) {
                    throw new Refusal(
                            file.at(number, i + 1),
                            "a control character (code " + (int) c + ") is not text; remove it, or save as UTF-8");
                }
                indenting = false;
                clean.append(c);
            }
        }
        return clean.toString();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
