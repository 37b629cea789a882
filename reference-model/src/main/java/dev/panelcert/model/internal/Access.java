package dev.panelcert.model.internal;

import dev.panelcert.model.Bytes;
import dev.panelcert.spec.internal.Register;
import org.jspecify.annotations.Nullable;

/** The write or read that is being judged. There is one for each run, and each access overwrites it. */
final class Access {
    boolean active;
    boolean write;
    int page;
    int address;

    @Nullable
    Register register;

    /** Its data is {@code count} bytes of {@code frame}, from {@code from}. */
    Bytes frame = Bytes.NONE;

    int from;
    int count;

    int get(int index) {
        return frame.get(from + index);
    }

    Bytes data() {
        return Bytes.copyOf(frame.toArray(), from, from + count);
    }

    /** How messages name it. */
    String label() {
        return register != null ? register.label() : address < 0 ? "a write" : Register.hex(address);
    }
}
