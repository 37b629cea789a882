package dev.panelcert.spec.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Register;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeviceReaderTest {
    private static final String BASE = """
            format = 1
            [device]
            id = "demo"
            name = "Demo"
            datasheet = "Demo v1"
            [[rail]]
            name = "VDD"
            source = "1"
            [[register]]
            name = "CTL"
            address = 0x10
            source = "2"
            fields = [{ name = "LEVEL", bits = "3:0", reset = 2 }]
            [[erratum]]
            id = "typo"
            says = "a"
            reading = "b"
            source = "3"
            """;

    /** Each line of the extra file is given with ; for its end. */
    private static DeviceReader.Result read(String extra) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("device.toml", BASE.getBytes(StandardCharsets.UTF_8));
        files.put("more.toml", extra.replace("; ", "\n").getBytes(StandardCharsets.UTF_8));
        return DeviceReader.read("demo", files);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            [[rail]; name = 'A'                                                   | 1 | not valid TOML
            format = 2                                                            | 1 | use a later panelcert
            [[rial]]; name = 'A'                                                  | 1 | unknown key `rial`
            [[rail]]; name = 'A'; source = '1'; typicl = '1 V'                    | 4 | did you mean typical?
            [[rail]]; name = 'A'                                                  | 1 | `source` is missing
            [[rail]]; name = 'A'; source = '1'; typical = '1 s'                   | 4 | is in s, but must be in V
            [[rail]]; name = 'A'; source = '1'; typical = 3.3                     | 4 | is a plain number, but must be in V
            [[rail]]; name = 'A'; source = '1'; typical = 'VDD'                   | 4 | must be a constant
            [[rail]]; name = 'A'; source = '1'; required = 'yes'                  | 4 | must be true or false
            [[rail]]; name = 'LEVEL2/'; source = '1'                              | 2 | formulas cannot use the name
            [[pin]]; name = 'VDD'; source = '1'                                   | 2 | the name VDD is taken
            [[strap]]; name = 'S'; source = '1'; allowed = '0..2'                 | 4 | does not fit in 1 bits
            [[strap]]; name = 'S'; source = '1'; allowed = '0'; assume = 1        | 5 | not among the allowed
            [[strap]]; name = 'S'; source = '1'; values = { 2 = 'x' }             | 4 | does not fit
            [[state]]; name = 's'; source = '1'; reset = 0; survives = 'all'      | 5 | one of nothing, reset, power
            [[bus]]; kind = 'can'; source = '1'                                   | 2 | must be one of spi8
            [interface]; source = '1'; page = 'LEVL'                              | 3 | did you mean LEVEL?
            [interface]; source = '1'; page = 'VDD'                               | 3 | must name a register field
            [[register]]; name = 'B'; source = '1'; address = 0x10                | 4 | has the address of CTL
            [[register]]; name = 'B'; source = '1'; address = '17'                | 4 | must be a whole number
            [[register]]; name = 'B'; source = '1'; address = 1.9                 | 4 | must be a whole number
            [[register]]; name = 'B'; source = '1'; address = 256                 | 4 | from 0 to 255
            [[register]]; name = 'B'; source = '1'; address = 1; page = 0         | 5 | names no `page` field
            [[register]]; name = 'B'; source = '1'; address = 1; reset = '00 00'  | 5 | must be 1 hex bytes
            [[register]]; name = 'B'; source = '1'; address = 1; fixed = '0101'   | 5 | needs 8 marks
            [[register]]; name = 'B'; source = '1'; address = 1; fixed = '1xxxxxxx'; reset = 0 | 6 | contradicts
            [[register]]; name = 'B'; source = '1'; address = 1; sets = { VDD = 1 } | 5 | only a [[state]] can be set
            [[register]]; name = 'B'; source = '1'; address = 1; fields = [{ name = 'X', bits = '0:3' }] | 5 | high bit first
            [[register]]; name = 'B'; source = '1'; address = 1; fields = [; { name = 'X', bits = '3:0' },; { name = 'Y', bits = '4:3' }] | 7 | Y overlaps X
            [[register]]; name = 'B'; source = '1'; address = 1; fields = [{ name = 'X', bits = '1:0', reset = 3, allowed = '0..2' }] | 5 | resets to 3, which is not allowed
            [[register]]; name = 'B'; source = '1'; address = 1; fields = [{ name = 'X', bits = '1:0', reset = 1, allowed = '0..2', erratum = 'typo' }] | 5 | no longer bites
            [[quantity]]; name = 'Q'; source = '1'; formula = 'LEVL * 1 V'        | 4 | nothing is named LEVL
            [[quantity]]; name = 'Q'; source = '1'; formula = 'Q + 1'             | 4 | by way of itself
            [[quantity]]; name = 'Q'; source = '1'; formula = 'LEVEL * 1 V + 1 s' | 4 | do not agree
            [[quantity]]; name = 'Q'; source = '1'; formula = 'LEVEL * 0.126 V'; printed = { 1 = '0.12 V' } | 5 | comes to 0.126 V, but the printed row is 0.12 V
            [[quantity]]; name = 'Q'; source = '1'; formula = 'LEVEL * 1 V'; misprinted = { 1 = '1 V' }; erratum = 'typo' | 5 | no longer bites
            [[quantity]]; name = 'Q'; source = '1'; formula = 'LEVEL * 1 V'; misprinted = { 1 = '7 V' } | 5 | go together
            [[quantity]]; name = 'Q'; source = '1'; formula = 'LEVEL * 1 V'; misprinted = { 1 = '7 V' }; erratum = 'type' | 6 | did you mean typo?
            [[curve]]; name = 'c'; source = '1'; taps = [{ at = 0, value = '1 V' }] | 4 | at least one more
            [[curve]]; name = 'c'; source = '1'; taps = [{ at = 0, value = '1 V' }, { at = 2, value = '3 V' }]; ladder = 'x' | 5 | no [[ladder]]
            [[curve]]; name = 'c'; source = '1'; taps = [{ at = 0, value = '1 V' }, { at = 2, value = '3 V' }]; printed = { 1 = '2.5 V' } | 5 | comes to 2 V
            [[ladder]]; name = 'x'; source = '1'; resistors = [1, 0]              | 4 | above 0
            [[limit]]; id = 'a'; summary = 's'; source = '1'; value = 'VDD'       | 5 | has no bound
            [[limit]]; id = 'a'; summary = 's'; source = '1'; value = 'VDD'; min = '3 V'; max = '2 V' | 7 | beyond the limit's other bound
            [[limit]]; id = 'a b'; summary = 's'; source = '1'; require = '1'     | 2 | must be letters and digits
            [[limit]]; id = 'read-back'; summary = 's'; source = '1'; require = '1' | 2 | another rule has the id
            [[wait]]; id = 'a'; summary = 's'; source = '1'; before = 'command'; min = '1 s' | 1 | either `after` or `held`
            [[wait]]; id = 'a'; summary = 's'; source = '1'; after = 'write 11'; before = 'command'; min = '1 s' | 5 | no register has the address 11
            [[gate]]; id = 'a'; summary = 's'; source = '1'; guards = 'reset'; open = '1' | 5 | must start with write
            [[effect]]; source = '1'; on = 'VDD'                                  | 3 | must be true or false
            [[check]]; id = 'read-only'; source = '1'                             | 2 | nothing in this device can break
            [[practice]]; id = 'p'; summary = 's'; evidence = 'e'; softens = [{ rule = 'read-bak' }] | 5 | did you mean read-back?
            [[practice]]; id = 'p'; summary = 's'; evidence = 'e'; softens = [{ rule = 'read-back', data = ['0G'] }] | 5 | must be hex bytes
            [[fact]]; name = 'f'; source = '1'; not_judged = 'n'; min = '2 V'; max = '1 V' | 6 | under the 2 V
            [[rail]]; name = 'R{i}'; source = '1'; for = { i = [1, 2], j = [1] }  | 4 | of one length
            [[rail]]; name = 'R{k}'; source = '1'; for = { i = [1] }              | 2 | no `for` gives a number named k
            """)
    void aProblemHasItsLineAndCause(String extra, int line, String cause) {
        DeviceReader.Result result = read(extra);
        assertThat(result.device()).isNull();
        assertThat(result.problems())
                .anySatisfy(problem -> assertThat(problem.toString())
                        .startsWith("more.toml:" + line + ": ")
                        .contains(cause));
    }

    @Test
    void allProblemsAreListedAtOnce() {
        assertThatThrownBy(() -> read("[[rail]]; name = 'A'; typical = '1 s'; colour = 1")
                        .orThrow())
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "3 problems", "more.toml:1: `source`", "more.toml:3: `typical`", "more.toml:4: unknown key");
    }

    @Test
    void forRepeatsSideBySideAndInCombination() {
        DeviceSpec device =
                read("[[register]]; for = [{ c = ['R', 'G'], base = [0x20, 0x30] }, { i = '0..1' }]; name = '{c}{i:02d}_{base+i:X}'; address = '{base + 2*i}'; source = '{c}'")
                        .orThrow();
        assertThat(device.map().registers())
                .extracting(Register::label)
                .containsExactly("CTL (10h)", "R00_20 (20h)", "R01_21 (22h)", "G00_30 (30h)", "G01_31 (32h)");
    }

    @Test
    void aCurveDividesItsTapsByTheResistors() {
        DeviceSpec device =
                read("[[ladder]]; name = 'x'; source = '1'; resistors = [1, 3, 5]; [[curve]]; name = 'c'; source = '1'; ladder = 'x'; reversed = 'LEVEL == 0'; taps = [{ at = 0, value = '1 V' }, { at = 2, value = '5 V' }, { at = 3, value = '3 V * LEVEL' }]")
                        .orThrow();
        double[] slots = device.resetValues();
        assertThat(device.curves().get(0).levels(slots)).containsExactly(1, 2, 5, 6);
        assertThat(device.curves().get(0).levels(new double[slots.length])).containsExactly(0, 5, 2, 1);
    }

    @Test
    void aUsersFolderIsLoadedBesideTheBundledDevices(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> Devices.bundled().with(folder)).hasMessageContaining("holds no device");
        Files.writeString(Files.createDirectory(folder.resolve("demo")).resolve("device.toml"), BASE);
        for (Path given : List.of(folder, folder.resolve("demo"))) {
            Devices devices = Devices.bundled().with(given);
            assertThat(devices.ids())
                    .endsWith("demo")
                    .containsAll(Devices.bundled().ids());
            assertThat(devices.load("DEMO").rules())
                    .extracting(Rule::id)
                    .contains("demo.read-back", "demo.unpowered")
                    .doesNotContain("demo.in-reset");
            assertThatThrownBy(() -> devices.load("dema")).hasMessageContaining("did you mean demo?");
        }
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1:0, true"})
    void aDeviceHasTheRuleOnUnlistedPagesOnlyIfOneCanBeSelected(String bits, boolean expected) {
        DeviceReader.Result result = read("[interface]; style = 'burst'; page = 'P'; source = '1'; "
                + "[[register]]; name = 'SEL'; address = 0; source = '1'; fields = [{ name = 'P', bits = '" + bits
                + "', reset = 0 }]; "
                + "[[register]]; for = { p = [0, 1] }; name = 'R{p}'; page = '{p}'; address = 1; source = '1'");
        assertThat(result.device().rules().stream().anyMatch(rule -> rule.id().equals("demo.unlisted-page")))
                .isEqualTo(expected);
    }
}
