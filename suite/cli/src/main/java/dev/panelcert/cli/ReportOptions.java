package dev.panelcert.cli;

import dev.panelcert.reports.internal.JsonReport;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.TextReport;
import picocli.CommandLine.Option;

/** The options that say how to print results, for any command to mix in. */
final class ReportOptions {
    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "text|json", description = "How to print the results; text by default.")
    Format format = Format.TEXT;

    @Option(
            names = "--explain",
            description = "Decode every event into fields, meanings and volts, and show every note.")
    boolean explain;

    Report open(Terminal terminal) {
        return switch (format) {
            case TEXT -> new TextReport(terminal.out(), terminal.colour(), explain);
            case JSON -> new JsonReport(terminal.out());
        };
    }
}
