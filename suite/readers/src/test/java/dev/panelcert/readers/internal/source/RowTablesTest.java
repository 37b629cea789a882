package dev.panelcert.readers.internal.source;

import static dev.panelcert.readers.internal.source.Reading.all;
import static dev.panelcert.readers.internal.source.Reading.events;
import static dev.panelcert.readers.internal.source.Reading.lines;
import static dev.panelcert.readers.internal.source.Reading.one;
import static dev.panelcert.readers.internal.source.Reading.table;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.Finding;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Rule;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowTablesTest {
    private record Named(String id, String name, List<Rule> rules) implements Device {}

    private static final String NAMES = """
            #define PAIR 0x12, 0x34
            static const uint8_t key[] = {PAIR}, padded[3] = {7};
            static const uint16_t words[] = {1, 2};
            static const uint8_t *pointer = key;
            static const uint8_t single = 9;
            static uint8_t scratch[] = {1};
            void tune(int level) { if (level) scratch[0] = level; }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {0xA1, (uint8_t []){0x12, 0x34}, 2, 7}           | A1 12 34; 7000us |
            {0xA1, (const uint8_t[2]){PAIR,}, 2}             | A1 12 34         |
            {0xA1, (uint8_t []){0}, 0, 0}                    | A1               |
            {0xA1, (uint8_t []){}, 0, 0}                     | A1               |
            {0xA1, NULL, 0, 1}                               | A1; 1000us       |
            {0xA1, 0, 0, 0}                                  | A1               |
            {0xA1}                                           | A1               |
            {0xA1, key, sizeof key, 0}                       | A1 12 34         |
            {0xA1, (void *)&key[0], ARRAY_SIZE(key), 0}      | A1 12 34         |
            {0xA1, pointer, 2, 0}                            | A1 12 34         |
            {0xA1, &single, 1, 0}                            | A1 09            |
            {0xA1, padded, sizeof(padded), 0}                | A1 07 00 00      |
            {0xA1, "\\x12\\0" "a", 3, 0}                     | A1 12 00 61      |
            {0xA1, {1, 2}, 2, 0}                             | A1 01 02         |
            (row_t){LCD_CMD_SLPOUT, NULL, 0, 0}              | 11               |
            {.delay_ms = 2, .cmd = 0xA1}                     | A1; 2000us       |
            {.data_bytes = 2, .data = key, .cmd = 0xA1}      | A1 12 34         |
            ESP_PANEL_LCD_CMD_WITH_8BIT_PARAM(3, 0xA1, {1, 2}) | A1 01 02; 3000us |
            ESP_PANEL_LCD_CMD_WITH_NONE_PARAM(3, 0xA1)       | A1; 3000us       |
            {0xA1, (uint8_t []){1, 2}, 1, 0}                 | A1 01            | source.length-mismatch
            {0xA1, (uint8_t []){1, 2}, 0, 0}                 | A1               | source.length-mismatch
            {0xA1, (uint8_t []){1, 2}, 3, 0}                 | A1 ?             | source.length-mismatch
            {0xA1, NULL, 1, 0}                               | A1 ?             | source.length-mismatch
            {0xA1, (uint8_t []){0x123}, 1, 0}                | A1 23            | source.byte-overflow
            {0xA1, (uint8_t []){ELSEWHERE}, 2, 5}            | A1 ?; 5000us     |
            {0xA1, scratch, 1, 0}                            | A1 ?             |
            {0xA1, words, 2, 0}                              | A1 ?             |
            {0xA1, pointer, sizeof(pointer), 0}              | A1 ?             |
            {0xA1, NULL, 0, settle_time()}                   | A1; ?us          |
            {0xA1, NULL, 0, -1}                              | A1; ?us          |
            {ELSEWHERE, NULL, 0, 0}                          | ?                |
            VENDOR_ROW(0xA1, 2)                              | ?us; ?           |
            """)
    void readsARow(String row, String events, String rule) {
        Sequence sequence = one(NAMES + table("{0xB1, (uint8_t []){0x10}, 1, 0},\n" + row));
        assertThat(events(sequence)).isEqualTo("B1 10; " + events);
        assertThat(sequence.findings().stream().map(Finding::rule).collect(Collectors.joining()))
                .isEqualTo(rule == null ? "" : rule);
        assertThat(sequence.findings()).allMatch(finding -> finding.line() == 9);
    }

    @Test
    void theStructGivesTheOrderAndTheUnit() {
        Sequence sequence = one("""
                struct step { uint16_t wait_us; uint8_t reg, n_bytes; uint8_t bytes[4]; };
                typedef struct step step_t;
                const step_t steps[] __attribute__((aligned(4))) = {{50, 0xA1, 1, {2}}, {0, 0xA2, 2, {3}}};
                """);
        assertThat(events(sequence)).isEqualTo("A1 02; 50us; A2 03 00");
        assertThat(sequence.assumptions()).isEmpty();
        assertThat(sequence.findings()).extracting(Finding::rule).containsExactly("source.length-mismatch");
    }

    @Test
    void anUndeclaredOrderIsInferredAndSaidSo() {
        Sequence sequence = one(table("{1, {7, 8}, 0, 2}, {2, {7, 8, 9}, 0, 3}, {3, {1, 2}, 10, 2}, {4, NULL, 5, 0}"));
        assertThat(events(sequence)).isEqualTo("01 07 08; 02 07 08 09; 03 01 02; 10000us; 04; 5000us");
        assertThat(sequence.assumptions()).singleElement().asString().contains("{command, data, wait, length}");
    }

    @Test
    void aTableInsideAMacroKeepsItsLines() {
        Sequence sequence = one("""
                // const row_t init[] = {{0xEE, NULL, 0, 0}};
                #define WAKE 0x11
                #define ROW(wait, cmd) \\
                    {cmd, NULL, \\
                     0, wait}
                #define BOARD_INIT() { \\
                    {0xA1, (uint8_t[]){1}, 1, 0}, /* {0xEE, NULL, 0, 0}, */ \\
                    ROW(5, WAKE), \\
                }
                """);
        assertThat(sequence.name()).isEqualTo("BOARD_INIT");
        assertThat(events(sequence)).isEqualTo("A1 01; 11; 5000us");
        assertThat(lines(sequence)).containsExactly(7, 8, 8);
    }

    @Test
    void tablesAreNamedByWhatIsAroundThem() {
        List<Sequence> found = all("""
                namespace lcd {
                class Left : public Panel { public: Left() : a(1) {} void begin() override {
                    static constexpr row_t rows[] {{0x11, nullptr, 0, 1}};
                } };
                void Right::begin(int x) { static const row_t rows[] = {{0x29, NULL, 0, 2}}; }
                }
                const config_t board = {.pins = {1, 2}, .init = (const row_t[]){{0x28, NULL, 0, 3}}};
                """);
        assertThat(found)
                .extracting(Sequence::name)
                .containsExactly("Left::begin::rows", "Right::begin::rows", "board.init");
        assertThat(found.stream().filter(sequence -> sequence.answersTo("Right::begin")))
                .extracting(Reading::events)
                .containsExactly("29; 2000us");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int matrix[][4] = {{1, 0, 0, 0}, {0, 1, 0, 0}};",
                "struct option o[] = {{\"help\", 0, NULL, 1}, {NULL, 0, NULL, 0}};",
                ""
            })
    void otherTablesAreNotTakenForThisOne(String source) {
        assertThat(all(source)).isEmpty();
    }

    @Test
    void anotherChipsKeyIsAnError() {
        String source = table("{0x11, NULL, 0, 5},\n{0xFF, (uint8_t[]){0x77, 1, 0, 0, 0x10}, 5, 0}");
        Sequence sequence = SourceReader.read(Path.of("a.c"), source, new Named("demo", "Demo", List.of()), Map.of())
                .get(0);
        assertThat(sequence.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo("source.other-chip");
            assertThat(finding.line()).isEqualTo(2);
        });
    }
}
