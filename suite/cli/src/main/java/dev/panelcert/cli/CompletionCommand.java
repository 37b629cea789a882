package dev.panelcert.cli;

import picocli.AutoComplete;
import picocli.CommandLine;

/** Prints the shell's completion script. */
@CommandLine.Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = {"", "Examples:", "  source <(panelcert completion)"})
final class CompletionCommand implements Command {
    @Override
    public Exit run(Terminal terminal) {
        terminal.out().print(AutoComplete.bash("panelcert", Main.parser()));
        return Exit.PASS;
    }
}
