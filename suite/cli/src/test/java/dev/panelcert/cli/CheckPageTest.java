package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check --out}. */
class CheckPageTest {
    private static final String FAULTY = "../../examples/gc9503v/panel-faulty.c";
    private static final String GOOD = "../../examples/gc9503v/panel.c";

    @TempDir
    Path folder;

    @Test
    void thePageShowsTheDriverAndChangesNoResult() throws IOException {
        Run run = check("gc9503v", "", FAULTY);
        Run plain = Run.of("check", "--device", "gc9503v", FAULTY);
        assertThat(run.out()).isEqualTo(plain.out());
        assertThat(run.status()).isEqualTo(1);
        Html page = page("index.html");
        assertThat(page.all("id=\"line-(\\d+)\" class=\"error\"")).containsExactly("26", "31", "35");
        assertThat(page.all("(?<=id=\"line-28\")(.*?)</tr>").get(0)).contains("VGMP = 5.9 V");
        assertThat(page.all("<text[^>]*>([^<]*)")).contains("1 ms", "11h", "Sleep Out", "29h", "▲ error");
        assertThat(page.text()).contains("VGMP against its limits").doesNotContain("<script");
        assertThat(Html.deadEnds(folder.resolve("out"))).isEmpty();

        Run.of(
                "render",
                "--device",
                "gc9503v",
                FAULTY,
                "--out",
                folder.resolve("seen.png").toString());
        assertThat(Base64.getDecoder()
                        .decode(page.all("image/png;base64,([^\"]*)").get(0)))
                .isEqualTo(Files.readAllBytes(folder.resolve("seen.png")));
    }

    @Test
    void severalResultsAreListedAndAnEarlierRunsPagesGo() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.trace"), "write 11\ndelay soon\n");
        check("gc9503v", "", GOOD, FAULTY, broken.toString(), "missing.c");
        assertThat(page("index.html").all("class=\"badge[^>]*>([^<]+)"))
                .containsExactly("fail", "not judged", "not judged", "pass");
        assertThat(page("index.html").words())
                .contains("1 passed, 1 failed, 2 could not be judged", "0 errors, 0 warnings; 13 of 13 events judged");
        assertThat(page("result-3.html").words()).contains("Not judged", "Line 2:", "delay soon", "This is no pass");
        assertThat(page("result-3.html").all("id=\"line-(\\d+)\" class=\"warning\""))
                .containsExactly("2");
        assertThat(Html.deadEnds(folder.resolve("out"))).isEmpty();

