package dev.panelcert.reports.internal.allure;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.panelcert.reports.internal.Tool;
import dev.panelcert.reports.internal.WholeFile;
import dev.panelcert.spec.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Carries Allure's history from one page to the next, in one file beside the page. */
final class Trends {
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A page of one file holds its data like this, in Base64. */
    private static final Pattern HISTORY = Pattern.compile("d\\('history/([a-z-]+\\.json)','([^']*)'\\)");

    private final Path file;
    private final String run;
    private final long number;
    private final JsonNode before;

    Trends(Path file, String run) throws IOException {
        this.file = file;
        this.run = run;
        JsonNode kept = Files.exists(file) ? read(file) : JSON.createObjectNode();
        boolean again = kept.path("run").asText().equals(run);
        before = kept.path(again ? "before" : "after");
        number = kept.path("number").asLong() + (again ? 0 : 1);
    }

    private static JsonNode read(Path file) throws IOException {
        try {
            JsonNode kept = JSON.readTree(file.toFile());
            if (kept.path("format").asInt() == FORMAT) {
                return kept;
            }
        } catch (JsonProcessingException damaged) {
            // Said below.
        }
        throw new BadInputException(file + " is damaged, or from a later release; remove it to start the trends anew");
    }

    /** Puts the earlier runs where Allure looks for them. */
    void give(Path results) throws IOException {
        Path history = Files.createDirectory(results.resolve("history"));
        for (Map.Entry<String, JsonNode> part : before.properties()) {
            if (part.getKey().matches("[a-z-]+\\.json")) {
                JSON.writeValue(history.resolve(part.getKey()).toFile(), part.getValue());
            }
        }
        JSON.writeValue(
                results.resolve("executor.json").toFile(),
                Map.of("name", Tool.LABEL, "buildOrder", number, "buildName", "run " + number + ", " + run));
    }

    /** Keeps the history of a page that has been made. */
    void take(String html) throws IOException {
        ObjectNode kept =
                JSON.createObjectNode().put("format", FORMAT).put("run", run).put("number", number);
        kept.set("before", before.isObject() ? before : JSON.createObjectNode());
        ObjectNode after = kept.putObject("after");
        for (Matcher part = HISTORY.matcher(html); part.find(); ) {
            after.set(part.group(1), JSON.readTree(Base64.getDecoder().decode(part.group(2))));
        }
        WholeFile.replace(file, JSON.writeValueAsBytes(kept));
    }
}
