package org.gusset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gusset.io.Messages;
import org.gusset.io.Output;
import org.gusset.io.OutputTarget;
import org.gusset.result.Warning;
import org.jspecify.annotations.Nullable;

/** Standard output for results and standard error for messages, both in UTF-8 whatever the locale. */
final class Console {
    private final OutputStream out;
    private final PrintStream err;
    private final Progress progress;

    /** Progress is shown only where standard error is a terminal. */
    Console(OutputStream out, OutputStream err, boolean terminal) {
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        progress = new Progress(this.err, terminal ? Progress.PATIENCE_MILLIS : Progress.NEVER);
    }

    /** Stops quietly if the reader has gone, as {@code head} does when it has seen enough. */
    void print(Output content) {
        // On a terminal, or through a pager, the results would run into the progress line.
        if (!Files.isRegularFile(Path.of("/dev/stdout"))) {
            progress.stop();
        }
        try {
            content.encodeTo(out);
        } catch (IOException failure) {
            String reason = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT);
            if (!reason.contains("pipe") && !reason.contains("connection reset")) {
                throw new UncheckedIOException("cannot write standard output: " + failure.getMessage(), failure);
            }
        }
    }

    void print(String text) {
        print(out -> out.write(text));
    }

    /** To the file if there is one, or else to standard output. */
    void send(Output content, @Nullable OutputTarget destination) {
        if (destination == null) {
            print(content);
        } else {
            destination.write(content);
        }
    }

    void message(String text) {
        progress.interrupt(() -> err.print(Messages.printable(text) + "\n"));
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> message("warning: " + warning));
    }

    void warnOf(List<Warning> warnings) {
        warn(warnings.stream().map(Warning::text).toList());
    }

    Progress progress() {
        return progress;
    }
}
