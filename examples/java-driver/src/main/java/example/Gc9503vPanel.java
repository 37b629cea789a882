package example;

import java.io.IOException;

/** A GC9503V driver over SPI. It knows nothing of panelcert. */
public final class Gc9503vPanel {
    /** What the driver needs of its board. */
    public interface Port {
        void send(int command, int... parameters) throws IOException;

        void setReset(boolean high);

        void pause(int millis);
    }

    private static final int SLEEP_IN = 0x10;
    private static final int SLEEP_OUT = 0x11;
    private static final int DISPLAY_OFF = 0x28;
    private static final int DISPLAY_ON = 0x29;
    private static final int PIXEL_FORMAT = 0x3A;
    private static final int BRIGHTNESS = 0x51;
    private static final int DISPLAY_CTL = 0xB1;
    private static final int COLUMN_INVERSION = 0x10;

    private final Port port;

    public Gc9503vPanel(Port port) {
        this.port = port;
    }

    public void begin() throws IOException {
        port.setReset(false);
        port.pause(1);
        port.setReset(true);
        port.pause(10);
        setDepth(18);
        setFlip(false, false);
        resume();
    }

    public void suspend() throws IOException {
        show(false);
        port.send(SLEEP_IN);
    }

    public void resume() throws IOException {
        port.send(SLEEP_OUT);
        port.pause(5);
        show(true);
    }

    public void show(boolean on) throws IOException {
        port.send(on ? DISPLAY_ON : DISPLAY_OFF);
    }

    /** B1h cannot be read, so its other bits are written again. */
    public void setFlip(boolean horizontal, boolean vertical) throws IOException {
        port.send(DISPLAY_CTL, COLUMN_INVERSION | (horizontal ? 0x01 : 0) | (vertical ? 0x02 : 0));
    }

    public void setBacklight(int level) throws IOException {
        port.send(BRIGHTNESS, level);
    }

    public void setDepth(int bits) throws IOException {
        int code = switch (bits) {
            case 16 -> 5;
            case 18 -> 6;
            case 24 -> 7;
            default -> throw new IllegalArgumentException(bits + " bits a pixel");
        };
        port.send(PIXEL_FORMAT, code << 4);
    }
}
