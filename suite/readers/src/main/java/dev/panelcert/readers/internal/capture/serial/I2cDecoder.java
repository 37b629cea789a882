package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.readers.internal.capture.Decoder;
import dev.panelcert.spec.internal.Measurand;

/** The edges of an I2C bus: starts, stops and bytes, and the times between them. */
final class I2cDecoder implements Decoder {
    private final long scl;
    private final long sda;
    private final I2cTransfers transfers;
    private final Gauge high;
    private final Gauge low;
    private final Gauge setup;
    private final Gauge hold;
    private final Gauge startSetup;
    private final Gauge startHold;
    private final Gauge stopSetup;
    private final Gauge free;
    private boolean begun;
    private boolean open;
    private long before;
    private int bits;
    private int word;
    private long wordStart;
    // The times of the last edges, each -1 while there is none to measure from.
    private long rose = -1;
    private long fell = -1;
    private long changed = -1;
    private long started = -1;
    private long stopped = -1;

    I2cDecoder(long scl, long sda, I2cTransfers transfers) {
        this.scl = scl;
        this.sda = sda;
        this.transfers = transfers;
        Link link = transfers.link;
        high = link.gauge(Measurand.I2C_HIGH);
        low = link.gauge(Measurand.I2C_LOW);
        setup = link.gauge(Measurand.I2C_SETUP);
        hold = link.gauge(Measurand.I2C_HOLD);
        startSetup = link.gauge(Measurand.I2C_START_SETUP);
        startHold = link.gauge(Measurand.I2C_START_HOLD);
        stopSetup = link.gauge(Measurand.I2C_STOP_SETUP);
        free = link.gauge(Measurand.I2C_FREE);
    }

    @Override
    public void levels(long time, long levels) {
        long moved = begun ? levels ^ before : 0;
        boolean clock = (levels & scl) != 0;
        boolean data = (levels & sda) != 0;
        // An analyser that triggers on a start shows it as its first sample. The survey has seen whole bytes follow.
        if (!begun && clock && !data && transfers.opensAtOnce) {
            open = true;
        }
        begun = true;
        before = levels;
        if ((moved & scl) != 0 && !clock) {
            fall(time);
        }
        // Data that changes in the same sample as the clock is taken to have changed while that was low.
        if ((moved & sda) != 0 && clock && (moved & scl) == 0) {
            condition(time, data);
        } else if ((moved & sda) != 0) {
            changed = time;
            if (open && bits > 0 && hostDrives()) {
                hold.take(fell, time);
            }
        }
        if ((moved & scl) != 0 && clock) {
            rise(time, data);
        }
    }

    private boolean hostDrives() {
        return bits < 8 != transfers.isReading();
    }

    private void fall(long time) {
        if (open) {
            high.take(rose, time);
            startHold.take(started, time);
        } else if (stopped < 0) {
            transfers.missedStart();
        }
        fell = time;
    }

    private void rise(long time, boolean data) {
        if (open) {
            low.take(fell, time);
            transfers.cycle.take(rose, time);
            if (hostDrives()) {
                setup.take(changed, time);
            }
            wordStart = bits == 0 ? time : wordStart;
            if (bits++ < 8) {
                word = word << 1 | (data ? 1 : 0);
            } else {
                bits = 0;
                transfers.cycle.takeMean(wordStart, time, 8);
                transfers.octet(wordStart, word & 0xFF, !data);
            }
        }
        rose = time;
    }

    private void condition(long time, boolean stop) {
        if (open) {
            (stop ? stopSetup : startSetup).take(rose, time);
            // The clock that rises for a stop or a repeated start is no bit.
            transfers.close(time, Math.max(0, bits - 1));
        } else if (!stop) {
            free.take(stopped, time);
        }
        open = !stop;
        bits = 0;
        rose = -1;
        started = stop ? -1 : time;
        stopped = stop ? time : stopped;
    }

    @Override
    public long pendingSince() {
        return Math.min(transfers.pendingSince(), open && bits > 0 ? wordStart : Long.MAX_VALUE);
    }

    @Override
    public void hurry() {
        transfers.flushPointer();
    }

    @Override
    public void end(long time) {
        transfers.end(time, open, bits);
    }
}
