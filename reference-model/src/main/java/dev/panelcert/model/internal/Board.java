package dev.panelcert.model.internal;

import dev.panelcert.model.Setup;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Rail;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.State;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.toml.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What surrounds the chip: rails, pins, straps and the choice of bus. It knows how the chip starts. */
final class Board {
    private final DeviceSpec device;
    private final Map<String, Rail> rails = new HashMap<>();
    private final Map<String, Pin> pins = new HashMap<>();
    private final Set<String> namedRails = new HashSet<>();
    private final Set<String> namedPins = new HashSet<>();
    private final double[] start;

    Board(Plan plan, Setup setup) {
        device = plan.device;
        start = plan.resetValues.clone();
        start[Signal.VIDEO_ON.slot()] = setup.video() ? 0 : Double.NaN;
        if (setup.dsi() && device.dsi() != null) {
            for (String kind : Signal.BUS_KINDS) {
                start[Levels.slot("bus." + kind)] = kind.equals("dsi") ? 1 : 0;
            }
        }
        for (Rail rail : device.rails()) {
            name(rails, rail.symbol(), rail.aliases(), rail);
        }
        for (Pin pin : device.pins()) {
            name(pins, pin.symbol(), pin.aliases(), pin);
            if (pin.resetsAt() >= 0) {
                pins.put("reset", pin);
            }
        }
        for (String name : setup.rails()) {
            Rail rail = rails.get(lower(name));
            namedRails.add(rail == null ? name : rail.symbol().name());
        }
        if (!isFragment()) {
            startUnpowered();
        }
        for (Map.Entry<String, Boolean> first : setup.pins().entrySet()) {
            Pin pin = pins.get(lower(first.getKey()));
            if (pin != null
                    && namedPins.add(pin.symbol().name())
                    && pin.symbol().kind() == Symbol.Kind.PIN
                    && !(isFragment() && pin.resetsAt() >= 0)) {
                start[pin.symbol().slot()] = first.getValue() ? 0 : Double.NaN;
            }
        }
    }

    private void startUnpowered() {
        for (Rail rail : device.rails()) {
            start[rail.symbol().slot()] = namedRails.contains(rail.symbol().name()) ? 0 : Double.NaN;
        }
        for (State state : device.states()) {
            start[state.symbol().slot()] = state.reset();
        }
        Pin reset = device.resetPin();
        if (reset != null) {
            start[reset.symbol().slot()] = Double.NaN;
        }
        start[Signal.POWERED.slot()] = isPowered(start) ? 1 : 0;
    }

    private static <T> void name(Map<String, T> names, Symbol symbol, List<String> aliases, T thing) {
        names.put(lower(symbol.name()), thing);
        for (String alias : aliases) {
            names.putIfAbsent(lower(alias), thing);
        }
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    boolean isFragment() {
        return namedRails.isEmpty();
    }

    /** The value of every symbol before the first event. */
    double[] start() {
        return start;
    }

    boolean isPowered(double[] slots) {
        for (Rail rail : device.rails()) {
            if (rail.required() && slots[rail.symbol().slot()] == 0) {
                return false;
            }
        }
        return true;
    }

    Rail rail(String name, int line) {
        Rail rail = rails.get(lower(name));
        if (rail == null) {
            throw unknown(
                    "rail",
                    name,
                    line,
                    device.rails().stream().map(known -> known.symbol().label()).toList());
        }
        return rail;
    }

    /** The pin or strap, or null for one of the two general names where the chip has no such pin. */
    @Nullable
    Pin pin(String name, int line) {
        Pin pin = pins.get(lower(name));
        if (pin != null) {
            namedPins.add(pin.symbol().name());
        } else if (!lower(name).equals("reset") && !lower(name).equals("backlight")) {
            throw unknown(
                    "pin or strap",
                    name,
                    line,
                    device.pins().stream().map(known -> known.symbol().label()).toList());
        }
        return pin;
    }

    private BadInputException unknown(String kind, String name, int line, List<String> known) {
        return new BadInputException(
                line,
                device.name() + " has no " + kind + " named '" + name + "'; it has "
                        + (known.isEmpty() ? "none" : String.join(", ", known)) + Spelling.hint(name, known));
    }

    /** What the input has left unsaid so far. */
    List<String> assumptions(Plan plan, boolean busIsNamed, boolean videoIsNamed) {
        List<String> assumptions = new ArrayList<>();
        List<String> unnamed = new ArrayList<>();
        List<String> straps = new ArrayList<>();
        if (isFragment()) {
            assumptions.add("powered at typical voltages and reset long before the first event");
        }
        for (Rail rail : device.rails()) {
            if (!isFragment() && !namedRails.contains(rail.symbol().name())) {
                unnamed.add(rail.symbol().name());
            }
        }
        for (Pin pin : device.pins()) {
            Symbol symbol = pin.symbol();
            if (namedPins.contains(symbol.name())) {
                continue;
            }
            if (!Double.isNaN(pin.assumed())) {
                String digits = Integer.toBinaryString((int) pin.assumed());
                straps.add(symbol.label() + "=" + "0".repeat(pin.width() - digits.length()) + digits);
            } else if (plan.used[symbol.slot()] && !(isFragment() && pin.resetsAt() >= 0)) {
                unnamed.add(symbol.label());
            }
        }
        if (!busIsNamed && !device.buses().isEmpty()) {
            unnamed.add("the bus");
        }
        if (!videoIsNamed && plan.readsVideo()) {
            unnamed.add("the video signal");
        }
        if (!straps.isEmpty()) {
            assumptions.add("straps taken as " + String.join(", ", straps));
        }
        if (!unnamed.isEmpty()) {
            assumptions.add("never named, so taken as right: " + String.join(", ", unnamed));
        }
        assumptions.addAll(device.assumes());
        return List.copyOf(assumptions);
    }
}
