package org.gusset.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import org.gusset.io.ModelFile;
import org.gusset.io.Results;
import org.gusset.io.StandardModel;

/** Runs the usual commands and analyses and discards their output, so that bin/gusset learns which classes to archive. */
public final class Rehearsal {

    /** A frame of this many bays and storeys is ordered by dissection, and solved on several threads. */
    private static final int SHARED_BAYS = 32;

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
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
        Gusset.run(silent, "check", model, "--format", "json");
        Gusset.run(silent, "explain", model);
        Gusset.run(silent, "--help");
        furtherAnalyses(1);
        furtherAnalyses(SHARED_BAYS);
    }

    private static void furtherAnalyses(int bays) throws IOException {
        StringWriter frame = new StringWriter();
        StandardModel.of(StandardModel.Form.FRAME).size(bays).rows(bays).yaml().writeTo(frame);
        frame.write("analysis: {buckling: 1, vibration: 1, second_order: true}");
        Results.of(ModelFile.parse(frame.toString().replace("{E:", "{density: 7850 kg/m^3, E:")))
                .text()
                .writeTo(Writer.nullWriter());
    }
}
