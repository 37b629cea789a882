package dev.panelcert.readers.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.spec.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallSequencesTest {
    private static final String EIGHT = "cmd(1);cmd(2);cmd(3);cmd(4);cmd(5);cmd(6);cmd(7);cmd(8);";

    private static List<Sequence> shown(String source) {
        return Reading.all(source).stream().filter(each -> !each.isPart()).toList();
    }

    private static Sequence only(String source) {
        List<Sequence> shown = shown(source);
        assertThat(shown).hasSize(1);
        return shown.get(0);
    }

    /** What a function with this body sends; anything before a {@code @} stands before the function. */
    private static String sent(String code) {
        int at = code.indexOf('@');
        String source =
                code.substring(0, Math.max(at, 0)) + "\nint go(struct panel *p) {" + code.substring(at + 1) + "}";
        return events(only(source.replace("\\n", "\n")));
    }

    private static String events(Sequence sequence) {
        List<String> events = new ArrayList<>();
        sequence.replay((event, line) -> events.add(spell(event)));
        return String.join("; ", events);
    }

    private static String spell(Event event) {
        if (event instanceof Event.Write write) {
            return "%02X %s".formatted(write.address(), write.data()).strip();
        } else if (event instanceof Event.UnknownWrite write) {
            return write.address() < 0 ? "?" : "%02X ?".formatted(write.address());
        } else if (event instanceof Event.Read read) {
            return "read %02X".formatted(read.address());
        } else if (event instanceof Event.Delay delay) {
            return delay.picoseconds() / 1_000_000 + "us";
        }
        return event instanceof Event.Bus bus ? bus.kind() : "?us";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SPI_WriteComm(0xB0); SPI_WriteData(0x12); SPI_WriteData(0x34); SPI_WriteComm(0x29);",
                "LCD_WR_REG(0xB0); LCD_WR_DATA8(0x12); LCD_WR_DATA8(0x34); LCD_WR_REG(0x29);",
                "writecommand(0xB0); writedata(0x12); writedata(0x34); writecommand(0x29);",
                "W_C(0xB0); W_D(0x12); W_D(0x34); W_C(0x29);",
                "bus->sendCommand(0xB0); bus->sendData16(0x1234); this->command(0x29);",
                "_bus->writeCommand(0xB0); _bus->write(0x12); _bus->write(0x34); _bus->writeCommand(0x29);",
                "b->writeCommand(0xB0, 8); b->writeData(0x12, 8); b->writeData(0x34, 8); b->writeCommand(0x29, 8);",
                "put_index(p, 0xB0); put_param(p, 0x12); put_param(p, 0x34); put_index(p, 0x29);",
                "lcd_write(0, 0xB0); lcd_write(1, 0x12); lcd_write(1, 0x34); lcd_write(0, 0x29);",
                "emit(0xB0, true); emit(0x12, false); emit(0x34, false); emit(0x29, true);",
                "Wr_Byte(0xB0, X_CMD); Wr_Byte(0x12, X_DATA); Wr_Byte(0x34, X_DATA); Wr_Byte(0x29, X_CMD);",
                "shift9(0x0B0); shift9(0x112); shift9(0x134); shift9(0x029);",
                "#define D(x) spi_put(0x100 | (x))\n@spi_put(0xB0); D(0x12); D(0x34); spi_put(0x29);",
                "void a(u8 x) { DC = 0; spi_tx(x); } void b(u8 x) { DC = 1; spi_tx(x); } @a(0xB0); b(0x12); b(0x34); a(0x29);",
                "void k(int m, u8 x) { digitalWrite(TFT_DC, m); SPI.transfer(x); } @k(0, 0xB0); k(1, 0x12); k(1, 0x34); k(0, 0x29);",
                "void wr_data(u16 v) { bus_out(v >> 8); bus_out(v); } @wr_reg(0xB0); wr_data(0x1234); wr_reg(0x29);",
                "void wr_cmd(u8 c) { for (int i = 0; i < 8; i++) { SDA(c & 1); udelay(2); } } @wr_cmd(0xB0); wr_dat(0x12); wr_dat(0x34); wr_cmd(0x29);",
                "panel_send(p, 0xB0, 0x12, 0x34); panel_send(p, 0x29);",
                "lcd_cmd(0xB0, 2, 0x12, 0x34); lcd_cmd(0x29, 0);",
                "lcd_write(3, 0xB0, 0x12, 0x34); lcd_write(1, 0x29);",
                "lcd_cmd(0xB0, \"\\x12\\x34\", 2); lcd_cmd(0x29, NULL, 0);",
                "send(0xB0, {0x12, 0x34}); send(0x29, {});",
                "const u8 b[] = {0x12, 0x34}; write_cmd(0xB0); write_data(b, sizeof b); write_cmd(0x29);",
                "u8 b[8]; b[0] = 0x12; b[1] = 0x34; write_reg(p, 0xB0, b, 2); write_reg(p, 0x29, b, 0);",
                "ESP_RETURN_ON_ERROR(esp_lcd_panel_io_tx_param(io, 0xB0, (uint8_t[]){0x12, 0x34}, 2), TAG, \"x\"); esp_lcd_panel_io_tx_param(io, LCD_CMD_DISPON, NULL, 0);",
                "void w(u8 c, const u8 *d, int n) { cmd(c); for (int i = 0; i < n; i++) dat(d[i]); } @w(0xB0, (u8[]){0x12, 0x34}, 2); w(0x29, 0, 0);",
                "void reg_write(u8 c, const u8 *d, int n) { cmd(c); while (n--) dat(*d++); } @reg_write(0xB0, (u8[]){0x12, 0x34}, 2); reg_write(0x29, NULL, 0);",
                "#define SEQ(p, s...) ({ static const u8 d[] = {s}; lcm_write(p, d, ARRAY_SIZE(d)); })\n@SEQ(p, 0xB0, 0x12, 0x34); SEQ(p, 0x29);",
                "mipi_dbi_command(dbi, 0xB0, 0x12, 0x34); mipi_dbi_command(dbi, MIPI_DCS_SET_DISPLAY_ON);",
                "int e = cmd(0xB0); if (e) return e; if (!e) e = dat(0x12); if ((e = dat(0x34)) < 0) goto out; cmd(0x29); return 0; out: cmd(0x10);",
                "cmd(0xB0); gpio_set(CS, 1); printf(\"x\"); dat(0x12); touch_write_reg(1, 2); dat(0x34); cmd(0x29);",
                "cmd(0xB0); dat(0x12); dat(0x34); console.write(7); udp.write(1); servo.write(90); cmd(0x29);",
            })
    void readsEachWayToSpellAWrite(String code) {
        assertThat(sent(code)).isEqualTo("B0 12 34; 29");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mipi_dsi_dcs_soft_reset(d); mipi_dsi_dcs_write_seq(d, MIPI_DCS_SET_PIXEL_FORMAT, 0x77); | dsi; 01; 3A 77",
                "mipi_dsi_dcs_exit_sleep_mode_multi(&c); mipi_dsi_msleep(&c, 9); mipi_dsi_dcs_set_display_on_multi(&c); | dsi; 11; 9000us; 29",
                "mipi_dsi_dcs_set_tear_on(d, MIPI_DSI_DCS_TEAR_MODE_VBLANK); mipi_dsi_dcs_set_display_brightness(d, 0x1FE); | dsi; 35 00; 51 FE 01",
                "u32 a[4]; a[0] = 0x00033902; a[1] = 0x003412B0; dsi_set_cmdq(a, 2, 1); a[0] = 0x00290500; dsi_set_cmdq(a, 1, 1); | dsi; B0 12 34; 29",
            })
    void readsDsiHelpersAndNamesTheBus(String code, String expected) {
        assertThat(sent(code)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GP_CMD_PA(3); W_D(0xB0); W_D(1); W_D(2); GP_CMD_PA(2); W_D(0xB1); W_D(5); GP_CMD_PA(1); W_D(0x29);",
                "LCD_CMD(3, 0xB0); LCD_PA(1); LCD_PA(2); LCD_CMD(2, 0xB1); LCD_PA(5); LCD_CMD(1, 0x29);",
                "LCD_CMD(0xB0, 2); LCD_PA(1); LCD_PA(2); LCD_CMD(0xB1, 1); LCD_PA(5); LCD_CMD(0x29, 0);",
                "SPI_Cmd(SPI1, ENABLE); SSD_Number(3); SSD_CMD(0xB0); SSD_PAR(1); SSD_PAR(2); SSD_Single(0xB1, 5); SSD_CMD(0x29);",
                "x_dcs_write_2para(sel, 0xB0, 1, 2); x_dcs_write_1para(sel, 0xB1, 5); x_dcs_write_0para(sel, 0x29);",
            })
    void doesNotTakeAnAnnouncedLengthForAByte(String code) {
        assertThat(sent(code).replace("dsi; ", "")).isEqualTo("B0 01 02; B1 05; 29");
    }

    @Test
    void takesACommandBeforeAReadAsARead() {
        assertThat(sent("cmd(0x04); id = lcd_read_data(); cmd(0x11); cmd(0x29);"))
                .isEqualTo("read 04; 11; 29");
    }

    @Test
    void leavesOutAnotherChipsRegistersAndForgetsDefaultsInAShortFunction() {
        List<Sequence> shown = shown("void up(void) {" + EIGHT + "}\n"
                + "void rails(void) { x65132_write(0, 14); x65132_write(1, 14); x65132_write(3, 3); }\n"
                + "void dim(void) { cmd(0x28); cmd(0x9A); dat(1); }");
        assertThat(shown).extracting(Sequence::name).containsExactly("up", "dim");
        assertThat(events(shown.get(1))).isEqualTo("?; 28; 9A 01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "msleep(7) | 7000us",
                "udelay(7) | 7us",
                "Delayms(7) | 7000us",
                "HAL_Delay(7) | 7000us",
                "delay_10ms(7) | 70000us",
                "delayMicroseconds(7) | 7us",
                "usleep_range(7000, 9000) | 7000us",
                "vTaskDelay(pdMS_TO_TICKS(7)) | 7000us",
                "vTaskDelay(7 / portTICK_PERIOD_MS) | 7000us",
                "k_sleep(K_USEC(7)) | 7us",
                "std::this_thread::sleep_for(std::chrono::milliseconds(7)) | 7000us",
                "vTaskDelay(7) | 7000us; ?us",
                "msleep(p->wake) | ?us",
                "settle() | ?us",
                "if (p->slow) msleep(7) | ?us",
                "while (p->busy) {} | ?us",
                "for (int i = 0; i < 2; i++) mdelay(7) | 7000us; 7000us",
            })
    void readsWaits(String wait, String expected) {
        assertThat(sent("cmd(0x11); " + wait + "; cmd(0x29);")).isEqualTo("11; " + expected + "; 29");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cmd(0x36); dat(p->flip); | 36 ?",
                "cmd(0x36); if (p->flip) dat(1); else dat(2); | 36 ?",
                "u8 v = 1; if (p->flip) v = 2; cmd(0x36); dat(v); | 36 ?",
                "u8 v = 1; load(&v); cmd(0x36); dat(v); | ?us; 36 ?",
                "cmd(0x36); for (int i = 0; i < p->n; i++) dat(0); | 36 ?",
                "cmd(0x36); dat(0x1234); | 36 ?",
                "cmd(0xD1); send_curve(); | D1 ?; ?us; ?",
                "if (p->on) cmd(0x21); | 21 ?; ?us",
                "switch (p->m) { case 1: cmd(0x21); break; default: cmd(0x20); } | 21 ?; ?us; 20 ?; ?us",
                "\\n#ifdef INVERT\\ncmd(0x21);\\n#endif\\n | 21 ?; ?us",
                "cmd(p->which); | ?",
            })
    void namesWhatIsKnownOnlyAtRunTime(String code, String expected) {
        assertThat(sent("cmd(0x13); " + code + " cmd(0x29);")).isEqualTo("13; " + expected + "; 29");
    }

    @Test
    void takesAConditionAroundTheWholeSequenceAsTrue() {
        Sequence sequence = only("void go(void) {\n#if BIG\nif (!done) { cmd(0x11); cmd(0x29); }\n#endif\n}");
        assertThat(events(sequence)).isEqualTo("11; 29");
        assertThat(sequence.assumptions()).hasSize(2);
    }

    @Test
    void readsEachLongArmAsASequence() {
        List<Sequence> shown =
                shown("void go(int id) { if (id) {" + EIGHT + "} else { cmd(9);" + EIGHT + "} cmd(0x29); }");
        assertThat(shown).extracting(Sequence::name).containsExactly("go::1", "go::2");
        assertThat(events(shown.get(1))).isEqualTo("09; 01; 02; 03; 04; 05; 06; 07; 08; 29");
    }

    @Test
    void followsCallsAndLeavesOutWrappersAndHelpers() {
        String source = """
                static void pulse(void) { gpio_set(RST, 0); msleep(3); gpio_set(RST, 1); }
                static void curve(u8 at) { cmd(at); dat(7); }
                static void vendor(void) { msleep(1); cmd(0xB0);
                    curve(0xD1); }
                static void up(void) { pulse(); vendor();
                    cmd(0x11); }
                void window(int x) { cmd(0x2A); dat(x); cmd(0x2B); dat(0); cmd(0x2C); }
                void invert(void) { cmd(0x21); }
                void entry(void) { pulse(); up(); }
                """;
        Sequence up = only(source);
        assertThat(up.name()).isEqualTo("up");
        assertThat(events(up)).isEqualTo("1000us; B0; D1 07; 11");
        assertThat(Reading.lines(up)).containsExactly(3, 3, 4, 6);
        assertThat(Reading.all(source)).extracting(Sequence::name).contains("vendor", "invert");
    }

    @Test
    void pointsAtTheUseOfAMacro() {
        Sequence sequence = only("""
                #define SEQ(s...) do { static const u8 d[] = {s}; \\
                    lcd_write(d, sizeof(d)); } while (0)
                void Panel::begin() {
                    SEQ(0xB0,
                        1);
                    SEQ(0x29);
                }""");
        assertThat(sequence.name()).isEqualTo("Panel::begin");
        assertThat(Reading.lines(sequence)).containsExactly(4, 6);
    }

    @Test
    void readsPython() {
        String source = """
                import time
                class Glass:
                    def write_cmd(self, c, data=None):
                        self.spi.write(bytes([c]))
                    def wake(self):
                        self.write_cmd(0x11)
                        time.sleep(0.12)
                    def begin(self):
                        self.write_reg(0xB0, b"\\x12\\x34")
                        self.write_reg(0xB1, [5])
                        self.wake()
                        self.write_cmd(0x3A)
                        self.write_data(0x55)
                """;
        Sequence sequence = SourceReader.read(Path.of("no-such-folder", "glass.py"), source, null, Map.of()).stream()
                .filter(each -> !each.isPart())
                .findFirst()
                .orElseThrow();
        assertThat(events(sequence)).isEqualTo("B0 12 34; B1 05; 11; 120000us; 3A 55");
        assertThat(Reading.lines(sequence)).containsExactly(9, 10, 6, 7, 12);
    }

    @Test
    void readsABareSnippet() {
        Sequence sequence = only(
                "Init code, 4 inch glass\nWriteComm(0xB0)\nWriteData(0x12);WriteData(0x34);\nDelay(5);\nWriteComm(0x29);");
        assertThat(events(sequence)).isEqualTo("B0 12 34; 5000us; 29");
        assertThat(sequence.assumptions()).containsExactly("Delay() is taken to count milliseconds");
    }

    @Test
    void leavesTheWaitAfterATableToBeJudged() {
        List<Sequence> shown = shown(Reading.table("{0xB0, (uint8_t[]){1}, 1, 0},".repeat(13))
                + "void go(void) { for (int i = 0; i < 13; i++) mipi_dsi_dcs_write(d, init[i].cmd, init[i].data, 1);"
                + "cmd(0x11); cmd(0x29); cmd(0x9A); dat(1); }");
        assertThat(events(shown.get(1))).isEqualTo("dsi; 11; 29; ?; 9A 01");
    }

    @Test
    void doesNotReadATableTwice() {
        assertThat(
                        shown(
                                Reading.table("{0xB0, (uint8_t[]){1}, 1, 0}, {0x11, NULL, 0, 9}")
                                        + "void go(void) { for (int i = 0; i < 2; i++) lcd_cmd(init[i].cmd, init[i].data, init[i].n); }"))
                .extracting(Sequence::name)
                .containsExactly("init");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lcd_cmd(0xB0, (u8[]){1, 2}, 3); lcd_cmd(0x29, NULL, 0);",
                "lcd_cmd(0xB0, (u8[]){1, 2}, 1); lcd_cmd(0x29, NULL, 0);",
                "lcd_cmd(0xB0, 3, 1, 2); lcd_cmd(0xB1, 1, 5); lcd_cmd(0x29, 0);"
            })
    void reportsALengthThatDiffersFromTheBytes(String code) {
        assertThat(only("void go(void) {" + code + "}").findings())
                .extracting(finding -> finding.rule())
                .containsExactly("source.length-mismatch");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int main(void) { printf(\"%d\", add(1, 2)); move_to(3, 4); sleep(1); }",
                "void touch_init(void) { write_reg(0x10, 0x20); write_reg(0x11, 0x21); }",
                "void board(void) { i2c_write_reg(0x10, 0x20); Wire.write(1); Serial.write(0x100); }",
                "void lcd_cmd(int c);\nMODULE_LICENSE(\"x\");"
            })
    void findsNothingInOtherCode(String source) {
        assertThat(Reading.all(source)).isEmpty();
    }

    @Test
    void setsAsideAFewWritesForAnyChipBesideThePanelsOwnAndSaysSo() {
        String other = "void net_init(void) { write_reg(0x3A, 0x12); write_reg(0x11, 0x12); write_reg(0x20, 1); }\n";
        Sequence panel = only(other + "void start(void) { lcd_cmd(0x11); msleep(120); lcd_cmd(0x29); }");
        assertThat(panel.name()).isEqualTo("start");
        assertThat(panel.assumptions())
                .containsExactly("net_init may be for another chip, and is judged only with --sequence");
        assertThat(only(other).name()).isEqualTo("net_init");
    }

    @Test
    void doesNotFollowRecursion() {
        assertThat(sent("void r(void) {" + "r();".repeat(12) + "} @cmd(0x11); msleep(1); r(); cmd(0x29);"))
                .startsWith("11; 1000us; ?us; ?")
                .endsWith("; 29");
    }

    @Test
    void refusesCallsThatMultiplyWithoutEnd() {
        String source = IntStream.range(0, 8)
                .mapToObj(i -> "void f" + i + "(void) {" + ("f" + (i + 1) + "();").repeat(30) + "cmd(1); }")
                .collect(Collectors.joining("\n"));
        assertThatThrownBy(() -> Reading.all(source)).isInstanceOf(BadInputException.class);
    }
}
