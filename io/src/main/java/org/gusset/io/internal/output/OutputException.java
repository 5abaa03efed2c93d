package org.gusset.io.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;

/** Output that cannot be written. The message says where and why. */
public final class OutputException extends UncheckedIOException {

    public OutputException(String target, String reason) {
        this(target, new IOException(reason));
    }

    public OutputException(String target, IOException failure) {
        super("cannot write " + target + ": " + reason(failure), failure);
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "no permission; choose another place";
        }
        return failure instanceof FileSystemException named && named.getReason() != null
                ? named.getReason()
                : String.valueOf(failure.getMessage());
    }
}
