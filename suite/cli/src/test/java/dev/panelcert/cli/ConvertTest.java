package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConvertTest {
    private static final String TWO_TABLES = """
            #ifndef WAIT
            #define WAIT 120
            #endif
            const lcd_init_cmd_t doze[] = {{0x28, NULL, 0, 0}, {0x10, NULL, 0, 5}};
            const lcd_init_cmd_t wake[] = {{0x3A, (uint8_t[]){0x60}, 1, 0}, {0x11, NULL, 0, WAIT}, {0x29, NULL, 0, 0}};
            """;

    @Test
    void printsTheLongestSequenceAndNamesTheOthers() {
        Run run = Run.withInput(TWO_TABLES, "convert", "-");
        assertThat(run.out()).isEqualTo("write 3A 60\nwrite 11\ndelay 120ms\nwrite 29\n");
        assertThat(run.err()).contains("read wake", "also holds doze");
        assertThat(run.status()).isZero();
    }

    @Test
    void sequenceChoosesOne() {
        assertThat(Run.withInput(TWO_TABLES, "convert", "--sequence", "doze", "-")
                        .out())
                .startsWith("unknown write  # doze runs after")
                .endsWith("\nwrite 28\nwrite 10\ndelay 5ms\n");
        assertThat(Run.withInput(TWO_TABLES, "convert", "--sequence", "x", "-").err())
                .contains("holds doze, wake");
    }

    @Test
    void macrosComeFromTheCommandLine() {
        assertThat(Run.withInput(TWO_TABLES, "convert", "-D", "WAIT=7", "-").out())
                .contains("delay 7ms");
        assertThat(Run.withInput(TWO_TABLES, "convert", "-DWAIT", "-").out()).contains("delay 1ms");
    }

    @Test
    void aGivenModeOverridesKeysOrStartsWhereTheVideoDoes() {
        assertThat(Run.withInput("mode hfp=1 hbp=2\nwrite 11", "convert", "--mode", "hfp=9", "-")
                        .out())
                .isEqualTo("mode hfp=9 hbp=2\nwrite 11\n");
        assertThat(Run.withInput("video on\nwrite 11", "convert", "--mode", "hfp=9", "-")
                        .out())
                .isEqualTo("mode hfp=9\nwrite 11\n");
    }
}
