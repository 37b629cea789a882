package dev.panelcert.cli;

import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.Tool;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The panelcert command. */
@CommandLine.Command(
        name = "panelcert",
        description = "Judges a TFT display driver against its chip's datasheet.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Examples:",
            "  panelcert check --device ID panel.c",
            "  panelcert convert panel.c > init.trace",
            "  panelcert certify --device ID -- ./adapter",
            "  panelcert fuzz --duration 10m && panelcert report",
            "  panelcert spec list",
            "  panelcert check --help",
            "",
            "Exit status: 0 pass, 1 at least one error, 2 could not judge."
        })
public final class Main {
    /** {@code Check} stands for the class {@code CheckCommand}. Names, so that a run loads only the one it calls. */
    private static final List<String> COMMANDS =
            List.of("Check", "Convert", "Certify", "Render", "Spec", "Fuzz", "Report", "Completion");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        // No option has these types, and looking their converters up slows every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        if (args.length > 0 && args[0].equals("check")) {
            DeviceOptions.loadAhead(List.of(args));
        }
        System.exit(run(Terminal.system(), args));
    }

    static int run(Terminal terminal, String... args) {
        try {
            try {
                return dispatch(terminal, args).status();
            } finally {
                terminal.out().flush();
            }
        } catch (ParameterException misuse) {
            terminal.tell("panelcert: " + misuse.getMessage());
            UnmatchedArgumentException.printSuggestions(misuse, terminal.err());
            terminal.tell("Try '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        } catch (Terminal.OutputLost lost) {
            // A reader such as `head` that has seen enough is no news to the user.
            if (!String.valueOf(lost.getMessage()).contains("Broken pipe")) {
                terminal.tell("panelcert: cannot write the output: " + lost.getMessage());
            }
        } catch (RuntimeException | Error failure) {
            terminal.tell("panelcert: " + Problem.of(failure).message());
        }
        return Exit.UNJUDGED.status();
    }

    private static Exit dispatch(Terminal terminal, String[] args) {
        ParseResult parsed = parser(args).parseArgs(args);
        for (CommandLine level : parsed.asCommandLineList()) {
            if (level.isUsageHelpRequested()) {
                level.usage(terminal.out(), terminal.colour() ? Ansi.ON : Ansi.OFF);
                return Exit.PASS;
            }
            if (level.isVersionHelpRequested()) {
                terminal.out().println(Tool.LABEL);
                return Exit.PASS;
            }
        }
        while (parsed.hasSubcommand()) {
            parsed = parsed.subcommand();
        }
        if (parsed.commandSpec().userObject() instanceof Command command) {
            return command.run(terminal);
        }
        terminal.tell(parsed.commandSpec().commandLine().getUsageMessage(Ansi.OFF));
        return Exit.UNJUDGED;
    }

    /** The command that the arguments call, or all if they call none. */
    static CommandLine parser(String... args) {
        List<String> called = COMMANDS.stream()
                .filter(name -> args.length > 0 && name.equalsIgnoreCase(args[0]))
                .toList();
        CommandLine parser = new CommandLine(new Main());
        for (String name : called.isEmpty() ? COMMANDS : called) {
            try {
                Class<?> command = Class.forName(Main.class.getPackageName() + "." + name + "Command");
                parser.addSubcommand(command.getDeclaredConstructor().newInstance());
            } catch (ReflectiveOperationException missing) {
                throw new LinkageError("the jar lacks the command " + name, missing);
            }
        }
        // A file may be named @anything, and a macro's value may hold ${anything}.
        return parser.setExpandAtFiles(false).setInterpolateVariables(false).setCaseInsensitiveEnumValuesAllowed(true);
    }
}
