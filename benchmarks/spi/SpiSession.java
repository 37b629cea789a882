import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** SpiSession FILE WORDS IDLE: a sigrok session of 9-bit SPI, four samples a bit, with IDLE samples after each frame. */
public class SpiSession {
    static final int CS = 1;
    static final int SCK = 2;
    static final int SDA = 4;
    static final int WORDS_A_FRAME = 4;
    static final byte[] chunk = new byte[4 << 20];
    static ZipOutputStream zip;
    static int held;
    static int chunks;

    public static void main(String[] args) throws IOException {
        zip = new ZipOutputStream(new BufferedOutputStream(new FileOutputStream(args[0])));
        zip.putNextEntry(new ZipEntry("version"));
        zip.write('2');
        zip.putNextEntry(new ZipEntry("metadata"));
        zip.write("""
                [global]
                sigrok version=0.5.2

                [device 1]
                capturefile=logic-1
                total probes=3
                samplerate=24 MHz
                probe1=CS
                probe2=SCK
                probe3=SDA
                unitsize=1
                """.getBytes());
        Random random = new Random(1);
        hold(CS, 8);
        for (int i = 0; i < Integer.parseInt(args[1]); i++) {
            int word = random.nextInt(0x100) | (i % WORDS_A_FRAME == 0 ? 0 : 0x100);
            for (int bit = 8; bit >= 0; bit--) {
                int data = (word >> bit & 1) * SDA;
                hold(data, 2);
                hold(data | SCK, 2);
            }
            if (i % WORDS_A_FRAME == WORDS_A_FRAME - 1) {
                hold(0, 2);
                hold(CS, Integer.parseInt(args[2]));
            }
        }
        flush();
        zip.close();
    }

    static void hold(int levels, int samples) throws IOException {
        for (int i = 0; i < samples; i++) {
            if (held == chunk.length) {
                flush();
            }
            chunk[held++] = (byte) levels;
        }
    }

    static void flush() throws IOException {
        zip.putNextEntry(new ZipEntry("logic-1-" + ++chunks));
        zip.write(chunk, 0, held);
        held = 0;
    }
}
