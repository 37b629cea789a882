package dev.panelcert.cli;

import static dev.panelcert.properties.internal.Replays.quoted;

import dev.panelcert.model.Setup;
import dev.panelcert.model.internal.Explainer;
import dev.panelcert.model.internal.Step;
import dev.panelcert.properties.internal.certify.Certifier;
import dev.panelcert.properties.internal.certify.ProcessAdapter;
import dev.panelcert.properties.internal.certify.Script;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.trace.TraceReader;
import dev.panelcert.readers.internal.trace.TraceWriter;
import dev.panelcert.reports.internal.Certification;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.reports.internal.Subject;
import dev.panelcert.reports.internal.certificate.Certificate;
import dev.panelcert.reports.internal.ci.Waivers;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code certify}: drives a live driver through generated call sequences. */
@CommandLine.Command(
        name = "certify",
        description = "Drive a live driver through generated call sequences.",
        customSynopsis = "panelcert certify --device ID [OPTIONS] -- COMMAND...",
        sortOptions = false,
        footer = {
            "",
            "Each broken rule is shrunk to the fewest calls, and comes with a replay command.",
            "",
            "Examples:",
            "  panelcert certify --device ID -- ./adapter",
            "  panelcert certify --device ID --out certificate -- python3 adapter.py",
            "  panelcert certify --device ID --calls 'init, sleep, fail 1, wake' -- ./adapter",
            "",
            "Exit status: 0 pass, 1 at least one error, 2 could not judge. 1 wins over 2."
        })
final class CertifyCommand implements Command {
    static final String DEFAULT_TIMEOUT = "5s";

    @Mixin
    DeviceOptions devices = new DeviceOptions();

    @Option(names = "--seed", paramLabel = "N", description = "Repeat an earlier run (default: a new seed).")
    long seed = new SplittableRandom().nextInt(Integer.MAX_VALUE);

    @Option(
            names = "--tries",
            paramLabel = "N",
            description = "Sequences to run (default: " + Certifier.DEFAULT_TRIES + ", or as many as fit in 8 s).")
    @Nullable
    Integer tries;

    @Option(names = "--calls", paramLabel = "CALLS", description = "Run just this sequence, with commas between.")
    @Nullable
    String calls;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "How long the adapter may stay silent (default: " + DEFAULT_TIMEOUT + ").")
    String timeout = DEFAULT_TIMEOUT;

    @Option(names = "--strict", description = "Keep as errors what field practice would soften to warnings.")
    boolean strict;

    @Option(names = "--out", paramLabel = "DIR", description = "Write certificate.html and certificate.json there.")
    @Nullable
    Path out;

    @Mixin
    ReportOptions output = new ReportOptions();

    @Mixin
    WaiverOptions waiving = new WaiverOptions();

    @Parameters(paramLabel = "COMMAND", description = "The adapter, and its arguments.")
    List<String> command = new ArrayList<>();

    @Override
    public Exit run(Terminal terminal) {
        Device device = devices.required();
        if (command.isEmpty()) {
            throw new BadInputException(
                    "name the adapter's command after --, as in: certify --device " + device.id() + " -- ./adapter");
        }
        if (tries != null && tries < 1) {
            throw new BadInputException("--tries must be at least 1, not " + tries);
        }
        Certifier certifier = new Certifier(
                device,
                new Certifier.Options(
                        seed,
                        tries == null ? 0 : tries,
                        strict,
                        calls == null ? null : Script.parse(calls),
                        script -> commandLine(device, List.of("--calls", script.toString()))));
        ProcessAdapter adapter = new ProcessAdapter(command, Times.parse("--timeout", timeout));
        if (out != null) {
            Certificate.prepare(out);
        }
        Waivers waivers = waiving.open(devices, device);
        Report report = output.open(terminal, device, name -> name.equals(quoted(command)) ? program() : name);
        Result result = certifier.certify(quoted(command), adapter);
        if (waivers != null) {
            result = waivers.apply(result, Report.Listing.NONE);
            // A shorter search may miss what a waiver is for.
            if (calls == null && (tries == null || tries >= Certifier.DEFAULT_TRIES)) {
                waivers.searched(quoted(command));
            }
        }
        if (output.explain
                && result.outcome() instanceof Certification run
                && !run.examples().isEmpty()) {
            explain(result.subject(), run.examples().get(0), report);
        }
        report.add(result, Report.Listing.NONE);
        Exit stale = waiving.close(waivers, device, report, terminal);
        report.finish();
        if (result.problem() != null) {
            terminal.tell("panelcert", result.problem(), Report.Listing.NONE);
        }
        if (out != null) {
            terminal.out().flush();
            terminal.tell("certificate: "
                    + Certificate.of(result, commandLine(device, search())).write(out));
        }
        return Exit.of(result.verdict()).and(stale);
    }

    /** The file that holds the driver, as far as the command tells: its last word that names one. */
    private String program() {
        return command.stream()
                .filter(word -> new File(word).isFile())
                .reduce((first, last) -> last)
                .orElse(command.get(0));
    }

    /** Decodes the trace of the first finding. Its chip starts powered, whatever rails it names. */
    private void explain(Subject subject, Certification.Example example, Report report) {
        Sequence trace = TraceReader.read(example.trace());
        BiConsumer<String, Step> steps = report.steps(subject);
        trace.replay(new Explainer(
                subject.device(), new Setup(), strict, step -> steps.accept(TraceWriter.line(step.event()), step)));
    }

    private List<String> search() {
        if (calls != null) {
            return List.of("--calls", calls);
        }
        return tries == null ? List.of("--seed", "" + seed) : List.of("--seed", "" + seed, "--tries", "" + tries);
    }

    /** This command, with {@code search} in place of the options that choose the sequences. */
    private String commandLine(Device device, List<String> search) {
        List<String> words = new ArrayList<>(List.of("panelcert", "certify", "--device", device.id()));
        for (Path folder : devices.folders) {
            words.addAll(List.of("--spec", folder.toString()));
        }
        if (strict) {
            words.add("--strict");
        }
        if (!timeout.equals(DEFAULT_TIMEOUT)) {
            words.addAll(List.of("--timeout", timeout));
        }
        Path waivers = waiving.written == null ? waiving.read : waiving.written;
        if (waivers != null) {
            words.addAll(List.of("--waivers", waivers.toString()));
        }
        words.addAll(search);
        words.add("--");
        words.addAll(command);
        return quoted(words);
    }
}
