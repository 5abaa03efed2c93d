package org.gusset.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.gusset.io.ModelFile;
import org.gusset.io.Results;
import org.gusset.model.Load;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.Support;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Shape;

/**
 * Most of a small run is the loading of classes. While one core reads the command line and the model, another loads those
 * of the analysis and the report, by solving a strut and discarding the answer.
 */
final class WarmUp implements Runnable {

    private final boolean writesText;

    WarmUp(boolean writesText) {
        this.writesText = writesText;
    }

    static void start(boolean writesText) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new Thread(new WarmUp(writesText), "gusset-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        Material steel = Material.builder().youngsModulus(2e8).allowable(1.65e5).build();
        Model strut = Model.builder()
                .node("A", 0, 0)
                .node("B", 2, 0)
                .member("AB", "A", "B", MemberProperties.frame(steel, Section.of(Shape.rectangle(0.1, 0.2))))
                .support("A", Support.FIXED)
                .support("B", Support.ROLLER)
                .load(Load.uniform("AB", -1))
                .load(Load.onNode("B", -1, 0))
                .build();
        try {
            Results results = Results.of(ModelFile.of(strut));
            if (writesText) {
                results.text().writeTo(Writer.nullWriter());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } catch (OutOfMemoryError forTheRealRunToReport) {
            // Nothing depends on this work.
        }
    }
}
