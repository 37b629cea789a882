package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.capture.CaptureRule;
import dev.panelcert.spec.internal.Measurand;
import dev.panelcert.spec.internal.Register;
import java.util.BitSet;
import java.util.stream.Collectors;

/** The bytes of an I2C bus as writes and reads. A register address alone, and then a read, are one read. */
final class I2cTransfers {
    private static final long NEVER = Long.MAX_VALUE;

    final Link link;
    final Gauge cycle;
    final boolean opensAtOnce;
    private final int own;
    /** If the chip is never addressed, the host may have the wrong address, so all traffic is judged. */
    private final boolean takesAll;

    private final Octets data;
    private final BitSet others = new BitSet();
    private final BitSet silent = new BitSet();
    private int address = -1;
    private boolean reading;
    private boolean refused;
    private long since = NEVER;
    private int pointer;
    private int pointerAddress;
    private long pointerSince = NEVER;
    private boolean missed;

    I2cTransfers(Link link, int own, I2cSurvey survey) {
        this.link = link;
        this.own = own;
        takesAll = !survey.addressed;
        opensAtOnce = survey.opensAtOnce;
        cycle = link.gauge(Measurand.I2C_CYCLE);
        data = new Octets(link.log);
    }

    boolean isReading() {
        return reading;
    }

    private boolean isTaken() {
        return address >= 0 && (takesAll || address == own);
    }

    void octet(long time, int value, boolean acknowledged) {
        if (address < 0) {
            address = value >> 1;
            reading = (value & 1) != 0;
            refused = !acknowledged;
            since = time;
            if (refused && address == own) {
                nack(time, "its address, " + Register.hex(own) + ", so the transfer is lost");
            } else if (refused || !isTaken()) {
                (refused ? silent : others).set(address);
            }
        } else if (isTaken() && !refused) {
            refused = !reading && !acknowledged;
            if (refused) {
                nack(time, "the byte " + Register.hex(value) + ", so the transfer is lost from there on");
            } else {
                data.add(time, value);
            }
        }
    }

    private void nack(long time, String what) {
        link.log.finding(CaptureRule.NACK, time, () -> "the chip did not acknowledge " + what);
    }

    /** A stop or a repeated start, {@code spare} bits after the last whole byte. */
    void close(long time, int spare) {
        if (!isTaken()) {
            link.discard();
            cycle.clear();
        } else if (spare > 0 && !refused) {
            link.log.finding(
                    CaptureRule.BROKEN_WORD,
                    time,
                    () -> "a start or a stop came " + spare + " of 9 clocks into a byte, so that byte is dropped");
        }
        if (data.size() > 0) {
            give();
        }
        if (isTaken()) {
            link.report();
        }
        data.clear();
        address = -1;
        reading = false;
        since = NEVER;
    }

    private void give() {
        if (reading && pointerSince != NEVER && pointerAddress == address) {
            link.transfer(pointerSince, new Event.Read(pointer, data.from(0)), cycle, address);
            pointerSince = NEVER;
            return;
        }
        flushPointer();
        if (reading) {
            link.log.finding(
                    CaptureRule.NO_ADDRESS, since, () -> "a read has no register address before it, and is not judged");
        } else if (data.size() > 1) {
            link.transfer(since, new Event.Write(data.get(0), data.from(1)), cycle, address);
        } else if (!refused) {
            pointer = data.get(0);
            pointerAddress = address;
            pointerSince = since;
        }
    }

    /** No read followed the register address. */
    void flushPointer() {
        if (pointerSince != NEVER) {
            link.transfer(pointerSince, new Event.Write(pointer, data.from(data.size())), cycle, pointerAddress);
            pointerSince = NEVER;
        }
    }

    void missedStart() {
        if (!missed) {
            cut(0, "starts");
        }
        missed = true;
    }

    private void cut(long time, String where) {
        link.log.finding(
                CaptureRule.CUT, time, () -> "the capture " + where + " inside a transfer, which is not judged");
    }

    long pendingSince() {
        return Math.min(since, pointerSince);
    }

    void end(long time, boolean open, int spare) {
        if (open && (address < 0 || isTaken())) {
            if (spare > 1 || data.size() < (reading ? 1 : 2)) {
                cut(time, "ends");
            }
            if (data.size() > (reading ? 0 : 1)) {
                give();
            }
        } else {
            flushPointer();
        }
        if (!others.isEmpty()) {
            link.log.assume("I2C traffic to " + list(others) + " is for other chips");
        }
        if (!silent.isEmpty()) {
            link.log.assume("no chip answered at I2C address " + list(silent)
                    + (own >= 0 && takesAll ? ", and this chip's, " + Register.hex(own) + ", was never called" : ""));
        }
    }

    private static String list(BitSet addresses) {
        int more = addresses.cardinality() - 4;
        return addresses.stream().limit(4).mapToObj(Register::hex).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
