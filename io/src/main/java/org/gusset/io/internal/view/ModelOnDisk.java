package org.gusset.io.internal.view;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.output.Destination;
import org.gusset.io.internal.output.OutputException;
import org.gusset.io.internal.source.SavedText;

/** The model's file. A stamp stands for its bytes, so that a save never overwrites a change that the page has not seen. */
final class ModelOnDisk {

    private static final String ABSENT = "absent";

    private final Path path;

    ModelOnDisk(Path path) {
        this.path = path;
    }

    /** The text, with its stamp. A model that does not exist yet starts from the template. */
    synchronized Reply open() {
        byte[] bytes = bytes().orElse(null);
        return new Reply()
                .with("name", String.valueOf(path.getFileName()))
                .with("key", digest(path.toAbsolutePath().normalize().toString().getBytes(StandardCharsets.UTF_8)))
                .with("exists", bytes != null)
                .with("stamp", bytes == null ? ABSENT : digest(bytes))
                .with(
                        "text",
                        bytes == null
                                ? Assets.template(isJson())
                                : decode(bytes).text());
    }

    private boolean isJson() {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    synchronized String stamp() {
        return bytes().map(ModelOnDisk::digest).orElse(ABSENT);
    }

    /** Replaces the file in one step, unless it has changed since the given stamp. */
    synchronized Reply save(String text, String seenStamp) {
        Optional<byte[]> old = bytes();
        if (old.isPresent() && !digest(old.orElseThrow()).equals(seenStamp)) {
            return new Reply().with("conflict", true);
        }
        try {
            byte[] encoded = decode(old.orElse(new byte[0])).encode(text);
            new Destination(path, List.of()).writeFile(new Content() {
                @Override
                public void writeTo(Writer out) throws IOException {
                    out.write(text);
                }

                @Override
                public void encodeTo(OutputStream stream) throws IOException {
                    stream.write(encoded);
                }
            });
            return new Reply().with("stamp", digest(encoded));
        } catch (CharacterCodingException unfit) {
            return new Reply()
                    .with(
                            "refusal",
                            "the file's encoding has no place for a character in this text; remove it, or convert the file to UTF-8");
        } catch (OutputException failure) {
            return new Reply().with("refusal", String.valueOf(failure.getMessage()));
        }
    }

    private SavedText decode(byte[] bytes) {
        try {
            return new SavedText(path.toString(), bytes);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private Optional<byte[]> bytes() {
        try {
            return Optional.of(Files.readAllBytes(path));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot read " + path + ": " + failure.getMessage(), failure);
        }
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 12);
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }
}
