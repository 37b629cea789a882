package dev.panelcert.spec.internal.toml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
    private final List<Problem> problems = new ArrayList<>();

    private Table read(String toml) {
        return TomlFile.read("a.toml", toml.getBytes(UTF_8), problems);
    }

    private List<Table> repeated(String loops, String text) {
        return read("[[t]]\nfor = " + loops + "\ntext = '" + text + "'").tables("t");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            { i = [10] }                        | {i:X} {i:b} {i:d} {i:03X} {i:1d} | A 1010 10 00A 10
            { i = [1] }                         | {4*i+2}                          | 6
            { i = [1] }                         | a{i}                             | a1
            { i = [1] }                         | {i}a                             | 1a
            [{ i = '1..2' }, { j = '1..{i}' }]  | {i}{j}                           | 11, 21, 22
            [{ i = [1] }, { j = ['a{i}', 'b'] }] | {j}                             | a1, b
            """)
    void placeholdersAreFilledIn(String loops, String text, String filled) {
        List<Table> tables = repeated(loops, text);
        assertThat(tables).extracting(table -> table.text("text")).containsExactly(filled.split(", ", -1));
        tables.forEach(Table::rejectIdleRepeats);
        assertThat(problems).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            1                                   | x        | a.toml:2: `for`: write it as
            {}                                  | x        | a.toml:2: `for`: write it as
            { i = [] }                          | x        | a.toml:2: `for`: its columns
            { i = '0..10000' }                  | x        | a.toml:2: `for`: it repeats more than 10000 times
            { i = [1] }                         | {i       | a.toml:3: `text`: a { is not closed
            { i = [1] }                         | {i:2x}   | a.toml:3: `text`: '2x' is not a format
            { i = [1] }                         | {i:002X} | a.toml:3: `text`: '002X' is not a format
            """)
    void aMalformedRepeatIsAProblem(String loops, String text, String problem) {
        repeated(loops, text).forEach(table -> table.text("text"));
        assertThat(problems).isNotEmpty().allMatch(each -> each.toString().startsWith(problem));
    }

    @Test
    void aKeyMayHoldAPlaceholder() {
        Table table = read("[[t]]\nfor.i = [7]\n\nsets.'S{i}' = 1").tables("t").get(0);
        table.rejectIdleRepeats();
        assertThat(problems).isEmpty();
        assertThat(table.table("sets").spelled("S{i}")).isEqualTo("S7");
        assertThat(table.line("sets")).isEqualTo(4);
        assertThat(table.line("missing")).isEqualTo(1);
    }

    @Test
    void aGetterThatFailsGivesItsStandIn() {
        Table table = read("a = 1.5\nb = '1'");
        assertThat(table.integer("a", 0, 9, 7)).isEqualTo(7);
        assertThat(table.flag("b", true)).isTrue();
        assertThat(table.integer("c", 3, 9)).isEqualTo(3);
        assertThat(problems)
                .extracting(Problem::toString)
                .containsExactly(
                        "a.toml:1: `a` must be a whole number from 0 to 9, not 1.5",
                        "a.toml:2: `b` must be true or false, not \"1\"",
                        "a.toml: `c` is missing");
    }

    @Test
    void whatIsNoTomlIsAProblemAndAnEmptyTable() {
        assertThat(read("a = 1\0").keys()).isEmpty();
        assertThat(read("a = 1\nb = \nc = 1").keys()).isEmpty();
        assertThat(problems).extracting(Problem::line).containsExactly(0, 2);
        assertThat(problems.get(0).message()).endsWith("it is binary");
    }

    @ParameterizedTest
    @CsvSource({
        "vdd, VDD",
        "vd, VDD",
        "xvdd, VDD",
        "vxx,",
        "v,",
        "vdda, VDDA",
        "vddx, VDD",
        "xxdda, VDDA",
        "dd, VDD",
        "brxghtnxss_lxvel, brightness_level",
        "brxghtnxss_lxvxl,",
        "ghtness_level, brightness_level",
        "htness_level,"
    })
    void aHintIsTheNearestNameWithinAThirdOfTheLetters(String typed, String meant) {
        assertThat(Spelling.hint(typed, List.of("VDD", "VDDA", "brightness_level")))
                .isEqualTo(meant == null ? "" : "; did you mean " + meant + "?");
    }
}
