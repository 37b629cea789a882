package dev.panelcert.model.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelcert.model.Script;
import dev.panelcert.spec.Device;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
    private static final String CHIP = """
            device.outputs_on = "OFF == 0"
            rail = [{ name = "VDD", source = "1" }]
            pin = [{ name = "RESX", resets_at = 0, source = "1" }]
            strap = [{ name = "LR", source = "1" }]
            state = [{ name = "on", reset = 1, source = "1" }]
            interface = { page = "PAGE", source = "1" }
            register = [
              { for = { i = "1..3", f = ["PAGE", "OFF", "A"] }, name = "R{i}", address = "{i}", reset = 0, source = "2", fields = [{ name = "{f}", bits = "7:0" }] },
              { for.p = "0..1", name = "P{p}", page = "{p}", address = 4, reset = 0, source = "2", fields = [{ for.i = "0..7", name = "B{p}{i}", bits = "{i}" }] },
            ]
            curve = [{ for = { n = ["flat", "twice", "half"], top = [0, 510, 127.5] }, name = "{n}", source = "3", taps = [{ at = 0, value = 0 }, { at = 255, value = "{top}" }] }]
            [picture]
            source = "4"
            """;
    private static final int[] PIXELS = {0x102030, 0xFF8000, 0x000001, 0xABCDEF, 0x808080, 0x7F7F7F};
    private static final String SAME = "102030 FF8000 000001 ABCDEF 808080 7F7F7F";
    private static final String BLACK = "000000 000000 000000 000000 000000 000000";

    private static Frame image() {
        return new Frame(2, 3, (x, y) -> PIXELS[2 * y + x]);
    }

    /** Stages are joined by {@code " + "}. */
    private static Rendering render(String stages, String events) {
        String list = Stream.of(stages.split(" \\+ (?=kind)", -1))
                .map(stage -> "{ summary = 'S', source = '5', " + stage + " }")
                .collect(Collectors.joining(", "));
        return render("width = 2\nheight = 3\nstage = [" + list + "]", events, image());
    }

    private static Rendering render(String picture, String events, Frame image) {
        Device device = Script.device(CHIP + picture);
        return Pipeline.render(device, Script.judge(device, events), image);
    }

    private static Rendering polarity(String keys, String events) {
        Device device =
                Script.device(CHIP + "width = 1\nheight = 1\npolarity = { summary = 'S', source = '6', " + keys + " }");
        return PolarityMap.render(device, Script.judge(device, events));
    }

    private static String hex(Frame frame) {
        return IntStream.range(0, frame.width() * frame.height())
                .mapToObj(i -> "%06X".formatted(frame.at(i % frame.width(), i / frame.width())))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            kind = 'mirror-x'                                | 1 | FF8000 102030 ABCDEF 000001 7F7F7F 808080
            kind = 'mirror-y'                                | 1 | 808080 7F7F7F 000001 ABCDEF 102030 FF8000
            kind = 'swap'                                    | 1 | 302010 0080FF 010000 EFCDAB 808080 7F7F7F
            kind = 'invert'                                  | 1 | EFDFCF 007FFF FFFFFE 543210 7F7F7F 808080
            kind = 'invert', when = 'A'                      | 0 | SAME
            kind = 'note'                                    | 1 | SAME
            kind = 'blank'                                   | 1 | BLACK
            kind = 'depth', red = 1, green = 3, blue = 0     | 1 | 002400 FF9200 000000 FFDB00 FF9200 006D00
            kind = 'depth', red = 8, green = 8, blue = 9     | 0 | SAME
            kind = 'partial', first = 1, last = 1            | 1 | 000000 000000 000001 ABCDEF 000000 000000
            kind = 'matrix'                                  | 0 | SAME
            kind = 'matrix', red.offset = -17, green.red = 0.5, blue.blue = 2 | 1 | 002860 EEFF00 000002 9AFFFF 6FC0FF 6EBFFE
            kind = 'gamma', full = 255, red = ['flat', 'twice'], green = ['twice', 'flat'], blue = ['flat', 'twice'] | 0 | SAME
            kind = 'gamma', full = 510, red = ['flat'], green = ['twice'], blue = ['half', 'twice'] | 1 | 00201E 008000 000001 00CD95 008050 007F4F
            kind = 'pattern', colours = [{ grey = 1 }, { red = 2, green = 3, blue = 4 }], tile = ['01', '10'] | 1 | 010101 020304 020304 010101 010101 020304
            kind = 'pattern', colours = [{ grey = 1 }, { grey = 2 }], tile = ['011', '100'], cell = 2 | 1 | 010101 010101 010101 010101 020202 020202
            kind = 'undrawn' + kind = 'pattern', colours = [{ grey = 255 }] + kind = 'invert' | 3 | BLACK
            kind = 'undrawn' + kind = 'blank'                | 2 | BLACK
            """)
    void aStageChangesTheFrameAndIsListedIfItCan(String stages, int listed, String pixels) {
        Rendering rendering = render(stages, "");
        assertThat(hex(rendering.frame()))
                .isEqualTo(pixels.replace("SAME", SAME).replace("BLACK", BLACK));
        assertThat(rendering.steps()).hasSize(listed);
        assertThat(rendering.gaps()).isEmpty();
        assertThat(rendering.assumptions()).hasSize(stages.contains("blank") ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            1                                       | ~~          | ~~
            LR + on + A                             | strap LR 1  | LR = 1 (strap), on = 1, A = 0 (03h)
            RESX + B00 + B10                        | ~~          | RESX = 1 (pin), B00 = 0 (04h), B10 = 0 (page 1, 04h)
            B00 + B01 + B02 + B03 + B04 + B05       | write 04 01 | B00 = 1 (04h), B01 = 0 (04h), B02 = 0 (04h), B03 = 0 (04h), B04 = 0 (04h), B05 = 0 (04h)
            B00 + B01 + B02 + B03 + B04 + B05 + B06 | write 04 02 | B01 = 1 (04h)
            on + B00 + B01 + B02 + B03 + B04 + B05  | ~~          | on = 1, B00 = 0 (04h), B01 = 0 (04h), B02 = 0 (04h), B03 = 0 (04h), B04 = 0 (04h) and 1 more
            """)
    void aStageNamesItsCauses(String when, String events, String causes) {
        Rendering rendering = render("kind = 'note', assumes = ['so'], when = '" + when + "'", events);
        assertThat(rendering.steps()).containsExactly(new Rendering.Step("S", causes, "Demo v1, 5"));
        assertThat(rendering.assumptions()).containsExactly("so");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            kind = 'invert', when = 'LR + A'                  | , as the input does not give LR (strap)
            kind = 'invert', when = 'unknown'                 | , as the datasheet does not say
            kind = 'partial', first = 'on', last = 'pick(A - 1, 0)' | , as the datasheet does not say for A = 0 (03h)
            kind = 'crc', bits = 12, polynomial = 7           | : it needs a known frame, and 8, 16, 24 or 32 bits
            """)
    void aStageThatIsNotKnownIsLeftOut(String stage, String reason) {
        Rendering rendering = render(stage, "");
        assertThat(hex(rendering.frame())).isEqualTo(SAME);
        assertThat(rendering.gaps()).containsExactly("\"S\" is left out" + reason);
    }

    @Test
    void nothingActsOnAPictureThatIsNotKnown() {
        Rendering rendering = render("kind = 'undrawn' + kind = 'invert' + kind = 'crc', bits = 8, polynomial = 7", "");
        assertThat(hex(rendering.frame())).isEqualTo(hex(Cards.undrawn(2, 3)));
        assertThat(rendering.gaps()).hasSize(1);
    }

    @Test
    void aCrcIsPrintedWithItsSettings() {
        String picture = """
                width = 3
                height = 1
                stage = [
                  { kind = "crc", bits = 16, polynomial = 0x1021, seed_ones = 1, summary = "S", source = "5" },
                  { kind = "blank", summary = "Black", source = "5" },
                  { kind = "crc", bits = 24, polynomial = 7, blue_first = 1, reflected = 1, low_byte_first = 1, enabled = "A", summary = "S", source = "5" },
                ]
                """;
        assertThat(render(picture, "", new Frame(3, 1, (x, y) -> 0x313233 + 0x030303 * x))
                        .steps())
                .extracting(Rendering.Step::text)
                .containsExactly(
                        "S: 29B1h (polynomial 1021h, seed FFFFh, input RGB, result high byte first)",
                        "Black",
                        "S: 000000h (polynomial 000007h, seed 000000h, input BGR with each byte reversed, result low"
                                + " byte first); the chip does not compute it while A = 0 (03h)");
    }

    @ParameterizedTest
    @CsvSource({
        "power VDD 0V, a supply is off, ''",
        "pin RESX 0, the chip is held in reset, RESX = 0 (pin)",
        "write 02 01, the chip is asleep or in standby, OFF = 1 (02h)"
    })
    void aChipThatDrivesNothingIsBlank(String events, String state, String causes) {
        Rendering.Step blank = new Rendering.Step("The panel is blank: " + state, causes, "Demo v1");
        Rendering rendering = render("kind = 'invert'", events);
        assertThat(hex(rendering.frame())).isEqualTo(BLACK);
        assertThat(rendering.steps()).hasSize(2).endsWith(blank);
        assertThat(polarity("lines = 1", events).steps()).endsWith(blank);
    }

    @Test
    void theSizeComesFromTheChipOrElseTheImageOrElseTheUsualOne() {
        String picture = "width = 'A'\nheight = 'video.vactive'\nusual_height = 5";
        Rendering stretched = render(picture, "write 03 04; mode vactive=2; write 02 ?", image());
        assertThat(hex(stretched.frame())).isEqualTo("102030 102030 FF8000 FF8000 000001 000001 ABCDEF ABCDEF");
        assertThat(stretched.steps())
                .containsExactly(
                        new Rendering.Step("The picture is 4 x 2", "A = 4 (03h), video.vactive = 2", "Demo v1, 4"));
        assertThat(stretched.assumptions())
                .containsExactly(
                        "the host stretches the image from 2 x 3 to 4 x 2, taking the nearest pixel",
                        "the outputs are on, as the input does not give OFF (02h)");
        assertThat(render(picture, "write 03 02", image()).assumptions())
                .containsExactly("the height is 3, as the input does not give video.vactive");
        assertThat(hex(render(picture, "write 03 01", null).frame())).isEqualTo(hex(Cards.test(1, 5)));
        assertThat(render(picture, "write 03 01; mode vactive=4096", image())
                        .frame()
                        .height())
                .isEqualTo(4096);
        assertThatThrownBy(() -> render(picture, "", null))
                .hasMessage("cannot draw a width of 0 pixels; it must be 1 to 4096. It comes from A: A = 0 (03h)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lines = 0                     | +-+ +-+ +-+ | positive | holds down the frame
            lines = 1                     | +-+ -+- +-+ | positive | changes every 1 gate line
            lines = 2, first_positive = 0 | -+- -+- +-+ | negative | changes every 2 gate lines
            """)
    void polarityIsAMapOfSigns(String keys, String signs, String first, String change) {
        Rendering rendering = polarity(keys, "");
        Frame frame = rendering.frame();
        int cell = frame.width() / 12;
        StringBuilder drawn = new StringBuilder();
        for (int i = 0; i < 9; i++) {
            int left = i % 3 * cell;
            int top = i / 3 * cell;
            boolean upright = frame.at(left + cell / 2, top + cell / 4) == Frame.WHITE;
            int ground = frame.at(left + 1, top + 1);
            assertThat(Frame.level(ground, 0) > Frame.level(ground, 2))
                    .as("red for plus")
                    .isEqualTo(upright);
            assertThat(List.of(frame.at(left, top + 1), frame.at(left + 1, top)))
                    .containsOnly(Frame.BLACK);
            drawn.append(i % 3 == 0 ? " " : "").append(upright ? '+' : '-');
        }
        assertThat(drawn.toString().strip()).isEqualTo(signs);
        assertThat(rendering.steps())
                .extracting(Rendering.Step::text)
                .containsExactly(
                        "S: odd outputs start " + first + ", even outputs are opposite, and the sign " + change);
    }

    @ParameterizedTest
    @CsvSource({
        "0, + - + - + - + - + - + - + - + -",
        "1, + + + + + + + + + + + + + + + +; the order turns over every 1 frames",
        "4, + - + - - + - + + - + - - + - +; the order turns over every 4 frames"
    })
    void framesAlternateButForARepeatAfterEachPeriod(int period, String order) {
        assertThat(polarity("lines = 1, period = " + period, "").steps().get(1).text())
                .isEqualTo("Frames 1 to 16 start " + order);
    }

    @Test
    void whatIsNotKnownIsNotDrawn() {
        assertThat(polarity("lines = 1, period = 'LR'", "").gaps())
                .containsExactly("the order of frames is left out, as the input does not give LR (strap)");
        assertThatThrownBy(() -> polarity("lines = 'LR'", "")).hasMessageStartingWith("cannot draw the polarity");
        assertThatThrownBy(() -> Pipeline.pictureOf(Script.device(""))).hasMessageContaining("no [picture] section");
        Device plain = Script.device(CHIP + "width = 1\nheight = 1");
        assertThatThrownBy(() -> PolarityMap.render(plain, Script.judge(plain, "")))
                .hasMessageContaining("no [picture.polarity] section");
    }
}
