package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Register;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The bytes for one register. It works out bit positions itself, to be an oracle for the model's masks. */
public record Frame(Register register, Bytes data) {
    /** Legal bytes that change as little as they can. */
    public static Frame holding(Register register, double[] slots) {
        Frame frame = new Frame(
                register,
                Bytes.of(register.parameters().stream()
                        .mapToInt(parameter -> (parameter.reset() & ~parameter.fixedMask() & ~parameter.reserved())
                                | parameter.fixed())
                        .toArray()));
        for (Field field : register.fields()) {
            if (field.symbol() != null) {
                double held = slots[field.symbol().slot()];
                frame = frame.with(
                        field,
                        held >= 0 && field.allows((int) held)
                                ? (int) held
                                : codes(field, true).get(0));
            }
        }
        return frame;
    }

    /** The codes of a field that are legal, or those that are not. */
    public static List<Integer> codes(Field field, boolean legal) {
        return IntStream.range(0, span(field))
                .filter(code -> field.allows(code) == legal)
                .boxed()
                .toList();
    }

    /** The fields that a write sets. */
    public static List<Field> settable(Register register) {
        return register.fields().stream()
                .filter(field -> register.writable() && field.symbol() != null && !field.readOnly())
                .toList();
    }

    private static int span(Field field) {
        return 2 << (field.msb() - field.lsb());
    }

    public int code(Field field) {
        return (data.get(field.parameter()) >> field.lsb()) % span(field);
    }

    public Frame with(Field field, int code) {
        return flip(field.parameter(), (code(field) ^ code) << field.lsb());
    }

    public Frame flip(int parameter, int bits) {
        byte[] bytes = data.toArray();
        bytes[parameter] = (byte) (bytes[parameter] ^ bits);
        return new Frame(register, Bytes.copyOf(bytes, 0, bytes.length));
    }

    /** Cut short, or filled up with zeros. */
    public Frame sized(int size) {
        return new Frame(register, Bytes.copyOf(data.toArray(), 0, size));
    }

    /** The values once the chip has stored this frame. */
    public double[] storedIn(double[] before) {
        double[] slots = before.clone();
        for (Field field : settable(register)) {
            slots[Objects.requireNonNull(field.symbol()).slot()] = code(field);
        }
        return slots;
    }

    public Event.Write write() {
        return new Event.Write(register.address(), data);
    }

    public Event.Read read() {
        return new Event.Read(register.address(), data);
    }
}
