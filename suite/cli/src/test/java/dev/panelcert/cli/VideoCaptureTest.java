package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.VideoMode;
import dev.panelcert.properties.internal.generate.Scan;
import dev.panelcert.readers.internal.capture.Recording;
import dev.panelcert.readers.internal.capture.Waveform;
import dev.panelcert.readers.internal.capture.file.WaveformWriter;
import dev.panelcert.readers.internal.trace.ModeParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VideoCaptureTest {
    private static final String SIGNALS = " sync=hv-de hpol=low vpol=low depol=high edge=rising";
    /** A line is 32.64 us. */
    private static final String ST7262 =
            "pclk=25MHz hactive=800 hfp=8 hsync=4 hbp=4 vactive=480 vfp=8 vsync=4 vbp=4" + SIGNALS;

    @TempDir
    Path folder;

    /** Some lines from the middle of a frame, from line 100. */
    private static Scan lines(String text, double samplePeriod, int lines, Scan.Flaw... flaws) {
        VideoMode mode = ModeParser.parse(text);
        long line = Scan.lineClocks(mode);
        return new Scan(mode, samplePeriod, 0, 100 * line, lines * line + 77, List.of(flaws));
    }

    private Findings check(String device, Waveform waveform) throws IOException {
        return Findings.of(device, Findings.vcd(waveform, folder));
    }

    @Test
    void aShortLineIsFoundAtItsTimeInEveryFormat() throws IOException {
        Scan scan = lines(ST7262, 10_000, 30, new Scan.Flaw(120, -5, 0));
        WaveformWriter.sigrokCsv(scan, folder.resolve("sigrok.csv"));
        WaveformWriter.saleaeCsv(scan, folder.resolve("saleae.csv"));
        WaveformWriter.sigrok(scan, folder.resolve("video.sr"), 4096);
        WaveformWriter.vcd(scan, folder.resolve("video.vcd"));
        for (String name : List.of("sigrok.csv", "saleae.csv", "video.sr", "video.vcd")) {
            Findings found = Findings.of("st7262", folder.resolve(name));
            assertThat(found.complaints()).as(name).containsExactly("error video.hfp @652.8 x1");
            assertThat(found.status()).isEqualTo(1);
        }
        assertThat(Run.of(
                                "check",
                                "--device",
                                "st7262",
                                folder.resolve("video.vcd").toString())
                        .out())
                .contains("video.vcd: error: at 0.00065282 s:");
    }

    @Test
    void aClockThatIsSampledTooSlowlyIsNotCounted() throws IOException {
        Path file = Findings.vcd(lines(ST7262, 20_005, 30), folder);
        Run run = Run.of("check", "--device", "st7262", file.toString());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("the capture misses pulses of the pixel clock");
    }

    @ParameterizedTest
    @ValueSource(ints = {17_047, 17_331, 17_350, 18_053, 18_352, 18_463, 19_954, 19_968, 19_991})
    void aLegalSignalAtLittleOverTwoSamplesAClockRaisesNoAlarm(int samplePeriod) throws IOException {
        for (double lag : new double[] {0.008, 0.05, 0.07, 0.095}) {
            Scan scan = new Scan(ModeParser.parse(ST7262), samplePeriod, lag, 81_664, 30_016, List.of());
            assertThat(check("st7262", scan).complaints()).as("lag %s", lag).isEmpty();
        }
    }

    @Test
    void aCoarseCaptureTellsOfAShortLineButNotOfOneClock() throws IOException {
        assertThat(check("st7262", lines(ST7262, 16_500, 150, new Scan.Flaw(220, -5, 0)))
                        .complaints())
                .singleElement()
                .asString()
                .startsWith("error video.hfp");
        assertThat(check("st7262", lines(ST7262, 16_500, 150, new Scan.Flaw(220, -1, 0)))
                        .all())
                .anyMatch(line -> line.startsWith("note capture.uncounted @3916"));
    }

    @Test
    void aClockThatSeemsDeadIsBlamedOnlyIfNoLegalOneWouldSeemSo() throws IOException {
        for (int samplePeriod : List.of(40_000, 80_000, 10_000)) {
            Recording video = new Recording(samplePeriod, "pclk", "de");
            for (int line = 0; line < 30; line++) {
                video.set(2).pass(800 * 40_000).set(0).pass(16 * 40_000);
            }
            Path file = folder.resolve(samplePeriod + ".sr");
            WaveformWriter.sigrok(video, file, 4096);
            Run run = Run.of("check", "--device", "st7262", file.toString());
            assertThat(run.status()).isEqualTo(samplePeriod == 10_000 ? 1 : 2);
            assertThat(run.out() + run.err()).contains(samplePeriod == 10_000 ? "must not stop" : "misses pulses");
        }
    }

    @Test
    void eachShortLineIsCounted() throws IOException {
        Scan.Flaw[] flaws = {new Scan.Flaw(120, -5, 0), new Scan.Flaw(121, -5, 0), new Scan.Flaw(125, -5, 0)};
        assertThat(check("st7262", lines(ST7262, 0, 30, flaws)).complaints())
                .containsExactly("error video.hfp @652.8 x3");
    }

    @Test
    void withoutTheSyncsOrDeTheTotalIsJudged() throws IOException {
        for (String sync : List.of("sync=de", "sync=hv")) {
            Scan scan = lines(ST7262.replace("sync=hv-de", sync), 0, 30, new Scan.Flaw(120, 81, 0));
            Findings found = check("st7262", scan);
            assertThat(found.complaints()).as(sync).singleElement().asString().startsWith("error video.htotal @65");
            assertThat(found.all()).anyMatch(line -> line.startsWith("note video.hfp"));
        }
    }

    @Test
    void convertPrintsTheModeAndItsTraceGetsTheSameVerdict() throws IOException {
        String small = "pclk=25MHz hactive=40 hfp=8 hsync=4 hbp=5 vactive=30 vfp=3 vsync=2 vbp=6" + SIGNALS;
        Path file = Findings.vcd(lines(small, 0, 120), folder);
        assertThat(Run.of("convert", file.toString()).out().lines().filter(line -> line.contains("mode")))
                .singleElement()
                .asString()
                .startsWith("mode " + small);

        file = Findings.vcd(lines(ST7262, 0, 30, new Scan.Flaw(120, -5, 0)), folder);
        String trace = Run.of("convert", file.toString()).out();
        assertThat(Run.withInput(trace, "check", "--device", "st7262", "-").out())
                .contains("st7262.video.hfp", "1 error, 0 warnings");
    }

    @Test
    void anOddFrameAmongThreeIsFoundWhereItEnds() throws IOException {
        assertThat(check("st7262", frames(12, 8, 3, 8)).complaints()).contains("error video.vfp @102.0 x1");
    }

    @Test
    void aFaultThatOnlyOneFrameShowsIsNotPutAtTheStart() throws IOException {
        assertThat(check("st7262", frames(480, 3, 8)).complaints())
                .anyMatch(line -> line.startsWith("error video.vfp @982.0 "));
        assertThat(check("st7262", frames(480, 8, 8)).all()).noneMatch(line -> line.contains("video.vfp"));
    }

    @Test
    void twoPicturesOfDeAloneGiveTheFramesLength() throws IOException {
        Recording video = new Recording(0, "clk", "de");
        for (int clock = 0; clock < 2 * 17 * 50; clock++) {
            video.set(clock % 50 < 34 && clock / 50 % 17 < 12 ? 2 : 0).pass(20_000);
            video.set("clk", true).pass(20_000);
        }
        assertThat(Run.of("convert", Findings.vcd(video, folder).toString())
                        .out()
                        .lines())
                .filteredOn(line -> line.contains("mode "))
                .singleElement()
                .asString()
                .contains("vactive=12", "vtotal=17");
        assertThat(check("st7262", video).complaints()).anyMatch(line -> line.startsWith("error video.vtotal"));
    }

    /** Three frames' time, from just before a picture. That picture's start is not known as one, nor is the fourth seen. */
    @Test
    void anIllegalTotalThatOneWholeFrameShowsComesInASecondMode() throws IOException {
        VideoMode mode =
                ModeParser.parse("pclk=23.9199MHz hactive=59 hfp=6 hsync=1 hbp=3 vactive=14 vfp=2 vsync=3 vbp=4"
                        + SIGNALS.replace("hv-de", "de"));
        String first = "mode pclk=23.9199MHz hactive=59 vactive=14 sync=de depol=high edge=rising htotal=69";
        assertThat(modes(new Scan(mode, 0, 0.14, 460, 4779, List.of())))
                .containsExactly(first + " tolerance=1Hz", first + " vtotal=23 tolerance=1Hz");
        assertThat(modes(new Scan(mode, 0, 0.14, 460, 4779 + 2 * 69, List.of())))
                .containsExactly(first + " vtotal=23 tolerance=1Hz");
    }

    private List<String> modes(Waveform waveform) throws IOException {
        String file = Findings.vcd(waveform, folder).toString();
        return Run.of("convert", "--device", "st7262", file)
                .out()
                .lines()
                .filter(line -> line.contains("mode pclk"))
                .map(line -> line.substring(line.indexOf("mode pclk")))
                .toList();
    }

    /** Narrow frames, with these front porches. A line is 2 us. */
    private static Recording frames(int height, int... fronts) {
        Recording video = new Recording(0, "clk", "hs", "vs", "de");
        for (int front : fronts) {
            for (int y = 0; y < 8 + height + front; y++) {
                for (int x = 0; x < 50; x++) {
                    boolean shows = y >= 8 && y < 8 + height && x >= 8 && x < 42;
                    video.set((x < 4 ? 0 : 2) | (y < 4 ? 0 : 4) | (shows ? 8 : 0))
                            .pass(20_000);
                    video.set("clk", true).pass(20_000);
                }
            }
        }
        return video;
    }

    @Test
    void aStoppedClockIsAFinding() throws IOException {
        assertThat(check("st7262", lines(ST7262, 0, 30, new Scan.Flaw(110, 0, 5_000_000)))
                        .complaints())
                .containsExactly("error video.clock.stopped @326.4 x1");

        Recording unclocked = new Recording(0, "pclk", "hsync");
        for (int line = 0; line < 10; line++) {
            unclocked.set(0).pass(160_000).set(2).pass(32_480_000);
        }
        assertThat(check("st7262", unclocked).complaints()).containsExactly("error video.clock.stopped @0.0 x1");
        assertThat(check("st7262", unclocked.window(0, 200_000)).status()).isEqualTo(2);
    }

    @Test
    void wrongPolarityIsAFinding() throws IOException {
        String mode = "pclk=27MHz hactive=800 hfp=40 hsync=40 hbp=40 vactive=480 vfp=3 vsync=2 vbp=3" + SIGNALS;
        assertThat(check("a035vl01", lines(mode, 0, 20)).complaints()).isEmpty();
        assertThat(check("a035vl01", lines(mode.replace("depol=high", "depol=low"), 0, 20))
                        .complaints())
                .containsExactly("error video.depol @0.0 x1");
    }

    @Test
    void aSetupTimeIsJudgedOnlyAsFarAsTheSampleRateTells() throws IOException {
        // The signals change 9 ns after one edge, and so 11 ns before the other; the chip needs 12 ns.
        VideoMode mode = ModeParser.parse(ST7262);
        Findings exact = check("st7262", new Scan(mode, 0, 0.225, 81_600, 8160, List.of()));
        assertThat(exact.complaints())
                .extracting(line -> line.replaceAll(" @.*", ""))
                .containsExactlyInAnyOrder("error video.sync.setup", "error video.de.setup");
        Findings sampled = check("st7262", new Scan(mode, 4000, 0.2, 81_600, 8160, List.of()));
        assertThat(sampled.complaints()).isEmpty();
        assertThat(sampled.all()).anyMatch(line -> line.startsWith("note video.de.setup"));
    }

    @Test
    void aCaptureThatMissesClockPulsesIsNotJudged() throws IOException {
        Recording video = new Recording(31_250, "pclk", "de");
        for (int clock = 0; clock < 30 * 816; clock++) {
            video.set(clock % 816 < 800 ? 2 : 0).pass(20_000).set("pclk", true).pass(20_000);
        }
        Run run = Run.of(
                "check", "--device", "st7262", Findings.vcd(video, folder).toString());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("at 32 MHz the capture misses pulses of the pixel clock");
    }

    @Test
    void aSimulatorsDumpNeedsNoFlag() throws Exception {
        HostProgram.need("iverilog");
        Files.copy(Path.of("src/test/resources/raster.v"), folder.resolve("raster.v"));
        for (List<String> command : List.of(List.of("iverilog", "raster.v"), List.of("vvp", "a.out"))) {
            ProcessBuilder step = new ProcessBuilder(command).directory(folder.toFile());
            assertThat(step.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor())
                    .isZero();
        }
        assertThat(Findings.of("st7262", folder.resolve("raster.vcd")).complaints())
                .containsExactly("error video.hfp @656.1 x1");
    }
}
