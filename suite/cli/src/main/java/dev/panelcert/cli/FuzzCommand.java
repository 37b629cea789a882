package dev.panelcert.cli;

import dev.panelcert.properties.internal.Batch;
import dev.panelcert.properties.internal.Campaign;
import dev.panelcert.properties.internal.DriverHunt;
import dev.panelcert.properties.internal.Hunt;
import dev.panelcert.properties.internal.PropertyHunt;
import dev.panelcert.properties.internal.Replays;
import dev.panelcert.properties.internal.certify.Certifier;
import dev.panelcert.properties.internal.results.Failure;
import dev.panelcert.properties.internal.results.Failures;
import dev.panelcert.properties.internal.results.Manifest;
import dev.panelcert.properties.internal.results.Results;
import dev.panelcert.properties.internal.results.RunFolder;
import dev.panelcert.properties.internal.results.Shard;
import dev.panelcert.properties.internal.results.Summary;
import dev.panelcert.reports.internal.Ink;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code fuzz}: runs the property suite. */
@CommandLine.Command(
        name = "fuzz",
        description = "Run the property suite on one device or on all, or fuzz a live driver.",
        customSynopsis = "panelcert fuzz [OPTIONS] [-- COMMAND...]",
        sortOptions = false,
        footer = {
            "",
            "A failure is shrunk, saved with its replay command, and retried by the next run.",
            "",
            "Examples:",
            "  panelcert fuzz --seed 7 --tries 1000",
            "  panelcert fuzz --spec my-devices --device my-chip",
            "  panelcert fuzz --duration 1h --seed 7 --shard 1/4 --out night",
            "  panelcert fuzz --duration 10m --device ID -- ./adapter",
            "",
            "Exit status: 0 pass, 1 a failure, 2 could not judge. 1 wins over 2."
        })
final class FuzzCommand implements Command {
    private static final String DEFAULT_OUT = "panelcert-out";
    private static final int TRIES = 200;
    private static final int TRIES_IN_A_BATCH = 2000;
    private static final int MOST_THREADS = 1024;
    private static final Duration TO_WIND_UP = Duration.ofSeconds(5);

    @Mixin
    DeviceOptions devices = new DeviceOptions();

    @Option(names = "--seed", paramLabel = "N", description = "Repeat an earlier run (default: a new seed).")
    long seed = new SplittableRandom().nextInt(Integer.MAX_VALUE);

