package dev.panelcert.readers.internal.source;

import static dev.panelcert.readers.internal.source.Reading.all;
import static dev.panelcert.readers.internal.source.Reading.events;
import static dev.panelcert.readers.internal.source.Reading.one;
import static dev.panelcert.readers.internal.source.Reading.reasons;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.panelcert.model.Finding;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.spec.Devices;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkedRowsTest {
    private static final String WAKE = "A1 12 34; 11; 120000us; 29";
    private static final String STRUCT = "struct step { unsigned cmd; unsigned char count; unsigned char para[8]; };\n";
    private static final String LOOP = """
            void push(struct step *t, int n) {
                for (int i = 0; i < n; i++) {
                    unsigned cmd = t[i].cmd;
                    switch (cmd) {
                    case 0xFE: if (t[i].count <= 10) mdelay(t[i].count); else msleep(t[i].count); break;
                    case 0xFC: udelay(t[i].count * 10); break;
                    case 0xFB: timer_delay(MS_TO_TICKS(t[i].count)); break;
                    case 0xAB: return;
                    default: send(cmd, t[i].count, t[i].para);
                    }
                }
            }
            void start(void) { push(steps, 9); }
            """;

    @Test
    void takesNoWaitForACommandBehindAPacketType() {
        assertThat(events(one("const row_t lcd_init[] = {{0x39, 0, 3, {0xA1, 1, 2}}, {0x15, 0, 2, {0xA2, 3}},"
                        + "{0x05, 120, 1, {0x11}}, {0x05, 20, 1, {0x29}}};")))
                .isEqualTo("A1 01 02; A2 03; 11; 120000us; 29; 20000us");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{.delay = 120}", "{NULL, 0, 120}"})
    void readsARowThatOnlyWaits(String row) {
        String rows =
                "{(const u8[]){0xA1, 0x12, 0x34}, 3}, {(const u8[]){0x11}, 1}, " + row + ", {(const u8[]){0x29}, 1}";
        assertThat(events(one(
                        "struct op { const u8 *data; int len; int delay; }; struct op lcd_init[] = {" + rows + "};")))
                .isEqualTo(WAKE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SETTLE(120)", "{SETTLE, 120, {}}"})
    void aRowThatIsNotUnderstoodMayWaitBeforeItSends(String row) {
        assertThat(events(one(
                        "const row_t lcd_init[] = {{0xA1, 2, {1, 2}}, {0x11, 0, {}}, " + row + ", {0x29, 0, {}}};")))
                .isEqualTo("A1 01 02; 11; ?us; ?; 29");
    }

    @Test
    void padsBareBracesWithZerosWithoutTheStruct() {
        Sequence sequence =
                one("const row_t lcd_init[] = {{0xA0, 2, {1, 2}}, {0xA1, 3, {1, 2}}, {0x11, 0, {}}, {0x29, 0, {}}};");
        assertThat(events(sequence)).isEqualTo("A0 01 02; A1 01 02 00; 11; 29");
        assertThat(sequence.findings()).extracting("rule").containsExactly("source.length-mismatch");
    }

    @Test
    void cutsAWaitToTheByteThatHoldsIt() {
        Sequence sequence = one(STRUCT
                + "struct step steps[] = {{0xA1, 2, {1, 2}}, {0x11, 0, {}}, {0xFE, 300, {}}, {0x29, 0, {}}};\n" + LOOP);
        assertThat(events(sequence)).isEqualTo("A1 01 02; 11; 44000us; 29");
        assertThat(sequence.findings()).extracting("rule").containsExactly("source.byte-overflow");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mipi_dsi_msleep(bus, t[i].count)",
                "k_sleep(K_USEC(t[i].count * 1000))",
                "delay_10ms(t[i].count / 10)"
            })
    void knowsTheSameWaitsAsTheReaderOfCalls(String wait) {
        assertThat(events(one(STRUCT
                        + "struct step steps[] = {{0xA1, 2, {0x12, 0x34}}, {0x11, 0, {}}, {0xFC, 120, {}}, {0x29, 0, {}}};\n"
                        + LOOP.replace("udelay(t[i].count * 10)", wait))))
                .endsWith(WAKE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{0xA1, 2, {0x12, 0x34}}, {0x11, 0, {0}}, {MARK_DELAY, 120, {}}, {0x29, 0, {}}, {MARK_END, 0, {}}",
                "{0xA1, 2, {0x12, 0x34}}, {0x11, 0, {0}}, {0xFFFC, 120, {}}, {0x29, 0, {}}, {0xFFFD, 0, {}}",
                "{0xA1, \"\\x12\\x34\", 2}, {0x11, NULL, 0}, {0xFF, NULL, 120}, {0x29, NULL, 0}",
                "{0xA1, (uint8_t[]){0x12, 0x34}, 2}, {0x11, NULL, 0}, {0xFF, NULL, 120}, {0x29, NULL, 0}",
                "{0x39, 0xA1, 2, {0x12, 0x34}}, {0x05, 0x11, 0, {}}, {ESCAPE, DELAY_MS, 120, {}}, {0x05, 0x29, 0, {}}",
                "{0x39, 0, 3, {0xA1, 0x12, 0x34}}, {0x05, 120, 1, {0x11}}, {0x05, 0, 1, {0x29}}",
                "{.len = 3, .data = {0xA1, 0x12, 0x34}}, {.delay_ms = 120, .len = 1, .data = {0x11}}, {.len = 1, .data = {0x29}}",
                "{.type = DCS, .len = 3, .data = (char[]){0xA1, 0x12, 0x34}}, {.type = DCS, .len = 1, .data = (char[]){0x11}},"
                        + "{.type = DELAY_CMD, .len = 1, .data = (char[]){120}}, {.type = DCS, .len = 1, .data = (char[]){0x29}}, {}",
                "{8, {3, 0, 0x39, 0xC0, 0xA1, 0x12, 0x34, 0xFF}, 0}, {4, {0x11, 0, 5, 0x80}, 120}, {4, {0x29, 0, 5, 0x80}, 0}",
                "{IS_CMD, 0xA1}, {IS_DATA, 0x12}, {IS_DATA, 0x34}, {IS_CMD, 0x11}, {IS_DELAY, 120}, {IS_CMD, 0x29}, {IS_END, 0}",
                "{0, 0xA1}, {1, 0x12}, {1, 0x34}, {0, 0x11}, {WAIT, 120}, {0, 0x29}",
                "{0xA1, 2, 0x12, 0x34}, {0x11, 0}, {DELAY, 120}, {0x29, 0}",
            })
    void readsEachLayoutWithoutItsStruct(String rows) {
        Sequence sequence = one("const row_t lcd_init[] = {" + rows + "};");
        assertThat(events(sequence)).isEqualTo(WAKE);
        assertThat(sequence.findings()).isEmpty();
    }

    @Test
    void theLoopGivesTheMarkersAndTheirUnits() {
        Sequence sequence = one(STRUCT + """
                struct step steps[] = {{0xA1, 1, {1}}, {0xFE, 20, {}}, {0xFF, 1, {2}}, {0xFC, 5, {}},
                    {0xFE, 2, {7, 8}}, {0xFB, 3, {}}, {0xAB, 0, {}}, {0xA2, 1, {3}}};
                """ + LOOP);
        assertThat(events(sequence)).isEqualTo("A1 01; 20000us; FF 02; 50us; 2000us; 3000us");
        assertThat(sequence.findings())
                .extracting(Finding::rule, Finding::line)
                .containsExactly(tuple("source.marker-clash", 3));
    }

    @Test
    void aMarkersMacroKeepsItsName() {
        assertThat(events(one("#define FLAG_DELAY 0xAB\n#define FLAG_END (0xAA)\n" + STRUCT
                        + "struct step steps[] = {{0xA1, 1, {1}}, {FLAG_DELAY, 9, {}}, {FLAG_END, 0, {}}};")))
                .isEqualTo("A1 01; 9000us");
    }

    @Test
    void aFlagInTheLengthWaitsAsLongAsTheLoopSays() {
        String table = """
                typedef struct { uint8_t cmd; uint8_t data[16]; uint8_t databytes; } step_t;
                const step_t steps[] = {{0xA1, {1, 2}, 0x82}, {0x11, {0}, 0x80}, {0x29, {0}, 0}, {0, {0}, 0xFF}};
                """;
        assertThat(events(one(table))).isEqualTo("A1 01 02; ?us; 11; ?us; 29");
        assertThat(events(one(table + """
                void start(void) {
                    while (steps[n].databytes != 0xFF) {
                        put(steps[n].cmd, steps[n].data, steps[n].databytes & 0x1F);
                        if (steps[n].databytes & 0x80) { vTaskDelay(100 / portTICK_PERIOD_MS); }
                        n++;
                    }
                }"""))).isEqualTo("A1 01 02; 100000us; 11; 100000us; 29");
    }

    @Test
    void pairsAreOneByteWrites() {
        assertThat(events(one("struct { u8 reg, val; } panel_regs[] = {{0, 1}, {0x1A, 0x22}, {0x1B, 0}, {0x1C, 7}};")))
                .isEqualTo("00 01; 1A 22; 1B 00; 1C 07");
    }

    @Test
    void bareRowsAreReadWithTheirFaults() {
        Sequence sequence = one("""
                Settings for the 4" panel
                {0xA1,2,{0x12,0x34}},
                {0xA2,1,{0x12,0x34}}
                {0x11,0,{0x00}},
                {REGFLAG_DELAY,120,{}},
                Delay（5）
                {0x29,0,{0x00}},
                delay 20ms
                """);
        assertThat(events(sequence)).isEqualTo("A1 12 34; A2 12; 11; 120000us; 5000us; 29; 20000us");
        assertThat(sequence.findings())
                .extracting(Finding::rule, Finding::line)
                .containsExactly(tuple("source.length-mismatch", 3));
    }

    @Test
    void aDsiDriversTableSaysSo() {
        String table = STRUCT + "struct step steps[] = {{0xA1, 1, {1}}, {0x29, 0, {}}};\n";
        assertThat(reasons(one(table + "struct mipi_dsi_device *link;"))).startsWith("Bus[kind=dsi");
        assertThat(reasons(one(table))).doesNotContain("Bus");
    }

    @Test
    void theSameTableInEachBranchIsOneTable() {
        String table = "struct step steps[] = {{0xA1, 1, {1}}, {0x29, 0, {}}};\n";
        assertThat(events(one(STRUCT + "#if A\n" + table + "#else\n" + table + "#endif\n")))
                .isEqualTo("A1 01; 29");
    }

    @Test
    void aSuspendTableDoesNotStartFromReset() {
        assertThat(all(STRUCT + """
                        struct step down[] = {{0xA1, 1, {0}}, {0x10, 0, {}}};
                        struct step up[] = {{0xA1, 1, {1}}, {0x11, 0, {}}};
                        """)).extracting(Reading::events).containsExactly("?; A1 00; 10", "A1 01; 11");
    }

    @ParameterizedTest
    @CsvSource({"gc9503_init, true", "first, false"})
    void anotherChipsTableIsSetAsideOnlyBesideOneNamedForThisChip(String name, boolean setAside) {
        String source = STRUCT + "struct step " + name + "[] = {{0xA1, 1, {1}}, {0x11, 0, {}}};\n"
                + "struct step second[] = {{0xFF, 5, {0x77, 1, 0, 0, 0x10}}, {0x11, 0, {}}};";
        assertThat(SourceReader.read(Path.of("a.c"), source, Devices.bundled().load("gc9503v"), Map.of()))
                .extracting(Sequence::isPart)
                .containsExactly(false, setAside);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "struct { u8 reg, val; } touch_init[] = {{0x80, 1}, {0x81, 2}, {0x82, 3}}; int lcd;",
                "int lcd_corners[][2] = {{0, 10}, {20, 30}, {40, 50}, {60, 70}};",
                "struct { int id; char *name; int n; } lcd_cmds[] = {{1, \"on\", 2}, {2, \"off\", 3}, {3, \"dim\", 3}};",
                "uint8_t lcd_shapes[][4] = {{0x11, 2, 3, 4}, {0x29, 6, 7, 8}, {9, 9, 9, 9}};",
            })
    void otherTablesAreNoSequences(String source) {
        assertThat(all(source)).isEmpty();
    }
}
