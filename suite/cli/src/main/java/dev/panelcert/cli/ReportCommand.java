package dev.panelcert.cli;

import dev.panelcert.properties.internal.results.Results;
import dev.panelcert.properties.internal.results.RunFolder;
import dev.panelcert.properties.internal.results.Summary;
import dev.panelcert.reports.internal.Ink;
import dev.panelcert.spec.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code report}: turns the results of fuzz runs into a page. */
@CommandLine.Command(
        name = "report",
        description = "Write the Allure page of earlier fuzz runs.",
        customSynopsis = "panelcert report [--out DIR] [RESULTS...]",
        sortOptions = false,
        footer = {"", "Examples:", "  panelcert report", "  panelcert report --out site monday tuesday"})
final class ReportCommand implements Command {
    @Option(names = "--out", paramLabel = "DIR", description = "Where the page goes (default: panelcert-out).")
    Path out = FuzzCommand.defaultOut();

    @Parameters(paramLabel = "RESULTS", description = "The --out folders of fuzz runs (default: DIR).")
    List<Path> runs = new ArrayList<>();

    @Override
    public Exit run(Terminal terminal) {
        Path page = out.resolve("allure").resolve("index.html");
        Results results = Results.read(runs.isEmpty() ? List.of(out) : runs);
        try {
            results.writeAllure(page);
        } catch (IOException failure) {
            throw new BadInputException(
                    "cannot write " + page + " (" + failure.getClass().getSimpleName() + ": " + failure.getMessage()
                            + "); name another folder with --out");
        }
        Summary summary = new Summary(results, true);
        summary.save(out.resolve(RunFolder.SUMMARY));
        summary.lines().forEach(line -> terminal.out().println(Ink.harmless(line)));
        terminal.out().println(summary.lastLine());
        terminal.out().println(Ink.harmless(page.toString()));
        return Exit.PASS;
    }
}
