package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.capture.Recording;
import dev.panelcert.readers.internal.capture.file.WaveformWriter;
import dev.panelcert.readers.internal.capture.serial.BusMaster;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.internal.DeviceSpec;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SPI and I2C as a user meets them. */
class CaptureTest {
    static final long NS = 1000;
    static final long US = 1000 * NS;

    @TempDir
    Path folder;

    static Event write(int address, int... data) {
        return new Event.Write(address, Bytes.of(data));
    }

    /** The writes and reads that {@code convert} printed, without their times. */
    static List<String> transfers(Run run) {
        assertThat(run.status()).as(run.err()).isZero();
        return run.out()
                .lines()
                .filter(line -> line.matches("@\\S+ (write|read) .*"))
                .map(line -> line.substring(line.indexOf(' ') + 1))
                .toList();
    }

    private Run run(Recording wire, String... args) throws IOException {
        Path file = folder.resolve("capture");
        WaveformWriter.vcd(wire, file);
        return Run.of(
                Stream.concat(Arrays.stream(args), Stream.of(file.toString())).toArray(String[]::new));
    }

    private JsonNode result(Recording wire, String device) throws IOException {
        return run(wire, "check", "--device", device, "--format", "json").json().at("/results/0");
    }

    private List<String> findings(Recording wire, String device) throws IOException {
        List<String> found = new ArrayList<>();
        result(wire, device)
                .get("findings")
                .forEach(each -> found.add(
                        each.get("severity").asText() + " " + each.get("rule").asText()));
        return found;
    }

    @Test
    void aFindingHasATimeAndCountsItsRepeats() throws IOException {
        BusMaster host = new BusMaster("spi9", US, 0).send(new Event.Delay(1000 * US));
        host.send(write(0x3A)).send(write(0x3A)).send(write(0x3A));
        JsonNode finding = result(host.recording, "gc9503v").at("/findings/0");
        assertThat(finding.get("rule").asText()).isEqualTo("gc9503v.too-few-parameters");
        assertThat(finding.has("line")).isFalse();
        assertThat(finding.get("time_s").asDouble()).isEqualTo(0.001006);
        assertThat(finding.get("message").asText()).startsWith("at 0.001006 s: ");
        assertThat(finding.get("count").asInt()).isEqualTo(3);
    }

    @Test
    void theSamplingEdgeIsFoundInEveryMode() throws IOException {
        for (String bus : List.of("spi8", "spi9", "spi16")) {
            for (int mode = 0; mode < 4; mode++) {
                BusMaster host = new BusMaster(bus, US, 0).mode(mode);
                Run run = run(host.send(write(0x35, 0xA7)).send(write(0x01, 0x80)).recording, "convert", "--bus", bus);
                assertThat(transfers(run)).containsExactly("write 35 A7", "write 01 80");
                assertThat(run.err()).contains(mode % 3 == 0 ? "rising" : "falling");
            }
        }
    }

    @Test
    void anSpiModeThatTheChipDoesNotSampleInIsAWarning() throws IOException {
        for (int mode = 0; mode < 4; mode++) {
            BusMaster host = new BusMaster("spi16", US, 0).mode(mode).send(write(0x11, 0x55));
            assertThat(run(host.recording, "check", "--device", "st7262").out().contains("capture.clock-edge"))
                    .as("mode %d", mode)
                    .isEqualTo(mode == 1 || mode == 2);
            host = new BusMaster("spi9", US, 0).mode(mode).send(write(0x3A, 0x50));
            assertThat(run(host.recording, "check", "--device", "gc9503v").out())
                    .contains("the chip is set to sample on that edge too")
                    .doesNotContain("capture.clock-edge");
        }
    }

