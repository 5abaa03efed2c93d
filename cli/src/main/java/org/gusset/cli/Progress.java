package org.gusset.cli;

import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import org.gusset.io.Messages;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that names the stage of a long run, and is wiped when anything else is written. */
final class Progress {
    static final long PATIENCE_MILLIS = 2_000;
    static final long NEVER = -1;

    private static final long REDRAW_MILLIS = 250;

    private final PrintStream terminal;
    private final long patience;
    private final long started = System.nanoTime();
    private @Nullable Timer timer;
    private String stage = "";
    private int drawn;

    Progress(PrintStream terminal, long patience) {
        this.terminal = terminal;
        this.patience = patience;
    }

    synchronized void enter(String nextStage) {
        stage = Messages.printable(nextStage).replace('\n', ' ');
        if (timer == null && patience != NEVER) {
            timer = new Timer("progress", true);
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            draw();
                        }
                    },
                    patience,
                    REDRAW_MILLIS);
        }
    }

    synchronized void interrupt(Runnable message) {
        wipe();
        message.run();
    }

    synchronized void stop() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
        wipe();
    }

    private synchronized void draw() {
        if (timer != null) {
            String line = "gusset: " + stage + ", " + (System.nanoTime() - started) / 1_000_000_000 + " s";
            terminal.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
            terminal.flush();
            drawn = line.length();
        }
    }

    private void wipe() {
        if (drawn > 0) {
            terminal.print("\r" + " ".repeat(drawn) + "\r");
            terminal.flush();
            drawn = 0;
        }
    }
}
