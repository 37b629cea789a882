package example;

import dev.panelcert.kit.Board;
import dev.panelcert.kit.Driver;
import dev.panelcert.kit.DriverConformance;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import java.io.IOException;
import java.time.Duration;

class Gc9503vPanelTest extends DriverConformance {

    @Override
    protected Device device() {
        return Devices.bundled().load("gc9503v");
    }

    @Override
    protected Driver driver(Board board) {
        return new Calls(new Gc9503vPanel(new FakePort(board)));
    }

    /** Below the driver: its port, on the fake board. */
    record FakePort(Board board) implements Gc9503vPanel.Port {
        @Override
        public void send(int command, int... parameters) throws IOException {
            board.write(command, parameters);
        }

        @Override
        public void setReset(boolean high) {
            board.pin("reset", high);
        }

        @Override
        public void pause(int millis) {
            board.delay(Duration.ofMillis(millis));
        }
    }

    /** Above the driver: the calls that it has. It has no shutdown, so none is made. */
    record Calls(Gc9503vPanel panel) implements Driver {
        @Override
        public void init() throws IOException {
            panel.begin();
        }

        @Override
        public void sleep() throws IOException {
            panel.suspend();
        }

        @Override
        public void wake() throws IOException {
            panel.resume();
        }

        @Override
        public void display(boolean on) throws IOException {
            panel.show(on);
        }

        @Override
        public void mirror(boolean x, boolean y) throws IOException {
            panel.setFlip(x, y);
        }

        @Override
        public void brightness(int level) throws IOException {
            panel.setBacklight(level);
        }

        @Override
        public void format(int bits) throws IOException {
            panel.setDepth(bits);
        }
    }
}