        assertThat(check("gc9503v", "", GOOD).status()).isZero();
        assertThat(folder.resolve("out").toFile().list()).containsExactly("index.html");
    }

    @Test
    void anInputThatShutsDownShowsItsLastPicture() {
        check("gc9503v", "write 11\ndelay 120ms\nwrite 29\ndelay 1s\nwrite 28\nwrite 10\n", "-");
        assertThat(page("index.html").words()).contains("After line 4, the last moment with a picture");
    }

    @Test
    void aRailIsShownOutsideItsLimitAndACurveBesideItsDefault() {
        check("st7262", "power VDD 3.7V\npower VDDI 3.3V\npower PVDD 3.7V\n", "-");
        assertThat(page("index.html").all("<td>VDD</td>(.*?)</tr>").get(0))
                .contains("3.7 V", "outside", "st7262.supply.vdd");
        check("hx8278", "write 00 02\nwrite 05 00\n", "-");
        assertThat(page("index.html").all("<h3>(\\w+)</h3>(?:(?!<h3>).)*class=\"earlier\""))
                .containsExactly("digital_red_positive");
    }

    @Test
    void aHugeInputGivesASmallPageThatStillHasItsLastError() {
        check("gc9503v", "write 3A 60\ndelay 2ms\n".repeat(30_000) + "write 11\nwrite 29\n", "-");
        Html page = page("index.html");
        assertThat(page.text().length()).isLessThan(1_500_000);
        assertThat(page.all("id=\"line-(\\d+)\" class=\"error\"")).containsExactly("60002");
        assertThat(page.words())
                .contains(
                        "Only its first 4,000 events and waits are decoded",
                        "lines left out",
                        "Only the start of the input is drawn");
    }

    @Test
    void noNumberOfFindingsPushesOneOffThePage() throws IOException {
        String trace = "write 3A 00\nwrite 33 00\ndelay 2ms\n".repeat(1500) + "write 11\nwrite 29\n";
        Run run = check("gc9503v", trace, "--format", "json", "-");
        List<String> found = run.json().at("/results/0/findings").findValuesAsText("line");
        assertThat(found).hasSizeGreaterThan(2000);
        Html page = page("index.html");
        assertThat(page.all("id=\"finding-\\d+\">.*?line (\\d+)(?:</a>|</span>| ·)"))
                .containsExactlyInAnyOrderElementsOf(found);
        // The one that differs is listed in full and marked, though it is past what is decoded.
        assertThat(page.words()).contains("Fix: wait at least 5 ms after Sleep Out (11h) on line 4501");
        assertThat(page.text()).contains("id=\"line-4502\" class=\"error\"");
        assertThat(Html.deadEnds(folder.resolve("out"))).isEmpty();
    }

    @Test
    void aStrictRunDecodesWhatAStrictChipTakes() {
        // Field practice has the chip take a generic DSI write as a command.
        String trace = "dsi lp 23 3A 60 37\n";
        check("gc9503v", trace, "-");
        assertThat(page("index.html").all("<summary>([^<]*)")).contains("Interface Pixel Format (3Ah)");
        check("gc9503v", trace, "--strict", "-");
        assertThat(page("index.html").all("<summary>([^<]*)")).doesNotContain("Interface Pixel Format (3Ah)");
    }

    @Test
    void aModeInSourceHasNoPlaceInTimeAndSaysWhenItIsPartial() throws IOException {
        Path node = Files.writeString(
                folder.resolve("panel.dts"),
                "/ { panel-timing { hactive = <800>; vactive = <480>; hfront-porch = <8>; hback-porch = <8>; }; };");
        check("st7262", "", node.toString());
        assertThat(page("index.html").words())
                .contains("only a part of the video mode is known")
                .doesNotContain("Timeline");
    }

    @Test
    void aBandSaysThatItsEndIsNotInIt() {
        check(
                "gc9503v",
                "",
                "--mode",
                "pclk=16MHz hactive=480 hfp=20 hsync=10 hbp=10 vactive=480 vfp=10 vsync=10 vbp=10");
        assertThat(page("index.html").words()).contains("54 Hz to under 70 Hz");
    }

    @Test
    void aCaptureIsListedAsEventsWithTheirTimes() throws IOException {
        StringBuilder csv = new StringBuilder("Time [s],cs,clk,mosi\n0,1,0,0\n");
        int micros = 1000;
        for (int word : List.of(0x11, 0x29)) {
            for (int bit = 8; bit >= 0; bit--) {
                csv.append(micros++ + "e-6,0,0," + (word >> bit & 1) + "\n" + micros++ + "e-6,0,1," + (word >> bit & 1)
                        + "\n");
            }
            csv.append(micros++ + "e-6,0,0,0\n" + micros + "e-6,1,0,0\n");
            micros += 2000;
        }
        Path capture = Files.writeString(folder.resolve("bus.csv"), csv + "0.01,1,0,0\n");
        assertThat(check("gc9503v", "", "--bus", "spi9", capture.toString()).status())
                .isEqualTo(1);
        Html page = page("index.html");
        assertThat(page.all("<tr id=\"event-\\d+\" class=\"error\">(.*?)</tr>"))
                .singleElement()
                .asString()
                .contains(" ms", "write 29", "Display On");
        assertThat(page.words()).contains("▲ error").doesNotContain("e-6");
        assertThat(page.all("href=\"#(event-\\d+)")).containsAll(page.all("id=\"(event-\\d+)\" class=\"error"));
    }

    @Test
    void aMemoryImageIsListedAsWritesAndItsFindingsByByte() throws IOException {
        byte[] image = new byte[347];
        image[0] = 0x52;
        check("hx8278", "", Files.write(folder.resolve("dump.bin"), image).toString());
        Html page = page("index.html");
        assertThat(page.words()).contains("write 02 00").containsPattern("byte \\d+ · hx8278");
        assertThat(page.text()).doesNotContain("id=\"line-");
    }

    @Test
    void aBadFolderIsRefusedBeforeAnythingIsJudged() throws IOException {
        Files.createFile(folder.resolve("out"));
        Run run = check("gc9503v", "", "--format", "json", GOOD);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("must be a folder");
    }

    private Run check(String device, String stdin, String... rest) {
        return Run.withInput(
                stdin,
                Stream.concat(
                                Stream.of(
                                        "check",
                                        "--device",
                                        device,
                                        "--out",
                                        folder.resolve("out").toString()),
                                Stream.of(rest))
                        .toArray(String[]::new));
    }

    private Html page(String name) {
        return Html.of(folder.resolve("out").resolve(name));
    }
}
