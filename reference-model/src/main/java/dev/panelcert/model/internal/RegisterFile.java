package dev.panelcert.model.internal;

import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.formula.Formula;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the registers hold, bit by bit, and which of those bits are known. */
final class RegisterFile {
    private final Plan plan;
    private final Values values;
    private final int[] bits;
    private final int[] known;
    /** On a chip that latches its writes: the bits that changed lately, and when. */
    private final int[] unlatched;

    private final long[] writtenAt;
    private final @Nullable Formula latch;
    private double latchSeconds = Double.NaN;

    /** How often the chip has been reset, for the parts that keep a state of their own. */
    long resets;

    RegisterFile(Plan plan, Values values) {
        this.plan = plan;
        this.values = values;
        RegisterMap map = plan.device.map();
        bits = new int[map.size()];
        known = new int[bits.length];
        latch = map.latch();
        unlatched = new int[bits.length];
        writtenAt = new long[latch == null ? 0 : bits.length];
        reset();
    }

    void reset() {
        resets++;
        Arrays.fill(unlatched, 0);
        for (Register register : plan.device.map().registers()) {
            int at = register.offset();
            for (Parameter parameter : register.parameters()) {
                bits[at] = parameter.reset();
                known[at++] = parameter.known();
                for (Field field : parameter.fields()) {
                    if (field.symbol() != null) {
                        values.restore(
                                field.symbol().slot(),
                                plan.resetValues[field.symbol().slot()]);
                    }
                }
            }
        }
    }

    /** A reset by command is a write like any other: until it is latched, a read may still give what was there. */
    void resetByCommand() {
        int[] doubtful = new int[bits.length];
        for (Register register : plan.device.map().registers()) {
            int at = register.offset();
            for (Parameter parameter : register.parameters()) {
                doubtful[at] = pending(at) | (bits[at] ^ parameter.reset()) | ~known[at];
                at++;
            }
        }
        reset();
        System.arraycopy(doubtful, 0, unlatched, 0, doubtful.length);
        Arrays.fill(writtenAt, values.time);
    }

    /** Stores the byte at an offset among all registers' bytes. */
    void store(int at, int value) {
        Cell cell = plan.cells[at];
        int writable = cell.parameter.writable();
        if (latch != null) {
            unlatched[at] = pending(at) | (bits[at] ^ value) | ~known[at];
            writtenAt[at] = values.time;
        }
        // No datasheet says what the other bits read as once they are written with something else.
        int disturbed = (bits[at] ^ value) & ~writable & ~cell.named;
        bits[at] = (bits[at] & ~writable) | (value & writable);
        known[at] = (known[at] | writable) & ~disturbed;
        cell.store(value, values);
    }

    Cell cell(int at) {
        return plan.cells[at];
    }

    /** A register was written with something unknown. */
    void forget(Register register) {
        int at = register.offset();
        for (Parameter parameter : register.parameters()) {
            known[at++] &= ~parameter.writable();
            for (Field field : parameter.fields()) {
                if (!field.readOnly() && field.symbol() != null) {
                    values.set(field.symbol().slot(), Double.NaN);
                }
            }
        }
    }

    /** What a byte reads as, in bits 7 to 0, and which of those bits are known, in bits 15 to 8. */
    int answer(Register register, int index) {
        int at = register.offset() + index;
        int value = bits[at];
        int mask = known[at] & ~pending(at);
        for (Field field : register.parameters().get(index).fields()) {
            if (field.value() != null) {
                double code = field.value().eval(values.slots);
                value = (value & ~field.mask()) | (((int) code << field.lsb()) & field.mask());
                mask = Double.isNaN(code) ? mask & ~field.mask() : mask | field.mask();
            }
        }
        return (mask & 0xFF) << 8 | value;
    }

    /** A read shows what the chip itself put in a field, such as a measurement. The next read may differ. */
    void observe(Register register, int index, int value) {
        for (Field field : register.parameters().get(index).fields()) {
            boolean chipsOwn = (field.readOnly() || !register.writable())
                    && (known[register.offset() + index] & field.mask()) == 0;
            if (chipsOwn && field.symbol() != null) {
                values.set(field.symbol().slot(), field.extract(value));
            }
        }
    }

    /**
     * Follows a change in how long writes take, as when the video stops or starts: what was latched stays latched, and
     * the rest waits anew.
     */
    void followLatch() {
        if (!values.latchStale) {
            return;
        }
        values.latchStale = false;
        double seconds = latch == null ? Double.NaN : latch.eval(values.slots);
        if (Double.compare(seconds, latchSeconds) != 0) {
            Arrays.setAll(unlatched, this::pending);
            Arrays.fill(writtenAt, values.time);
            latchSeconds = seconds;
        }
    }

    private int pending(int at) {
        if (latch == null || unlatched[at] == 0) {
            return 0;
        }
        return (values.time - writtenAt[at]) * 1e-12 > latchSeconds ? 0 : unlatched[at];
    }
}
