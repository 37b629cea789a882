package dev.panelcert.cli;

import dev.panelcert.reports.internal.JsonReport;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.TextReport;
import dev.panelcert.reports.internal.ci.JunitReport;
import dev.panelcert.reports.internal.ci.SarifReport;
import dev.panelcert.spec.Device;
import java.util.Locale;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Option;

/** The options that say how to print results, for any command to mix in. */
final class ReportOptions {
    enum Format {
        TEXT,
        JSON,
        SARIF,
        JUNIT;

        /** As shell completion and messages offer it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, sarif or junit.")
    Format format = Format.TEXT;

    @Option(
            names = "--explain",
            description = "Decode every event into fields, meanings and volts, and show every note.")
    boolean explain;

    /** {@code fileOf} gives the file that stands for a subject's name. */
    Report open(Terminal terminal, Device device, UnaryOperator<String> fileOf) {
        return switch (format) {
            case TEXT -> new TextReport(terminal.out(), terminal.colour(), explain);
            case JSON -> new JsonReport(terminal.out());
            case SARIF -> new SarifReport(terminal.out(), Rules.of(device), fileOf, explain);
            case JUNIT -> new JunitReport(terminal.out(), explain);
        };
    }
}
