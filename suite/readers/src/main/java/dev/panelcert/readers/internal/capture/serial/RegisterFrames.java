package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.spec.internal.RegisterMap;

/** 16-bit SPI: a read bit, 7 address bits and a byte, or more bytes in a burst. Chip select ends the transfer. */
final class RegisterFrames extends SpiFrames {
    private static final int READ = 0x80;

    private final boolean keepsLast;
    private int recent;

    RegisterFrames(Link link, SpiLines lines, Survey survey) {
        super(link, lines, survey, 8);
        RegisterMap map = link.device == null ? null : link.device.map();
        keepsLast = map != null && map.style() == RegisterMap.Style.FRAMES;
    }

    @Override
    void bit(long time, long levels) {
        recent = recent << 1 | ((levels & lines.mosi()) != 0 ? 1 : 0);
        if (shift(time, (levels & (reading ? lines.answer() : lines.mosi())) != 0)) {
            if (data.size() == 0) {
                since = wordStart;
                reading = word >= READ;
            }
            data.add(time, word);
            if (data.size() == 2 && !survey.isFramed()) {
                deselect(time, true);
            }
        }
    }

    @Override
    void deselect(long time, boolean whole) {
        // The tail of a burst looks like a transfer of its own.
        boolean sure = whole
                || (data.size() == 2 && (keepsLast || (survey.hasOnlySixteens() && survey.strayBits(width) == 0)));
        if (!sure && data.size() > 0) {
            cut(0, "starts");
            link.discard();
        } else if (bits > 0 && keepsLast && data.size() >= 2) {
            broken(time, bits, "the chip takes the last 16 bits");
            int address = recent >> 8 & 0xFF;
            give(
                    address >= READ
                            ? new Event.Read(address - READ, Bytes.NONE)
                            : new Event.Write(address, Bytes.of(recent & 0xFF)));
        } else {
            if (bits > 0) {
                broken(time, data.size() == 1 ? 8 + bits : bits, "the chip drops that word");
            }
            if (data.size() > 0) {
                give(transfer());
            }
        }
        restart();
    }

    private Event transfer() {
        return reading
                ? new Event.Read(data.get(0) - READ, lines.believed(data.from(1)))
                : new Event.Write(data.get(0), data.from(1));
    }

    private void give(Event event) {
        link.transfer(since, event, reading ? readCycle : writeCycle, -1);
    }

    @Override
    void end(long time, boolean selected) {
        if (bits > 0 || data.size() == 1) {
            cut(time, "ends");
        }
        if (data.size() > 1) {
            give(transfer());
        }
        restart();
    }

    private void restart() {
        data.clear();
        bits = 0;
        reading = false;
        since = Long.MAX_VALUE;
    }
}
