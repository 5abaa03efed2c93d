package org.gusset.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.gusset.io.internal.source.Limits;
import org.gusset.io.internal.source.Location;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.source.Typography;

/** Splits a CSV file into records and cells. A cell is a range of the buffer, so that skipping one costs nothing. */
final class Records implements AutoCloseable {

    private static final int BLOCK = 1 << 16;
    private static final char END_OF_FILE_MARK = 0x1A;

    private static final Pattern MARKDOWN = Pattern.compile("\\s*+(?:(?:```|~~~)[`~]*+ ?\\w*+|(?=.*--)[-:| ]++)\\s*+");

    private final TextFile file;
    private final Reader reader;
    private final char separator;
    private char[] buffer = new char[BLOCK];
    private int limit;
    private boolean exhausted;
    private boolean ascii;

    private int recordStart;
    private int position;
    private int line;
    private int nextLine = 1;
    private int count;
    private boolean anyQuote;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private boolean[] quoted = new boolean[16];

    Records(TextFile file, char separator) {
        this.file = file;
        this.separator = separator;
        try {
            this.reader = file.reader();
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    /** Moves to the next record, and says whether there is one. */
    boolean next() {
        recordStart = position;
        line = nextLine;
        while (!split()) {
            refill();
        }
        return position > recordStart;
    }

    /** Finds the record's cells, unless it may run past the text in the buffer. */
    private boolean split() {
        int i = recordStart;
        int breaks = 0;
        count = 0;
        anyQuote = false;
        while (true) {
            while (i < limit && isPadding(buffer[i])) {
                i++;
            }
            int start = i;
            boolean inQuotes = i < limit && buffer[i] == '"';
            int closing = inQuotes ? closingQuote(start) : -1;
            if (inQuotes && closing < 0) {
                return false;
            }
            i = endOfCell(inQuotes ? closing : i);
            if (i + 1 >= limit && !exhausted) {
                return false;
            }
            int end = trimmed(start, i);
            // Quotes that do not enclose the whole cell are part of its text.
            boolean enclosed = inQuotes && closing == end - 1;
            if (inQuotes && !enclosed && reachesAnotherRow(start, closing)) {
                i = endOfCell(start);
                end = trimmed(start, i);
            } else if (inQuotes) {
                breaks += lineBreaks(start, closing);
                anyQuote = true;
            }
            addCell(enclosed ? start + 1 : start, enclosed ? closing : end, enclosed);
            if (i == limit || buffer[i] != separator) {
                boolean pair = i + 1 < limit && buffer[i] == '\r' && buffer[i + 1] == '\n';
                position = Math.min(limit, i + (pair ? 2 : 1));
                nextLine = line + breaks + 1;
                return true;
            }
            i++;
        }
    }

    private int trimmed(int start, int end) {
        int last = end;
        while (last > start && isPadding(buffer[last - 1])) {
            last--;
        }
        return last;
    }

    /** Whether the range has several lines and cells, as when a stray quote meets the one in {@code 6" pipe}. */
    private boolean reachesAnotherRow(int from, int to) {
        return lineBreaks(from, to) > 0 && new String(buffer, from, to - from).indexOf(separator) >= 0;
    }

    private int endOfCell(int from) {
        int i = from;
        while (i < limit && buffer[i] != separator && buffer[i] != '\n' && buffer[i] != '\r') {
            i++;
        }
        return i;
    }

    /** The quote that closes the one given, or −1 if more text must be read to find it. */
    private int closingQuote(int opening) {
        for (int i = opening + 1; i < limit; i++) {
            if (buffer[i] == '"') {
                if (i + 1 == limit || buffer[i + 1] != '"') {
                    return i;
                }
                i++;
            }
        }
        if (exhausted) {
            throw new Refusal(file.at(line, opening - recordStart + 1), "this quote is never closed");
        }
        return -1;
    }

    private int lineBreaks(int from, int to) {
        int breaks = 0;
        for (int i = from; i < to; i++) {
            breaks += buffer[i] == '\n' || (buffer[i] == '\r' && buffer[i + 1] != '\n') ? 1 : 0;
        }
        return breaks;
    }

    private boolean isPadding(char c) {
        return (c <= ' ' || c > '~')
                && c != separator
                && (Typography.isSpace(c) || Typography.isInvisible(c) || c == END_OF_FILE_MARK);
    }

    private void addCell(int start, int end, boolean inQuotes) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
            quoted = Arrays.copyOf(quoted, 2 * count);
        }
        starts[count] = start;
        ends[count] = end;
        quoted[count++] = inQuotes;
    }

