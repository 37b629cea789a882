package dev.panelcert.cli;

/** One verb of the command line: a class with picocli's annotations, named in {@link Main}'s list. */
interface Command {
    /** Does the job. A {@link dev.panelcert.spec.BadInputException} becomes a message and exit status 2. */
    Exit run(Terminal terminal);
}
