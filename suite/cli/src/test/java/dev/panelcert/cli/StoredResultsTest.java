package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run results as the first release wrote them. Users hold such files, so these are never written anew. */
class StoredResultsTest {
    private static final Path STORED = Path.of("src/test/resources/stored/format-1");

    @TempDir
    Path folder;

    @BeforeEach
    void copyThem() throws IOException {
        try (Stream<Path> files = Files.walk(STORED)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(STORED.relativize(file).toString()));
            }
        }
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private ObjectNode json(String name) throws IOException {
        return (ObjectNode) new ObjectMapper().readTree(folder.resolve(name).toFile());
    }

    private Run report(String out) {
        return Run.of("report", "--spec", path("spec"), "--out", path(out), path("night"));
    }

    /** Keys may be added, and no value may go or change. */
    private static void assertHolds(JsonNode now, JsonNode then, String at) {
        if (then.isObject()) {
            then.fieldNames().forEachRemaining(key -> assertHolds(now.path(key), then.get(key), at + "/" + key));
        } else if (then.isArray()) {
            assertThat(now).as(at).hasSameSizeAs(then);
            for (int i = 0; i < then.size(); i++) {
                assertHolds(now.get(i), then.get(i), at + "/" + i);
            }
        } else {
            assertThat((Object) now).as(at).isEqualTo(then);
        }
    }

    @Test
    void aShardGivesTheSummaryThatItGaveThen() throws IOException {
        Run run = report("again");
        assertThat(run.out()).as(run.err()).contains("FAIL  3 passed, 1 failed, 1 skipped; 31 cases");
        assertHolds(json("again/fuzz.json"), json("site/fuzz.json").without("tool"), "");
    }

    @Test
    void theNextNightRetriesItsFailureAndExtendsItsTrend() throws IOException {
        Run next = Run.of("fuzz", "--device", "demo", "--spec", path("spec"), "--tries", "1", "--out", path("night"));
        assertThat(next.err()).contains("retried demo/voltage-steps: it still fails");

        report("site");
        assertThat(json("site/allure/history.json").at("/after/history-trend.json"))
                .extracting(night -> night.at("/data/broken").asInt())
                .containsExactly(0, 7);
    }

    @Test
    void aDriversSavedCallsAreRetried() {
        HostProgram.need("sh");
        String hasty = """
                while read -r line; do
                    case $line in hello*) echo supports init ;; *) printf 'write 11\\nwrite 29\\nok\\n' ;; esac
                done
                """;
        Run next =
                Run.of("fuzz", "--device", "gc9503v", "--tries", "1", "--out", path("driver"), "--", "sh", "-c", hasty);
        assertThat(next.err()).contains("retried gc9503v/driver.sleep-out.wait: it still fails");
    }
}
