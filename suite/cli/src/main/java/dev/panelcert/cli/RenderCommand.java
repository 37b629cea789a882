package dev.panelcert.cli;

import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.VideoMode;
import dev.panelcert.model.internal.picture.Frame;
import dev.panelcert.model.internal.picture.Pipeline;
import dev.panelcert.model.internal.picture.PolarityMap;
import dev.panelcert.model.internal.picture.Rendering;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.reports.internal.Ink;
import dev.panelcert.reports.internal.Png;
import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.Report.Listing;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Severity;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code render}: one sequence goes through the model, and a picture through the state that it leaves. */
@CommandLine.Command(
        name = "render",
        description = "Draw what the panel would show after a trace or a driver's init.",
        customSynopsis = "panelcert render --device ID [OPTIONS] FILE --out OUT.png",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  panelcert render --device ID panel.c --out panel.png",
            "  panelcert render --device ID init.trace --image splash.png --out seen.png",
            "",
            "Exit status: 0 drawn, 2 could not draw."
        })
final class RenderCommand implements Command {
    @Mixin
    DeviceOptions devices = new DeviceOptions();

    @Option(names = "--out", paramLabel = "OUT.png", required = true, description = "Where to write the picture.")
    Path out = Path.of("");

    @Option(names = "--image", paramLabel = "IN.png", description = "What the host sends; a test card by default.")
    @Nullable
    Path image;

    @Option(names = "--polarity", description = "Draw the signs of the source outputs in place of the picture.")
    boolean polarity;

    @Mixin
    InputOptions reading = new InputOptions();

    @Parameters(paramLabel = "FILE", description = "Any file that check reads; - is standard input.")
    String file = "";

    @Override
    public Exit run(Terminal terminal) {
        Device device = devices.required();
        Pipeline.pictureOf(device);
        if (polarity && image != null) {
            throw new BadInputException("--polarity draws no image; give one of --polarity and --image");
        }
        Frame sent = image == null ? null : read(image);
        Sequence sequence;
        Outcome outcome;
        try (Input input = Input.open(file, terminal.in())) {
            try {
                sequence = choose(reading.read(input, device), terminal);
                Model model = Model.start(device, sequence.setup(), false);
                sequence.replay(model);
                outcome = model.finish();
            } catch (BadInputException bad) {
                terminal.tell(file, Problem.of(bad), input::quote);
                return Exit.UNJUDGED;
            }
        } catch (BadInputException unopened) {
            terminal.tell(file, Problem.of(unopened), Listing.NONE);
            return Exit.UNJUDGED;
        }
        Rendering rendering = polarity ? PolarityMap.render(device, outcome) : Pipeline.render(device, outcome, sent);
        write(rendering.frame());
        describe(rendering, sequence, outcome, terminal);
        return Exit.PASS;
    }

    private Sequence choose(List<Sequence> found, Terminal terminal) {
        Longest longest = Longest.of(found);
        if (found.size() > 1) {
            terminal.tell(
                    file + ": drew the longest of " + found.size() + " sequences; choose another with --sequence");
        }
        VideoMode mode = reading.mode;
        if (longest.empty() && mode == null) {
            throw new BadInputException("nothing to draw: it is empty but for comments");
        }
        return reading.withMode(longest.withMode()).get(0);
    }

    private static Frame read(Path png) {
        try (InputStream in = new FileInputStream(png.toFile())) {
            return Png.decode(in);
        } catch (IOException unread) {
            throw new BadInputException("cannot read the image " + unread.getMessage());
        } catch (BadInputException bad) {
            throw new BadInputException(png + ": " + bad.getMessage());
        }
    }

    private void write(Frame frame) {
        byte[] png = Png.encode(frame);
        try {
            for (Path input : image == null ? List.of(Path.of(file)) : List.of(Path.of(file), image)) {
                if (Files.exists(out) && Files.exists(input) && Files.isSameFile(input, out)) {
                    throw new BadInputException("--out would overwrite the input " + input + "; name another file");
                }
            }
            try (OutputStream stream = new FileOutputStream(out.toFile())) {
                stream.write(png);
            }
        } catch (IOException unwritten) {
            throw new BadInputException(
                    "cannot write the picture: " + unwritten.getMessage() + "; give --out a file in a writable folder");
        }
    }

    private void describe(Rendering rendering, Sequence sequence, Outcome outcome, Terminal terminal) {
        Frame frame = rendering.frame();
        String what = polarity ? "the polarity" : image == null ? "the test card" : image.toString();
        String name = sequence.name() == null ? "" : " (" + sequence.name() + ")";
        print(terminal, out + ": " + what + " after " + file + name + ", " + frame.width() + " x " + frame.height());
        for (Rendering.Step step : rendering.steps()) {
            print(terminal, "  " + step.text());
            print(terminal, "      = " + (step.causes().isEmpty() ? "" : step.causes() + " · ") + step.source());
        }
        if (rendering.steps().isEmpty()) {
            print(terminal, "  No stage is known to change the picture");
        }
        rendering.gaps().forEach(gap -> print(terminal, "not drawn: " + gap));
        if (outcome.notJudged() > 0) {
            print(terminal, "not drawn: any effect of the events that were not judged (" + outcome.notJudged() + ")");
        }
        Stream.of(rendering.assumptions(), sequence.assumptions(), outcome.assumptions())
                .flatMap(List::stream)
                .forEach(assumption -> print(terminal, "assumed: " + assumption));
        if (Stream.concat(sequence.findings().stream(), outcome.findings().stream())
                .anyMatch(finding -> finding.severity() == Severity.ERROR)) {
            print(terminal, "warning: the input has errors, so a real panel may differ; `panelcert check` lists them");
        }
    }

    private static void print(Terminal terminal, String line) {
        terminal.out().append(Ink.harmless(line)).append('\n');
    }
}
