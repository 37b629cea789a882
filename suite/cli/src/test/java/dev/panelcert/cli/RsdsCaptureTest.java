package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.readers.internal.capture.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RsdsCaptureTest {
    private static final int CLOCKS = 500;
    private static final Line GOOD = new Line(10, 1, 300, 50, 290, 0);

    /** Places and widths in clocks of 20 ns, so that a line is 10 us. */
    private record Line(int start, int startWidth, int latch, int latchWidth, int polarity, int secondLatch) {}

    @TempDir
    Path folder;

    /** Twelve lines, of which the sixth and the ninth are odd. STHL carries the pulse on to the next chip. */
    private List<String> complaints(Line odd, long half) throws IOException {
        Recording wire = new Recording(0, "CLKP", "STHR", "STHL", "STB", "POL");
        for (int y = 0; y < 12; y++) {
            Line line = y == 5 || y == 8 ? odd : GOOD;
            for (int x = 0; x < CLOCKS; x++) {
                wire.set("CLKP", false)
                        .set("STHR", within(x, line.start, line.startWidth))
                        .set("STHL", x == 170)
                        .set(
                                "STB",
                                within(x, line.latch, line.latchWidth)
                                        || (line.secondLatch > 0 && within(x, line.secondLatch, 50)))
                        .set("POL", (y % 2 == 0) == (x >= line.polarity))
                        .pass(half)
                        .set("CLKP", true)
                        .pass(half);
            }
        }
        return Findings.of("upd160083", Findings.vcd(wire, folder)).complaints();
    }

    private List<String> complaints(Line odd) throws IOException {
        return complaints(odd, 10_000);
    }

    private static boolean within(int x, int from, int width) {
        return x >= from && x < from + width;
    }

    @Test
    void timesOnTheirLimitsPass() throws IOException {
        assertThat(complaints(new Line(10, 2, 170, 50, 169, 0))).isEmpty();
    }

    @Test
    void stbMayGoOnWithoutStartPulses() throws IOException {
        assertThat(complaints(new Line(10, 0, 300, 50, 290, 0))).isEmpty();
    }

    @Test
    void eachFaultIsFoundAloneAndCounted() throws IOException {
        assertThat(complaints(new Line(10, 3, 300, 50, 290, 0))).containsExactly("error rsds.start.width @50.3 x2");
        assertThat(complaints(new Line(10, 1, 300, 49, 290, 0))).containsExactly("error rsds.stb.width @57.0 x2");
        assertThat(complaints(new Line(10, 1, 300, 50, 300, 0))).containsExactly("error rsds.pol.setup @56.0 x2");
        assertThat(complaints(new Line(10, 1, 300, 50, 320, 0))).containsExactly("error rsds.pol.hold @56.4 x2");
        assertThat(complaints(new Line(10, 1, 300, 50, 350, 0))).containsExactly("error rsds.pol.hold @57.0 x2");
        assertThat(complaints(new Line(10, 1, 300, 0, 290, 0))).containsExactly("error rsds.stb.count @60.2 x2");
        assertThat(complaints(new Line(10, 1, 300, 50, 290, 400))).containsExactly("error rsds.stb.count @60.2 x2");
        assertThat(complaints(new Line(10, 1, 169, 50, 100, 0))).containsExactly("warning rsds.stb.early @53.4 x2");
        assertThat(complaints(new Line(10, 1, 6, 50, 290, 0))).contains("error rsds.start.after-stb @50.2 x2");
    }

    @Test
    void aStartPulseThatNoClockTakesIsTooShort() throws IOException {
        Recording wire = new Recording(0, "CLKP", "STHR");
        for (int x = 0; x < CLOCKS; x++) {
            wire.set(x == 50 || x == 300 ? 2 : 0).pass(10_000);
            wire.set("CLKP", x < 290 || x > 310).pass(10_000);
        }
        assertThat(Findings.of("upd160083", Findings.vcd(wire, folder)).all())
                .containsExactly("error rsds.start.width @6.0 x1", "note rsds.clock.stopped @6.2 x1");
    }

    @Test
    void aBareClockEarnsNoPass() throws IOException {
        Recording wire = new Recording(0, "CLKP", "STHR", "STB");
        for (int x = 0; x < CLOCKS; x++) {
            wire.set(x % 2).pass(10_000);
        }
        assertThat(Findings.of("upd160083", Findings.vcd(wire, folder)).status())
                .isEqualTo(2);
    }

    @Test
    void theClockIsJudged() throws IOException {
        assertThat(complaints(GOOD, 5_800)).contains("error clock.max @0.0 x1");
    }
}
