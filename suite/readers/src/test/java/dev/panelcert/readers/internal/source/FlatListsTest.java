package dev.panelcert.readers.internal.source;

import static dev.panelcert.readers.internal.source.Reading.all;
import static dev.panelcert.readers.internal.source.Reading.events;
import static dev.panelcert.readers.internal.source.Reading.lines;
import static dev.panelcert.readers.internal.source.Reading.one;
import static dev.panelcert.readers.internal.source.Reading.reasons;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.Finding;
import dev.panelcert.readers.internal.Sequence;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlatListsTest {
    private static final String WAKE = "A1 12 34; 11; 120000us; 29";

    /** A list in which each slash ends a line. */
    private static String list(String type, String items) {
        return "const " + type + " lcd_init[] = {\n" + items.replace("/", ",\n") + "\n};\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0xA1, 2, 0x12, 0x34 / 0x11, 0x80, 120 / 0x29, 0 / 0xFF, 0xFF",
                "0xA1, 2, 0x12, 0x34 / 0x11, 0 + CMD_INIT_DELAY, 120 / 0x29, 0 / 0xFF, 0xFF",
                "0xA1, 2, 0x12, 0x34, 0x11, CMD_INIT_DELAY, 120, 0x29, 0, 0xFF, 0xFF",
                "3 / 0xA1, 2, 0x12 / 0x34 / XY_SLPOUT, XY_CMD_DELAY / 120 / XY_DISPON, 0",
                "0xA1, 2, 0x12, 0x34 / 0x11, 0 / 120 | 0x80, 0xFF / 0x29, 0 / 0x00",
                "0xA1, 2, 0x12, 0x34 / 0x11, 0 / 120, XY_DELAY_FLAG / 0x29, 0",
                "0xA1, 2, 0x12, 0x34 / 0x11, 0 / XY_DELAY(120) / 0x29, 0 / 0x00",
                "0xA1, 2, 0x12, 0x34 / 0x11, 0 / 0x00, 0xFF, 120 / 0x29, 0",
                "0xA1, 2, 0x12, 0x34 / 0x11, 0 / XY_DELAY, 120 / 0x29, 0 / XY_END",
                "0xA1, 2, 0x12, 0x34, 0 / 0x11, 0, 120 / 0x29, 0, 0",
                "3, 0xA1, 0x12, 0x34 / 1, 0x11 / XY_DELAY, 120 / 1, 0x29 / 0",
                "2, 0xA1, 0x12, 0x34 / 0, 0x11 / 0xFF, 120 / 0, 0x29",
                "0x39, 0, 3, 0xA1, 0x12, 0x34 / 0x05, 120, 1, 0x11 / 0x05, 0, 1, 0x29",
                "W, DELAY(0), DCS, SIZE(3), 0xA1, 0x12, 0x34 / W, DELAY(120), DCS, SIZE(1), 0x11 / W, DELAY(0), DCS, SIZE(1), 0x29",
                "BEGIN_WRITE, WRITE_C8_D16, 0xA1, 0x12, 0x34, WRITE_COMMAND_8, 0x11, END_WRITE, DELAY, 120, WRITE_COMMAND_8, 0x29",
                "WRITE_C8_D8, 0xA1, 0x12, WRITE_BYTES, 1, 0x34, WRITE_C8_BYTES, 0x11, 0, DELAY, 120, WRITE_COMMAND_8, 0x29",
                "-1, 0xA1, 0x12, 0x34, -1, 0x11, -2, 120, -1, 0x29, -3",
            })
    void readsEachPacking(String items) {
        Sequence sequence = one(list("int", items));
        assertThat(events(sequence)).isEqualTo(WAKE);
        assertThat(sequence.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0xA3, 1, 5, 6     | A3 ? | true
            0xA3, 3, 5, 6     | A3 ? | true
            0xA3, 99, 5, 6    | A3 ? | true
            0xA3, 2, MORE     | A3 ? | false
            0xA3, 2, 5, OTHER | A3 ? | false
            """)
    void aWrongCountIsFoundOnItsLine(String row, String read, boolean fault) {
        Sequence sequence = one(list(
                "uint8_t",
                "0xA1, 1, 7 / 0xA2, 2, 8, 9 /" + row + "/ 0xA4, 1, 7 / 0x11, 0x80, 255 / 0x29, 0 / 0xFF, 0xFF"));
        assertThat(events(sequence)).isEqualTo("A1 07; A2 08 09; " + read + "; A4 07; 11; 500000us; 29");
        assertThat(sequence.findings()).extracting(Finding::line).isEqualTo(fault ? List.of(4) : List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0xA1, 1, 7, 0x11, 0, 0x29, 0, 0xA2, 9, 1, 2      | 2 | reads past the end
            4 / 0xA1, 1, 7 / 0x11, 0x80, 9 / 0x29, 0         | 2 | reads past its end
            2 / 0xA1, 1, 7 / 0x11, 0x80, 9 / 0x29, 0         | 2 | never sent
            WRITE_COMMAND_8, 0xA1 / WRITE_BYTES, 3, 1, 2 / END_WRITE | 3 | next opcode is taken as data
            BEGIN_WRITE / WRITE_C8_D8, 0xA1, 1, 2 / END_WRITE | 3 | taken as opcodes
            WRITE_COMMAND_8, 0x11 / DELAY, 300               | 3 | lasts 44 ms
            """)
    void aListsOwnFaultsAreFindings(String items, int line, String message) {
        assertThat(one(list("uint8_t", items)).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.line()).isEqualTo(line);
            assertThat(finding.message()).contains(message);
        });
    }

    @Test
    void readsShortNineBitWordsThatEndOnDisplayOn() {
        assertThat(events(one("int32_t words[] = {0x001, 0x0A1, 0x112, 0x134, 0x011, 0x029};")))
                .isEqualTo("01; A1 12 34; 11; 29");
    }

    @Test
    void anUndecidedEntryIsNotJudged() {
        Sequence sequence = one(list("uint8_t", "0xA1, 1, 7 /#ifdef WIDE\n0xA2, 1, 8 /#endif\n0x11, 0 / 0x29, 0"));
        assertThat(events(sequence)).isEqualTo("A1 07; A2 ?; 11; 29");
        assertThat(reasons(sequence)).contains("-D WIDE");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1          | if (w == -1) { delay(120); continue; }            | 120000us
            -2          | if (w == -1) sleep(9); else if (w == -2) sleep(1); else | 1000000us
            0x0000      | if (!w) usleep(50); else                          | 50us
            -15         | if (w < 0) { msleep(-w); continue; }              | 15000us
            0x8000 + 15 | if (w & 0x8000) { msleep(w & 0xFF); continue; }   | 15000us
            0xFFFF, 15  | if (w == 0xFFFF) { msleep(lcd_init[++i]); continue; } | 15000us
            -1          | ;                                                 | ?us
            """)
    void theLoopGivesANineBitListsWaits(String marker, String branch, String wait) {
        Sequence sequence = one(list("int", "0x0A1, 0x112 / 0x011, " + marker + " / 0x134, 0x029")
                + "void start() { for (int i = 0; i < 9; i++) { int w = lcd_init[i]; " + branch + " put(w); } }");
        assertThat(events(sequence)).isEqualTo("A1 12; 11 34; " + wait + "; 29");
        assertThat(lines(sequence)).containsExactly(2, 3, 3, 4);
    }

    @Test
    void picturesAndCurvesAreNoSequences() {
        Random random = new Random(6);
        StringBuilder source = new StringBuilder("int lcd;\n");
        for (int array = 0; array < 600; array++) {
            int range = new int[] {4, 48, 256, 512}[array % 4];
            int perLine = new int[] {1, 2, 5, 8, 16}[array % 5];
            source.append("const int data").append(array).append("[] = {");
            for (int i = 8 + random.nextInt(200); i > 0; i--) {
                source.append(random.nextInt(array % 3 + 1) == 0 ? random.nextInt(range) : 0);
                source.append(i % perLine == 0 ? ",\n" : ",");
            }
            source.append("};\n");
        }
        assertThat(all(source.toString())).extracting(Sequence::name).isEmpty();
    }
}
