package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.capture.EdgeSink;
import dev.panelcert.readers.internal.capture.Waveform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The words that Saleae's SPI analyser found. Packet ids, or enable and disable rows, mark the frames. */
final class SpiExport implements Waveform {
    private static final List<String> CHANNELS = List.of("CS", "SCLK", "MOSI", "MISO");
    private static final int SELECT = 0;
    private static final int CLOCK = 1;
    private static final int MOSI = 2;
    private static final int MISO = 3;

    private final Path file;
    private final DoubleConsumer progress;
    private final long origin;
    private final int width;
    /** Where nothing marks the frames of 8-bit words, a longer gap than this starts one. */
    private final long pause;

    private final boolean guessed;
    private boolean framed;
    private boolean answered;

    /** {@code bus} is the one that is known to be in use, if any. */
    SpiExport(Path file, DoubleConsumer progress, @Nullable String bus) {
        this.file = file;
        this.progress = progress;
        int largest = 0;
        int digitBits = 0;
        int words = 0;
        long least = Long.MAX_VALUE;
        long most = 0;
        String packet = "";
        try (ExportRows export = new ExportRows(file, progress)) {
            long last = 0;
            for (int row = 0; row < ExportRows.LOOKED_AT && export.next(); row++) {
                answered |= export.number(export.column("miso"), 0xFFFF) >= 0;
                largest = Math.max(largest, export.number(export.column("mosi"), 0xFFFF));
                digitBits = Math.max(digitBits, export.digitBits);
                String id = export.word(export.column("packetid"));
                framed |= export.type().endsWith("able") || (row > 0 && !id.equals(packet));
                if (words++ > 0) {
                    least = Math.min(least, export.time - last);
                    most = Math.max(most, export.time - last);
                }
                packet = id;
                last = export.time;
            }
            origin = export.origin;
        }
        if (largest > 0x1FF || ("spi16".equals(bus) && (digitBits > 8 || largest > 0xFF))) {
            width = 16;
        } else {
            width = largest > 0xFF || digitBits > 8 || (digitBits == 0 && "spi9".equals(bus)) ? 9 : 8;
        }
        // An export may give every word one packet id. Words of 9 or 16 bits need no frames, nor do even pairs of
        // bytes.
        boolean pairs = "spi16".equals(bus) && words % 2 == 0 && most <= ExportRows.pause(least);
        guessed = !framed && !packet.isEmpty() && width == 8 && !pairs;
        pause = guessed ? ExportRows.pause(least) : Long.MAX_VALUE;
        framed |= guessed;
    }

    @Override
    public List<String> channels() {
        return CHANNELS.subList(0, answered ? 4 : 3);
    }

    @Override
    public double samplePeriod() {
        return 0;
    }

    @Override
    public boolean showsEdges() {
        return false;
    }

    @Override
    public List<String> assumptions() {
        List<String> all = new ArrayList<>(SaleaeCsv.shifted(origin));
        all.add("the analyser's words are " + width + " bits long");
        if (guessed) {
            all.add("all words have one packet id, so a pause of nearly two words starts a frame");
        }
        return all;
    }

    @Override
    public void replay(int[] wanted, EdgeSink sink) {
        Sketch sketch = new Sketch(wanted, sink, framed ? 1 << SELECT : 0);
        try (ExportRows export = new ExportRows(file, progress)) {
            int mosi = export.column("mosi");
            int miso = export.column("miso");
            int packetId = export.column("packetid");
            String packet = "";
            boolean selected = !framed;
            long last = 0;
            while (export.next()) {
                String id = export.word(packetId);
                if (framed && (!id.equals(packet) || export.type().endsWith("able") || export.time - last > pause)) {
                    sketch.set(SELECT, true);
                    selected = false;
                }
                packet = id;
                last = export.time;
                int sent = export.number(mosi, (1 << width) - 1);
                if (sent < 0 && (packetId >= 0 || export.type().equals("result"))) {
                    throw export.rows.problem("this row has no MOSI word; the file is truncated or corrupt");
                }
                if (sent >= 0) {
                    if (!selected) {
                        sketch.set(SELECT, false);
                        selected = true;
                    }
                    word(sketch, export.time, sent, Math.max(0, export.number(miso, 0xFFFF)));
                }
            }
        }
        sketch.set(SELECT, framed);
        sketch.end();
    }

    private void word(Sketch sketch, long time, int sent, int answer) {
        for (int bit = width - 1; bit >= 0; bit--) {
            long levels = (sent >> bit & 1L) << MOSI | (answer >> bit & 1L) << MISO;
            sketch.draw(levels);
            sketch.at(time);
            sketch.draw(levels | 1 << CLOCK);
        }
    }
}
