package dev.panelcert.cli;

import static dev.panelcert.cli.CaptureTest.US;
import static dev.panelcert.cli.CaptureTest.transfers;
import static dev.panelcert.cli.CaptureTest.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.panelcert.readers.internal.capture.Recording;
import dev.panelcert.readers.internal.capture.file.WaveformWriter;
import dev.panelcert.readers.internal.capture.serial.BusMaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kinds of capture file, whole and damaged. */
class CaptureFileTest {
    private final Recording wire =
            new BusMaster("spi9", 4 * US, US).send(write(0x3A, 0x55)).send(write(0x29)).recording;

    @TempDir
    Path folder;

    private List<Path> everyKind() throws IOException {
        List<Path> files =
                List.of("a", "b", "c", "d").stream().map(folder::resolve).toList();
        WaveformWriter.sigrok(wire, files.get(0), 50);
        WaveformWriter.vcd(wire, files.get(1));
        WaveformWriter.sigrokCsv(wire, files.get(2));
        WaveformWriter.saleaeCsv(wire, files.get(3));
        return files;
    }

    private static Run convert(Path file) {
        return Run.of("convert", "--bus", "spi9", file.toString());
    }

    private static List<String> export(String text, String... options) {
        List<String> args = new ArrayList<>(List.of("convert", "-"));
        args.addAll(List.of(options));
        return transfers(Run.withInput(text, args.toArray(String[]::new)));
    }

    @Test
    void textMayBeUtf16WithAnyLineEnd() throws IOException {
        for (Path file : everyKind().subList(1, 4)) {
            String text = Files.readString(file);
            for (String end : List.of("\r\n", "\r")) {
                Files.writeString(file, text.replace("\n", end), UTF_16);
                assertThat(transfers(convert(file))).containsExactly("write 3A 55", "write 29");
            }
        }
    }

    @Test
    void aSpreadsheetsSeparatorLineIsPassedOver() throws IOException {
        for (Path file : everyKind().subList(2, 4)) {
            Files.writeString(file, "sep=,\r\n" + Files.readString(file));
            assertThat(transfers(convert(file))).containsExactly("write 3A 55", "write 29");
        }
    }

    @Test
    void aTitleAboveTheHeaderIsNamed() throws IOException {
        for (Path file : everyKind().subList(2, 4)) {
            Files.writeString(file, "Bench 2, first start\nSecond try\n" + Files.readString(file));
            Run run = convert(file);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("header, which is on line 3").doesNotContain("source");
        }
    }

