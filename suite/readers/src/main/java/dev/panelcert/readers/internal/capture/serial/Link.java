package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.capture.Extreme;
import dev.panelcert.readers.internal.capture.Log;
import dev.panelcert.readers.internal.capture.Waveform;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Measurand;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the log each transfer of one bus, after a bus event if that has changed, and with its measurements. */
final class Link {
    private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.DOWN);
    private static final double NOTABLY_FASTER = 1.05;

    final Log log;
    final String kind;
    final @Nullable DeviceSpec device;
    private final Waveform waveform;
    private final List<Gauge> gauges = new ArrayList<>();
    private boolean announced;
    private double statedClock;
    private int statedAddress = -1;

    Link(Log log, String kind, @Nullable DeviceSpec device, Waveform waveform) {
        this.log = log;
        this.kind = kind;
        this.device = device;
        this.waveform = waveform;
    }

    Gauge gauge(Measurand measurand) {
        double period = waveform.samplePeriod();
        Gauge gauge = new Gauge(new Extreme(log, waveform.showsEdges() ? device : null, period, measurand, 0), period);
        if (gauge.isJudged()) {
            gauges.add(gauge);
        }
        return gauge;
    }

    /** {@code address} is the one on I2C, or -1. */
    void transfer(long time, Event event, Gauge cycle, int address) {
        double clock = clock(cycle);
        // It comes first, so that the model does not miss a clock in the bus event.
        cycle.report(time);
        if (!announced || clock != statedClock || address != statedAddress) {
            Map<String, Double> settings = new HashMap<>(Map.of("clock", clock, "addr", (double) address));
            settings.values().removeIf(value -> value < 0);
            log.event(time, new Event.Bus(kind, settings));
            announced = true;
            statedClock = clock;
            statedAddress = address;
        }
        log.event(time, event);
        report();
    }

    /** Where no interval judges the cycle, the bus event states a clock that was surely reached, for limits to judge. */
    private double clock(Gauge cycle) {
        if (cycle.isJudged() || !waveform.showsEdges()) {
            return -1;
        }
        if (cycle.isEmpty()) {
            return announced ? statedClock : -1;
        }
        double sure = (1 + 1e-9) / cycle.high();
        boolean stands = statedClock * cycle.low() <= NOTABLY_FASTER && sure < statedClock * NOTABLY_FASTER;
        return stands ? statedClock : new BigDecimal(sure, THREE_DIGITS).doubleValue();
    }

    void report() {
        for (int i = 0; i < gauges.size(); i++) {
            gauges.get(i).report();
        }
    }

    /** What was measured belongs to another chip. */
    void discard() {
        gauges.forEach(Gauge::clear);
    }
}
