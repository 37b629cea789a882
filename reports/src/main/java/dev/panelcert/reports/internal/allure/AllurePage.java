package dev.panelcert.reports.internal.allure;

import dev.panelcert.reports.internal.Tool;
import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.ga.GaPlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns Allure results into one HTML file that opens from disk and contacts nobody. */
public final class AllurePage {
    /** The folder of a run that holds its Allure results. */
    public static final String RESULTS = "allure-results";

    /** Allure's template holds these whatever its plugins are. Data in the page is Base64, so it cannot match. */
    private static final Pattern TAG_SCRIPTS = Pattern.compile(
            "<script async src=\"https:[^\"]*\"></script>|<script>\\s*window\\.dataLayer[^<]*</script>");

    /** So that the browser itself refuses any request, whatever a result holds. */
    private static final String POLICY =
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src data: blob: 'unsafe-inline' 'unsafe-eval'\">";

    private AllurePage() {}

    /**
     * Writes the page, and the history for the next one's trends beside it.
     *
     * @param run names the run, so that reporting it again adds no point to the trends
     * @param results writes the results into the folder that it is given
     */
    public static void write(Path page, String run, Consumer<Path> results) throws IOException {
        Path scratch = Files.createTempDirectory("panelcert-allure");
        Path raw = scratch.resolve("index.html");
        try {
            Path folder = Files.createDirectory(scratch.resolve(RESULTS));
            results.accept(folder);
            Trends trends = new Trends(page.resolveSibling("history.json"), run);
            trends.give(folder);
            new ReportGenerator(configuration()).generateSingleFile(scratch, List.of(folder));
            String html = TAG_SCRIPTS
                    .matcher(Files.readString(raw))
                    .replaceAll("")
                    .replaceFirst("<meta charset=\"utf-8\">", "$0" + POLICY);
            if (html.contains("gtag(") || html.contains("src=\"http") || !html.contains(POLICY)) {
                throw new IllegalStateException("Allure's page has changed, and its analytics could not be removed");
            }
            Files.createDirectories(page.toAbsolutePath().getParent());
            Files.writeString(page, html);
            trends.take(html);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** The bundled configuration, less the plugin that reports each generation to its makers. */
    static Configuration configuration() {
        Configuration bundled = ConfigurationBuilder.bundled().build();
        return ConfigurationBuilder.empty()
                .withExtensions(bundled.getExtensions().stream()
                        .filter(extension -> !(extension instanceof GaPlugin))
                        .toList())
                .withReportName(Tool.LABEL)
                .build();
    }
}
