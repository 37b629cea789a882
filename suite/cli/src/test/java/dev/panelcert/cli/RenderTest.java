package dev.panelcert.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected pixels are model-labelled from the datasheets' formulas. */
class RenderTest {
    /** Top left, top right, bottom left, bottom right. */
    private static final int[] SENT = {0xC86432, 0x0000FF, 0x808080, 0x070301};

    private static final String GC = "write F0 55 AA 52 08 00;write 11;delay 120ms;write 29;";
    private static final String HX = "write 00 00;";

    @TempDir
    Path folder;

    private Run run;

    private BufferedImage draw(String device, String trace, String... more) throws IOException {
        start(device, trace, more);
        assertEquals(0, run.status(), run.err());
        return ImageIO.read(folder.resolve("out.png").toFile());
    }

    private void start(String device, String trace, String... more) {
        List<String> args = new ArrayList<>(List.of("render", "--device", device, "-"));
        args.addAll(List.of(more));
        if (!args.contains("--out")) {
            args.addAll(List.of("--out", folder.resolve("out.png").toString()));
        }
        run = Run.withInput(trace.replace(';', '\n') + "\n", args.toArray(String[]::new));
    }

    private String save(BufferedImage image) throws IOException {
        Path file = folder.resolve("in.png");
        ImageIO.write(image, "png", file.toFile());
        return file.toString();
    }

    private void shows(String device, String trace, int... corners) throws IOException {
        BufferedImage in = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
        in.setRGB(0, 0, 2, 2, SENT, 0, 2);
        BufferedImage out = draw(device, trace, "--image", save(in));
        int[] found = new int[corners.length];
        Arrays.setAll(found, i -> at(out, i % 2 * (out.getWidth() - 1), i / 2 * (out.getHeight() - 1)));
        assertArrayEquals(corners, found, trace + "\n" + run.out());
    }

    private static int at(BufferedImage image, int x, int y) {
        return image.getRGB(x, y) & 0xFFFFFF;
    }

    private void says(String words) {
        assertTrue(run.out().contains(words), run.out());
    }

    private void refuses(String words, String device, String trace, String... more) {
        start(device, trace, more);
        assertEquals(2, run.status());
        assertTrue(run.err().contains(words), run.err());
        assertFalse(Files.exists(folder.resolve("out.png")));
    }

    @Test
    void mirrorsAndNamesTheCause() throws IOException {
        shows("gc9503v", GC, SENT);
        shows("gc9503v", GC + "write B1 11", SENT[1], SENT[0], SENT[3], SENT[2]);
        says("SS = 1 (B1h)");
        shows("gc9503v", GC + "write B1 12", SENT[2], SENT[3], SENT[0], SENT[1]);
        shows("a035vl01", "write 11;delay 120ms;write 29;write 36 40", SENT[1], SENT[0], SENT[3]);
        shows("st7262", "write 10 09;write 19 20", SENT[2], SENT[3], SENT[0]);
        shows("hx8278", HX + "write 03 B0", SENT[1], SENT[0], SENT[3]);
        shows("hx8278", "strap RL 0;" + HX + "write 03 B0", SENT);
        shows("upd160083", "strap RL 0;pin INV 1", 0xFFFF00, 0x379BCD, 0xF8FCFE);
    }

    @Test
    void changesColours() throws IOException {
        shows("gc9503v", GC + "write B1 30", 0x3264C8, 0xFF0000);
        shows("gc9503v", GC + "write B1 90", 0x379BCD);
        shows("gc9503v", GC + "write 3A 50", 0xCE6531, 0x0000FF, 0x848284, 0);
        shows("gc9503v", GC + "write 39", 0xFF0000, 0x0000FF, 0xFFFFFF, 0);
        shows("gc9503v", GC + "write 30 00 01 00 01;write 12", 0, 0, SENT[2], SENT[3]);
        shows("gc9503v", GC + "write 28;write 23", 0xFFFFFF, 0xFFFFFF);
        shows("hx8278", HX + "write 02 01", 0xCB6530, 0x0000FF, 0x828282, 0x040000);
        shows("st7262", "write 10 09;write 11 20;write 14 4A;write 15 00", 0x2E3C23);
    }

    @Test
    void clampsContrastBeforeBrightness() throws IOException {
        // Red is 200 * 383/256, clamped to 255, less 16. Green gains 200 * 32/512 = 12.5.
        shows("hx8278", HX + "write 55 FF;write 52 00;write 5A 20", 0xEF7132);
    }

    @Test
    void drawsTheMeanOfTheTwoGammaTables() throws IOException {
        // Blue's last positive point falls from 1020 to 768.
        shows("hx8278", "write 00 04;write 29 00", SENT[0], 0x0000E0);
        says("PGMA33B = 0 (page 4, 29h)");
    }