    @Option(
            names = "--tries",
            paramLabel = "N",
            description =
                    "Cases for each property (default: " + TRIES + "), or with --duration, for its largest batch.")
    @Nullable
    Integer tries;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "Go on for this long, such as 30s, 10m or 8h, and until each property has had a turn.")
    @Nullable
    String duration;

    @Option(names = "--shard", paramLabel = "I/N", description = "Do only the Ith of N shares, from 1.")
    String shard = Shard.WHOLE.toString();

    @Option(names = "--threads", paramLabel = "N", description = "Threads, or adapters at once (default: one a core).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    DriverOptions driver = new DriverOptions();

    @Option(names = "--replay", paramLabel = "BATCH", description = "Run just the batch that a failure names.")
    @Nullable
    String replay;

    @Spec
    @Nullable
    CommandSpec usage;

    @Option(names = "--out", paramLabel = "DIR", description = "Where results go (default: " + DEFAULT_OUT + ").")
    Path out = defaultOut();

    static Path defaultOut() {
        return Path.of(DEFAULT_OUT);
    }

    @Override
    public Exit run(Terminal terminal) {
        if (replay != null) {
            return replay(Batch.parse(replay), terminal);
        }
        long start = System.nanoTime();
        Supplier<Duration> taken = () -> Duration.ofNanos(System.nanoTime() - start);
        Duration allowed = duration == null ? null : Times.parse("--duration", duration);
        if (tries != null && tries < 1) {
            throw new BadInputException("--tries must be at least 1, not " + tries);
        } else if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        List<Hunt> hunts = new ArrayList<>();
        Failures failures = new Failures(out);
        // Read first, so that a damaged one is refused before the last run's results are dropped.
        List<Failure> saved = failures.saved();
        driver.checkUse(given().originalArgs(), terminal);
        Manifest manifest = driver.command.isEmpty() ? planSuite(hunts, saved) : planDriver(hunts);
        if (manifest.shard().count() > 1 && !given().hasMatchedOption("--seed")) {
            terminal.tell("fuzz: give every shard the same --seed, or `report` will not take them for one run");
        }
        try (RunFolder folder = new RunFolder(out, manifest)) {
            Consumer<String> tell = line -> {
                synchronized (terminal.err()) {
                    terminal.tell("fuzz: " + line);
                }
            };
            Campaign campaign = new Campaign(
                    hunts, folder, () -> allowed != null && taken.get().compareTo(allowed) >= 0, tell);
            try (Interruption unused = new Interruption(campaign::stop, TO_WIND_UP)) {
                tell.accept(manifest.plan().size() + " properties on " + threads
                        + (threads == 1 ? " thread" : " threads") + ", with " + repeat());
                campaign.retry(saved, failures);
                campaign.run(
                        threads,
                        FuzzOutput.pace(allowed),
                        () -> tell.accept(FuzzOutput.progress(folder.results(), taken.get(), duration)));
                return print(folder.end(taken.get(), !campaign.wasStopped()), terminal);
            }
        }
    }

    private CommandLine.ParseResult given() {
        return Objects.requireNonNull(usage).commandLine().getParseResult();
    }

    /** Writes nothing, so that looking at a failure costs none of the night's results. */
    private Exit replay(Batch batch, Terminal terminal) {
        if (!driver.command.isEmpty()
                || given().matchedOptions().stream()
                        .anyMatch(option ->
                                !List.of("--replay", "--device", "--spec").contains(option.longestName()))) {
            throw new BadInputException("--replay goes with --device and --spec alone; `certify` replays a driver");
        }
        return FuzzOutput.replayed(PropertyHunt.replay(devices.required(), batch, replays()), terminal);
    }

    private Manifest planSuite(List<Hunt> hunts, List<Failure> saved) {
        Device one = devices.optional();
        Devices all = devices.all();
        List<Device> chosen =
                one != null ? List.of(one) : all.ids().stream().map(all::load).toList();
        hunts.addAll(PropertyHunt.of(
                chosen,
                seed,
                tries(TRIES),
                duration != null,
                Shard.parse(shard),
                replays(),
                // Another N or release deals the properties out anew, and the new owner may never see this folder.
                (id, owner) ->
                        saved.stream().anyMatch(failure -> failure.id().equals(id)) && !RunFolder.holds(out, owner)));
        return Manifest.of(
                seed,
                Shard.parse(shard),
                "",
                chosen.stream()
                        .map(device -> Manifest.Description.of(device, device.rules()))
                        .toList(),
                hunts.stream().flatMap(hunt -> hunt.plan().stream()).toList());
    }

    private Manifest planDriver(List<Hunt> hunts) {
        Device device = devices.required();
        DriverHunt hunt = new DriverHunt(
                device,
                driver.setting(devices, device),
                seed,
                tries(Certifier.DEFAULT_TRIES),
                duration != null,
                Shard.parse(shard),
                replays());
        threads = duration == null ? 1 : threads;
        hunts.addAll(Collections.nCopies(threads, hunt));
        return Manifest.of(
                seed,
                Shard.parse(shard),
                hunt.command(),
                List.of(Manifest.Description.of(device, hunt.rules())),
                hunt.plan());
    }

    private int tries(int untimed) {
        return tries != null ? tries : duration == null ? untimed : TRIES_IN_A_BATCH;
    }

    private Replays replays() {
        return new Replays(devices.folders);
    }

    private String repeat() {
        return "--seed " + seed
                + (tries == null ? "" : " --tries " + tries)
                + (Shard.parse(shard).count() == 1 ? "" : " --shard " + shard);
    }

    private Exit print(Results results, Terminal terminal) {
        Summary summary = new Summary(results, false);
        summary.lines().forEach(line -> terminal.out().println(Ink.harmless(line)));
        String rate = results.casesPerSecond() + " cases per second";
        if (duration == null) {
            // Apart from the results, so that one seed always prints the same.
            terminal.tell("fuzz: " + rate);
        }
        terminal.out().println(summary.lastLine() + " with " + repeat() + (duration == null ? "" : "; " + rate));
        terminal.out().flush();
        return Exit.of(summary.verdict());
    }
}
