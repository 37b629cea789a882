package dev.panelcert.readers.internal.source;

import static dev.panelcert.readers.internal.source.Reading.all;
import static dev.panelcert.readers.internal.source.Reading.events;
import static dev.panelcert.readers.internal.source.Reading.lines;
import static dev.panelcert.readers.internal.source.Reading.one;
import static dev.panelcert.readers.internal.source.Reading.reasons;
import static dev.panelcert.readers.internal.source.Reading.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.spec.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreprocessingTest {
    private static final String NAMES = """
            #define CAT(a, b) a ## b
            #define STR(x) #x
            #define TWICE(x) ((x) * 2)
            #define ALIAS TWICE
            #define COUNT(...) sizeof((uint8_t[]){0, ## __VA_ARGS__})
            #define SUM(a, rest...) a __VA_OPT__(+ rest)
            #define SELF (SELF + 1)
            typedef unsigned char octet;
            enum { FIRST, FIFTH = 4, SIXTH };
            enum class Mode : uint8_t { SLOW = 7, FAST };
            static const octet wrapped = 0x101;
            static const uint8_t steps[] = {3, 6};
            int variable = 3;
            """;
    private static final String CHOICE = table("""
            {0xB1, (uint8_t[]){1}, 1, 0},
            #ifdef WIDE
            {0xA1, NULL, 0, 5},
            #elif REV > 1
            {0xA2, NULL, 0, 0},
            #else
            {0xA3, NULL, 0, 0},
            #endif
            """);

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            0x1F + 010 + 0b11 + 1'000UL; 1042
            'A' + '\\n' + '\\x01'; 76
            1.5e1 * 2 + .5f * 2 + 0x1p2; 35
            7 / 2 + 7 % 2 - (1 << 2 | 1) + 2; 1
            ~0u >> 28; 15
            (-1 < 0u) + (-1 < 0) * 2; 2
            (uint8_t)~0x0F + (octet)(0x102) + static_cast<int>(2.9) + uint8_t(257); 245
            CAT(0x, 10) + CAT(, 1) + CAT(FIF, TH); 21
            sizeof(STR(a  "b")); 6
            ALIAS(TWICE(3)); 12
            COUNT() + COUNT(1, 2); 4
            SUM(1) * SUM(2, 3); 5
            FIRST + SIXTH + (int)Mode::FAST; 13
            wrapped + steps[1] + sizeof(uint16_t); 9
            (MISSING && 0) ? 1 : (MISSING || 2) + 2; 3
            SELF;
            variable;
            1 / 0;
            09;
            """)
    void evaluatesAsACompilerWould(String expression, Integer value) {
        assertThat(events(one(NAMES + table("{1, NULL, 0, " + expression + "}"))))
                .isEqualTo(value == null ? "01; ?us" : "01; " + value + "000us");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesSurviveCommentsAndContinuations(String end) {
        String source = "#if 0\ndon't\n#endif\nchar *s = \"/*\", *r = R\"x(\n\")x\"; // on \\\nand on\n"
                + table("/*\n*/\u00a0{0x\\ \n11, NULL, 0, 0},\n{2, NULL, 0, 0}");
        Sequence sequence = one(source.replace("\n", end));
        assertThat(events(sequence)).isEqualTo("11; 02");
        assertThat(lines(sequence)).containsExactly(8, 10);
    }

    @Test
    void aConditionThatChoosesRowsIsNamedAndNotJudged() {
        Sequence sequence = one(CHOICE);
        assertThat(events(sequence)).isEqualTo("B1 01; A1 ?; ?us; A2 ?; A3 ?");
        assertThat(reasons(sequence)).contains("`#ifdef WIDE` on line 2", "-D WIDE", "-D REV=VALUE");
    }

    @Test
    void definesSettleIt() {
        assertThat(events(one(CHOICE, Map.of("WIDE", "1")))).isEqualTo("B1 01; A1; 5000us");
        assertThat(events(one(CHOICE, Map.of("!WIDE", "1", "REV", "2")))).isEqualTo("B1 01; A2");
        assertThat(events(one("#undef WIDE\n" + CHOICE, Map.of("REV", "1")))).isEqualTo("B1 01; A3");
    }

    @Test
    void aConditionAroundAWholeTableIsAnAssumption() {
        Sequence sequence = one(
                "#ifndef P_H\n#define P_H\n#if HAS_LCD\n#define MS 5\n" + table("{1, NULL, 0, MS}") + "#endif\n#endif");
        assertThat(events(sequence)).isEqualTo("01; 5000us");
        assertThat(String.join("\n", sequence.assumptions()))
                .contains("`#if HAS_LCD` on line 3 is taken as true")
                .doesNotContain("P_H");
    }

    @Test
    void alternativesAreNeverGuessed() {
        String rows = table("{1, NULL, 0, MS}");
        assertThat(events(one("#if A\n#define MS 1\n#else\n#define MS 9\n#endif\n" + rows)))
                .isEqualTo("01; ?us");
        assertThat(events(one("#define MS 1\n#if A\n#undef MS\n#define MS 9\n#endif\n" + rows)))
                .isEqualTo("01; ?us");
        assertThat(events(one("#if A\nconst int MS = 1;\n#else\nconst int MS = 9;\n#endif\n" + rows)))
                .isEqualTo("01; ?us");
        assertThat(events(one("enum { X,\n#if A\nY,\n#endif\nMS };\n" + rows))).isEqualTo("01; ?us");
        assertThat(events(one("#if A\n" + rows + "#else\n" + rows.replace("{1,", "{2,") + "#endif\n")))
                .isEqualTo("?");
        assertThat(events(one(table("{1, (uint8_t[]){\n#if A\n1,\n#else\n2,\n#endif\n}, 1, 5}"))))
                .isEqualTo("01 ?; 5000us");
        assertThat(
                        events(
                                one(
                                        "#if A\nrow_t t[] = {{1, NULL, 0, 0},\n#else\nrow_t t[] = {{2, NULL, 0, 0},\n#endif\n{3, NULL, 0, 0}};")))
                .isEqualTo("?; ?us; 03");
        assertThat(events(one(table("{1, NULL, 0, 0},\n#include \"gone.inc\"\n{2, NULL, 0, 0}"))))
                .isEqualTo("01; ?us; ?; 02");
    }

    @Test
    void aDefaultIsTakenAndListed() {
        String source = "#ifndef MS\n#define MS 5\n#endif\n" + table("{1, NULL, 0, MS}");
        assertThat(events(one(source))).isEqualTo("01; 5000us");
        assertThat(one(source).assumptions()).anyMatch(text -> text.contains("-D MS=VALUE"));
        assertThat(events(one(source, Map.of("MS", "7")))).isEqualTo("01; 7000us");
    }

    @Test
    void localHeadersAreRead(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("include"));
        Files.writeString(
                folder.resolve("include/p.h"),
                "#pragma once\n#include \"p.h\"\n#define MS 4\nrow_t other[] = {{9, NULL, 0, 0}};");
        Files.writeString(folder.resolve("rows.inc"), "\n\n\n\n\n{2, NULL, 0, 0},");
        Files.writeString(folder.resolve("loop.h"), "#include \"loop.h\"");
        Path file = folder.resolve("p.c");
        String source = "#include \"p.h\"\n" + table("{1, NULL, 0, MS},\n#include \"rows.inc\"");
        List<Sequence> found = SourceReader.read(file, source, null, Map.of());
        assertThat(found).extracting(Reading::events).containsExactly("01; 4000us; 02");
        assertThat(lines(found.get(0))).containsExactly(2, 2, 3);
        assertThatThrownBy(() -> SourceReader.read(file, "#include \"loop.h\"", null, Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("levels of #include");
    }

    @Test
    void filesPastALimitOrCutShortAreRefused() {
        StringBuilder doubling = new StringBuilder("#define M0 1,\n");
        for (int i = 1; i <= 60; i++) {
            doubling.append("#define M%d M%d M%d\n".formatted(i, i - 1, i - 1));
        }
        Map<String, String> refusals = Map.of(
                doubling + table("M60"),
                "macro expansion",
                table("{".repeat(9000) + "}".repeat(9000)),
                "nesting",
                table("{1, NULL, 0, " + "- ".repeat(9000) + "1}"),
                "nesting",
                table("{1, NULL, 0, " + "1+".repeat(9000) + "1}"),
                "constant expression",
                "#define F(x) x\n" + "F(".repeat(300) + ")".repeat(300),
                "nesting",
                "#if A\n".repeat(9000),
                "nesting",
                "#if A\n",
                "no #endif",
                "#endif\n",
                "no #if",
                "/* open",
                "never closed",
                "row_t t[] = {{1, NULL, 0, 0},",
                "never closed");
        refusals.forEach((source, cause) -> assertThatThrownBy(() -> all(source))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause));
    }

    @Test
    void damagedSourceIsReadOrRefusedButNeverCrashes() {
        String whole = NAMES + CHOICE
                + "struct s { int cmd, len, wait; char *p; } u[] = {[0] = {.cmd = SUM(1, 2), .p = \"a\"}};"
                + "void A::f() { do { g(x[1]); } while (0); t = (r[]){{CAT(1, 2), &steps[0], COUNT(1), Mode::FAST}}; }";
        List<String> pieces = List.of(whole.split("(?<=\\W)|(?=\\W)", -1));
        Random random = new Random(1);
        int read = 0;
        for (int round = 0; round < 3000; round++) {
            List<String> damaged = new ArrayList<>(pieces);
            for (int edit = random.nextInt(6); edit >= 0; edit--) {
                damaged.set(
                        random.nextInt(pieces.size()),
                        random.nextBoolean() ? "" : pieces.get(random.nextInt(pieces.size())));
            }
            try {
                read += all(String.join("", damaged)).isEmpty() ? 0 : 1;
            } catch (BadInputException refused) {
                assertThat(refused.getMessage()).isNotBlank();
            }
        }
        assertThat(read).isGreaterThan(1000);
    }
}
