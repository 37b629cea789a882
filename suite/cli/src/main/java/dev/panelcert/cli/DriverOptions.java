package dev.panelcert.cli;

import dev.panelcert.properties.internal.DriverHunt;
import dev.panelcert.properties.internal.Replays;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.ci.Waivers;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code fuzz} that are about a live driver. */
final class DriverOptions {
    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "How long an adapter may stay silent (default: " + CertifyCommand.DEFAULT_TIMEOUT + ").")
    String timeout = CertifyCommand.DEFAULT_TIMEOUT;

    @Option(names = "--strict", description = "For a driver, keep as errors what field practice would soften.")
    boolean strict;

    @Option(names = "--waivers", paramLabel = "FILE", description = "For a driver, findings that do not fail.")
    @Nullable
    Path waivers;

    @Parameters(paramLabel = "COMMAND", description = "The adapter of a driver to fuzz, and its arguments.")
    List<String> command = new ArrayList<>();

    /** Says so if they were given with no driver, or if a stray word would be run as one and replace the results. */
    void checkUse(List<String> arguments, Terminal terminal) {
        if (command.size() == 1 && !arguments.contains("--") && !isProgram(command.get(0))) {
            throw new BadInputException("'" + command.get(0) + "' is no option's value, and no program; a time goes"
                    + " after --duration, a chip after --device, a folder after --out and an adapter after --");
        }
        if (command.isEmpty() && waivers != null) {
            throw new BadInputException(
                    "--waivers excuses a driver's findings, and no property; name an adapter after --");
        } else if (command.isEmpty() && (strict || !timeout.equals(CertifyCommand.DEFAULT_TIMEOUT))) {
            terminal.tell("fuzz: --strict and --timeout have no effect without an adapter after --");
        }
    }

    private static boolean isProgram(String word) {
        return new File(word).isFile()
                || Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .anyMatch(folder -> new File(folder, word).isFile());
    }

    DriverHunt.Setting setting(DeviceOptions devices, Device device) {
        Duration silence = Times.parse("--timeout", timeout);
        List<String> options = new ArrayList<>(strict ? List.of("--strict") : List.of());
        if (!timeout.equals(CertifyCommand.DEFAULT_TIMEOUT)) {
            options.addAll(List.of("--timeout", timeout));
        }
        if (waivers != null) {
            options.addAll(List.of("--waivers", Replays.word(waivers)));
        }
        WaiverOptions waiving = new WaiverOptions();
        waiving.read = waivers;
        Waivers excused = waiving.open(devices, device);
        // A waiver's count is for one search, so each batch has all of it.
        return new DriverHunt.Setting(
                command,
                silence,
                strict,
                result -> excused == null ? result : excused.anew().apply(result, Report.Listing.NONE),
                options);
    }
}
