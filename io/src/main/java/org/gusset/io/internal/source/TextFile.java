package org.gusset.io.internal.source;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A file whose encoding is known. It is read as a stream, as often as needed, and never held whole unless a pipe. */
public final class TextFile {

    /** A way to read the same bytes again. */
    interface Bytes {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Bytes bytes;
    private final Encoding encoding;
    private boolean guessed;

    private TextFile(String name, Bytes bytes, Encoding encoding) {
        this.name = name;
        this.bytes = bytes;
        this.encoding = encoding;
    }

    /** A file that cannot be opened is refused at {@code blame}, the place that names it. */
    public static TextFile open(Path path, Location blame) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new Refusal(blame, name + " is a folder; name a file in it");
        }
        try {
            if (Files.isRegularFile(path)) {
                return detecting(name, () -> Files.newInputStream(path));
            }
            byte[] piped = Encoding.drain(name, openPipe(path));
            return detecting(name, () -> new ByteArrayInputStream(piped));
        } catch (NoSuchFileException missing) {
            throw new Refusal(blame, "there is no file " + name + similarFile(path));
        } catch (AccessDeniedException denied) {
            throw new Refusal(blame, "no permission to read " + name);
        } catch (IOException failure) {
            throw new Refusal(blame, "cannot read " + name + ": " + failure.getMessage());
        }
    }

    /** Standard input cannot be opened by its name on Windows, nor where it is a socket, as under Node.js. */
    private static InputStream openPipe(Path path) throws IOException {
        try {
            return Files.newInputStream(path);
        } catch (FileSystemException failure) {
            if (!path.equals(Path.of("/dev/stdin"))) {
                throw failure;
            }
            // Closing standard input would let the next file that is opened take its place.
            return new ByteArrayInputStream(
                    new BufferedInputStream(new FileInputStream(FileDescriptor.in)).readAllBytes());
        }
    }

    /** Text that is already in memory, such as a table's cell. */
    public static TextFile of(String text) {
        return of("", text);
    }

    /** The same, with a name for messages. */
    public static TextFile of(String name, String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        return new TextFile(name, () -> new ByteArrayInputStream(encoded), new Encoding(StandardCharsets.UTF_8, 0));
    }

    private static TextFile detecting(String name, Bytes bytes) throws IOException {
        return new TextFile(name, bytes, Encoding.detect(name, bytes));
    }

    private static String similarFile(Path missing) {
        try (Stream<Path> neighbours = Files.list(missing.toAbsolutePath().resolveSibling("."))) {
            List<String> names = neighbours
                    .map(path -> String.valueOf(path.getFileName()))
                    .sorted()
                    .toList();
            return Spelling.nearest(String.valueOf(missing.getFileName()), names)
                    .map(name -> "; did you mean " + Message.quote(name) + "?")
                    .orElse("");
        } catch (IOException noFolder) {
            return "";
        }
    }

    public String name() {
        return name;
    }

    public Location at(int line, int column) {
        return new Location(name, line, column);
    }

    /** The text from its start, without any byte-order mark. */
    public Reader reader() throws IOException {
        return encoding.decode(bytes.open(), () -> guessed = true);
    }

    /** Warns if the encoding of the text read so far was guessed, and the guess looks wrong. */
    public void checkEncoding(Problems problems) {
        garbledWord().ifPresent(word -> problems.suspect(word.location(), word.text()));
    }

    private Optional<Message> garbledWord() {
        if (!guessed) {
            return Optional.empty();
        }
        try (InputStream stream = bytes.open()) {
            return CodePage.firstGarbledWord(name, stream);
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    public Refusal unreadable(IOException failure) {
        return new Refusal(at(1, 1), "cannot read the file: " + failure.getMessage());
    }
}