    @Test
    void readsAreToldFromWrites() throws IOException {
        BusMaster nine = new BusMaster("spi9", US, 0).send(new Event.Read(0x0A, Bytes.of(0x9C)));
        nine.send(new Event.Read(0x04, Bytes.of(0x00, 0x95, 0x03))).send(write(0x0A, 0x12));
        assertThat(transfers(run(nine.recording, "convert", "--device", "gc9503v", "--bus", "spi9")))
                .containsExactly("read 0A 9C", "read 04 00 95 03", "write 0A 12");
        for (String bus : List.of("spi16", "i2c")) {
            BusMaster host = new BusMaster(bus, 10 * US, 0).send(new Event.Read(0x11, Bytes.of(0x40)));
            assertThat(transfers(run(host.send(write(0x11, 0x41)).recording, "convert", "--device", "st7262")))
                    .containsExactly("read 11 40", "write 11 41");
        }
    }

    @Test
    void aClockIsJudgedAsFarAsTheSampleRateTells() throws IOException {
        // The A035VL01 needs a cycle of 66 ns.
        assertThat(clocked(66 * NS, 0)).noneMatch(each -> each.endsWith("write.cycle"));
        assertThat(clocked(64 * NS, 0)).contains("error a035vl01.spi.write.cycle");
        assertThat(clocked(80 * NS, 10 * NS)).noneMatch(each -> each.endsWith("write.cycle"));
        assertThat(clocked(66 * NS, 10 * NS)).contains("note a035vl01.spi.write.cycle");
        assertThat(clocked(60 * NS, 10 * NS)).as("the mean of a word tells").contains("error a035vl01.spi.write.cycle");
    }

    private List<String> clocked(long cycle, long samplePeriod) throws IOException {
        return findings(new BusMaster("spi9", cycle, samplePeriod).send(write(0x3A, 0x70)).recording, "a035vl01");
    }

    @Test
    void eachTimeOnTheWireIsMeasured() throws IOException {
        Event read = new Event.Read(0x11, Bytes.of(0x40));
        for (String bus : List.of("spi16", "i2c")) {
            BusMaster fast =
                    new BusMaster(bus, 20 * NS, 0).send(write(0x11, 0x40)).send(read);
            assertThat(findings(fast.recording, "st7262"))
                    .containsExactlyInAnyOrderElementsOf(
                            DeviceSpec.of(Devices.bundled().load("st7262")).intervals().stream()
                                    .filter(interval ->
                                            interval.measurand().label().startsWith(bus.substring(0, 3)))
                                    .map(interval -> "error " + interval.rule().id())
                                    .toList());
            BusMaster slow =
                    new BusMaster(bus, 2600 * NS, 0).send(write(0x11, 0x40)).send(read);
            assertThat(findings(slow.recording, "st7262")).isEmpty();
        }
    }

    @Test
    void oneLateBitIsFoundWithItsTime() throws IOException {
        BusMaster host = new BusMaster("spi16", US, 0).send(write(0x11, 0x40));
        host.select().bits(0x11, 8).bits(0, 1);
        long edge = host.recording.pass(490 * NS).set("SDA", true).pass(10 * NS).now();
        host.recording.set("SCLK", true).pass(500 * NS);
        host.bits(0, 6).deselect();
        JsonNode findings = result(host.recording, "st7262").get("findings");
        assertThat(findings).hasSize(1);
        assertThat(findings.at("/0/rule").asText()).isEqualTo("st7262.spi.setup");
        assertThat(findings.at("/0/time_s").asDouble()).isEqualTo(edge / 1e12);
    }

    @Test
    void aBrokenWordIsDroppedAndReported() throws IOException {
        BusMaster host = new BusMaster("spi9", US, 0).send(write(0x3A, 0x60));
        host.select().bits(0x11, 5).deselect().send(write(0x3A, 0x50));
        assertThat(transfers(run(host.recording, "convert"))).containsExactly("write 3A 60", "write 3A 50");
        assertThat(findings(host.recording, "gc9503v")).containsExactly("warning capture.broken-word");
    }

