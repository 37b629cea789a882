package dev.panelcert.kit;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import java.io.IOException;
import java.time.Duration;

/** The fake bus, pins and clock that a driver is given. The reference model is the chip. Do not implement it. */
public interface Board {

    /**
     * Sends one frame: a command or register address, then its data, each from 0 to 255.
     *
     * @throws IOException if the bus refuses it, so that the chip hears nothing
     */
    void write(int address, int... data) throws IOException;

    /** Reads what the chip answers at an address. */
    Bytes read(int address, int count);

    /** Sets a pin's electrical level, by the datasheet's name, or {@code reset} or {@code backlight}. */
    void pin(String name, boolean high);

    /** Lets virtual time pass. Nothing sleeps. */
    void delay(Duration time);

    /**
     * Does anything else that a trace can say, such as sending DSI packets, switching a rail or starting the video.
     *
     * @throws IOException if it is a write or a DSI transmission, and the bus refuses it
     */
    void emit(Event event) throws IOException;
}
