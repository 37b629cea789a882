package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.capture.EdgeSink;
import dev.panelcert.readers.internal.capture.Waveform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The bytes that Saleae's I2C analyser found: a row a start, address, byte and stop, or in the older layout a row a byte. */
final class I2cExport implements Waveform {
    private static final int SCL = 0;
    private static final int SDA = 1;
    /** No chip has a 7-bit address from here up. */
    private static final int RESERVED = 0x78;

    private final Path file;
    private final DoubleConsumer progress;
    private final long origin;
    private final boolean withDirection;
    /** Where packet ids mark nothing, the gap that has room for an address byte and so starts a transfer. */
    private final long pause;

    /** {@code own} is the chip's address, or -1. */
    I2cExport(Path file, DoubleConsumer progress, int own) {
        this.file = file;
        this.progress = progress;
        boolean wide = false;
        boolean consistent = true;
        boolean marked = false;
        long least = Long.MAX_VALUE;
        try (ExportRows export = new ExportRows(file, progress)) {
            String packet = "";
            long last = 0;
            for (int row = 0; row < ExportRows.LOOKED_AT && export.next(); row++) {
                int address = export.number(export.column("address"), 0xFF);
                if (address >= 0) {
                    wide |= address >= RESERVED || address >> 1 == own;
                    consistent &= (address % 2 == 1) == isRead(export);
                }
                String id = export.word(export.column("packetid"));
                marked |= !export.type().isEmpty() || (row > 0 && !id.equals(packet));
                least = row > 0 ? Math.min(least, export.time - last) : least;
                packet = id;
                last = export.time;
            }
            origin = export.origin;
        }
        withDirection = wide && consistent;
        pause = marked ? Long.MAX_VALUE : ExportRows.pause(least);
    }

    private static boolean isRead(ExportRows export) {
        String word = export.word(export.column("read", "readwrite"));
        if (!List.of("read", "write", "true", "false").contains(word)) {
            throw export.rows.problem(Chars.quote(word) + " is not a direction; the file is truncated or corrupt");
        }
        return word.equals("read") || word.equals("true");
    }

    @Override
    public List<String> channels() {
        return List.of("SCL", "SDA");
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
        if (withDirection) {
            all.add("the analyser's addresses include the read bit");
        }
        if (pause != Long.MAX_VALUE) {
            all.add("no packet id marks the transfers, so a pause of nearly two bytes starts one");
        }
        return all;
    }

    @Override
    public void replay(int[] wanted, EdgeSink sink) {
        Sketch sketch = new Sketch(wanted, sink, 1 << SCL | 1 << SDA);
        try (ExportRows export = new ExportRows(file, progress)) {
            int addresses = export.column("address");
            int bytes = export.column("data");
            int packetId = export.column("packetid");
            String open = "";
            long last = 0;
            while (export.next()) {
                String type = export.type();
                int address = export.number(addresses, withDirection ? 0xFF : 0x7F);
                int data = type.isEmpty() || type.equals("data") ? export.number(bytes, 0xFF) : -1;
                if (data < 0 && !type.matches("|start|stop|address|data|error")) {
                    throw export.rows.problem(
                            Chars.quote(type) + " is no kind of I2C row; export one analyser's results");
                }
                if (type.equals("stop")) {
                    condition(sketch, true);
                } else if (address >= 0 && (type.isEmpty() || type.equals("address"))) {
                    int first = withDirection ? address : address << 1 | (isRead(export) ? 1 : 0);
                    String transfer = first + " " + export.word(packetId);
                    if (data < 0 || !transfer.equals(open) || export.time - last > pause) {
                        condition(sketch, false);
                        octet(sketch, export.time, first, data >= 0 || isAcknowledged(export));
                    }
                    open = data < 0 ? "" : transfer;
                }
                if (data >= 0) {
                    octet(sketch, export.time, data, isAcknowledged(export));
                }
                last = export.time;
            }
        }
        condition(sketch, true);
        sketch.end();
    }

    private static boolean isAcknowledged(ExportRows export) {
        int column = export.column("ack", "acknak", "acknack");
        String word = export.word(column);
        if (column >= 0 && !word.matches("ack|true|nac?k|false|missing.*")) {
            throw export.rows.problem(Chars.quote(word) + " is not ACK or NAK; the file is truncated or corrupt");
        }
        return column < 0 || word.equals("ack") || word.equals("true");
    }

    private static void condition(Sketch sketch, boolean stop) {
        if (stop || !sketch.is(SDA) || !sketch.is(SCL)) {
            sketch.set(SCL, false);
            sketch.set(SDA, !stop);
            sketch.set(SCL, true);
        }
        sketch.set(SDA, stop);
    }

    private static void octet(Sketch sketch, long time, int value, boolean acknowledged) {
        int word = value << 1 | (acknowledged ? 0 : 1);
        for (int bit = 8; bit >= 0; bit--) {
            sketch.draw((word >> bit & 1) << SDA);
            sketch.at(time);
            sketch.set(SCL, true);
        }
        sketch.set(SCL, false);
    }
}
