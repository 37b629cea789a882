package dev.panelcert.readers.internal.capture;

import dev.panelcert.model.Setup;
import dev.panelcert.spec.internal.DeviceSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One kind of signal that a capture may hold. {@link Capture} lists them, and runs all that suit it in one pass. */
public interface Protocol {
    /** Every role that it may ask the wiring for. */
    List<Role> roles(@Nullable DeviceSpec device);

    /** The values of {@code --bus} that it reads. */
    default List<String> buses() {
        return List.of();
    }

    /** Claims its channels with {@link Wiring#claim}, or gives null if those present do not suit it. */
    @Nullable
    Tap tap(Wiring wiring);

    /** A protocol that has its channels. */
    interface Tap {
        /** A fresh decoder, for one pass. */
        Decoder start(Log log);

        /** Shows the setup each pin and any mode that a pass would name. {@link Wiring#peek} can look ahead for it. */
        default void describe(Setup setup) {}
    }
}
