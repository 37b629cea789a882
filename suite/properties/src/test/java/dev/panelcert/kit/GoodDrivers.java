package dev.panelcert.kit;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Drivers that conform, in ways that could raise a false alarm. */
final class GoodDrivers {
    static final List<Specimen> ALL = List.of(
            good("gc9503v", "plain, over SPI", Gc9503v::new),
            good("gc9503v", "plain, over DSI", Gc9503vDsi::new),
            good("a035vl01", "plain", A035vl01::new),
            good("st7262", "plain", St7262::new),
            good("hx8278", "reads before it writes", Hx8278::new),
            good("a035vl01", "leaves each wait to the next write", board -> new A035vl01(board) {
                int owed;

                void pay() {
                    board.delay(Duration.ofMillis(owed));
                    owed = 0;
                }

                @Override
                void command(int command, int millis) throws IOException {
                    pay();
                    board.write(command);
                    owed = millis;
                }

                @Override
                public void mirror(boolean x, boolean y) throws IOException {
                    pay();
                    super.mirror(x, y);
                }

                @Override
                public void init() throws IOException {
                    command(0x01, 10);
                    mirror(false, false);
                    wake();
                }
            }),
            good("gc9503v", "skips a write that would change nothing", board -> new Gc9503v(board) {
                int cached;

                @Override
                public void brightness(int level) throws IOException {
                    if (level != cached) {
                        super.brightness(level);
                        cached = level;
                    }
                }
            }),
            good("gc9503v", "declines 16 bits, and any format while asleep", board -> new Gc9503v(board) {
                boolean asleep;

                @Override
                public void sleep() throws IOException {
                    super.sleep();
                    asleep = true;
                }

                @Override
                void sleepOut() throws IOException {
                    super.sleepOut();
                    asleep = false;
                }

                @Override
                public void format(int bits) throws IOException {
                    if (asleep || bits == 16) {
                        throw new IOException("not now");
                    }
                    super.format(bits);
                }
            }),
            good("gc9503v", "follows field practice, and polls the power mode", board -> new Gc9503v(board) {

                @Override
                void send(int command, int... data) throws IOException {
                    boolean bare = data.length == 0;
                    super.send(command, bare ? new int[] {0} : data);
                }

                @Override
                void sleepOut() throws IOException {
                    super.sleepOut();
                    while ((board.read(0x0A, 1).get(0) & 0x10) == 0) {
                        pause(1);
                    }
                }
            }),
            good("gc9503v", "sleeps in reset, and sets the chip up again to wake", board -> new Gc9503v(board) {
                final Map<Integer, Integer> settings = new TreeMap<>();
                boolean down;

                @Override
                void send(int command, int... data) throws IOException {
                    if (!down) {
                        super.send(command, data);
                    }
                    if (data.length == 1) {
                        settings.put(command, data[0]);
                    }
                }

                @Override
                public void sleep() throws IOException {
                    super.sleep();
                    board.pin("reset", false);
                    down = true;
                }

                @Override
                public void wake() throws IOException {
                    reset();
                    down = false;
                    send(0xF0, 0x55, 0xAA, 0x52, 0x08, 0x00);
                    for (int command : List.copyOf(settings.keySet())) {
                        send(command, settings.get(command));
                    }
                    super.wake();
                }
            }),
            good(
                    "st7262",
                    "sleeps by the DISP pin, and has a display call that cannot be judged",
                    board -> new St7262(board) {

                        @Override
                        public void sleep() throws IOException {
                            board.pin("DISP", false);
                        }

                        @Override
                        public void wake() throws IOException {
                            board.pin("DISP", true);
                        }

                        @Override
                        public void display(boolean on) throws IOException {
                            board.pin("DISP", on);
                        }
                    }),
            good("hx8278", "mirrors and sleeps by pins that init does not name", board -> new Hx8278(board) {

                @Override
                public void init() throws IOException {
                    update(0x03, 0x03, 0x01);
                }

                @Override
                public void sleep() throws IOException {
                    board.pin("STBYB", false);
                }

                @Override
                public void wake() throws IOException {
                    board.pin("STBYB", true);
                }

                @Override
                public void mirror(boolean x, boolean y) throws IOException {
                    board.pin("RL", !x);
                    board.pin("TB", !y);
                }
            }));

    private GoodDrivers() {}

    private static Specimen good(String device, String story, Function<Board, Driver> driver) {
        return new Specimen(device, story, null, 0, driver);
    }
}
