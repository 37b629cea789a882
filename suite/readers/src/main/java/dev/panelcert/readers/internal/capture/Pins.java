package dev.panelcert.readers.internal.capture;

import dev.panelcert.model.Event;
import dev.panelcert.model.Setup;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reset line, and the device's other pins and one-bit straps, as pin events. */
final class Pins implements Protocol {
    private static final String RESET = "reset rst res resx resetb resetn rstn rstb nreset nrst nres xres";

    /** {@code resetsAt} is the level that holds the chip in reset, or -1. */
    private record Line(String name, Role role, int resetsAt, boolean strap) {}

    private static List<Line> lines(@Nullable DeviceSpec device) {
        List<Line> lines = new ArrayList<>();
        if (device == null) {
            lines.add(new Line("reset", Role.of(RESET), 0, false));
            return lines;
        }
        for (Pin pin : device.pins()) {
            String name = pin.symbol().name();
            String own = Stream.concat(Stream.of(name), pin.aliases().stream())
                    .map(Wiring::plain)
                    .collect(Collectors.joining(" "));
            if (pin.resetsAt() >= 0) {
                lines.add(new Line("reset", Role.of("reset " + own + " " + RESET), pin.resetsAt(), false));
            } else if (pin.width() == 1) {
                Role role = Role.of(own.equals("backlight") ? "backlight bl blen" : own);
                lines.add(new Line(name, role, -1, pin.symbol().kind() != Symbol.Kind.PIN));
            }
        }
        return lines;
    }

    @Override
    public List<Role> roles(@Nullable DeviceSpec device) {
        return Stream.concat(lines(device).stream().map(Line::role), Stream.of(Role.of(RESET)))
                .toList();
    }

    @Override
    public @Nullable Tap tap(Wiring wiring) {
        Map<Line, Long> wired = new LinkedHashMap<>();
        for (Line line : lines(wiring.device())) {
            if (wiring.has(line.role)) {
                wired.put(line, wiring.claim(line.role));
            }
        }
        return wired.isEmpty() ? null : new Wired(wiring, wired);
    }

    private record Wired(Wiring wiring, Map<Line, Long> masks) implements Tap {
        @Override
        public void describe(Setup setup) {
            wiring.peek((time, levels) -> {
                masks.forEach((line, mask) -> setup.accept(new Event.Pin(line.name, (levels & mask) != 0), 0));
                return false;
            });
        }

        @Override
        public Decoder start(Log log) {
            return new Decoder() {
                private boolean started;
                private long before;

                @Override
                public void levels(long time, long levels) {
                    masks.forEach((line, mask) -> {
                        boolean high = (levels & mask) != 0;
                        if (!started || ((levels ^ before) & mask) != 0) {
                            log.event(time, new Event.Pin(line.name, high));
                        }
                        // The model sees an edge here, but the real one came some time before the capture.
                        if (!started && !line.strap && (line.resetsAt < 0 ? high : high == (line.resetsAt == 1))) {
                            log.event(
                                    time,
                                    new Event.UnknownDelay(line.name + " took its level before the capture began"));
                        }
                    });
                    started = true;
                    before = levels;
                }

                @Override
                public void end(long time) {}
            };
        }
    }
}
