package dev.panelcert.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.panelcert.model.internal.Chip;
import dev.panelcert.model.internal.Explainer;
import dev.panelcert.model.internal.Step;
import dev.panelcert.model.internal.dsi.Packets;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.DeviceSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the API promises whatever the chip. The rules of each chip are tested by the case files and the properties. */
class ModelTest {
    private static final String TOML = """
            rail = [{ name = "VCI", source = "1" }]
            pin = [{ name = "RESX", resets_at = 0, source = "1" }]
            strap = [{ name = "IM", width = 4, source = "1" }]
            state = [{ name = "sleep", reset = 1, source = "1" }]
            bus = [{ kind = "dsi", source = "1" }]
            register = [
              { name = "Errors", address = 0x05, access = "r", source = "2" },
              { name = "Sleep Out", address = 0x11, parameters = 0, sets = { sleep = 0 }, source = "2" },
              { name = "Display On", address = 0x29, parameters = 0, source = "2" },
              { name = "Format", address = 0x3A, reset = 0x70, source = "2", fields = [{ name = "VIPF", bits = "6:4" }] },
            ]
            wait = [{ id = "sleep-out.wait", after = "write 11", given = "sleep == 1", before = "command", min = "5 ms", summary = "s", source = "3" }]
            limit = [
              { id = "porch", value = "video.hfp + video.hbp", min = 2, summary = "s", source = "4" },
              { id = "format", value = "VIPF", min = 5, judged = "at-end", summary = "s", source = "4" },
            ]
            dsi = { receives = [0x15, 0x39, 0x09], error_register = 0x05, source = "5" }
            """;
    private static final Event SLEEP_OUT = new Event.Write(0x11, Bytes.NONE);
    private static final Event DISPLAY_ON = new Event.Write(0x29, Bytes.NONE);
    private static final Event UNLISTED = new Event.Write(0x7E, Bytes.of(1));

    private final Device device = Script.device(TOML);

    private Outcome judge(Event... events) {
        return Model.judge(device, List.of(events), true);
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
        assertThat(outcome.coverage()).containsEntry("demo.sleep-out.wait", new Outcome.Coverage(0, 1));
    }

    @Test
    void aWaitOfUnknownLengthIsNeitherPassedNorFailed() {
        Outcome outcome = judge(SLEEP_OUT, new Event.UnknownDelay("a run-time value"), DISPLAY_ON);
        assertThat(outcome.findings()).extracting(Finding::severity).containsOnly(Severity.NOTE);
        assertThat(outcome.coverage()).containsEntry("demo.sleep-out.wait", new Outcome.Coverage(0, 0));
    }

