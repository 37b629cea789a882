package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.Event.Dsi.Link;
import dev.panelcert.model.internal.dsi.Packets;
import dev.panelcert.properties.internal.generate.LowPower;
import dev.panelcert.readers.internal.capture.file.WaveformWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaneCaptureTest {
    private static final Event SLEEP_OUT = new Event.Dsi(Link.LP, Bytes.of(0x05, 0x11, 0x00, 0x36));
    private static final Event DISPLAY_ON = new Event.Dsi(Link.LP, Bytes.of(0x05, 0x29, 0x00, 0x1C));
    private static final Event TURN = new Event.Lane(Event.Lane.Action.TURNAROUND, "");
    private static final Event BURST = new Event.Lane(Event.Lane.Action.BURST, "");

    @TempDir
    Path folder;

    private Findings check(LowPower lane) throws IOException {
        return Findings.of("gc9503v", Findings.vcd(lane.recording(), folder));
    }

    private static LowPower lane() {
        return new LowPower(0, 60_000);
    }

    @Test
    void packetsReachTheRegistersAtTheirTimes() throws IOException {
        LowPower lane = lane().send(SLEEP_OUT);
        lane.recording().pass(1_000_000_000);
        assertThat(check(lane.send(DISPLAY_ON)).complaints()).contains("error sleep-out.wait @1005.5 x1");
    }

    @Test
    void convertPrintsATraceThatReadsBack() throws IOException {
        LowPower lane = new LowPower(10_000, 60_000)
                .send(SLEEP_OUT)
                .send(TURN)
                .send(new Event.Escape(0b00100001))
                .send(TURN)
                .send(BURST)
                .send(BURST);
        Path file = folder.resolve("lane.csv");
        WaveformWriter.sigrokCsv(lane.recording(), file);
        Files.writeString(file, Files.readString(file).replace("D0N, D0P", "DSI-D0-, DSI-D0+"));
        String trace = Run.of("convert", file.toString()).out();
        assertThat(trace.lines()
                        .map(line -> line.replaceFirst("^@\\S+ ", ""))
                        .filter(line -> !line.startsWith("measure")))
                .containsExactly(
                        "bus dsi",
                        "dsi lp 05 11 00 36",
                        "lane turnaround",
                        "escape 00100001",
                        "lane turnaround",
                        "lane burst");
        Run run = Run.withInput(trace, "check", "--device", "gc9503v", "--explain", "-");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("a high-speed burst is not judged");
    }

    @Test
    void aRemoteResetRestoresTheDefaults() throws IOException {
        Event format = new Event.Dsi(Link.LP, Packets.write(0x3A, Bytes.of(0x50)));
        for (boolean resets : List.of(false, true)) {
            LowPower lane = resets ? lane().send(format).send(new Event.Escape(0b01100010)) : lane().send(format);
            String file = Findings.vcd(lane.recording(), folder).toString();
            assertThat(Run.of("check", "--device", "gc9503v", "--format", "json", file)
                            .json()
                            .at("/results/0/state/fields/VIPF")
                            .asInt())
                    .isEqualTo(resets ? 7 : 5);
        }
    }

    @Test
    void faultsOfTheLaneAreFound() throws IOException {
        assertThat(check(lane().send(new Event.Escape(0b10011111))).complaints())
                .containsExactly("error escape-command @0.2 x1");
        assertThat(check(lane().states("10 00 01 00 10 01 00 11 11")).complaints())
                .containsExactly("error lane-sequence @0.5 x1");
        assertThat(check(lane().states("01 00 00 00 11 01 00 00 00 11 11")).complaints())
                .containsExactly("error dphy.hs-exit @0.5 x1");
        assertThat(check(lane().states("10 10 00 10 00 00 00 00 00 10 11 11")).complaints())
                .containsExactly("warning dphy.turnaround.request @0.2 x1");
        assertThat(check(lane().states("10 00 10 00 00 10 11 11")).complaints())
                .containsExactly("warning dphy.turnaround.handover @0.5 x1");
    }

    @Test
    void aShortStateIsJudgedOnlyAsFarAsTheSampleRateTells() throws IOException {
        assertThat(check(new LowPower(0, 50_000).send(SLEEP_OUT)).complaints()).isEmpty();
        assertThat(check(new LowPower(0, 45_000).send(SLEEP_OUT)).complaints())
                .containsExactly("error dphy.lpx @0.1 x1");
        Findings sampled = check(new LowPower(20_000, 45_000).send(SLEEP_OUT));
        assertThat(sampled.complaints()).isEmpty();
        assertThat(sampled.all()).anyMatch(line -> line.startsWith("note dphy.lpx"));
    }

    @Test
    void wholePacketsAreReadAtOneSampleAState() throws IOException {
        Findings found = check(new LowPower(100_000, 100_000).send(SLEEP_OUT).send(DISPLAY_ON));
        assertThat(found.complaints()).singleElement().asString().startsWith("error sleep-out.wait");
    }

    @Test
    void noSampleRateGivesAFalseFinding() throws IOException {
        Event unlock = new Event.Dsi(Link.LP, Packets.write(0xF0, Bytes.of(0x55, 0xAA, 0x52, 0x08, 0x00)));
        for (int period = 61_000; period < 130_000; period += period < 70_000 ? 500 : 6_000) {
            assertThat(check(new LowPower(period, 60_000).send(unlock).send(DISPLAY_ON))
                            .complaints())
                    .as("%d ps", period)
                    .isEmpty();
        }
    }

    @Test
    void aLaneThatIsSampledTooSlowlyGivesNoFalseBytes() throws IOException {
        Findings found = check(new LowPower(80_000, 60_000).send(SLEEP_OUT).send(DISPLAY_ON));
        assertThat(found.complaints()).isEmpty();
        assertThat(found.status()).isEqualTo(2);
        assertThat(found.all()).anyMatch(line -> line.startsWith("note not-judged"));
    }
}
