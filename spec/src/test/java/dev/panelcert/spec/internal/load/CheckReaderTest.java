package dev.panelcert.spec.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.RuleSpec;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A device has just those of the model's checks that it can break. */
class CheckReaderTest {
    private static final String REGISTER = "[[register]]; name = 'R'; address = 1; source = '1'";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            rail = [{ name = 'V', source = '1' }]; pin = [{ name = 'P', resets_at = 0, source = '1' }] | ~~
            strap = [{ name = 'S', allowed = '0..1', source = '1' }]               | ~~
            strap = [{ name = 'S', allowed = '0', source = '1' }]                  | strap
            bus = [{ kind = 'dsi', source = '1' }]                                 | bus
            bus = [{ kind = 'dsi', escapes = ['lpdt'], source = '1' }]             | bus escape-command lane-sequence
            bus = [{ for.k = ['spi8', 'spi9', 'spi16', 'i2c', 'dsi', 'rsds'], kind = '{k}', source = '1' }] | ~~
            bus = [{ kind = 'spi16', source = '1' }]; interface = { style = 'frames', source = '1' } | bus
            bus = [{ kind = 'i2c', source = '1' }]; interface = { style = 'frames', source = '1' }   | undocumented-data bus
            @                                                                      | too-few-parameters too-many-parameters read-back
            @; parameters = 0                                                      | too-many-parameters
            @; parameters = 'unknown'                                              | undocumented-data
            @; access = 'w'                                                        | write-only too-few-parameters too-many-parameters
            @; access = 'r'; fixed = '1xxxxxxx'; fields = [{ name = 'F', bits = '0', allowed = '0' }] | read-only read-back
            @; fixed = '0xxxxxxx'                                                  | too-few-parameters too-many-parameters fixed-bits read-back
            @; fields = [{ name = 'F', bits = '0', allowed = '0' }]                | too-few-parameters too-many-parameters reserved-code read-back
            @; fields = [{ name = 'F', bits = '0', allowed = '0', access = 'r' }, { name = 'G', bits = '1' }] | too-few-parameters too-many-parameters read-back
            @; reset = 0; [interface]; unnamed_bits = 'reserved'; source = '1'     | too-few-parameters too-many-parameters reserved-bits read-back
            @; [interface]; style = 'burst'; source = '1'                          | too-few-parameters read-back
            @; [interface]; style = 'burst'; source = '1'; [[bus]]; kind = 'i2c'; source = '1'  | read-back bus
            @; [interface]; style = 'burst'; source = '1'; [[bus]]; kind = 'spi8'; source = '1' | too-few-parameters read-back bus
            @; parameters = 0; [[rail]]; name = 'V'; source = '1'                  | too-many-parameters unpowered
            @; parameters = 0; [[rail]]; name = 'V'; required = false; source = '1' | too-many-parameters
            @; parameters = 0; [[pin]]; name = 'P'; resets_at = 0; source = '1'    | too-many-parameters in-reset
            @; parameters = 0; [[pin]]; name = 'P'; source = '1'                   | too-many-parameters
            """)
    void besideTheTwoNotesThatEveryDeviceHas(String toml, String checks) {
        assertThat(Demo.load(toml.replace("@", REGISTER)).rules())
                .extracting(rule -> rule.id().replace("demo.", ""))
                .containsExactly(("unlisted-address " + checks + " not-judged").split(" +", -1));
    }

    @Test
    void aCheckCitesItsOwnSectionOrTheInterfaceOrTheDatasheet() {
        Map<Check, RuleSpec> checks = Demo.load(REGISTER + """

                [interface]
                source = "4"
                [[check]]
                id = "read-back"
                severity = "warning"
                fix = "read again"
                source = "5"
                """).checks();
        assertThat(checks.get(Check.READ_BACK))
                .extracting(RuleSpec::area, RuleSpec::summary, RuleSpec::severity, RuleSpec::source, RuleSpec::fix)
                .containsExactly(
                        "registers",
                        "A read returns what the register holds",
                        Severity.WARNING,
                        "Demo v1, 5",
                        "read again");
        assertThat(checks.get(Check.TOO_FEW_PARAMETERS).source()).isEqualTo("Demo v1, 4");
        assertThat(checks.get(Check.NOT_JUDGED).source()).isEqualTo("Demo v1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            channel = 3               | ~~
            sends = [2]               | return-size response error-report reported-fault
            error_flag_register = 1   | error-flag
            pixel_bits = 24           | pixel-format
            line_pixels = 480         | pixel-group line-length
            frame_lines = 'n'; max_frame_lines = 9 | frame-height
            """)
    void aPacketRuleWhoseKeyIsLeftOutDoesNotExist(String keys, String checks) {
        String always = "ecc-corrected ecc ecc-unused checksum length channel data-type generic-write unused-byte eotp"
                + " eotp-place ";
        DeviceSpec device = Demo.load(REGISTER
                + "; [[state]]; name = 'n'; reset = 0; source = '1'; [dsi]; receives = [5]; source = '1'; " + keys);
        assertThat(device.dsi().checks().values())
                .extracting(rule -> rule.id().replace("demo.dsi.", ""))
                .containsExactly((always + checks).strip().split(" ", -1));
    }
}
