package org.gusset.validation.internal;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Lists the model files under a folder: every YAML and JSON file that is not hidden. */
public final class ModelFinder extends SimpleFileVisitor<Path> {
    private static final Pattern MODEL = Pattern.compile("(?is)[^.].*\\.(ya?ml|json)");

    private final Path root;
    private final List<Path> found = new ArrayList<>();

    private ModelFinder(Path root) {
        this.root = root;
    }

    /** In order of name. A path that is no folder stands for itself, and so does a folder that cannot be read. */
    public static List<Path> under(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        ModelFinder finder = new ModelFinder(path);
        try {
            Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, finder);
        } catch (IOException unreadable) {
            finder.found.add(path);
        }
        return finder.found.stream().sorted().toList();
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        return !folder.equals(root) && name(folder).startsWith(".")
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (!attributes.isOther() && MODEL.matcher(name(file)).matches()) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        if (!(failure instanceof FileSystemLoopException)
                && (file.equals(root) || !name(file).startsWith("."))) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
