package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.panelcert.model.Bytes;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Model;
import dev.panelcert.model.internal.dsi.PacketSink;
import dev.panelcert.model.internal.dsi.Packets;
import dev.panelcert.properties.internal.generate.PacketFaults;
import dev.panelcert.readers.internal.dsi.DsiFile;
import dev.panelcert.spec.Devices;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DsiFileTest {
    private static final Bytes WAKE = Packets.join(Packets.write(0x11, Bytes.NONE), Packets.write(0x29, Bytes.NONE));
    private static final Bytes LINE = Packets.longPacket(0x3E, PacketFaults.noise(new Random(1), 1440));

    @TempDir
    Path folder;

    private static Bytes times(int count, Bytes packets) {
        return Packets.join(Collections.nCopies(count, packets).toArray(Bytes[]::new));
    }

    private String save(String name, Bytes... packets) throws IOException {
        return Files.write(folder.resolve(name), Packets.join(packets).toArray())
                .toString();
    }

    private Run check(Bytes... packets) throws IOException {
        return Run.of("check", "--device", "gc9503v", "--format", "json", save("link.dsi", packets));
    }

    /** Errors and warnings, as severity, rule, offset and count. */
    private static List<String> complaints(Run run) throws IOException {
        List<String> complaints = new ArrayList<>();
        for (JsonNode finding : run.json().at("/results/0/findings")) {
            if (!finding.get("severity").asText().equals("note")) {
                complaints.add(finding.get("severity").asText() + " "
                        + finding.get("rule").asText().replace("gc9503v.", "") + " @" + finding.get("offset") + " x"
                        + finding.get("count"));
            }
        }
        return complaints;
    }

    @Test
    void waitsAreNotJudged() throws IOException {
        Run run = check(WAKE, times(3, LINE));
        assertThat(run.status()).isZero();
        assertThat(complaints(run)).isEmpty();
        assertThat(run.out()).contains("gc9503v.sleep-out.wait", "carry no time");
    }

    @Test
    void aFlippedBitIsFoundAtItsPacketAndNothingElseIs() throws IOException {
        int offset = WAKE.size() + 400 * LINE.size();
        for (int bit : new int[] {0, 7, 13, 23, 25, 32, 5000, LINE.size() * 8 - 1}) {
            Run run = check(WAKE, times(400, LINE), PacketFaults.flip(LINE, bit), LINE);
            assertThat(complaints(run))
                    .containsExactly("error dsi." + (bit < 32 ? "ecc-corrected" : "checksum") + " @" + offset + " x1");
            assertThat(run.status()).isEqualTo(1);
        }
    }

    @Test
    void repeatsAreCountedAtTheFirst() throws IOException {
        assertThat(complaints(check(LINE, times(50, PacketFaults.flip(LINE, 99)))))
                .containsExactly("error dsi.checksum @1446 x50");
    }

    @Test
    void readingGoesOnAfterAHeaderBeyondRepair() throws IOException {
        Run run = check(PacketFaults.flip(LINE, 9, 12), LINE, Packets.write(0x3A, Bytes.of(0x10)));
        assertThat(complaints(run)).containsExactly("error dsi.ecc @0 x1", "error reserved-code @2892 x1");
    }

    @Test
    void aFileThatIsCutShortSaysWhere() throws IOException {
        Run run = check(LINE, Bytes.copyOf(LINE.toArray(), 0, 100));
        assertThat(complaints(run)).containsExactly("error dsi.length @1446 x1");
        assertThat(run.out()).contains("takes 1446 bytes, but they end after 100");
    }

    @Test
    void otherBytesAreNotJudged() throws IOException {
        for (Bytes bytes : List.of(PacketFaults.noise(new Random(2), 5000), times(5000, Bytes.of(0)))) {
            Run run = check(bytes);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("holds no DSI packets");
        }
    }

    @Test
    void aFrameOf960LinesIsFieldPractice() throws IOException {
        Bytes start = Packets.frameStart();
        assertThat(complaints(check(start, times(864, LINE), start))).isEmpty();
        assertThat(complaints(check(start, times(960, LINE), start)))
                .containsExactly("warning dsi.frame-height @1388164 x1");
        assertThat(check(start, times(961, LINE), start).status()).isEqualTo(1);
    }

    @Test
    void aGivenModeSetsTheLineLength() throws IOException {
        String file = save("narrow.dsi", times(4, Packets.longPacket(0x3E, times(360 * 3, Bytes.of(7)))));
        assertThat(Run.of("check", "--device", "gc9503v", file).out())
                .contains("byte 0: a line has 360 pixels in place of 480");
        assertThat(Run.of("check", "--device", "gc9503v", "--mode", "hactive=360", file)
                        .out())
                .doesNotContain("dsi.line-length");
    }

    @Test
    void itsTraceHasTheSameStateWhateverTheFileIsNamed() throws IOException {
        String file = save("dump.bin", WAKE, Packets.write(0x51, Bytes.of(0x42)), LINE);
        Run trace = Run.of("convert", file);
        assertThat(trace.out()).startsWith("dsi hs 05 11 00 36");
        Run again = Run.withInput(trace.out(), "check", "--device", "gc9503v", "--format", "json", "-");
        assertThat(again.status()).isZero();
        assertThat(again.json().at("/results/0/state"))
                .isEqualTo(Run.of("check", "--device", "gc9503v", "--format", "json", file)
                        .json()
                        .at("/results/0/state"));
        assertThat(again.json().at("/results/0/state/fields/DBV").asInt()).isEqualTo(0x42);
    }

    @Test
    void aChipWithoutDsiFails() throws IOException {
        Run run = Run.of("check", "--device", "st7262", save("link.dsi", WAKE));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("the chip has no dsi bus");
    }

    @Test
    void explainDecodesPacketsAndLanes() {
        String trace = "bus dsi lanes=2 rate=400Mbps\ndsi hs "
                + Packets.join(Packets.write(0x3A, Bytes.of(0x50)), Packets.eotp());
        assertThat(Run.withInput(trace, "check", "--device", "gc9503v", "--explain", "-")
                        .out())
                .contains("DCS Write, 1 Parameter (15h): 3A 50", "VIPF", "lane 0: 15 50 08 0F", "lane 1: 3A 07 0F 01");
    }

    @Test
    void theSpecShowsAndExportsTheChipsTypes() throws IOException {
        assertThat(Run.of("spec", "show", "gc9503v", "dsi").out()).contains("DCS Write Long", "checksum error");
        JsonNode dsi =
                Run.of("spec", "export", "gc9503v", "--format", "json").json().get("dsi");
        assertThat(dsi.get("data_types")).hasSize(11 + 5 + 4);
        assertThat(dsi.get("error_bits")).hasSize(16);
    }

    @Test
    void anOffsetMayPassTwoGigabytes() {
        Model model = Model.start(
                Devices.bundled().load("gc9503v"),
                new DsiFile(() -> new ByteArrayInputStream(new byte[0])).setup(),
                true);
        ((PacketSink) model).transmission(PacketFaults.flip(LINE, 99).toArray(), 0, LINE.size(), 5L << 30);
        assertThat(model.finish().findings()).extracting(Finding::offset).contains(5L << 30);
    }
}
