package dev.panelcert.kit;

import java.io.IOException;

/**
 * The calls of a display driver. Only those that a class overrides are made.
 *
 * <p>A call that returns must have had its effect. One that cannot throws {@link IOException},
 * {@link java.io.UncheckedIOException} or {@link UnsupportedOperationException}. Anything else that it throws is a
 * crash, which ends the run. Later releases may add default methods.
 */
public interface Driver {

    /** Sets the chip up and wakes it. It is the first call, and is made once. */
    void init() throws IOException;

    /** Puts the chip to sleep. It may also switch the display off. */
    default void sleep() throws IOException {
        throw new UnsupportedOperationException("sleep");
    }

    /** Wakes the chip. It may also switch the display on. */
    default void wake() throws IOException {
        throw new UnsupportedOperationException("wake");
    }

    /** Shows or blanks the picture. */
    default void display(boolean on) throws IOException {
        throw new UnsupportedOperationException("display");
    }

    /** Sets whether the left-right and the top-bottom scan are the reverse of what {@link #init} left. */
    default void mirror(boolean x, boolean y) throws IOException {
        throw new UnsupportedOperationException("mirror");
    }

    /** Sets the brightness, from 0 to 255. */
    default void brightness(int level) throws IOException {
        throw new UnsupportedOperationException("brightness");
    }

    /** Sets the bits in a pixel: 16, 18 or 24. */
    default void format(int bits) throws IOException {
        throw new UnsupportedOperationException("format");
    }

    /** Leaves the chip asleep, in reset or unpowered. No call follows it. */
    default void shutdown() throws IOException {
        throw new UnsupportedOperationException("shutdown");
    }
}
