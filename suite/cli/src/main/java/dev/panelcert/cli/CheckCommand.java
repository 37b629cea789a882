package dev.panelcert.cli;

import dev.panelcert.model.Model;
import dev.panelcert.model.Setup;
import dev.panelcert.model.VideoMode;
import dev.panelcert.model.internal.Explainer;
import dev.panelcert.model.internal.Step;
import dev.panelcert.readers.internal.Folder;
import dev.panelcert.readers.internal.GivenMode;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.trace.TraceWriter;
import dev.panelcert.reports.internal.Ink;
import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.Report.Listing;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.reports.internal.Subject;
import dev.panelcert.reports.internal.ci.Waivers;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code check}: each sequence of each file goes through a model of its own. */
@CommandLine.Command(
        name = "check",
        description = "Judge traces, driver source or captures against a chip's datasheet.",
        customSynopsis = "panelcert check --device ID [OPTIONS] FILE...",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  panelcert check --device ID panel.c",
            "  panelcert check --device ID --explain -D BOARD_REV=2 panel.c",
            "  panelcert check --device ID --mode 'pclk=16MHz hactive=480 hfp=20' panel.c",
            "  panelcert check --device ID --waivers waivers.toml --format sarif drivers/",
            "  panelcert check --device ID --out report panel.c",
            "  my-logger | panelcert check --device ID --strict --format json -",
            "",
            "Exit status: 0 pass, 1 at least one error, 2 could not judge. 1 wins over 2."
        })
final class CheckCommand implements Command {
    @Mixin
    DeviceOptions devices = new DeviceOptions();

    @Option(names = "--strict", description = "Keep as errors what field practice would soften to warnings.")
    boolean strict;

    @Mixin
    ReportOptions output = new ReportOptions();

    @Mixin
    InputOptions reading = new InputOptions();

    @Mixin
    WaiverOptions waiving = new WaiverOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "Also write a page about each result: DIR/index.html.")
    @Nullable
    Path out;

    @Parameters(
            paramLabel = "FILE",
            description = "A trace, a source file, a capture or a directory; - is standard input.")
    List<String> files = new ArrayList<>();

    @Override
    public Exit run(Terminal terminal) {
        Device device = devices.required();
        VideoMode mode = reading.mode;
        if (files.isEmpty() && mode == null) {
            throw new BadInputException("name a FILE to judge, or - for standard input, or give a --mode");
        }
        Waivers waivers = waiving.open(devices, device);
        CheckPages pages = out == null ? null : new CheckPages(terminal, out, device, strict);
        Run run = new Run(terminal, device, output.open(terminal, device, name -> name), waivers, pages);
        files.forEach(run::input);
        if (files.isEmpty() && mode != null) {
            run.sequence("--mode", GivenMode.alone(mode, null), Listing.NONE);
            if (waivers != null) {
                waivers.sawAllOf("--mode");
            }
        }
        Exit stale = waiving.close(waivers, device, run.report, terminal);
        run.report.finish();
        return run.exit.and(stale).and(pages == null ? Exit.PASS : pages.finish());
    }

    private final class Run {
        private final Terminal terminal;
        private final Device device;
        private final Report report;
        private final @Nullable Waivers waivers;
        private final @Nullable CheckPages pages;
        private Exit exit = Exit.PASS;
        private int results;

        Run(Terminal terminal, Device device, Report report, @Nullable Waivers waivers, @Nullable CheckPages pages) {
            this.terminal = terminal;
            this.device = device;
            this.report = report;
            this.waivers = waivers;
            this.pages = pages;
        }

        void input(String name) {
            if (!Folder.isOne(name)) {
                file(name, true);
                return;
            }
            List<Path> below = Folder.files(Path.of(name));
            int skipped = 0;
            for (Path file : below) {
                int before = results;
                file(file.toString(), false);
                if (results == before) {
                    skipped++;
                    if (output.explain) {
                        terminal.tell(Ink.harmless(file + ": skipped"));
                    }
                }
            }
            String tally = "skipped " + skipped + " of " + below.size() + " files, which hold nothing to judge";
            if (skipped == below.size()) {
                String why = below.isEmpty()
                        ? "it has no files"
                        : "all " + skipped + " of its files were skipped; name one to see why";
                add(
                        Result.unjudged(
                                new Subject(name, null, null, device),
                                new Problem(0, "nothing to judge in this directory: " + why)),
                        Listing.NONE);
            } else if (skipped > 0) {
                terminal.tell(Ink.harmless(name) + ": " + tally + (output.explain ? "" : "; --explain names them"));
            }
        }

        /** A file that the user did not name gets no result if it holds nothing to judge. */
        private void file(String file, boolean named) {
            Subject whole = new Subject(file, null, null, device);
            guarded(whole, Listing.NONE, () -> {
                if (named || !isEmpty(file)) {
                    try (Input input = Input.open(file, terminal.in())) {
                        guarded(whole, input::quote, () -> sequences(file, input, named));
                    }
                }
            });
            if (waivers != null && reading.sequence == null) {
                waivers.sawAllOf(file);
            }
        }

        private static boolean isEmpty(String file) {
            return new File(file).isFile() && new File(file).length() == 0;
        }

        private void sequences(String file, Input input, boolean named) {
            for (Sequence read : named ? reading.read(input, device) : Folder.read(input, reading.options(device))) {
                reading.withMode(read).forEach(each -> sequence(file, each, input::quote));
            }
        }

        void sequence(String file, Sequence sequence, Listing listing) {
            Subject subject = new Subject(file, sequence.name(), sequence.dialect(), device);
            guarded(subject, listing, () -> {
                Setup setup = sequence.setup();
                Model model = output.explain
                        ? new Explainer(device, setup, strict, steps(subject))
                        : Model.start(device, setup, strict);
                sequence.replay(model);
                add(
                        Result.of(subject, model.finish(), sequence.findings(), sequence.assumptions())
                                .located(sequence::locate),
                        listing,
                        pages == null ? null : new CheckPages.Read(sequence, setup));
            });
        }

        private Consumer<Step> steps(Subject subject) {
            BiConsumer<String, Step> steps = report.steps(subject);
            return step -> steps.accept(TraceWriter.line(step.event()), step);
        }

        /** Whatever stops one file or sequence is its result, and the others are still judged. */
        private void guarded(Subject subject, Listing listing, Runnable work) {
            try {
                work.run();
            } catch (Terminal.OutputLost lost) {
                throw lost;
            } catch (RuntimeException | VirtualMachineError failure) {
                add(Result.unjudged(subject, Problem.of(failure)), listing);
            }
        }

        private void add(Result found, Listing listing) {
            add(found, listing, null);
        }

        private void add(Result found, Listing listing, CheckPages.@Nullable Read read) {
            Result result = waivers == null ? found : waivers.apply(found, listing);
            results++;
            report.add(result, listing);
            terminal.out().flush();
            if (result.problem() != null) {
                terminal.tell(result.subject().file(), result.problem(), listing);
            }
            exit = exit.and(Exit.of(result.verdict()));
            if (pages != null) {
                pages.add(result, listing, read);
            }
        }
    }
}
