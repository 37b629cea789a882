package dev.panelcert.cli;

import dev.panelcert.properties.internal.results.Results;
import dev.panelcert.properties.internal.results.RunFolder;
import dev.panelcert.properties.internal.results.Summary;
import dev.panelcert.reports.internal.Ink;
import dev.panelcert.reports.internal.browser.Site;
import dev.panelcert.reports.internal.html.PageFolder;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code report}: the spec browser, with the results of fuzz runs where there are some. */
@CommandLine.Command(
        name = "report",
        description = "Write the spec browser and, from earlier fuzz runs, the Allure page.",
        customSynopsis = "panelcert report [--out DIR] [OPTIONS] [RESULTS...]",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  panelcert report --out site",
            "  panelcert report --out site monday tuesday",
            "  panelcert report --out site --spec my-devices --device ID"
        })
final class ReportCommand implements Command {
    @Option(names = "--out", paramLabel = "DIR", description = "Where the pages go (default: panelcert-out).")
    Path out = FuzzCommand.defaultOut();

    @Mixin
    DeviceOptions devices = new DeviceOptions();

    @Parameters(paramLabel = "RESULTS", description = "The --out folders of fuzz runs (default: DIR, if it is one).")
    List<Path> runs = new ArrayList<>();

    @Override
    public Exit run(Terminal terminal) {
        Devices all = devices.all();
        List<Device> shown =
                devices.id == null ? all.ids().stream().map(all::load).toList() : List.of(all.load(devices.id));
        Results results =
                runs.isEmpty() && !Results.areIn(out) ? null : Results.read(runs.isEmpty() ? List.of(out) : runs);
        PageFolder folder = new PageFolder(out);
        Site.LastRun last = results == null ? null : merge(results, terminal);
        Generated evidence = new Generated(results == null ? Map.of() : results.coverage());
        terminal.out()
                .println(Ink.harmless(Site.write(folder, shown, Rules.common(), evidence, last)
                        .toString()));
        return Exit.PASS;
    }

    /** Writes the Allure page and the summary, and prints the latter. */
    private Site.LastRun merge(Results results, Terminal terminal) {
        Path page = out.resolve("allure").resolve("index.html");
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
        return new Site.LastRun(summary.verdict(), summary.lastLine(), summary.lines());
    }
}
