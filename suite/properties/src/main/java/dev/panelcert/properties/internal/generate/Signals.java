package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Event;
import dev.panelcert.model.VideoMode;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The bus and the video signal, between the values that formulas read and the events that set them. */
public final class Signals {
    private static final List<Signal> SYNCS = List.of(Signal.DE, Signal.HV, Signal.HV_DE);
    private static final List<Signal> BUSES =
            List.of(Signal.SPI8, Signal.SPI9, Signal.SPI16, Signal.I2C, Signal.DSI, Signal.RSDS);
    private static final List<Double> DEPTHS = List.of(16.0, 18.0, 24.0);

    private Signals() {}

    /** Whether a host can choose this value. What only a capture adds to a mode follows from the rest. */
    static boolean canBe(Symbol symbol, double value) {
        return !isMeasured(symbol) && (!symbol.equals(Signal.BPP.symbol()) || DEPTHS.contains(value));
    }

    public static boolean isMeasured(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.VIDEO
                && Signal.MEASURED.stream().anyMatch(signal -> signal.symbol().equals(symbol));
    }

    /** The values after a symbol is set. One of the bus or the video brings the rest of its event with it. */
    static double[] with(double[] before, Symbol symbol, double value, double[] nominal) {
        double[] slots = before.clone();
        boolean video = symbol.kind() == Symbol.Kind.VIDEO;
        if (video || symbol.kind() == Symbol.Kind.BUS) {
            boolean stops = symbol.equals(Signal.VIDEO_ON.symbol()) && value == 0;
            for (Signal signal : Signal.values()) {
                if (signal.symbol().kind() == symbol.kind() && (stops || !(slots[signal.slot()] >= 0))) {
                    slots[signal.slot()] = stops ? Double.NaN : nominal[signal.slot()];
                }
            }
            slots[Signal.VIDEO_ON.slot()] = video ? 1 : before[Signal.VIDEO_ON.slot()];
            chooseOne(slots, video ? SYNCS : BUSES, symbol, value);
        }
        slots[symbol.slot()] = value;
        return slots;
    }

    private static void chooseOne(double[] slots, List<Signal> group, Symbol symbol, double value) {
        int index = group.stream().map(Signal::symbol).toList().indexOf(symbol);
        if (index >= 0 && slots[symbol.slot()] != value) {
            for (int i = 0; i < group.size(); i++) {
                slots[group.get(i).slot()] = i == (value == 1 ? index : (index + 1) % group.size()) ? 1 : 0;
            }
        }
    }

    /** The mode that the values describe. */
    public static VideoMode mode(double[] slots) {
        Map<VideoMode.Key, Double> values = new EnumMap<>(VideoMode.Key.class);
        for (VideoMode.Key key : VideoMode.Key.values()) {
            Signal signal = Signal.named("video." + key.label());
            double value =
                    signal == null ? slots[Signal.HV.slot()] + 2 * slots[Signal.HV_DE.slot()] : slots[signal.slot()];
            if (!Double.isNaN(value)) {
                values.put(key, value);
            }
        }
        return new VideoMode(values);
    }

    /** The bus that the values describe, with the settings that its kind has. */
    static Event.Bus bus(double[] slots) {
        Signal kind =
                BUSES.stream().filter(bus -> slots[bus.slot()] == 1).findFirst().orElse(Signal.SPI8);
        List<Signal> settings = switch (kind) {
            case DSI -> List.of(Signal.LANES, Signal.RATE);
            case I2C -> List.of(Signal.CLOCK, Signal.ADDR);
            default -> List.of(Signal.CLOCK);
        };
        return new Event.Bus(
                word(kind),
                settings.stream().collect(Collectors.toMap(Signals::word, setting -> slots[setting.slot()])));
    }

    static Symbol bus(String kind) {
        return Objects.requireNonNull(Signal.named("bus." + kind)).symbol();
    }

    private static String word(Signal signal) {
        return signal.symbol().name().substring("bus.".length());
    }
}
