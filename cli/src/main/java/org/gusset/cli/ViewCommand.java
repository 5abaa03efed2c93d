package org.gusset.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.gusset.io.Messages;
import org.gusset.io.Viewer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "view",
        description = "Opens a model in the browser, to edit it and watch its diagrams.",
        footerHeading = "%nExamples:%n",
        footer = {"  gusset view frame.yaml", "  gusset view new.yaml --no-open --port 8080"})
final class ViewCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    private final Console console;

    @Parameters(paramLabel = "MODEL", description = "A model file. One that does not exist yet starts from a template.")
    Path model = Path.of("");

    @Option(names = "--no-open", description = "Only print the address; do not open the browser.")
    boolean noOpen;

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1. By default a free one is chosen.")
    int port;

    ViewCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (port < 0 || port > LAST_PORT) {
            throw new UsageException("--port must be from 0 to " + LAST_PORT + ", not " + port);
        }
        if (model.toString().equals("-") || (Files.exists(model) && !Files.isRegularFile(model))) {
            throw new UsageException(
                    Messages.quote(model.toString()) + " is not a file that can be edited; name a model file");
        }
        if (!Files.isDirectory(model.toAbsolutePath().resolveSibling("."))) {
            throw new UsageException("there is no folder for " + Messages.quote(model.toString()) + "; make it first");
        }
        try (Viewer viewer = Viewer.start(model, port)) {
            console.print(viewer.address() + "\n");
            console.message("Serving " + model + " until Ctrl+C.");
            if (!noOpen) {
                browse(viewer.address());
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Exit.DONE;
    }

    /** The desktop's own opener does this without loading a window toolkit. */
    private void browse(URI address) throws InterruptedException {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        List<String> command = new ArrayList<>(
                system.startsWith("windows")
                        ? List.of("rundll32", "url.dll,FileProtocolHandler")
                        : List.of(system.startsWith("mac") ? "open" : "xdg-open"));
        command.add(address.toString());
        String failed = "No browser could be opened; paste the address into one.";
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            // An opener that is still running has become the browser.
            if (opener.waitFor(3, TimeUnit.SECONDS) && opener.exitValue() != 0) {
                console.message(failed);
            }
        } catch (IOException noOpener) {
            console.message(failed);
        }
    }
}
