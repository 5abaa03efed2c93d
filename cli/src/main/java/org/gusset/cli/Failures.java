package org.gusset.cli;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.gusset.AnalysisException;
import org.gusset.ModelException;
import org.gusset.io.InputException;
import org.gusset.io.Messages;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one place where a failure becomes a message and an exit code. */
final class Failures {

    private Failures() {}

    static int report(Throwable failure, Console console) {
        console.progress().stop();
        if (failure instanceof InputException) {
            console.message(String.valueOf(failure.getMessage()));
            return Exit.BAD_INPUT;
        }
        if (failure instanceof ParameterException usage) {
            console.message("gusset: " + misuse(usage));
            return Exit.BAD_INPUT;
        }
        if (failure instanceof UsageException
                || failure instanceof UncheckedIOException
                || failure instanceof ModelException
                || failure instanceof InvalidPathException) {
            console.message("gusset: " + failure.getMessage());
            return Exit.BAD_INPUT;
        }
        console.message(
                "gusset: " + (failure instanceof AnalysisException ? failure.getMessage() : unexpected(failure)));
        return Exit.NO_ANSWER;
    }

    private static String misuse(ParameterException usage) {
        CommandSpec command = usage.getCommandLine().getCommandSpec();
        String help = "\nSee '" + command.qualifiedName() + " --help'.";
        if (!(usage instanceof UnmatchedArgumentException unmatched)
                || unmatched.getUnmatched().isEmpty()) {
            return usage.getMessage() + help;
        }
        String word = unmatched.getUnmatched().get(0);
        if (word.startsWith("-")) {
            String option = word.split("=", 2)[0];
            return "there is no option " + Messages.quote(option)
                    + Messages.suggest(option, command.optionsMap().keySet()) + help;
        }
        return (command.subcommands().isEmpty()
                        ? Messages.quote(word) + " is one argument too many"
                        : "there is no command " + Messages.quote(word)
                                + Messages.suggest(word, command.subcommands().keySet()))
                + help;
    }

    private static String unexpected(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return "out of memory: the " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MiB that Java may use is too little"
                        + " for this model. Allow more with GUSSET_OPTS=-Xmx<size>, or try --solver iterative, which needs less";
            }
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "a fault in Gusset stopped the run; please report it with the model: " + failure
                + (trace.length == 0 ? "" : ", in " + trace[0]);
    }
}
