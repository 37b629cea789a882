package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.results.Results;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the spec browser holds. {@link BrowserTest} has how it behaves. */
class SiteTest {
    @TempDir
    Path folder;

    @Test
    void everyLinkLeadsSomewhereInTheSite() throws IOException {
        assertThat(Html.deadEnds(SiteFixture.site())).isEmpty();
        assertThat(page("index.html").all("href=\"devices/([^/]*)/index.html\""))
                .isEqualTo(SiteFixture.devices().ids());
    }

    @Test
    void everyRuleHasItsLinkItsSourceAndAnExampleThatBreaksIt() {
        for (String id : Devices.bundled().ids()) {
            Device device = Devices.bundled().load(id);
            Html rules = page("devices/" + id + "/rules.html");
            for (Rule rule : device.rules()) {
                Html card = rules.card(rule.id());
                assertThat(card.words()).contains(rule.summary(), rule.source());
                String trace = Html.plain(
                        card.all("<pre class=\"example\">(.*?)</pre>").get(0));
                assertThat(Run.withInput(trace, "check", "--strict", "--device", id, "--format", "json", "-")
                                .out())
                        .as(trace)
                        .contains('"' + rule.id() + '"');
            }
            Html common = page("rules.html");
            for (Rule rule : Rules.of(device).values()) {
                assertThat(rules.card(rule.id()).words()
                                + common.card(rule.id()).words())
                        .as("%s; a rule of no device needs a line in rule-examples.properties", rule.id())
                        .containsAnyOf("An example that breaks it", "Broken by:");
            }
        }
    }

    @Test
    void eachExampleInSourceBreaksItsRule() throws IOException {
        int tried = 0;
        for (Rule rule : Rules.common()) {
            for (String code : page("rules.html").card(rule.id()).all("<pre class=\"example\">(.*?)</pre>")) {
                Path file = Files.writeString(folder.resolve("example.c"), Html.plain(code));
                assertThat(Run.of("check", "--device", "gc9503v", "--format", "json", file.toString())
                                .out())
                        .contains('"' + rule.id() + '"');
                tried++;
            }
        }
        assertThat(tried).isGreaterThanOrEqualTo(4);
    }

    @Test
    void eachPowerSequencePassesAndGoesDownAgain() {
        for (String id : Devices.bundled().ids()) {
            String trace = Html.plain(page("devices/" + id + "/power.html")
                    .all("<pre class=\"trace\">(.*?)</pre>")
                    .get(0));
            assertThat(Run.withInput(trace, "check", "--strict", "--device", id, "-")
                            .out())
                    .contains("0 errors, 0 warnings");
            assertThat(trace).as(id).contains(" 0V");
        }
        assertThat(page("devices/st7262/power.html").card("timeline").all("<text[^>]*>([^<]*)"))
                .contains("GRB", "DISP", "backlight", "video")
                .containsSubsequence("10 ms", "250 ms", "5 ms", "100 ms");
    }

    @Test
    void theTimingDiagramSpansWhatEachLimitCounts() {
        Html line = page("devices/st7262/timing.html").card("line");
        assertThat(line.words())
                .contains("Thw: min 2, max 8", "Thbp: min 4, max 48", "Th: min 808, max 896")
                .doesNotContain("Tvw");
        // Front porch, sync, active, sync with back porch, and all.
        assertThat(line.all("class=\"axis\" d=\"M(\\d+)")).containsExactly("70", "220", "500", "220", "70");
    }

    @Test
    void aVoltageTableLiesOverItsBand() {
        Html card = page("devices/gc9503v/voltages.html").card("quantity-VGH");
        assertThat(card.words()).contains("10 V to 12.5 V; beyond is a warning, and below 9 V an error");
        double top = Double.parseDouble(
                card.all("class=\"allowed\" d=\"M\\S+ (\\S+)").get(0));
        double bottom = Double.parseDouble(
                card.all("class=\"allowed\" d=\"[^\"]* (\\S+)Z").get(0));
        List<String> inside = card.all("class=\"dot \" d=\"M\\S+ (.*?)</title>").stream()
                .filter(dot -> {
                    double y = Double.parseDouble(dot.substring(0, dot.indexOf('h')));
                    return y >= top && y <= bottom;
                })
                .map(dot -> dot.substring(dot.indexOf(": ") + 2))
                .toList();
        assertThat(inside).containsExactly("10 V", "10.43 V", "11.07 V", "11.43 V", "12 V", "12.41 V");
        // Only VGH - VGL, at most 32 V, bounds this one, and VGL resets to -11 V.
        assertThat(page("devices/hx8278/voltages.html")
                        .card("quantity-VGH_room_temp")
                        .words())
                .contains("up to 20.4 V (hx8278.gate-swing.room)");
        assertThat(page("devices/upd160083/gamma.html").all("<svg [^>]*aria-label=\"([^\"]*)"))
                .contains("The curve positive", "The curve negative", "The resistors of the ladder");
    }

    @Test
    void resultsAddTheAllurePageAndEachRulesCoverage() throws IOException {
        String id = "a035vl01-touch";
        Run.of("fuzz", "--device", id, "--seed", "1", "--tries", "2", "--out", folder.toString());
        assertThat(Run.of("report", "--device", id, "--out", folder.toString()).status())
                .isZero();
        assertThat(Html.of(folder.resolve("index.html")).text()).contains("href=\"allure/index.html\"");
        assertThat(folder.resolve("allure/index.html")).exists();
        Outcome.Coverage counts = Results.read(List.of(folder)).coverage().get(id + ".read-only");
        assertThat(counts.tripped()).isGreaterThan(1);
        assertThat(Html.of(folder.resolve("devices/" + id + "/rules.html"))
                        .card(id + ".read-only")
                        .words())
                .contains(String.format(Locale.US, "tripped %,d times", counts.tripped()));
        assertThat(page("index.html").text()).doesNotContain("allure/index.html");
    }

    @Test
    void aFolderThatCannotBeWrittenIsNamed() throws IOException {
        Run run = Run.of(
                "report", "--out", Files.createFile(folder.resolve("file")).toString());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is a file, and must be a folder");
    }

    private static Html page(String name) {
        return Html.of(SiteFixture.site().resolve(name));
    }
}
