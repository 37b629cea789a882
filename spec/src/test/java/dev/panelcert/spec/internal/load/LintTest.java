package dev.panelcert.spec.internal.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.panelcert.spec.internal.toml.Problem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row is one addition to a sound device, with all that lint then says. A row that is sound sits on a boundary. */
class LintTest {
    private static final String BASE = """
            [[pin]]
            name = "RESX"
            resets_at = 0
            source = "1"
            [[register]]
            name = "CTL"
            address = 0x10
            parameters = 2
            reset = "00 00"
            fixed = "xxxxxxxx 0xxxxxx0"
            source = "2"
            fields = [
              { name = "LEVEL", bits = "3:0", allowed = "0..9" },
              { name = "FLAG", bits = "4" },
              { name = "SEEN", bits = "7", allowed = "0", access = "r" },
              { name = "PAGE", bits = "6:1", parameter = 2 },
            ]
            [interface]
            unnamed_bits = "reserved"
            page = "PAGE"
            source = "2"
            """;
    private static final Map<String, String> OPENINGS = Map.of(
            "softens", "[[practice]]; id = 'p'; summary = 's'; evidence = 'e'; [[practice.softens]]",
            "register", "[[register]]; name = 'B'; source = '1'; address = 0",
            "image",
                    "[[register]]; for.i = '1..2'; name = 'B{i}'; address = '{i}'; source = '1'; [image]; name = 'ROM'; source = '1'",
            "stage", "[picture]; width = 1; height = 1; source = '1'; [[picture.stage]]; summary = 's'; source = '1'",
            "dsi", "[dsi]; source = '1'",
            "quantity", "[[quantity]]; name = 'Q'; source = '1'",
            "curve", "[[curve]]; name = 'c'; source = '1'; taps = [{ at = 0, value = 0 }, { at = 2, value = 2 }]",
            "effect", "[[effect]]; source = '1'",
            "call",
                    "[[call]]; name = 'init'; summary = 's'; source = '1'; not_judged = 'n'; [[call]]; summary = 's'; source = '1'",
            "top", "");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            softens | rule = 'unlisted-address'; to = 'note'                  | the rule is already a note
            softens | rule = 'reserved-bits'                                  | the rule is already a warning
            softens | rule = 'reserved-bits'; accepts = true                  |
            softens | rule = 'unlisted-address'; to = 'nothing'               |
            softens | rule = 'nonesuch'                                       | the device has no rule nonesuch
            softens | rule = 'too-few-parameters'; data = ['00']              |
            softens | rule = 'too-few-parameters'; data = ['00 00']           | no write that matches '0000' breaks too-few-parameters
            softens | rule = 'too-many-parameters'; data = ['00 00 00']       |
            softens | rule = 'too-many-parameters'; data = ['00 00']          | no longer bites
            softens | rule = 'fixed-bits'; data = ['00 01', '00 x0', '00 0x'] |
            softens | rule = 'fixed-bits'; data = ['FF 7E FF']                | no longer bites
            softens | rule = 'fixed-bits'; data = ['xx']                      | no longer bites
            softens | rule = 'fixed-bits'; data = ['000']                     | must be hex bytes
            softens | rule = 'reserved-bits'; to = 'note'; data = ['20']      |
            softens | rule = 'reserved-bits'; to = 'note'; data = ['9x']      | no longer bites
            softens | rule = 'reserved-code'; data = ['0A']; access = 'write 10'  |
            softens | rule = 'reserved-code'; data = ['0A']; access = 'write 0:10' |
            softens | rule = 'reserved-code'; data = ['x9']                   | no longer bites
            softens | rule = 'reserved-code'; data = ['0A']; access = 'read 10' | no longer bites
            softens | rule = 'reserved-code'; data = ['0A']; access = 'write 0:11'; [[register]]; name = 'B'; address = 0x11; page = 0; source = '1' | no longer bites
            top     | erratum = [{ id = 'e', says = 'a', reading = 'b', source = '1', softens = [{ rule = 'not-judged' }] }] | softens nothing
            top     | erratum = [{ for.s = [1, 2], id = 'e', says = '{s}', reading = 'b', source = '1' }] | the id e stands twice
            top     | erratum = [{ id = '-e', says = 'a', reading = 'b', source = '1' }] | must be letters and digits
            top     | erratum = [{ id = 'é', says = 'a', reading = 'b', source = '1' }] | must be letters and digits
            top     | rail = [{ name = 'A', source = '1' }, { name = 'B', aliases = ['a'], source = '1' }] | in a trace, a already means A
            top     | rail = [{ name = 'A', aliases = ['a'], source = '1' }]  |
            top     | rail = [{ name = '1A', source = '1' }]                  | formulas cannot use the name
            top     | rail = [{ name = 'not', source = '1' }]                 | formulas cannot use the name
            top     | rail = [{ name = ' ', source = '1' }]                   | `name` is missing + cannot use the name
            top     | rail = [{ name = 'A', source = 1 }]                     | `source` must be text in quotes, not 1
            top     | rail = [{ name = 'A', source = { a = 1 } }]             | not a table
            top     | rail = [{ name = 'A', source = '1', aliases = 'B' }]    | must be an array, not "B"
            top     | rail = [{ name = 'A', source = '1', aliases = [true] }] | must hold only text or numbers
            top     | rail = [{ name = 'A', source = '1', typical = true }]   | must be text in quotes, not true
            top     | rail = [{ name = 'A', source = '1', for.i = [1] }]      | `for` gives i, but no {i} uses it
            top     | rail = [1]                                              | must hold only tables
            top     | rail = 1                                                | such as [[rail]]
            top     | strap = [{ name = 'RESET', source = '1' }]              | in a trace, RESET already means RESX
            top     | strap = [{ name = 'S', width = 2, assume = 4, source = '1' }] | from 0 to 3
            top     | strap = [{ name = 'S', allowed = '1', assume = 0, source = '1' }] | not among the allowed
            top     | strap = [{ name = 'S', values = { 0 = 'a', '0..1' = 'b' }, source = '1' }] | stands twice
            top     | strap = [{ name = 'S', values = { x = 'a' }, source = '1' }] | 'x' is not a code
            top     | pin = [{ name = 'R', resets_at = 0, source = '1' }]     | another pin is the reset pin
            top     | pin = [{ name = 'R', source = '1' }]                    |
            top     | state = [{ name = 's', source = '1' }]                  | `reset` is missing
            top     | bus = [{ kind = 'i2c', escapes = ['lpdt'], source = '1' }] | is for a dsi bus
            top     | bus = [{ kind = 'dsi', escapes = ['warp'], source = '1' }] | takes names among lpdt, ulps
            top     | interface = { source = '1' }                            | stands in another file too
            top     | check = [{ for.s = [1, 2], id = 'read-back', source = '{s}' }] | described twice
            top     | check = [{ id = 'read-bak', source = '1' }]             | did you mean read-back?
            top     | interval = [{ id = 'i', summary = 's', source = '1', min = '1 s' }] | `measure` is missing
            top     | interval = [{ id = 'i', summary = 's', source = '1', measure = 'spi.hole', min = '1 s' }] | did you mean spi.hold?
            top     | interval = [{ id = 'i', summary = 's', source = '1', measure = 'video.duty', min = '1 s' }] | must be a plain number
            top     | gate = [{ id = 'g', summary = 's', source = '1', guards = 'write' }] | `open` is missing
            top     | fact = [{ name = 'f', source = '1', not_judged = 'n', min = 1, typ = 1, max = 'LEVEL' }] |
            top     | register = [{ name = 'B{i}', address = 1, source = '1' }] | has no `for`
            top     | register = [{ name = 'B', source = '1' }]               | `address` is missing
            top     | register = [{ name = 'B', source = '1', address = 0x10, page = 0 }] | has the address of CTL
            register | page = 0; [[register]]; name = 'C'; source = '1'; address = 0; page = 1 |
            register | page = 1; [[register]]; name = 'C'; source = '1'; address = 0; page = 0 |
            register | page = 0; [[register]]; name = 'C'; source = '1'; address = 0; page = 0 | has the address of B
            register | page = 0; [[register]]; name = 'C'; source = '1'; address = 0 | has the address of B
            register | parameters = 0; fields = [{ name = 'X', bits = '0' }]  | no parameter to hold a field
            register | fields = [{ name = 'X' }]                              | `bits` is missing
            register | fields = [{ name = 'X', bits = '8' }]                  | within a byte
            register | fields = [{ name = 'X', bits = '2:1', reset = 4 }]     | from 0 to 3
            register | fields = [{ name = 'X', bits = '2:1', allowed = '4' }] | code 4 does not fit in 2 bits
            register | fields = [{ name = 'X', bits = '2:1', values = { 4 = 'x' } }] | does not fit in 2 bits
            register | fields = [{ name = 'X', bits = '2:1', allowed = '1' }] |
            register | reset = 2; fields = [{ name = 'X', bits = '1', reset = 0 }] | in byte 1
            register | reset = '0G'                                           | must be 1 hex bytes
            register | fixed = '0000000?'                                     | needs 8 marks
            register | sets = { powered = 1 }                                 | only a [[state]] can be set
            register | parameters = 2; fixed = '00000000'                     | needs 16 marks
            register | sets = 1                                               | must be a table
            image   | size = 3; fixed = [{ at = 2, value = 1 }]; runs = [{ at = 0, length = 2, address = 1, page = 0 }] |
            image   | size = 3; fixed = [{ at = 2, value = 1 }]; not_judged = [{ at = 0, reason = 'r' }] | byte 1 is in none
            image   | size = 2; not_judged = [{ at = 0, length = 3, reason = 'r' }] | byte 2 lies beyond the image's 2 bytes
            image   | size = 1; fixed = [{ at = 0, value = 1 }, { at = 0, value = 1 }] | byte 0 is described twice
            image   | size = 2; runs = [{ at = 0, length = 2, address = 2 }]  | this reaches 03h
            image   | size = 1; runs = [{ at = 0, address = 1 }]; hold = { address = 0x10, during = 1, after = 0 } | this reaches 10h
            stage   | when = 1                                                | `kind` is missing
            stage   | kind = 'depth'; red = 1; green = 1                      | `blue` is missing
            stage   | kind = 'pattern'                                        | needs `colours`
            stage   | kind = 'pattern'; colours = [{ grey = 0 }, { red = 1 }]; tile = ['01', '10'] |
            stage   | kind = 'pattern'; colours = [{ grey = 0 }, { red = 1 }]; tile = ['02'] | of the digits 0 to 1
            stage   | kind = 'pattern'; colours = [{ grey = 0 }]; tile = ['00', '0'] | rows of one length
            stage   | kind = 'pattern'; colours = [{ grey = 0 }]; tile = []   | rows of one length
            stage   | kind = 'gamma'; full = 1; red = ['c']                   | `red` must name curves + `green` must + `blue` must
            dsi     | channel = 0                                             | `receives` is missing
            dsi     | receives = [0, 63]                                      | no data type 00h in this + no data type 3Fh
            dsi     | receives = [64]                                         | whole numbers from 0 to 63
            dsi     | receives = [5]; tolerates = [7]                         | no data type 07h
            dsi     | receives = [5]; sends = [5]                             | no data type 05h in this direction
            dsi     | receives = [5]; tolerates = [5]                         | stands in both
            dsi     | receives = [5]; tolerates = [1]; error_register = 0x10  |
            dsi     | receives = [5]; error_register = 0                      | a register that can be read
            dsi     | receives = [5]; frame_lines = 'LEVEL'; max_frame_lines = 1 | must name a state
            dsi     | receives = [5]; max_frame_lines = 1                     | or neither
            quantity | show = false                                           | `formula` is missing
            quantity | code = 'LEVEL'; table = ['1 V', '1 s']                 | `table`: the units
            quantity | formula = 'LEVEL + FLAG'; printed = { 0 = '0' }        | say with `code`
            quantity | formula = 'LEVEL + RESX'; printed = { 3 = '4' }        |
            quantity | formula = 'RESX'; printed = { 0 = '0' }                |
            quantity | formula = 'LEVEL + FLAG'; code = 'FLAG'; given = { LEVEL = 5 }; printed = { 1 = '6' } |
            quantity | formula = 'LEVEL'; given = { FLAG = '1 V' }            | must be a plain number
            quantity | formula = 'LEVEL'; given = { FLOG = '1 V' }            | did you mean FLAG?
            quantity | formula = 'LEVEL'; printed = { x = '0' }               | a printed row: 'x' is not a code
            quantity | formula = 'LEVEL * 0.125'; printed = { 1 = '0.12' }    |
            quantity | formula = 'LEVEL * 0.125'; printed = { 1 = '0.06 * 2' } | comes to 0.125
            curve   | printed = { 2 = '2', 3 = '2' }                          | at code 3 comes to unknown
            curve   | ladder = 'x'; [[ladder]]; name = 'x'; source = '1'; resistors = [1, 'x'] | above 0, not x
            curve   | for.s = [1, 2]; summary = '{s}'                         | another curve is named c
            top     | curve = [{ name = 'c', source = '1', taps = [{ for.v = [1, 2], at = 0, value = '{v}' }, { at = 1, value = 0 }] }] | two taps at code 0
            effect  | resets = true                                           | `on` is missing
            effect  | on = 'write 1:11'; [[register]]; name = 'B'; address = 0x11; page = 0; source = '1' | no register has the address 1:11
            effect  | on = 'write 0:11'; [[register]]; name = 'B'; address = 0x11; page = 1; source = '1' | no register has the address 0:11
            call    | name = 'sleep'; sets = { LEVEL = 9 }                    |
            call    | name = 'sleep'; sets = { LEVEL = 10 }                   | LEVEL cannot hold 10
            call    | name = 'sleep'; sets = { FLAG = 2 }                     | FLAG cannot hold 2
            call    | name = 'sleep'; sets = { SEEN = 0 }                     | name a writable field
            call    | name = 'sleep'; sets = { PAGE = 0 }                     | no setting is named PAGE
            call    | name = 'sleep'; sets = { FLAG = 0 }; may_change = ['LEVL'] | did you mean LEVEL?
            call    | name = 'format'; sets = { LEVEL = 'bits' }              | LEVEL cannot hold 24
            call    | name = 'display'; sets = { FLAG = 'off' }               | or one of on + nothing is set to the argument "on"
            call    | name = 'mirror'; sets = { LEVEL = 'x', FLAG = 'y' }     | LEVEL has 4 bits
            call    | not_judged = 'n'                                        | `name` is missing
            top     | calls.settings = [{ name = 's', value = 1, values = { x = 'a' } }] | whole numbers, not x + must have name = "init"
            """)
    void says(String opening, String toml, String causes) {
        List<Problem> problems = DeviceReader.lint("demo", Demo.files(BASE, OPENINGS.get(opening) + "; " + toml));
        List<String> wanted = causes == null ? List.of() : List.of(causes.split(" \\+ ", -1));
        assertThat(problems).hasSameSizeAs(wanted);
        for (String cause : wanted) {
            assertThat(problems).anyMatch(problem -> problem.message().contains(cause), cause);
        }
    }

    @Test
    void whatOnlyLintFindsStillLoads() {
        Map<String, byte[]> files = Demo.files(BASE, "rail = [{ name = 'A', source = '1', for.i = [1] }]");
        assertThat(DeviceReader.read("demo", files).problems()).isEmpty();
    }

    @Test
    void theFirstFileNamesItsFormatAndItsFolder() {
        assertThatThrownBy(() -> DeviceReader.read("demo", Map.of("device.toml", new byte[0]))
                        .orThrow())
                .hasMessage("the device description has a problem:\n  device.toml: the file must start with"
                        + " `format = 1`");
        assertThat(DeviceReader.read("other", Demo.files("", "")).problems())
                .containsExactly(new Problem("device.toml", 3, "the id must be the folder's name, other"));
    }

    @Test
    void problemsComeByFileAndLine() {
        assertThat(DeviceReader.lint("demo", Demo.files("a = 1", "b = 1; [[rail]]; name = 'A'")))
                .extracting(Problem::file, Problem::line)
                .containsExactly(tuple("device.toml", 6), tuple("more.toml", 1), tuple("more.toml", 2));
    }
}
