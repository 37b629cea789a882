import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** VideoSession FILE LINES SHORT: a sigrok session of 800 x 480 video at 25 MHz, whose line SHORT lacks 5 clocks. */
public class VideoSession {
    static final int SAMPLES_A_CLOCK = 2;
    static final int LINE = 816;
    static final int FRAME = 496;
    static final int LINES_A_CHUNK = 2500;

    public static void main(String[] args) throws IOException {
        byte[] inSync = line(0, 0);
        byte[] blank = line(4, 0);
        byte[] shown = line(4, 8);
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(new FileOutputStream(args[0])))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("version"));
            zip.write('2');
            zip.putNextEntry(new ZipEntry("metadata"));
            zip.write("""
                    [device 1]
                    capturefile=logic-1
                    total probes=4
                    samplerate=50 MHz
                    probe1=PCLK
                    probe2=HSYNC
                    probe3=VSYNC
                    probe4=DE
                    unitsize=1
                    """.getBytes());
            for (int y = 0; y < Integer.parseInt(args[1]); y++) {
                if (y % LINES_A_CHUNK == 0) {
                    zip.putNextEntry(new ZipEntry("logic-1-" + (y / LINES_A_CHUNK + 1)));
                }
                int row = y % FRAME;
                int clocks = y == Integer.parseInt(args[2]) ? LINE - 5 : LINE;
                zip.write(row < 4 ? inSync : row < 8 || row >= 488 ? blank : shown, 0, clocks * SAMPLES_A_CLOCK);
            }
        }
    }

    static byte[] line(int vsync, int de) {
        byte[] samples = new byte[LINE * SAMPLES_A_CLOCK];
        for (int i = 0; i < samples.length; i++) {
            int x = i / SAMPLES_A_CLOCK;
            samples[i] = (byte) (i % SAMPLES_A_CLOCK | (x < 4 ? 0 : 2) | vsync | (x >= 8 && x < 808 ? de : 0));
        }
        return samples;
    }
}
