package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.results.Results;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Timed runs, shards, saved failures and their merging, on made-up chips. */
class NightlyTest {
    @TempDir
    Path folder;

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    /** With a typo, the chip's voltage table turns back. */
    private void describe(String spec, boolean typo) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve(spec).resolve("demo")).resolve("device.toml"),
                FuzzTest.DEVICE.formatted("demo", typo ? "0.3 V" : "3 V", "3.5 V"));
    }

    private String[] arguments(String spec, String out, String more) {
        return Stream.concat(
                        Stream.of("fuzz", "--device", "demo", "--spec", path(spec), "--out", path(out)),
                        Stream.of(more.split(" ")))
                .toArray(String[]::new);
    }

    private Run fuzz(String spec, String out, String more) {
        return Run.of(arguments(spec, out, more));
    }

    private Results read(String... names) {
        return Results.read(Stream.of(names).map(folder::resolve).toList());
    }

    private static List<String> work(Results results) {
        return results.entries().stream()
                .map(entry -> entry.id() + entry.status() + entry.cases() + entry.rules())
                .toList();
    }

    private static List<String> caveats(Results results) {
        return results.caveats().stream().map(Results.Caveat::message).toList();
    }

    /** A file of the Allure page of some results. */
    private JsonNode allure(Results results, String name) throws IOException {
        Path page = folder.resolve("site/index.html");
        results.writeAllure(page);
        Matcher data = Pattern.compile("d\\('" + name + "','([^']*)'\\)").matcher(Files.readString(page));
        assertThat(data.find()).isTrue();
        return new ObjectMapper().readTree(Base64.getDecoder().decode(data.group(1)));
    }

    @Test
    void shardsDivideTheWorkAndWhatIsWrongWithThemIsNamed() throws IOException {
        describe("spec", false);
        fuzz("spec", "whole", "--seed 5 --tries 10 --threads 1");
        assertThat(fuzz("spec", "both", "--seed 5 --tries 10 --shard 1/2").status())
                .isZero();
        Results half = read("both");
        assertThat(caveats(half)).containsExactly("shard 2/2 is missing");
        assertThat(half.verdict()).isEqualTo(Outcome.Verdict.UNJUDGED);
        assertThat(allure(half, "widgets/summary.json").at("/statistic/broken").asInt())
                .isOne();

        fuzz("spec", "both", "--seed 5 --tries 10 --shard 2/2");
        assertThat(work(read("both"))).containsExactlyInAnyOrderElementsOf(work(read("whole")));
        assertThat(read("both").verdict()).isEqualTo(Outcome.Verdict.PASS);

        fuzz("spec", "again", "--seed 5 --tries 10 --shard 2/2");
        assertThat(caveats(read("both", "again")))
                .singleElement()
                .asString()
                .startsWith("duplicate results of shard 2/2");
        assertThat(read("both", "again").cases()).isEqualTo(read("whole").cases());

        fuzz("spec", "both", "--seed 6 --tries 10 --shard 2/2");
        assertThat(read("both").verdict()).isEqualTo(Outcome.Verdict.UNJUDGED);

        describe("other", true);
        fuzz("other", "both", "--seed 6 --tries 10 --shard 2/2");
        assertThat(String.join("\n", caveats(read("both"))))
                .contains("different seeds: 5 in shard 1/2, 6 in shard 2/2", "different specs");

        Files.delete(folder.resolve("whole/shards/1-of-1/demo+voltage-steps.json"));
        assertThat(Run.of("report", "--out", path("site"), path("whole")).err()).contains("results that its run saved");
    }

    @Test
    void aFailureIsKeptRetriedAndNeverHiddenByAPassOfTheSameProperty() throws IOException {
        describe("spec", true);
        assertThat(fuzz("spec", "bad", "--seed 1 --tries 10").status()).isOne();
        Run next = fuzz("spec", "bad", "--seed 2 --tries 10");
        assertThat(next.err()).contains("retried demo/voltage-steps: it still fails");
        assertThat(folder.resolve("bad/failures/demo").toFile().list())
                .containsExactlyInAnyOrder("voltage-steps.json", "voltage-steps.trace");

        describe("spec", false);
        fuzz("spec", "good", "--seed 2 --tries 10");
        assertThat(read("bad", "good").verdict()).isEqualTo(Outcome.Verdict.FAIL);
        assertThat(read("good", "bad").verdict()).isEqualTo(Outcome.Verdict.FAIL);
        assertThat(allure(read("bad", "good"), "widgets/summary.json")
                        .at("/statistic/failed")
                        .asInt())
                .isOne();

        Run mended = fuzz("spec", "bad", "--seed 3 --tries 10");
        assertThat(mended.status()).isZero();
        assertThat(mended.err()).contains("it no longer fails");
        assertThat(folder.resolve("bad/failures/demo")).isEmptyDirectory();
        assertThat(folder.resolve("bad/fixed/demo/voltage-steps.trace")).exists();
        for (int twice = 0; twice < 2; twice++) {
            assertThat(allure(read("bad"), "widgets/history-trend.json"))
                    .extracting(night -> night.at("/data/failed").asInt())
                    .containsExactly(0, 1);
        }
    }

    @Test
    void aTimedRunEndsAndGivesItsRate() throws IOException {
        describe("spec", false);
        Run run = fuzz("spec", "out", "--seed 1 --duration 300ms");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).containsPattern("PASS .* [0-9]+ cases per second");
        assertThat(caveats(read("out"))).isEmpty();
    }

    @Test
    void theShortestRunStillPutsEveryPropertyToTheTest() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("spec/demo")).resolve("device.toml"),
                FuzzTest.DEVICE.formatted("demo", "3 V", "9 V"));
        Run run = fuzz("spec", "out", "--seed 1 --duration 1ms");
        assertThat(run.out()).contains("no generated input trips demo.vx").doesNotContain("not reached");
        assertThat(run.status()).isOne();
    }

    @Test
    void resultsThatLeftAPropertyOutAreNoPass() throws IOException {
        describe("spec", false);
        fuzz("spec", "out", "--seed 1 --tries 1");
        Path manifest = folder.resolve("out/shards/1-of-1/run.json");
        Files.delete(manifest.resolveSibling("demo+voltage-steps.json"));
        Files.writeString(manifest, Files.readString(manifest).replaceFirst("\"saved\" : [0-9]+", "\"saved\" : 1"));
        assertThat(caveats(read("out"))).singleElement().asString().endsWith("did not reach 1 of its properties");
        assertThat(read("out").verdict()).isEqualTo(Outcome.Verdict.UNJUDGED);
    }

    @Test
    void aSavedFailureOutlivesARunOfAnotherDeviceAndIsRetriedByAnyShard() throws IOException {
        describe("spec", true);
        fuzz("spec", "out", "--seed 1 --tries 2");
        Run other = Run.of("fuzz", "--device", "a035vl01-touch", "--tries", "1", "--seed", "1", "--out", path("out"));
        assertThat(other.status()).isZero();
        assertThat(other.err()).contains("not retried demo/voltage-steps");
        assertThat(caveats(read("out")))
                .singleElement()
                .asString()
                .startsWith("demo/voltage-steps failed in an earlier run");
        assertThat(read("out").verdict()).isEqualTo(Outcome.Verdict.UNJUDGED);

        // Each is alone in the folder, so one of the two retries a property that is not its own.
        assertThat(fuzz("spec", "out", "--seed 2 --tries 1 --shard 1/30").err()).contains("it still fails");
        assertThat(fuzz("spec", "out", "--seed 2 --tries 1 --shard 2/31").err()).contains("it still fails");

        Files.writeString(folder.resolve("out/failures/demo/voltage-steps.json"), "");
        assertThat(fuzz("spec", "out", "--seed 2").err()).contains("is damaged");
        assertThat(folder.resolve("out/shards/2-of-31/run.json")).exists();
    }

    @Test
    void aShardLeftFromLastNightDoesNotCostThatNightItsPointInTheTrend() throws IOException {
        describe("spec", false);
        fuzz("spec", "out", "--seed 1 --tries 1 --shard 1/2");
        fuzz("spec", "out", "--seed 1 --tries 1 --shard 2/2");
        assertThat(allure(read("out"), "widgets/history-trend.json")).hasSize(1);
        assertThat(fuzz("spec", "out", "--tries 1 --shard 2/2").err()).contains("give every shard the same --seed");
        assertThat(allure(read("out"), "widgets/history-trend.json")).hasSize(2);
    }

    private List<String> rawAllure(String out) throws IOException {
        List<String> texts = new ArrayList<>();
        for (File file : folder.resolve(out).resolve("allure-results").toFile().listFiles()) {
            texts.add(Files.readString(file.toPath()));
        }
        return texts;
    }

    @Test
    void aKilledRunKeepsWhatHadFinished() throws Exception {
        describe("spec", true);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments("spec", "out", "--seed 1 --duration 5m")));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            assertThat(process.inputReader(StandardCharsets.UTF_8)
                            .lines()
                            .anyMatch("fuzz: failed demo/voltage-steps"::equals))
                    .isTrue();
            assertThat(fuzz("spec", "out", "--seed 1").err()).contains("another run is writing");
            assertThat(fuzz("spec", "out", "--seed 1 --shard 1/2").err()).contains("another run is writing shard 1/1");
        } finally {
            process.destroyForcibly().waitFor();
        }
        Results results = read("out");
        assertThat(results.verdict()).isEqualTo(Outcome.Verdict.FAIL);
        assertThat(caveats(results)).singleElement().asString().contains("was cut short");
        assertThat(folder.resolve("out/failures/demo/voltage-steps.trace")).exists();
        assertThat(rawAllure("out")).anyMatch(result -> result.contains("was cut short"));

        describe("spec", false);
        assertThat(fuzz("spec", "out", "--seed 1 --tries 1").status()).isZero();
        assertThat(rawAllure("out")).isNotEmpty().noneMatch(result -> result.contains("was cut short"));
    }
}