    @Test
    void isBlankOnlyWhenKnownToBeOff() throws IOException {
        for (String off : List.of("write 28", "write 10", "pin reset 0")) {
            shows("gc9503v", GC + off, 0, 0, 0, 0);
            says("The panel is blank");
        }
        shows("gc9503v", "power VCI 2.8V;delay 1s;power VCI 0V", 0, 0);
        says("a supply is off");
        shows("hx8278", HX + "write 01 55", 0, 0);
        shows("st7262", "write 11 40", SENT);
        says("assumed: the outputs are on");
        says("is left out, as the input does not give HDIR_PIN");
    }

    @Test
    void drawsOnlyTheBistPatternsThatTheTextGives() throws IOException {
        String bist = HX + "write 05 D1;write 1C ";
        shows("hx8278", bist + "02", 0xFF0000, 0xFF0000, 0xFF0000, 0xFF0000);
        shows("hx8278", bist + "09", 0x008000, 0x800080, 0x800080, 0x008000);
        BufferedImage board = draw("hx8278", bist + "07");
        assertEquals(List.of(0, 0xFFFFFF, 0), List.of(at(board, 15, 15), at(board, 16, 15), at(board, 16, 16)));
        draw("hx8278", bist + "05");
        says("so it is not drawn");
    }

    @Test
    void printsTheFrameCrc() throws IOException {
        // Python's binascii.crc_hqx(bytes(480 * 272 * 3), 0xFFFF).
        String black = save(new BufferedImage(480, 272, BufferedImage.TYPE_INT_RGB));
        draw("hx8278", HX + "write 4C 13", "--image", black);
        says("Frame CRC: 7212h");
        draw("hx8278", HX + "write 4C 53", "--image", black);
        says("Frame CRC: 1272h");
        draw("hx8278", HX + "write 4C 31");
        says("\"Frame CRC\" is left out");
    }

    @Test
    void drawsPolarity() throws IOException {
        BufferedImage map = draw("hx8278", HX + "write 03 18", "--polarity");
        says("start + - - + + - - + ");
        assertEquals(at(map, 2, 2), at(map, 2, 2 * 27 + 2));
        assertNotEquals(at(map, 2, 2), at(map, 2, 3 * 27 + 2));
        assertNotEquals(at(map, 2, 2), at(map, 27 + 2, 2));
        assertEquals(at(map, 27 + 2, 2), at(draw("upd160083", "pin POL 0", "--polarity"), 2, 2));
    }

    @Test
    void keepsTheLevelsOfAGreyImage() throws IOException {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x40);
        assertEquals(0x404040, at(draw("gc9503v", GC, "--image", save(grey)), 0, 0));
    }

    @Test
    void refusesWhatItCannotDraw() throws IOException {
        refuses("no [picture]", "a035vl01-touch", "write 6F 05");
        refuses("no [picture.polarity]", "gc9503v", GC, "--polarity");
        refuses("does not give POL", "upd160083", "strap RL 1", "--polarity");
        refuses("must be 1 to 4096", "gc9503v", GC, "--mode", "hactive=5000");
        refuses(
                "cannot write",
                "gc9503v",
                GC,
                "--out",
                folder.resolve("no/out.png").toString());
        refuses(
                "cannot read",
                "gc9503v",
                GC,
                "--image",
                folder.resolve("none.png").toString());
        String image = save(new BufferedImage(4097, 1, BufferedImage.TYPE_INT_RGB));
        refuses("4097 x 1", "gc9503v", GC, "--image", image);
        save(new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB));
        refuses("would overwrite", "gc9503v", GC, "--image", image, "--out", image);
        Files.write(Path.of(image), Arrays.copyOf(Files.readAllBytes(Path.of(image)), 44));
        refuses("not a whole PNG", "gc9503v", GC, "--image", image);
        Files.writeString(Path.of(image), "some plain text");
        refuses("not a PNG", "gc9503v", GC, "--image", image);
    }

    @Test
    void drawsAUsersDeviceAndChecksItsStages() throws IOException {
        Path file = Files.createDirectory(folder.resolve("demo")).resolve("device.toml");
        String toml = """
                format = 1
                device = { id = "demo", name = "DEMO", datasheet = "DEMO v1" }
                pin = [{ name = "TEST", source = "1" }]
                [picture]
                width = 4
                height = 2
                source = "2"
                [[picture.stage]]
                kind = "pattern"
                when = "TEST"
                colours = [{ blue = 9 }, { grey = 1 }]
                tile = ["01"]
                summary = "Stripes"
                source = "3"
                """;
        Files.writeString(file, toml.replace("01", "02"));
        refuses("device.toml:12", "demo", "pin TEST 1", "--spec", folder.toString());
        Files.writeString(file, toml);
        BufferedImage out = draw("demo", "pin TEST 1", "--spec", folder.toString());
        assertEquals(List.of(9, 0x010101), List.of(at(out, 2, 1), at(out, 3, 1)));
    }
}