    private void refill() {
        int kept = limit - recordStart;
        if (kept > Limits.VALUE_LENGTH) {
            throw new Refusal(
                    file.at(line, 1),
                    "this row is longer than the limit of " + Limits.VALUE_LENGTH
                            + " characters; is a quote left open?");
        }
        char[] target = kept > buffer.length / 2 ? new char[2 * buffer.length] : buffer;
        System.arraycopy(buffer, recordStart, target, 0, kept);
        buffer = target;
        recordStart = 0;
        try {
            int read = reader.read(buffer, kept, buffer.length - kept);
            exhausted = read < 0;
            limit = kept + Math.max(read, 0);
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
        int bits = 0;
        for (int i = 0; i < limit; i++) {
            bits |= buffer[i];
        }
        ascii = bits < 0x80;
    }

    char separator() {
        return separator;
    }

    int line() {
        return line;
    }

    int count() {
        return count;
    }

    boolean isBlank(int cell) {
        return cell >= count
                || starts[cell] == ends[cell]
                || (quoted[cell] && text(cell).isEmpty());
    }

    /** Whether a quote at the start of any cell has paired with a later one. */
    boolean hasQuotes() {
        return anyQuote;
    }

    boolean isQuoted(int cell) {
        return cell < count && quoted[cell];
    }

    /** All that stands between a cell's quotes, or its separators. */
    String raw(int cell) {
        return new String(buffer, starts[cell], ends[cell] - starts[cell]);
    }

    boolean startsWithHash() {
        return !isBlank(0) && !quoted[0] && buffer[starts[0]] == '#';
    }

    /** Whether the record is empty, Markdown's, or a comment: a lone cell that starts with #, or anything after "# ". */
    boolean holdsNothing() {
        if (isMarkdown()) {
            return true;
        }
        boolean hash = startsWithHash();
        if (hash && ends[0] > starts[0] + 1 && buffer[starts[0] + 1] == ' ') {
            return true;
        }
        for (int cell = hash ? 1 : 0; cell < count; cell++) {
            if (!isBlank(cell)) {
                return false;
            }
        }
        return true;
    }

    /** A fence, or the rule under the header of a table with bars. */
    private boolean isMarkdown() {
        int first = separator == '|' && count > 1 && isBlank(0) ? 1 : 0;
        return !isBlank(first)
                && "`~:-".indexOf(buffer[starts[first]]) >= 0
                && (count == 1 || separator == '|')
                && MARKDOWN.matcher(CharBuffer.wrap(buffer, recordStart, position - recordStart))
                        .matches();
    }

    /** The cell without its quotes and the spaces around it; empty past the end of the record. */
    String text(int cell) {
        if (cell >= count) {
            return "";
        }
        String text = raw(cell);
        if (quoted[cell]) {
            return Typography.plain(text.replace("\"\"", "\""));
        }
        return ascii ? text : Typography.plain(text);
    }

    /** The cell if it is a decimal number and nothing else; otherwise NaN. */
    double plainNumber(int cell) {
        return cell < count ? PlainNumbers.parse(buffer, starts[cell], ends[cell]) : Double.NaN;
    }

    /** Where the cell starts, or the record if it has no such cell. */
    Location location(int cell) {
        return file.at(line, column(cell));
    }

    int column(int cell) {
        return cell < count ? starts[cell] - recordStart + (quoted[cell] ? 0 : 1) : 1;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }
}
