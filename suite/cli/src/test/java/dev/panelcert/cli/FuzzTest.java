package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzTest {
    static final String DEVICE = """
            format = 1
            [device]
            id = "%s"
            name = "DEMO"
            datasheet = "DEMO <img src=x> v1"
            summary = "A made-up chip"
            [interface]
            style = "commands"
            source = "1"
            [[register]]
            name = "LEVEL"
            address = 0x20
            reset = 0
            source = "2"
            fields = [{ name = "CODE", bits = "1:0" }]
            [[quantity]]
            name = "VX"
            code = "CODE"
            table = ["1 V", "2 V", "%s", "4 V"]
            source = "3"
            [[limit]]
            id = "vx"
            summary = "VX has a maximum"
            value = "VX"
            max = "%s"
            source = "4"
            """;

    @TempDir
    Path folder;

    private void describe(String id, String third, String max) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("spec").resolve(id)).resolve("device.toml"),
                DEVICE.formatted(id, third, max));
    }

    private Run fuzz(String id) {
        return Run.of(
                "fuzz", "--spec", path("spec"), "--device", id, "--seed", "3", "--tries", "20", "--out", path(id));
    }

    private Run replay(String id, String batch) {
        return Run.of("fuzz", "--device", id, "--spec", path("spec"), "--replay", batch);
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void aUsersDeviceGetsTheSuiteAndWhatDoesNotApplyIsSkipped() throws IOException {
        describe("good", "3 V", "3.5 V");
        Run run = fuzz("good");
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).contains("skipped ladders: the device has no curve", "PASS", "--seed 3 --tries 20");
        assertThat(run.out()).containsPattern("good: \\d+ of \\d+ properties hold, \\d+ skipped;");
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("good/fuzz.json").toFile());
        assertThat(summary.get("format").asInt()).isEqualTo(1);
        assertThat(summary.at("/devices/0/rules/good.vx/tripped").asLong()).isPositive();
        assertThat(fuzz("good").out()).isEqualTo(run.out());
    }

    @Test
    void aRuleThatCannotBeTrippedFails() throws IOException {
        describe("idle", "3 V", "9 V");
        Run run = fuzz("idle");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("failed rule.vx: no generated input trips idle.vx", "--replay rule.vx:3:2");
        assertThat(replay("idle", "rule.vx:3:2").status()).isOne();
    }

    @Test
    void aFailureReplaysAndNoPassHidesItOnAPageThatContactsNobody() throws IOException {
        describe("typo", "0.3 V", "3.5 V");
        describe("good", "3 V", "3.5 V");
        Run failed = fuzz("typo");
        String trace = path("typo/failures/typo/voltage-steps.trace");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out())
                .contains(
                        "replay: panelcert fuzz --device typo --spec " + path("spec") + " --replay voltage-steps:3:20");
        Run replayed = replay("typo", "voltage-steps:3:20");
        assertThat(replayed.status()).isOne();
        assertThat(replayed.out())
                .startsWith(Files.readString(Path.of(trace)).split("\n\n# Property", 2)[0])
                .contains("FAIL  typo/voltage-steps: ");
        assertThat(replay("good", "voltage-steps:3:20").status()).isZero();
        assertThat(replay("good", "ladders:3:20").status()).isEqualTo(2);
        assertThat(Run.of("check", "--strict", "--device", "typo", "--spec", path("spec"), "--format", "json", trace)
                        .json()
                        .at("/results/0/events/judged")
                        .asInt())
                .isEqualTo(3);
        fuzz("good");

        Run report = Run.of("report", "--out", path("site"), "--device", "a035vl01-touch", path("typo"), path("good"));
        assertThat(report.status()).as(report.err()).isZero();
        String html = Files.readString(folder.resolve("site/allure/index.html"));
        assertThat(html)
                .doesNotContain("googletagmanager", "gtag(", "dataLayer", "=\"http")
                .contains("Content-Security-Policy");
        Map<String, String> data = Pattern.compile("d\\('([^']*)','([^']*)'\\)")
                .matcher(html)
                .results()
                .collect(Collectors.toMap(
                        file -> file.group(1),
                        file -> new String(Base64.getDecoder().decode(file.group(2)), StandardCharsets.UTF_8)));
        JsonNode counts =
                new ObjectMapper().readTree(data.get("widgets/summary.json")).get("statistic");
        assertThat(counts.get("failed").asInt()).isEqualTo(1);
        assertThat(counts.get("skipped").asInt()).isPositive();
        assertThat(counts.get("total").asInt())
                .isEqualTo(2
                        * new ObjectMapper()
                                .readTree(folder.resolve("good/fuzz.json").toFile())
                                .at("/devices/0/properties")
                                .size());
        assertThat(String.join("\n", data.values()))
                .contains("# Property: A voltage table", "DEMO &lt;img src=x&gt; v1, 3")
                .doesNotContain("\"host\"", "<img");
    }

    @Test
    void badUseIsNamed() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("cut/shards/1-of-1")).resolve("run.json"),
                "{\"format\": 1, \"to");
        Files.writeString(
                Files.createDirectories(folder.resolve("new/shards/1-of-1")).resolve("run.json"), "{\"format\": 2}");
        assertRefused("holds no results", "report", "--out", path("site"), path("none"));
        assertRefused("is damaged", "report", "--out", path("site"), path("cut"));
        assertRefused("has format 2", "report", "--out", path("site"), path("new"));
        for (String shard : List.of("0/2", "3/2", "1", "a/b", "1/0")) {
            assertRefused("--shard takes I/N", "fuzz", "--device", "a035vl01-touch", "--shard", shard);
        }
        for (String batch : List.of("ladders", "ladders:1:0", "ladders:x:1", "ladders:99999999999999999999:1")) {
            assertRefused("--replay takes", "fuzz", "--device", "a035vl01-touch", "--replay", batch);
        }
        assertRefused("has no property 'nope'", "fuzz", "--device", "a035vl01-touch", "--replay", "nope:1:1");
        assertRefused("--replay goes with", "fuzz", "--replay", "ladders:1:1", "--seed", "2");
        assertRefused("name an adapter", "fuzz", "--waivers", "waivers.toml");
        assertRefused("'10m' is no option's value", "fuzz", "--device", "gc9503v", "--out", path("out"), "10m");
        assertRefused("has no work", "fuzz", "--device", "a035vl01-touch", "--shard", "999/999");
        assertRefused("--duration takes a time", "fuzz", "--duration", "soon");
        assertRefused("--threads must be", "fuzz", "--threads", "0");
        assertRefused("name the chip", "fuzz", "--", "./adapter");
        assertRefused("--tries must be at least 1", "fuzz", "--tries", "0");
        assertRefused(
                "cannot write results", "fuzz", "--device", "gc9503v", "--out", path("cut/shards/1-of-1/run.json"));
    }

    private static void assertRefused(String message, String... args) {
        Run run = Run.of(args);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
