package dev.panelcert.reports.internal.allure;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.panelcert.reports.internal.Tool;
import dev.panelcert.spec.BadInputException;
import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.ga.GaPlugin;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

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
     * Writes the page.
     *
     * @param runs each a run's folder, or the folder of results in it
     */
    public static void write(List<Path> runs, Path page) throws IOException {
        List<Path> results = new ArrayList<>();
        for (Path run : runs) {
            results.add(resultsOf(run));
        }
        Path scratch = Files.createTempDirectory("panelcert-allure");
        Path raw = scratch.resolve("index.html");
        try {
            new ReportGenerator(configuration())
                    .generateSingleFile(scratch, results.stream().distinct().toList());
            String html = TAG_SCRIPTS
                    .matcher(Files.readString(raw))
                    .replaceAll("")
                    .replaceFirst("<meta charset=\"utf-8\">", "$0" + POLICY);
            if (html.contains("gtag(") || html.contains("src=\"http") || !html.contains(POLICY)) {
                throw new IllegalStateException("Allure's page has changed, and its analytics could not be removed");
            }
            Files.createDirectories(page.toAbsolutePath().getParent());
            Files.writeString(page, html);
        } finally {
            Files.deleteIfExists(raw);
            Files.deleteIfExists(scratch);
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

    private static Path resultsOf(Path run) throws IOException {
        Path folder = Files.isDirectory(run.resolve(RESULTS)) ? run.resolve(RESULTS) : run;
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*-result.json")) {
                int count = 0;
                for (Path file : files) {
                    requireWhole(file);
                    count++;
                }
                if (count > 0) {
                    return folder.toAbsolutePath().normalize();
                }
            }
        }
        throw new BadInputException(run + " holds no results; name the --out folder of a `panelcert fuzz` run");
    }

    /** Allure passes over a result that it cannot read, and that one could be a failure. */
    private static void requireWhole(Path file) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new JsonParseException(parser, "not an object");
            }
            parser.skipChildren();
        } catch (JsonProcessingException broken) {
            throw new BadInputException(
                    file + " is cut short or is not an Allure result; run fuzz again, or remove it");
        }
    }
}
