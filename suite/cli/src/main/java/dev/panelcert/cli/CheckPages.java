package dev.panelcert.cli;

import dev.panelcert.model.Setup;
import dev.panelcert.model.internal.Remark;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.trace.TraceWriter;
import dev.panelcert.reports.internal.Ink;
import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.reports.internal.driver.DriverPages;
import dev.panelcert.reports.internal.driver.Replay;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Severity;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** {@code check --out}. A page that cannot be made does not change a result: it is said, and the others are made. */
final class CheckPages {
    private final Terminal terminal;
    private final DriverPages pages;
    private final boolean strict;
    private Exit exit = Exit.PASS;

    CheckPages(Terminal terminal, Path out, Device device, boolean strict) {
        this.terminal = terminal;
        this.strict = strict;
        pages = new DriverPages(out, device, strict);
    }

    /** What was read, and what it names. */
    record Read(Sequence sequence, Setup setup) {}

    /** {@code read} is null for an input that could not be read to its end. */
    void add(Result result, Report.Listing listing, @Nullable Read read) {
        attempt(() -> pages.add(
                result, listing, read == null ? null : replay(result.subject().device(), read)));
    }

    Exit finish() {
        attempt(() -> terminal.tell("wrote " + Ink.harmless(pages.finish().toString())));
        return exit;
    }

    private Replay replay(Device device, Read read) {
        Sequence sequence = read.sequence();
        return new Replay(
                device,
                read.setup(),
                strict,
                sequence::replay,
                line -> sequence.locate(new Remark("", Severity.NOTE, line, "", "", ""))
                        .line(),
                TraceWriter::line);
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            terminal.tell("panelcert: " + Problem.of(failure).message());
            exit = Exit.UNJUDGED;
        }
    }
}