    @Test
    void anyOtherCsvFileIsNotCalledSource() throws IOException {
        Run run = convert(Files.writeString(folder.resolve("parts.csv"), "part,price\nglass,4\n"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("no known capture").doesNotContain("source");
    }

    @Test
    void aTruncatedFileIsRefused() throws IOException {
        for (Path file : everyKind()) {
            byte[] bytes = Files.readAllBytes(file);
            Files.write(file, Arrays.copyOf(bytes, bytes.length - 4));
            Run run = convert(file);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("truncated or corrupt");
        }
    }

    @Test
    void damageAnywhereIsNeverAnInternalError() throws IOException {
        Random random = new Random(1);
        for (Path file : everyKind()) {
            byte[] whole = Files.readAllBytes(file);
            for (int i = 0; i < 60; i++) {
                byte[] bytes = whole.clone();
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(128);
                Files.write(file, bytes);
                Run run = convert(file);
                assertThat(run.status()).isIn(0, 2);
                assertThat(run.err()).doesNotContain("Exception", "internal");
            }
        }
    }

    @Test
    void aZipBombIsRefusedByItsDeclaredSizeOrWhenItOutgrowsThat() throws IOException {
        Path file = folder.resolve("bomb.sr");
        WaveformWriter.sigrok(wire, file, 0);
        byte[] bytes = Files.readAllBytes(file);
        int unpackedSize = new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2") + 24;
        ByteBuffer directory = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        Files.write(file, directory.putInt(unpackedSize, 0xF000_0000).array());
        assertThat(convert(file).err()).contains("zip bomb", "2 GB");
        Files.write(file, directory.putInt(unpackedSize, 10).array());
        assertThat(convert(file).err()).contains("does not match its size");
    }

    @Test
    void aSimulationHasScopesVectorsAndUnknowns() {
        StringBuilder vcd = new StringBuilder("""
                $timescale 10ns $end $scope module tb $end
                $var reg 3 # bus [2:0] $end $var real 64 r volts $end
                $upscope $end $enddefinitions $end
                #0 $dumpvars bx # r0.5 r $end #5 bz00 #
                """);
        for (int bit = 0; bit < 9; bit++) {
            int level = 0x29 >> (8 - bit) & 1;
            vcd.append("#%d b%d #\n#%d b1%d #\n".formatted(100 + 20 * bit, level, 110 + 20 * bit, level));
        }
        Run run = Run.withInput(vcd + "#300 b100 #\n", "convert", "--pins", "cs=bus[2],clk=bus[1],mosi=tb.bus[0]", "-");
        assertThat(run.out()).contains("@1.1us write 29");
    }

    @Test
    void spiExportsOfLogic1And2() {
        assertThat(export("""
                Time [s],Packet ID,MOSI,MISO
                -1.5e-003,0,0x03A,0x000
                -0.001400000000000,0,0x155,0x000
                0.5,1,0x029,0x000
                """)).containsExactly("write 3A 55", "write 29");
        String table = """
                name,type,start_time,duration,"miso","mosi"
                "SPI","enable",0.001,2e-08,,
                "SPI","result",0.002,8e-06,0x0000,0x1140
                "SPI","disable",0.003,2e-08,,
                "SPI","enable",0.004,2e-08,,
                "SPI","result",0.005,8e-06,0x0040,0x9100
                "SPI","disable",0.006,2e-08,,
                """;
        assertThat(export(table, "--device", "st7262")).containsExactly("write 11 40", "read 11 40");
        assertThat(Run.withInput(table, "convert", "--bus", "spi16", "-").out()).contains("@2ms write 11 40");
    }

    @Test
    void onePacketIdForAllWordsMarksNoFrame() {
        String head = "Time [s],Packet ID,MOSI,MISO\n";
        for (String rows : List.of(
                "0.001,0,0x1009,\n0.002,0,0x1480,\n",
                "0.001,0,0x10,\n0.00101,0,0x09,\n0.002,0,0x14,\n0.00201,0,0x80,\n",
                "0.001,0,0x10,\n0.002,0,0x09,\n0.003,0,0x14,\n0.004,0,0x80,\n")) {
            assertThat(export(head + rows, "--device", "st7262")).containsExactly("write 10 09", "write 14 80");
        }
        assertThat(export(head + "0.001,0,0x02,\n0.002,0,0x11,\n0.003,0,0x30,\n", "--bus", "spi16"))
                .containsExactly("write 02 11 30");
        assertThat(export(head + "0.001,0,0x3A,\n0.00101,0,0x60,\n0.002,0,0x11,\n", "--bus", "spi8"))
                .containsExactly("write 3A 60", "write 11");
    }

    @Test
    void anExportInAsciiIsReadAsCharacters() {
        String head = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n";
        StringBuilder rows = new StringBuilder(head);
        int row = 0;
        for (String word : List.of("'20'", "4", "COMMA", "' '", "\\r", "\"", "'", "z")) {
            rows.append(row++).append(",0,x,").append(word).append(",Write,ACK\n");
        }
        assertThat(export(rows.toString())).containsExactly("write 14 34 2C 20 0D 22 27 7A");
        assertThat(export(head + "1,0,60,20,Write,ACK\n2,0,60,4,Write,ACK\n")).containsExactly("write 14 04");
        assertThat(Run.withInput(head + "1,0,0x3C,0x14,Write,ACK\n2,0,0x3C,z,Write,ACK\n", "convert", "-")
                        .err())
                .contains("'z' is not a word");
    }

    @Test
    void i2cExportsOfLogic1And2() {
        String rows = """
                Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK
                0.001,0,0x78,0x11,Write,ACK
                0.002,0,0x78,0x40,Write,ACK
                0.004,1,0x78,0x12,Write,ACK
                0.006,2,0x79,0x41,Read,NAK
                """;
        for (String text : List.of(rows, rows.replaceAll("0x7[89]", "0x3C"), rows.replaceAll(",[12],", ",0,"), """
                name,type,start_time,duration,"ack","address","read","data"
                "I2C","start",0.001,2e-08,,,,
                "I2C","address",0.002,9e-05,true,0x3C,false,
                "I2C","data",0.003,9e-05,true,,,0x11
                "I2C","data",0.004,9e-05,true,,,0x40
                "I2C","stop",0.005,2e-08,,,,
                "I2C","start",0.006,2e-08,,,,
                "I2C","address",0.007,9e-05,true,0x3C,false,
                "I2C","data",0.008,9e-05,true,,,0x12
                "I2C","start",0.009,2e-08,,,,
                "I2C","address",0.010,9e-05,true,0x3C,true,
                "I2C","data",0.011,9e-05,false,,,0x41
                "I2C","stop",0.012,2e-08,,,,
                """)) {
            assertThat(export(text, "--device", "st7262")).containsExactly("write 11 40", "read 12 41");
        }
    }

    @Test
    void ourBytesEqualSigroksOnGeneratedWaveforms() throws IOException, InterruptedException {
        Random random = new Random(1);
        List<String> buses = List.of("spi9", "spi8", "spi16", "spi9", "i2c");
        for (int round = 0; round < buses.size(); round++) {
            String bus = buses.get(round);
            int mode = round % 4;
            BusMaster host = new BusMaster(bus, 4 * US + random.nextInt(3_000_000), US).mode(mode);
            for (int i = 0; i < 40; i++) {
                int[] data = random.ints(1 + random.nextInt(4), 0, 256).toArray();
                host.framePerWord(random.nextBoolean()).send(write(random.nextInt(128), data));
            }
            Path file = folder.resolve(round + ".sr");
            WaveformWriter.sigrok(host.recording, file, 1000);
            String decoder = bus.equals("i2c")
                    ? "i2c:scl=SCL:sda=SDA"
                    : "spi:cs=CS:clk=SCLK:mosi=SDA:cpol=%d:cpha=%d:wordsize=%d"
                            .formatted(mode / 2, mode % 2, bus.equals("spi9") ? 9 : 8);
            List<Integer> theirs = sigrok(
                            file, "-P", decoder, "-A", bus.equals("i2c") ? "i2c=data-write" : "spi=mosi-data")
                    .lines()
                    .map(line -> Integer.parseInt(line.substring(line.lastIndexOf(' ') + 1), 16))
                    .toList();
            assertThat(theirs).hasSizeGreaterThan(80);
            assertThat(words(file, bus)).isEqualTo(theirs);
            for (String format : round > 0 ? List.<String>of() : List.of("vcd", "csv", "csv:time=true:dedup=true")) {
                Path converted = Files.writeString(folder.resolve("converted"), sigrok(file, "-O", format));
                assertThat(words(converted, bus)).as(format).isEqualTo(theirs);
            }
        }
    }

    private static List<Integer> words(Path file, String bus) {
        List<Integer> words = new ArrayList<>();
        for (String transfer : transfers(Run.of("convert", "--bus", bus, file.toString()))) {
            String[] parts = transfer.split(" ", -1);
            for (int i = 1; i < parts.length; i++) {
                words.add(Integer.parseInt(parts[i], 16) + (i > 1 && bus.equals("spi9") ? 0x100 : 0));
            }
        }
        return words;
    }

    private static String sigrok(Path file, String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sigrok-cli", "-i", file.toString()));
        command.addAll(List.of(args));
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            return abort("sigrok-cli is not installed");
        }
        String out = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        assertThat(process.waitFor()).isZero();
        return out;
    }
}