    @Test
    void aCommandThatTheCaptureCutsIsNoFault() throws IOException {
        BusMaster host = new BusMaster("spi9", US, 0).send(write(0x3A, 0x60));
        host.send(write(0x3A, 0x50)).send(write(0x3A, 0x70));
        Recording part = host.recording.window(9 * US, host.recording.now() - 5 * US);
        assertThat(transfers(run(part, "convert", "--device", "gc9503v", "--bus", "spi9")))
                .containsExactly("write 3A 50");
        assertThat(findings(part, "gc9503v"))
                .containsExactlyInAnyOrder("note capture.cut", "note capture.no-address", "note gc9503v.not-judged");
    }

    @Test
    void aFrameThatTheDatasheetDoesNotDescribeIsNotGuessedAt() throws IOException {
        Recording wire = new BusMaster("spi16", US, 0).send(write(0x3A, 0x60)).recording;
        assertThat(run(wire, "check", "--device", "gc9503v").err()).contains("no channel is data/command");
        assertThat(run(wire, "check", "--device", "gc9503v", "--bus", "spi16").status())
                .isEqualTo(2);
    }

    @Test
    void otherChipsOnI2cAreLeftOutAndANackIsReported() throws IOException {
        BusMaster host = new BusMaster("i2c", 10 * US, 0).address(0x50).send(write(0x11, 1));
        host.address(0x3C).send(write(0x11, 0x40));
        host.start().octet(0x78, false).stop();
        host.start().octet(0x78, true).octet(0x12, true).octet(0x33, false).stop();
        Run run = run(host.recording, "convert", "--device", "st7262");
        assertThat(transfers(run)).containsExactly("write 11 40");
        assertThat(run.err()).contains("50h is for other chips");
        assertThat(result(host.recording, "st7262").at("/findings/0/count").asInt())
                .isEqualTo(2);
        assertThat(findings(host.recording, "st7262")).containsExactly("warning capture.nack");
    }

    @Test
    void aHostThatNeverCallsTheChipDoesNotPass() throws IOException {
        BusMaster wrong = new BusMaster("i2c", 10 * US, 0).address(0x29).send(write(0, 1));
        assertThat(findings(wrong.recording, "hx8278")).contains("error hx8278.bus.address");
        BusMaster unheard =
                new BusMaster("i2c", 10 * US, 0).start().octet(0x52, false).stop();
        Run run = run(unheard.recording, "check", "--device", "hx8278");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("no chip answered at I2C address 29h", "52h");
    }

    @Test
    void channelsAreNamedWithPinsAndResetBecomesAPin() throws IOException {
        Path file = folder.resolve("numbered");
        WaveformWriter.vcd(new BusMaster("spi8", US, 0).send(write(0x3A, 0x55)).recording, file);
        String text = Files.readString(file)
                .replace(" CS ", " D0 ")
                .replace(" SCLK ", " D1 ")
                .replace(" SDA ", " D2 ")
                .replace("$upscope", "$var wire 1 ~ LCD_RST $end $upscope")
                .replace("#0\n", "#0\n0~\n#1000\n1~\n");
        assertThat(Run.withInput(text, "convert", "--bus", "spi8", "-").err()).contains("top.D0, top.D1", "--pins");
        Run run = Run.withInput(text, "convert", "--pins", "cs=D0,clk=D1,mosi=2", "-");
        assertThat(transfers(run)).containsExactly("write 3A 55");
        assertThat(run.out()).startsWith("pin reset 0").contains("@1ns pin reset 1");
        assertThat(Run.withInput(text, "convert", "--pins", "cs=D9", "-").err()).contains("'D9'");
    }

    @Test
    void progressShowsOnlyForLongWorkAndIsWiped() {
        StringWriter shown = new StringWriter();
        long[] now = {0};
        Progress progress = new Progress(new PrintWriter(shown), () -> now[0]);
        progress.accept(0.1);
        assertThat(shown.toString()).isEmpty();
        now[0] = 2_000_000_000;
        progress.accept(0.5);
        progress.accept(1);
        assertThat(shown.toString()).matches("reading: 50% \r +\r");
    }
}
