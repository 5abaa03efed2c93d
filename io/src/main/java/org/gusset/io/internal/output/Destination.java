package org.gusset.io.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** A file or folder to write. A file is replaced only when the new one is complete, and an input never is. */
public final class Destination {
    /** These may lead to a regular file, but one that the shell has opened and others are writing to. */
    private static final Pattern OPEN_STREAM = Pattern.compile("/dev/(stdout|stderr|fd/[0-9]+)");

    private final Path path;
    private final Collection<Path> inputs;

    /** Throws an {@link OutputException} at once if the path is one of the inputs. */
    public Destination(Path path, Collection<Path> inputs) {
        this.path = path;
        this.inputs = inputs;
        refuseInput(path);
    }

    public void writeFile(Content content) {
        write(Map.of(path, content));
    }

    /** Writes files of these names in the folder, and leaves its other files alone. */
    public void writeFolder(Map<String, Content> files) {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new OutputException(path.toString(), "this format writes a folder, and that is a file");
        }
        Map<Path, Content> placed = new LinkedHashMap<>();
        files.forEach((name, content) -> placed.put(path.resolve(name), content));
        write(placed);
    }

    private void write(Map<Path, Content> files) {
        for (Path file : files.keySet()) {
            refuseInput(file);
            if (Files.isDirectory(file)) {
                throw new OutputException(file.toString(), "it is a folder; name a file in it");
            }
        }
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                draft(file.getKey(), file.getValue(), drafts);
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (FileAlreadyExistsException inTheWay) {
            throw new OutputException(path.toString(), inTheWay.getFile() + " is a file, not a folder");
        } catch (IOException failure) {
            throw new OutputException(path.toString(), failure);
        } finally {
            drafts.keySet().forEach(draft -> draft.toFile().delete());
        }
    }

    /** Writes beside the target, since a move within one folder is atomic. A device or a pipe is written directly. */
    private static void draft(Path file, Content content, Map<Path, Path> drafts) throws IOException {
        boolean exists = Files.exists(file);
        if (exists
                && (!Files.isRegularFile(file)
                        || OPEN_STREAM.matcher(file.toString()).matches())) {
            stream(content, file, StandardOpenOption.APPEND);
            return;
        }
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve(".gusset-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
        drafts.put(draft, target);
        draft.toFile().deleteOnExit();
        stream(content, draft, StandardOpenOption.CREATE_NEW);
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }

    private static void stream(Content content, Path file, StandardOpenOption how) throws IOException {
        try (OutputStream stream = Files.newOutputStream(file, how)) {
            content.encodeTo(stream);
        }
    }

    private void refuseInput(Path file) {
        if (!Files.isRegularFile(file)) {
            return;
        }
        try {
            for (Path input : inputs) {
                if (Files.exists(input) && Files.isSameFile(input, file)) {
                    throw new OutputException(file.toString(), "it is one of the inputs; choose another place");
                }
            }
        } catch (IOException failure) {
            throw new OutputException(file.toString(), failure);
        }
    }
}
