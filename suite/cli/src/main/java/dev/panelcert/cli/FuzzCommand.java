package dev.panelcert.cli;

import dev.panelcert.properties.internal.JobResult;
import dev.panelcert.properties.internal.RunFolder;
import dev.panelcert.properties.internal.Runner;
import dev.panelcert.properties.internal.Summary;
import dev.panelcert.reports.internal.Ink;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fuzz}: runs the property suite. */
@CommandLine.Command(
        name = "fuzz",
        description = "Run the property suite on one device, or on all.",
        customSynopsis = "panelcert fuzz [OPTIONS]",
        sortOptions = false,
        footer = {
            "",
            "A failure is shrunk, and saved as a trace that check replays.",
            "",
            "Examples:",
            "  panelcert fuzz --seed 7 --tries 1000",
            "  panelcert fuzz --spec my-devices --device my-chip"
        })
final class FuzzCommand implements Command {
    private static final String DEFAULT_OUT = "panelcert-out";

    @Mixin
    DeviceOptions devices = new DeviceOptions();

    @Option(names = "--seed", paramLabel = "N", description = "Repeat an earlier run (default: a new seed).")
    long seed = new SplittableRandom().nextInt(Integer.MAX_VALUE);

    @Option(names = "--tries", paramLabel = "N", description = "Cases for each property (default: 200).")
    int tries = 200;

    @Option(names = "--out", paramLabel = "DIR", description = "Where results go (default: " + DEFAULT_OUT + ").")
    Path out = defaultOut();

    static Path defaultOut() {
        return Path.of(DEFAULT_OUT);
    }

    @Override
    public Exit run(Terminal terminal) {
        if (tries < 1) {
            throw new BadInputException("--tries must be at least 1, not " + tries);
        }
        Device one = devices.optional();
        Devices all = devices.all();
        List<Device> chosen =
                one != null ? List.of(one) : all.ids().stream().map(all::load).toList();
        RunFolder folder = new RunFolder(out, devices.folders);
        folder.prepare();
        Runner runner = new Runner(folder);
        List<JobResult> results = new ArrayList<>();
        Summary summary = new Summary(seed, tries, results);
        for (Device device : chosen) {
            Runner.jobs(List.of(device), seed, tries).forEach(job -> results.add(runner.run(job)));
            summary.lines(device, folder).forEach(line -> terminal.out().println(Ink.harmless(line)));
            terminal.out().flush();
        }
        summary.save(folder);
        terminal.out().println(summary.lastLine());
        return summary.passed() ? Exit.PASS : Exit.FAIL;
    }
}
