package org.gusset.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.gusset.analysis.Solver;
import org.gusset.io.Results;
import org.gusset.io.StandardModel;
import org.gusset.io.WorkedSolution.HandMethod;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The program's entry. */
@Command(
        name = "gusset",
        description = "Analyses plane frames and trusses.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "%nExamples:",
            "  gusset solve beam.yaml",
            "  gusset solve frame.yaml -o report.html",
            "  gusset view frame.yaml",
            "  gusset check models --junit checks.xml",
            "  gusset size portal.yaml",
            "  gusset explain truss.yaml --method joints",
            "  gusset solve --help",
            "%nExit codes:",
            "  0  done",
            "  1  a check failed, or no size passes",
            "  2  bad input or usage",
            "  3  no trustworthy answer, such as for a mechanism"
        })
public final class Gusset {
    private static final int HELP_WIDTH = 100;

    private Gusset() {}

    public static void main(String[] arguments) {
        if (arguments.length > 1 && Set.of("solve", "check", "size").contains(arguments[0])) {
            WarmUp.start(arguments.length == 2 && arguments[0].equals("solve"));
        }
        // picocli would otherwise spend start-up looking for date, SQL and Groovy classes.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");
        // Java cannot tell whether standard error is a terminal, so the launch script does.
        Console console = new Console(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("gusset.terminal"));
        System.exit(run(console, arguments));
    }

    static int run(Console console, String... arguments) {
        if (arguments.length > 0 && arguments[0].equals("help")) {
            return arguments.length == 1 || !commands(console).containsKey(arguments[1])
                    ? run(console, "--help")
                    : run(console, arguments[1], "--help");
        }
        try {
            Optional<Callable<Integer>> plain = PlainCommand.of(console, arguments);
            if (plain.isPresent()) {
                return plain.get().call();
            }
            ParseResult parsed = commandLine(console, arguments).parseArgs(arguments);
            ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
            CommandLine command = last.commandSpec().commandLine();
            if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
                console.print(command.getUsageMessage(Ansi.OFF));
                return Exit.DONE;
            }
            if (parsed.isVersionHelpRequested()) {
                console.print("gusset " + version() + "\n");
                return Exit.DONE;
            }
            if (!parsed.hasSubcommand()) {
                console.message(command.getUsageMessage(Ansi.OFF));
                return Exit.BAD_INPUT;
            }
            return command.<Callable<Integer>>getCommand().call();
        } catch (Exception | VirtualMachineError | AssertionError | LinkageError failure) {
            return Failures.report(failure, console);
        } finally {
            console.progress().stop();
        }
    }

    private static Map<String, Callable<Integer>> commands(Console console) {
        Map<String, Callable<Integer>> commands = new LinkedHashMap<>();
        commands.put("solve", new SolveCommand(console));
        commands.put("check", new CheckCommand(console));
        commands.put("size", new SizeCommand(console));
        commands.put("view", new ViewCommand(console));
        commands.put("explain", new ExplainCommand(console));
        commands.put("generate", new GenerateCommand(console));
        commands.put("sections", new SectionsCommand(console));
        commands.put("matrix", new MatrixCommand(console));
        commands.put("completion", new CompletionCommand(console));
        return commands;
    }

    /** Reading a command's annotations is slow, so a run that names its command registers no other. */
    private static CommandLine commandLine(Console console, String... arguments) {
        Map<String, Callable<Integer>> commands = commands(console);
        if (arguments.length > 0 && commands.containsKey(arguments[0]) && !arguments[0].equals("completion")) {
            commands.keySet().retainAll(Set.of(arguments[0]));
        }
        CommandLine root = withHelp(new CommandLine(new Gusset()));
        root.getCommandSpec()
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Prints the version.")
                        .build());
        commands.forEach((name, command) -> root.addSubcommand(name, withHelp(new CommandLine(command))));
        Choices.register(root, Format.class);
        Choices.register(root, CheckCommand.Style.class);
        Choices.register(root, HandMethod.class);
        Choices.register(root, Solver.class);
        Choices.register(root, StandardModel.Form.class);
        Choices.register(root, Results.Table.class);
        return root.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH);
    }

    private static CommandLine withHelp(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Prints this help.")
                .build());
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
        return command;
    }

    private static String version() {
        return Objects.requireNonNullElse(Gusset.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
