package org.gusset.cli;

import java.io.OutputStream;

/** Runs the usual commands on one model and discards their output, so that bin/gusset learns which classes to archive. */
public final class Rehearsal {

    private Rehearsal() {}

    public static void main(String[] arguments) {
        String model = arguments[0];
        Console silent = new Console(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        new WarmUp(true).run();
        Gusset.run(silent, "solve", model);
        Gusset.run(
                silent,
                "solve",
                model,
                "--format",
                "json",
                "--stations",
                "3",
                "--only",
                "nodes,members",
                "--set",
                "L=3");
        Gusset.run(silent, "solve", model, "--format", "html");
        Gusset.run(silent, "check", model);
        Gusset.run(silent, "explain", model);
        Gusset.run(silent, "--help");
    }
}
