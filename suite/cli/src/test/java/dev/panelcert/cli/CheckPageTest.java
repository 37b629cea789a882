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
        assertThat(page.all("<text[^>]*>([^<]*)")).contains("1 ms", "29h", "▲ error");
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
        assertThat(page("index.html").all("class=\"badge[^>]*>(\\w+)"))
                .containsExactly("pass", "fail", "unjudged", "unjudged");
        assertThat(page("result-3.html").words()).contains("Not judged", "Line 2:", "delay soon");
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
                        "The first 4,000 events are decoded", "lines left out", "Only the start of the input is drawn");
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
        assertThat(page.all("<tr class=\"error\">(.*?)</tr>"))
                .singleElement()
                .asString()
                .contains(" ms", "write 29", "Display On");
        assertThat(page.words()).contains("▲ error").doesNotContain("e-6");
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
