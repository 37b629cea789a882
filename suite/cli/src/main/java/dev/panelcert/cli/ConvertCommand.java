package dev.panelcert.cli;

import dev.panelcert.model.Finding;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.trace.TraceWriter;
import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.Report.Listing;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code convert}: standard output gets the trace alone, and all that is said about it goes to standard error. */
@CommandLine.Command(
        name = "convert",
        description = "Print what was read from a file, as a trace.",
        customSynopsis = "panelcert convert [OPTIONS] FILE",
        sortOptions = false,
        footer = {
            "",
            "Of several sequences it prints the longest, and names the others.",
            "",
            "Examples:",
            "  panelcert convert panel.c > init.trace",
            "  panelcert convert --sequence vendor_init -D BOARD_REV=2 panel.c",
            "  panelcert convert --bus spi9 --pins cs=D0,clk=D1,mosi=D2 boot.sr"
        })
final class ConvertCommand implements Command {
    @Mixin
    DeviceOptions devices = new DeviceOptions();

    @Mixin
    InputOptions reading = new InputOptions();

    @Parameters(paramLabel = "FILE", description = "A trace, a source file or a capture; - is standard input.")
    String file = "";

    @Override
    public Exit run(Terminal terminal) {
        Device device = devices.optional();
        try (Input input = Input.open(file, terminal.in())) {
            try {
                convert(reading.read(input, device), terminal);
                return Exit.PASS;
            } catch (BadInputException bad) {
                terminal.tell(file, Problem.of(bad), input::quote);
            }
        } catch (BadInputException unopened) {
            terminal.tell(file, Problem.of(unopened), Listing.NONE);
        }
        return Exit.UNJUDGED;
    }

    private void convert(List<Sequence> found, Terminal terminal) {
        Longest longest = Longest.of(found);
        if (longest.empty()) {
            for (Finding why : longest.sequence().findings()) {
                terminal.tell(new Problem(why.line(), why.message()).in(file));
            }
            throw new BadInputException("nothing to convert: "
                    + (longest.sequence().findings().isEmpty()
                            ? "it is empty but for comments"
                            : "none of its values is known"));
        }
        TraceWriter writer = new TraceWriter(terminal.out()::print);
        reading.withMode(longest.withMode()).forEach(each -> each.replay(writer));
        writer.finish();
        terminal.out().flush();
        describe(longest.sequence(), found, terminal);
    }

    private void describe(Sequence printed, List<Sequence> found, Terminal terminal) {
        if (printed.name() != null) {
            terminal.tell(file + ": read " + printed.name() + " as " + printed.dialect());
        }
        List<String> others = found.stream()
                .filter(each -> !each.equals(printed))
                .map(each -> each.name() == null ? "the file's " + each.dialect() : each.name())
                .toList();
        if (!others.isEmpty()) {
            terminal.tell(file + ": it also holds " + String.join(", ", others) + "; choose one with --sequence");
        }
        printed.assumptions().forEach(assumption -> terminal.tell(file + ": assumed: " + assumption));
        for (Finding fault : printed.findings()) {
            Finding finding = printed.locate(fault);
            terminal.tell(new Problem(finding.line(), finding.severity().label() + ": " + finding.message()).in(file));
        }
    }
}
