package dev.panelcert.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.Severity;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the API promises whatever the chip. The rules of each chip are tested by the case files and the properties. */
class ModelTest {
    private static final Device DEVICE = Devices.bundled().load("gc9503v");
    private static final Event SLEEP_OUT = new Event.Write(0x11, Bytes.NONE);
    private static final Event DISPLAY_ON = new Event.Write(0x29, Bytes.NONE);
    private static final Event UNLISTED = new Event.Write(0x7E, Bytes.of(1));

    private static Outcome judge(Event... events) {
        return Model.judge(DEVICE, List.of(events), true);
    }

    @Test
    void aShortWaitSitsOnTheEventThatCameTooEarly() {
        Outcome outcome = judge(SLEEP_OUT, new Event.Delay(1_000_000_000), DISPLAY_ON, DISPLAY_ON);
        assertThat(outcome.verdict()).isEqualTo(Outcome.Verdict.FAIL);
        assertThat(outcome.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.line()).isEqualTo(3);
            assertThat(finding.picoseconds()).isEqualTo(1_000_000_000);
            assertThat(finding.message())
                    .isEqualTo("Display On (29h) came 1 ms after Sleep Out (11h); the chip needs 5 ms");
            assertThat(finding.fix()).isEqualTo("wait at least 5 ms after Sleep Out (11h) on line 1");
        });
        assertThat(outcome.coverage()).containsEntry("gc9503v.sleep-out.wait", new Outcome.Coverage(0, 1));
    }

    @Test
    void aWaitOfUnknownLengthIsNeitherPassedNorFailed() {
        Outcome outcome = judge(SLEEP_OUT, new Event.UnknownDelay("a run-time value"), DISPLAY_ON);
        assertThat(outcome.findings()).extracting(Finding::severity).containsOnly(Severity.NOTE);
        assertThat(outcome.coverage()).containsEntry("gc9503v.sleep-out.wait", new Outcome.Coverage(0, 0));
    }

    @Test
    void aShortWaitThatMayNotApplyIsSaidToBeNotJudged() {
        Outcome outcome = judge(new Event.UnknownWrite(-1, "a run-time value"), SLEEP_OUT, DISPLAY_ON);
        assertThat(outcome.findings())
                .filteredOn(finding -> finding.rule().equals("gc9503v.sleep-out.wait"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.severity()).isEqualTo(Severity.NOTE));
    }

    @Test
    void anUnknownWriteForgetsWhatItMayHaveSet() {
        assertThat(judge(new Event.UnknownWrite(0x3A, "")).fields())
                .doesNotContainKey("VIPF")
                .containsKey("sleep");
        assertThat(judge(new Event.UnknownWrite(-1, "")).fields()).doesNotContainKeys("VIPF", "sleep");
    }

    @Test
    void whatWasNotJudgedIsNoPass() {
        Outcome outcome = judge(UNLISTED);
        assertThat(outcome.verdict()).isEqualTo(Outcome.Verdict.UNJUDGED);
        assertThat(outcome.notJudged()).isEqualTo(1);
        assertThat(judge().verdict()).isEqualTo(Outcome.Verdict.UNJUDGED);
        assertThat(judge(UNLISTED, DISPLAY_ON).verdict()).isEqualTo(Outcome.Verdict.PASS);
    }

    @Test
    void repeatsAreCountedAndNotStored() {
        Model capture = Model.start(DEVICE, new Setup(), true);
        Model trace = Model.start(DEVICE, new Setup(), true);
        for (int line = 1; line <= 5000; line++) {
            capture.accept(UNLISTED, 0);
            trace.accept(UNLISTED, line);
        }
        assertThat(capture.finish().findings()).extracting(Finding::count).containsExactly(5000L);
        assertThat(trace.finish().findings()).hasSize(1000);
        assertThat(trace.finish().findings().stream().mapToLong(Finding::count).sum())
                .isEqualTo(5000);
        assertThatThrownBy(() -> trace.accept(UNLISTED, 1)).isInstanceOf(IllegalStateException.class);
    }

    static Stream<Object[]> senselessEvents() {
        return Stream.of(
                new Object[] {new Event.Power("VCC", 3), "no rail named 'VCC'"},
                new Object[] {new Event.Power("VCI", Double.NaN), "not a number"},
                new Object[] {new Event.Pin("RESY", true), "did you mean RESX?"},
                new Object[] {new Event.Strap("IM", 16), "4 pins wide"},
                new Object[] {new Event.Bus("can", Map.of()), "a bus is one of"},
                new Object[] {new Event.Write(0x100, Bytes.NONE), "not a byte"},
                new Object[] {new Event.At(1), "time runs backwards"},
                new Object[] {new Event.Delay(Long.MAX_VALUE), "106 days"});
    }

    @ParameterizedTest
    @MethodSource("senselessEvents")
    void aSenselessEventIsBadInputOnItsLine(Event event, String cause) {
        assertThatThrownBy(() -> judge(new Event.Delay(5), event))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        BadInputException.class, e -> assertThat(e.line()).isEqualTo(2));
    }
}
