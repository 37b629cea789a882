package dev.panelcert.spec.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static final Symbol RAIL = new Symbol("RAIL", Symbol.Kind.RAIL, 1, Unit.VOLT, null);
    private static final Symbol LOST = new Symbol("LOST", Symbol.Kind.FIELD, 2, Unit.NONE, null);
    private static final double[] SLOTS = {3, 2.8, Double.NaN};

    private final Symbol code = new Symbol("CODE", Symbol.Kind.FIELD, 0, Unit.NONE, Codes.parse("0..9"));

    private Formula parse(String text) {
        return Formula.parse(
                text,
                name -> Formula.of(
                        Map.of("CODE", code, "RAIL", RAIL, "LOST", LOST).get(name), true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3                     | 7
            (1 + 2) * 3                   | 9
            8 - 2 - 1                     | 5
            8 / 2 / 2                     | 2
            -CODE + +1                    | -2
            0x1F + 0b11                   | 34
            3.575 V + 12.5 mV * CODE      | 3.6125 V
            1 / 25 MHz                    | 40 ns
            1 / 20 ms                     | 50 Hz
            2 * 250 Mbps                  | 500 MHz
            250 Mbps * 2                  | 500 Mbps
            RAIL / 1 kohm                 | 2.8 mA
            50 % * RAIL                   | 1.4 V
            0.1 + 0.2 == 0.3              | 1
            0.1 + 0.2 - 0.3               | 0
            0.1 + 0.2 > 0.3               | 0
            0.1 + 0.2 <= 0.3              | 1
            0.3 < 0.1 + 0.2               | 0
            0.3 >= 0.1 + 0.2              | 1
            1.000000001 > 1               | 1
            2 != 3 and 2 < 3 and not 2 == 3 | 1
            0 or 2 != 2 or 2 >= 3 or 3 <= 2 | 0
            1 or 0 and 0                  | 1
            LOST + 1                      | unknown
            LOST == LOST                  | unknown
            1 / 0                         | unknown
            LOST and 0                    | 0
            0 and LOST                    | 0
            LOST and 1                    | unknown
            LOST or 1                     | 1
            0 or LOST                     | unknown
            not LOST                      | unknown
            known(LOST) + 2 * known(CODE) | 2
            if(CODE == 3, 1 V, unknown)   | 1 V
            if(0, 1, 2)                   | 2
            if(LOST, 1, 2)                | unknown
            if(LOST, 4, 4)                | 4
            pick(0, 5, 6)                 | 5
            pick(CODE, 5, 6, 7, 8)        | 8
            pick(CODE, 5, 6, 7)           | unknown
            pick(-1, 5, 5)                | unknown
            min(3, 1, 2) + max(10, 30, 20) | 31
            abs(-RAIL)                    | 2.8 V
            floor(2.9) + floor(0.3 / 0.1) | 5
            mod(7, 4) + mod(-1, 10)       | 12
            mod(7 V, 2 V)                 | 1 V
            xor(6, 3)                     | 5
            xor(LOST, 3)                  | unknown
            otherwise(LOST, 2) + otherwise(10, 20) | 12
            3 == 3 or 1                   | 1
            -1 or 0                       | 1
            2 > 2 or 2 < 2                | 0
            LOST * 1 V * unknown          | unknown
            unknown * 2 V + 1 s           | unknown
            2 V * 3 A                     | 6 W
            1 A * 2 s / 1 V               | 2 F
            6 W / 2 A / 1 V               | 3
            2 degC * 3 degC / 1 degC      | 6 degC
            3 degC * 1 V / 1 V            | 3 degC
            2 Mohm                        | 2 Mohm
            1 kohm * 1 uF                 | 1 ms
            0.1 V                         | 0.1 V
            0.001 ps                      | 0.001 ps
            5000 GHz                      | 5000 GHz
            1 / 3                         | 0.3333333
            123456789 * 10                | 1234567890
            on(RAIL) + 2 * on(0 V)        | 1
            """)
    void evaluates(String text, String expected) {
        Formula formula = parse(text);
        assertThat(formula.unit().format(formula.eval(SLOTS))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RAIL + 1          | units of '+' do not agree
            RAIL < 5 ms       | units of '<' do not agree
            if(RAIL, 1, 2)    | units of 'if'
            if(1, 1 V, 2 s)   | units of 'if'
            on(CODE)          | units of 'on'
            not RAIL          | units of 'not'
            1 < 2 < 3         | do not chain
            2 CODE            | 'CODE' is not a unit
            (1 + 2            | expected ')' at the end
            1 + * 2           | a number or a name at '* 2'
            CODE CODE         | expected an operator
            1 Ms              | 'Ms' is not a unit
            1 mHz             | 'mHz' is not a unit
            1 degC + 1        | a value with no unit stands where it must be in degC
            1 + 1 A           | a value in A stands where it must be a plain number
            1 +               | a number or a name at the end
            sin(1)            | no function sin()
            abs(1, 2)         | abs() takes 1
            min(1)            | min() takes at least 2
            """)
    void rejects(String text, String cause) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aTableHasEachNodeOnceAfterItsOperands() {
        FormulaTable table = new FormulaTable();
        Formula formula = parse("if(LOST, unknown, CODE - 2)");
        assertThat(table.add(formula)).isEqualTo(5);
        assertThat(table.add(formula)).isEqualTo(5);
        assertThat(table.nodes())
                .hasToString(
                        "[[slot, 2], [unknown], [code, 0, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]], [number, 2.0], [-, 2, 3],"
                                + " [if, 0, 1, 4]]");
    }

    @Test
    void refusesDeepNesting() {
        assertThat(parse("(".repeat(100) + "1" + ")".repeat(100) + " + (1)").eval(SLOTS))
                .isEqualTo(2);
        assertThatThrownBy(() -> parse("(".repeat(101) + "1")).hasMessageContaining("nested");
    }

    @Test
    void aBarredCodeIsUnknownWhereItIsGuarded() {
        assertThat(Formula.of(code, true).eval(new double[] {10})).isNaN();
        assertThat(Formula.of(code, false).eval(new double[] {10})).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if(CODE == 3, RAIL, LOST * 1 V) | CODE RAIL
            pick(CODE - 2, RAIL / 1 V, LOST) | CODE LOST
            CODE == 0 and on(RAIL)          | CODE
            CODE == 3 and not on(RAIL)      | RAIL
            CODE == 3 and on(RAIL)          | CODE RAIL
            otherwise(LOST, CODE)           | CODE
            otherwise(CODE, LOST)           | CODE
            if(LOST, CODE, 1)               | LOST CODE
            CODE == 0 or not on(RAIL)       | CODE RAIL
            CODE == 3 or on(RAIL)           | CODE
            CODE == 0 or on(RAIL)           | RAIL
            """)
    void causesLeaveOutWhatDoesNotDecide(String text, String expected) {
        Set<Symbol> causes = new LinkedHashSet<>();
        parse(text).causes(SLOTS, causes);
        assertThat(causes).extracting(Symbol::name).containsExactly(expected.split(" ", -1));
        assertThat(parse(text).inputs()).containsAll(causes).hasSizeGreaterThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "120ms, 120 ms",
        "120 MS, 120 ms",
        "1e-05s, 10 µs",
        "2.5E7 Hz, 25 MHz",
        "1e+3 Hz, 1 kHz",
        "3ps, 3 ps",
        "2 ks, 2000 s",
        "10 µs, 10 µs",
        "25mhz, 25 MHz",
        "400KHZ, 400 kHz",
        "-5.2v, -5.2 V",
        "+12.5mV, 12.5 mV",
        "500 mV, 0.5 V",
        "500mbps, 500 MHz",
        "1gbps, 1 GHz",
        "3600s, 3600 s",
        "0 s, 0 s",
        "17, 17",
        "1500 degC, 1500 degC"
    })
    void amountsAreReadInAnyCase(String text, String expected) {
        Amount amount = Amount.parse(text);
        assertThat(amount.unit().format(amount.value())).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ms", "1.2.3 V", "5 parsecs", "5 m", "1,5 V", "1e100", "1e", "1x5"})
    void otherTextIsNoAmount(String text) {
        assertThatThrownBy(() -> Amount.parse(text)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void codesAreRangesAndSingles() {
        Codes codes = Codes.parse("0x0A, 1..3, 0b100");
        assertThat(codes).hasToString("1..4, 10");
        assertThat(codes.list()).containsExactly(1, 2, 3, 4, 10);
        assertThat(codes.size()).isEqualTo(5);
        assertThat(codes.highest()).isEqualTo(10);
        assertThat(Codes.all(2)).hasToString("0..3");
        assertThat(Codes.all(2).contains(0)).isTrue();
        assertThat(Codes.number("0xFFFF")).isEqualTo(65535);
        assertThat(codes.contains(-1)).isFalse();
        assertThatThrownBy(() -> Codes.parse("3..1")).hasMessageContaining("backwards");
        assertThatThrownBy(() -> Codes.parse("0..65536")).hasMessageContaining("not a code");
    }

    @Test
    void unitsAreEqualIfTheyPrintAlike() {
        Unit squared = Unit.VOLT.times(Unit.VOLT, 1);
        Unit again = Unit.WATT.times(Unit.OHM, 1);
        assertThat(squared).isEqualTo(again).hasSameHashCodeAs(again).isNotEqualTo(Unit.VOLT);
        assertThat(Unit.HERTZ).isNotEqualTo(Unit.BIT_RATE);
    }
}
