package dev.panelcert.properties.internal.generate;

import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Rail;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Finds rails, a bus and a video mode that keep a device's limits, by moving one value at a time. */
final class Nominal {
    private static final int MOST_ROUNDS = 40;
    private static final double LOGIC_VOLTS = 3.3;

    /** Only where the search starts: a common small panel, on a slow bus. */
    private static final Map<Signal, Double> START = Map.ofEntries(
            Map.entry(Signal.VIDEO_ON, 1.0),
            Map.entry(Signal.PCLK, 12e6),
            Map.entry(Signal.HACTIVE, 480.0),
            Map.entry(Signal.HFP, 40.0),
            Map.entry(Signal.HSYNC, 20.0),
            Map.entry(Signal.HBP, 40.0),
            Map.entry(Signal.VACTIVE, 272.0),
            Map.entry(Signal.VFP, 10.0),
            Map.entry(Signal.VSYNC, 4.0),
            Map.entry(Signal.VBP, 10.0),
            Map.entry(Signal.DEPOL, 1.0),
            Map.entry(Signal.EDGE, 1.0),
            Map.entry(Signal.BPP, 24.0),
            Map.entry(Signal.DE, 1.0),
            Map.entry(Signal.SPI8, 1.0),
            Map.entry(Signal.ADDR, 8.0),
            Map.entry(Signal.LANES, 1.0),
            Map.entry(Signal.CLOCK, 100e3),
            Map.entry(Signal.RATE, 200e6));

    private Nominal() {}

    static double[] of(Bench bench) {
        DeviceSpec device = bench.device();
        double[] slots = device.resetValues();
        List<Symbol> free = new ArrayList<>();
        for (Signal signal : Signal.values()) {
            if (signal != Signal.POWERED && !Signal.MEASURED.contains(signal)) {
                slots[signal.slot()] = START.getOrDefault(signal, 0.0);
                boolean busKind = signal.symbol().kind() == Symbol.Kind.BUS
                        && bench.axis(signal.symbol()).highest() == 1;
                if (signal != Signal.VIDEO_ON && !busKind) {
                    free.add(signal.symbol());
                }
            }
        }
        for (BusSpec bus : device.buses()) {
            slots[Signal.ADDR.slot()] = bus.address() < 0 ? slots[Signal.ADDR.slot()] : bus.address();
        }
        if (!device.buses().isEmpty()) {
            slots = Signals.with(slots, Signals.bus(device.buses().get(0).kind()), 1, slots);
        }
        Map<Symbol, Double> references = new HashMap<>();
        for (Curve curve : device.curves()) {
            curve.taps()
                    .forEach(tap -> tap.level().inputs().forEach(input -> references.putIfAbsent(input, LOGIC_VOLTS)));
            references.putAll(curve.printed().given());
        }
        for (Rail rail : device.rails()) {
            if (Double.isNaN(rail.typical()) && (rail.required() || references.containsKey(rail.symbol()))) {
                slots[rail.symbol().slot()] = references.getOrDefault(rail.symbol(), LOGIC_VOLTS);
                free.add(rail.symbol());
            }
        }
        return descend(bench, slots, free);
    }

    private static double[] descend(Bench bench, double[] start, List<Symbol> free) {
        List<Limit> limits = free.stream()
                .flatMap(symbol -> bench.axis(symbol).limits().stream())
                .distinct()
                .toList();
        Random random = new Random(0);
        double[] best = start;
        double[] slots = start;
        for (int round = 0; round < MOST_ROUNDS && cost(limits, best) > 0; round++) {
            double[] next = slots;
            for (Symbol symbol : free) {
                next = improve(bench.axis(symbol), limits, next);
            }
            best = cost(limits, next) < cost(limits, best) ? next : best;
            slots = cost(limits, next) < cost(limits, slots) ? next : shake(bench, best, free, random);
        }
        return best;
    }

    /** The best value of one symbol, and of equally good ones the nearest. */
    private static double[] improve(Axis axis, List<Limit> limits, double[] slots) {
        double now = slots[axis.symbol().slot()];
        double[] best = slots;
        double least = cost(limits, slots);
        if (least == 0 || axis.limits().isEmpty()) {
            return slots;
        }
        List<Double> values = new ArrayList<>(axis.candidates(slots));
        values.sort(Comparator.comparingDouble(value -> Math.abs(value - now)));
        for (double value : values) {
            double[] trial = Signals.with(slots, axis.symbol(), value, slots);
            double cost = cost(limits, trial);
            if (cost < least && isUsable(axis.symbol(), value)) {
                best = trial;
                least = cost;
            }
        }
        return best;
    }

    private static double[] shake(Bench bench, double[] slots, List<Symbol> free, Random random) {
        double[] shaken = slots;
        for (Symbol symbol : free) {
            List<Double> values = bench.axis(symbol).crossings(shaken);
            if (!values.isEmpty() && random.nextInt(3) == 0) {
                double value = values.get(random.nextInt(values.size()));
                shaken = isUsable(symbol, value) ? Signals.with(shaken, symbol, value, shaken) : shaken;
            }
        }
        return shaken;
    }

    /** A rail that is off keeps every limit, and is of no use. */
    private static boolean isUsable(Symbol symbol, double value) {
        return Signals.canBe(symbol, value) && (value != 0 || symbol.kind() != Symbol.Kind.RAIL);
    }

    private static double cost(List<Limit> limits, double[] slots) {
        double cost = 0;
        for (Limit limit : limits) {
            double excess = Bounds.excess(limit, slots);
            cost += excess > 0 ? excess * (limit.rule().severity() == Severity.NOTE ? 0.01 : 1) : 0;
        }
        return cost;
    }
}