    @Test
    void aShortWaitThatMayNotApplyIsSaidToBeNotJudged() {
        Outcome outcome = judge(new Event.UnknownWrite(-1, "a run-time value"), SLEEP_OUT, DISPLAY_ON);
        assertThat(outcome.findings())
                .filteredOn(finding -> finding.rule().equals("demo.sleep-out.wait"))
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
        Model capture = Model.start(device, new Setup(), true);
        Model trace = Model.start(device, new Setup(), true);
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

    @Test
    void aModeThatSpansLinesHasItsFindingOnTheFirstValueThatTheLimitNames() {
        Event mode = new Event.Mode(
                VideoMode.EMPTY.with(VideoMode.Key.HFP, 1).with(VideoMode.Key.HBP, 0),
                Map.of(VideoMode.Key.HFP, 40, VideoMode.Key.HBP, 41));
        assertThat(judge(mode).findings())
                .extracting(Finding::line, Finding::offset)
                .containsExactly(tuple(40, -1L));
    }

    @Test
    void anEventOfALaterReleaseIsNotJudged() {
        Outcome outcome = judge(new Event() {});
        assertThat(outcome.verdict()).isEqualTo(Outcome.Verdict.UNJUDGED);
        assertThat(outcome.findings())
                .extracting(Finding::message)
                .singleElement()
                .asString()
                .contains("no rules");
    }

    @Test
    void aRawPacketIsBlamedByItsOffset() {
        List<Step> steps = new ArrayList<>();
        Explainer model = new Explainer(device, new Setup(), true, steps::add);
        byte[] bytes = Packets.join(
                        Packets.write(0x3A, Bytes.of(0x10)), Packets.longPacket(0x09, Bytes.of(new int[17])))
                .toArray();
        model.accept(new Event.Delay(7), 0);
        model.transmission(bytes, 0, 4, 0);
        model.transmission(bytes, 4, bytes.length, 4);
        assertThat(model.finish().findings())
                .extracting(Finding::offset, Finding::message)
                .containsExactly(tuple(0L, "packet at byte 0: s: VIPF is 1, under the minimum of 5"));
        assertThat(steps.get(2).picoseconds()).isEqualTo(7);
        assertThat(steps.get(2).details()).startsWith("at byte 4");
    }

    @ParameterizedTest
    @CsvSource({"127, 7F 00, 0", "127, 01 00, 1", "128, 01 00, 0", "128, FF 00, 0", "128, 00 00, 1", "128, 00 02, 1"})
    void aCountOfDamagedPacketsMayOverflowItsSevenBits(int damaged, String answer, int wrong) {
        Outcome outcome = Script.judge(device, "dsi lp raw 15 3A 70 29; ".repeat(damaged) + "read 05 " + answer);
        assertThat(outcome.coverage().get("demo.read-back").tripped()).isEqualTo(wrong);
    }

    @Test
    void aRunningChipSaysWhatARegisterWouldAnswer() {
        Chip chip = new Chip(device, new Setup(), true);
        chip.accept(new Event.Write(0x3A, Bytes.of(0x50)), 1);
        assertThat(chip.answer(DeviceSpec.of(device).map().find(-1, 0x3A))).isEqualTo(Bytes.of(0x50));
    }

    @Test
    void bytesAreUnsignedAndEqualByValue() {
        Bytes bytes = Bytes.of(0, 0xFF);
        assertThat(bytes).hasToString("00 FF").isNotEqualTo(Bytes.of(0));
        assertThat(Set.of(bytes)).contains(Bytes.copyOf(new byte[] {1, 0, -1}, 1, 3));
        assertThatThrownBy(() -> Bytes.of(0x100)).hasMessage("256 is not a byte");
        assertThatThrownBy(() -> Bytes.of(-1)).hasMessage("-1 is not a byte");
    }

    @Test
    void aKeyOfAModeTakesWordsOrANumber() {
        assertThat(VideoMode.Key.SYNC.words()).containsExactly("de", "hv", "hv-de");
        assertThat(VideoMode.Key.HFP.words()).isEmpty();
    }

    static Stream<Object[]> senselessEvents() {
        return Stream.of(
                new Object[] {new Event.Power("VCC", 3), "Demo has no rail named 'VCC'; it has VCI"},
                new Object[] {new Event.Power("VCI", Double.NaN), "not a number"},
                new Object[] {new Event.Pin("RESY", true), "it has RESX, IM; did you mean RESX?"},
                new Object[] {new Event.Strap("RESX", -1), "1 pin wide"},
                new Object[] {new Event.Bus("dsi", Map.of("speed", 1.0)), "with settings among clock"},
                new Object[] {new Event.Measure("spi.hole", 0, 0), "did you mean spi.hold?"},
                new Object[] {new Event.Read(-1, Bytes.NONE), "not a byte"},
                new Object[] {new Event.Strap("IM", 16), "4 pins wide"},
                new Object[] {new Event.Bus("can", Map.of()), "a bus is one of"},
                new Object[] {new Event.Write(0x100, Bytes.NONE), "not a byte"},
                new Object[] {new Event.At(0), "time runs backwards: it was already 5 ps"},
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
