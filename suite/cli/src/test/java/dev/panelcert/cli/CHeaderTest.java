package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What adapters/c/panelcert.h says on the wire. */
class CHeaderTest {
    private HostProgram host;

    @BeforeEach
    void makeHost(@TempDir Path folder) {
        host = new HostProgram(folder);
    }

    private String source(String name, String declarations, String init) throws Exception {
        return host.source(name, """
                #define PANELCERT_IMPLEMENTATION
                #include "panelcert.h"
                %s
                static int init(void) { %s }
                int main(void) {
                    static panelcert_driver driver;
                    driver.init = init;
                    return panelcert_run(&driver);
                }
                """.formatted(declarations, init));
    }

    private String adapter(String init) throws Exception {
        return host.build("gcc", "-std=c99", "-pedantic", source("driver.c", "", init));
    }

    @Test
    void aDriversOwnOutputGoesToStderrEvenBeforeMain() throws Exception {
        String source = source("driver.cpp", "static int early = puts(\"early\") + fflush(stdout);", """
                printf("write 01\\n");
                return early < 0 || write(1, "ok\\n", 3) != 3 || getchar() != EOF;
                """);
        Run run = host.talk(host.build("g++", "-std=c++11", "-pedantic", source), "hello 1 x", "start", "call init");
        assertThat(run).isEqualTo(new Run(0, "supports init bus-faults\nok\nok\n", "early\nwrite 01\nok\n"));
    }

    @Test
    void eachSequenceStartsWithFreshStaticsUnlessForkingIsOff() throws Exception {
        String source = source("driver.c", "", "static uint8_t n; return panelcert_write(++n, NULL, 0);");
        String[] script = "start,call init,".repeat(2000).split(",", 0);
        assertThat(host.talk(host.build("gcc", "-DPANELCERT_NO_FORK", source), script)
                        .out())
                .startsWith("ok\nwrite 01\nok\nok\nwrite 02\nok\n")
                .hasLineCount(6000);
        assertThat(host.talk(host.build("gcc", source), "start", "call init", "start", "start", "call init"))
                .isEqualTo(new Run(0, "ok\nwrite 01\nok\nok\nok\nwrite 01\nok\n", ""));
    }

    @Test
    void aRefusalTakesOneWholeWriteOfOneCall() throws Exception {
        String adapter = adapter("""
                int status = panelcert_write(0xB1, "\\x10", 1);
                status += panelcert_command(0xC5);
                status += panelcert_data(0x80);
                return status + panelcert_dsi_write(PANELCERT_LP, 0x11, NULL, 0);
                """);
        Run run = host.talk(adapter, "start", "fail 2", "call init", "fail 4", "call init", "fail 3", "call init");
        assertThat(run.out()).isEqualTo("""
                ok
                ok
                write B1 10
                refused
                dsi lp 05 11 00 36
                error returned -2
                ok
                write B1 10
                write C5 80
                dsi lp 05 11 00 36
                ok
                ok
                write B1 10
                write C5 80
                refused
                error returned -1
                """);
    }

    @Test
    void readsReachTheDriverAndABusyWaitEnds() throws Exception {
        String adapter = adapter("""
                uint8_t id[2];
                panelcert_read(4, id, 2);
                uint64_t began = panelcert_now_us();
                while (panelcert_now_us() - began < 1500) continue;
                panelcert_write(0x51, id, 2);
                panelcert_delay_ms(4294968);
                return 0;
                """);
        assertThat(host.talk(adapter, "start", "call init", "data 9C 00").out())
                .isEqualTo("ok\nrequest 04 2\ndelay 1500us\nwrite 51 9C 00\ndelay 4294968ms\nok\n");
    }

    /** The header and the model each have their own ECC and checksum. */
    @Test
    void theModelAcceptsItsDsiPackets() throws Exception {
        String adapter = adapter("""
                static uint8_t bytes[0xFFFF];
                for (size_t i = 0; i < sizeof bytes; i++) bytes[i] = (uint8_t) (i * 37 + i / 256);
                panelcert_trace("bus dsi lanes=2 rate=400Mbps");
                for (int i = 0; i < 256; i++) panelcert_dsi_write(PANELCERT_LP, 0x51, bytes + i, 1);
                for (int i = 0; i <= 16; i++) panelcert_dsi_packet(PANELCERT_HS, 0x09, bytes, (1u << i) - 1);
                return panelcert_dsi_write(PANELCERT_LP, 0xF0, "\\x55\\xAA\\x52\\x08", 5);
                """);
        String trace = host.talk(adapter, "start", "call init").out().replace("ok\n", "");
        assertThat(trace).hasLineCount(275).endsWith("dsi lp 39 06 00 30 F0 55 AA 52 08 00 ED 1D\n");
        Run check = Run.withInput(trace, "check", "--strict", "--device", "gc9503v", "-");
        assertThat(check.out()).contains("PASS", "0 errors, 0 warnings");
    }

    @Test
    void aCrashOrAMisuseEndsTheAdapterWithItsCause() throws Exception {
        Run crash = host.talk(adapter("return raise(SIGSEGV);"), "start", "call init", "start");
        assertThat(crash.status()).isEqualTo(139);
        assertThat(crash.err()).contains("segmentation fault");

        String adapter = adapter("panelcert_pin(\"reset\", 1); return panelcert_data(7);");
        Run misuse = host.talk(adapter, "start", "call init", "start");
        assertThat(misuse.status()).isEqualTo(2);
        assertThat(misuse.out()).isEqualTo("ok\npin reset 1\n");
        assertThat(misuse.err()).contains("data byte 07h has no command");
        assertThat(host.talk(adapter, "hello 2 x").err()).contains("not a line of adapter protocol 1");
    }
}
