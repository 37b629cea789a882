package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.results.Results;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Fact;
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
                        card.all("<pre class=\"example\"[^>]*>(.*?)</pre>").get(0));
                assertThat(Run.withInput(trace, "check", "--strict", "--device", id, "--format", "json", "-")
                                .out())
                        .as(trace)
                        .contains('"' + rule.id() + '"');
            }
        }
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
                .containsSubsequence("10 ms", "250 ms", "in use", "5 ms", "100 ms");
    }

    /** The columns are power, GRB, video, DISP and backlight, and then the same going down. */
    @Test
    void eachWaitOfThePowerSequenceSpansTheStepsOfItsRule() {
        Html timeline = page("devices/st7262/power.html").card("timeline");
        List<String> columns = timeline.all("class=\"grid\" d=\"M(\\S+)");
        assertThat(timeline.all("class=\"axis\" d=\"M([^\"]*)").stream()
                        .map(path -> path.split(" ", -1))
                        .map(path -> columns.indexOf(path[0]) + " to " + columns.indexOf(path[path.length - 2])))
                .containsExactly("1 to 3", "2 to 4", "4 to 5", "5 to 6", "6 to 9");
        assertThat(timeline.all("<a href=\"rules.html#st7262.([^\"]*)"))
                .containsExactly("power-on.disp", "power-on.backlight", "power-off.disp", "power-off.discharge");
        assertThat(page("devices/upd160083/power.html").card("timeline").all("<text[^>]*>([^<]*)"))
                .contains("any time")
                .doesNotContain("1 µs", "60 s");
    }

    @Test
    void aRegisterListsTheLevelsRulesAndErrataThatNameIt() {
        Html registers = page("devices/gc9503v/registers.html");
        assertThat(registers.card("register-11h").words())
                .contains("sets sleep to 0", "gc9503v.sleep-out.wait", "erratum sleep-out-repeated", "Read as:");
        assertThat(registers.card("register-0-9Ah").all("<li><a href=\"([^\"]*)"))
                .contains("voltages.html#quantity-VGMP", "rules.html#gc9503v.gate.9a")
                .doesNotContain("rules.html#gc9503v.gate.9b");
    }

    @Test
    void aByteLinksToARegisterOnlyWhereItIsAnAddress() {
        String toRegister = "<a href=\"registers.html#register-([^\"]*)\">[^<]*h[^<]*</a>";
        // The codes of this table pass through B1h and C5h, which are registers too.
        Html table = page("devices/a035vl01/voltages.html").card("quantity-VCOMDC");
        assertThat(table.words()).contains("177 (B1h)");
        assertThat(table.all(toRegister)).doesNotContain("B1h", "E0h");
        // "leave any code but 55h in 01h of page 0", on a chip that has both on several pages.
        assertThat(page("devices/hx8278/rules.html")
                        .card("hx8278.call.wake.effect")
                        .all(toRegister))
                .contains("0-01h")
                .doesNotContain("0-55h", "1-01h");
        // These are DSI data types.
        Html practice = page("devices/gc9503v/errata.html").card("practice-dsi-generic-writes");
        assertThat(practice.words()).contains("(13h, 23h, 29h)");
        assertThat(practice.all(toRegister)).doesNotContain("13h", "23h", "29h");
        assertThat(page("devices/st7262/power.html").all("<a href=\"([^\"]*)\">DISP</a> bit"))
                .containsOnly("registers.html#register-10h");
    }

    @Test
    void whatIsNotJudgedHasATableAndIsPointedToFromItsTopic() {
        for (String id : Devices.bundled().ids()) {
            DeviceSpec device = DeviceSpec.of(Devices.bundled().load(id));
            Html page = page("devices/" + id + "/not-judged.html");
            List<String> rows = page.all("<tr id=\"fact-[^\"]*\">(.*?)</tr>").stream()
                    .map(Html::plain)
                    .toList();
            assertThat(rows).hasSameSizeAs(device.facts());
            for (Fact fact : device.facts()) {
                assertThat(rows)
                        .anyMatch(row -> row.startsWith(fact.name()) && row.endsWith(fact.notJudged() + fact.source()));
            }
            assertThat(page.card("notes").words()).contains(id + ".not-judged");
        }
        // Only the ST7262's datasheet forbids an address that it does not list.
        assertThat(page("devices/gc9503v/not-judged.html").card("notes").words())
                .contains("unlisted-address");
        assertThat(page("devices/st7262/not-judged.html").card("notes").words()).doesNotContain("unlisted-address");
        assertThat(page("devices/a035vl01/power.html").card("not-judged").words())
                .contains("Power sequence: T1");
        assertThat(page("devices/st7262/timing.html").card("not-judged").words())
                .contains("Typical RGB timing");
        assertThat(page("devices/st7262/gamma.html").words()).contains("No curve is plotted", "no resistor values");
    }

    @Test
    void aStrapsLevelsAreInBinary() {
        assertThat(page("devices/gc9503v/index.html").card("pins-IM").words())
                .contains("\n1010 = 9-bit SPI, rising edge");
    }

    @Test
    void theTimingDiagramSpansWhatEachLimitCounts() {
        Html line = page("devices/st7262/timing.html").card("line");
        assertThat(line.words())
                .contains("Thw: min 2, max 8", "Thbp: min 4, max 48", "Th: min 808, max 896")
                .doesNotContain("Tvw");
        assertThat(line.words()).contains("Fclk: min 23 MHz, max 27 MHz");
        Html other = page("devices/gc9503v/timing.html");
        assertThat(other.card("line").words()).contains("pclk: min 4.5 µs", "max 35.71429 MHz");
        assertThat(other.card("frame").words()).contains("the frame rate: min 54 Hz, below 70 Hz");
        // Front porch, sync, active, sync with back porch, and all.
        assertThat(line.all("class=\"axis\" d=\"M(\\d+)")).containsExactly("70", "250", "610", "250", "70");
    }

    @Test
    void aVoltageTableLiesOverItsBand() {
        Html card = page("devices/gc9503v/voltages.html").card("quantity-VGH");
        assertThat(card.words()).contains("10 V to 12.5 V; a warning outside, and an error below 9 V");
        assertThat(page("devices/gc9503v/voltages.html").card("rail-VCI").words())
                .contains("2.5 V to 3.3 V; a warning above, and an error below 2.5 V or above 3.6 V");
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
