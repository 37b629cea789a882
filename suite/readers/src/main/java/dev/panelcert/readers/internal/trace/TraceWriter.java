package dev.panelcert.readers.internal.trace;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.VideoMode;
import dev.panelcert.spec.internal.Dphy;
import dev.panelcert.spec.internal.Measurand;
import dev.panelcert.spec.internal.formula.Unit;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Writes events as a trace that reads back as the same events. Numbers are exact, never rounded. */
public final class TraceWriter implements EventSink {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final Consumer<String> out;
    private String stamp = "";

    /** Hands {@code out} one line at a time, with its line end. Call {@link #finish} after the last event. */
    public TraceWriter(Consumer<String> out) {
        this.out = out;
    }

    /** A whole trace. Even an {@code @} has a line of its own, so that an event's line is its position in the list. */
    public static String text(List<? extends Event> events) {
        StringBuilder text = new StringBuilder();
        for (Event event : events) {
            text.append(line(event)).append('\n');
        }
        return text.toString();
    }

    @Override
    public void accept(Event event, int line) {
        if (event instanceof Event.At) {
            finish();
            stamp = line(event);
        } else {
            out.accept((stamp.isEmpty() ? "" : stamp + " ") + line(event) + "\n");
            stamp = "";
        }
    }

    /** Writes a time that no event followed. */
    public void finish() {
        if (!stamp.isEmpty()) {
            out.accept(stamp + "\n");
            stamp = "";
        }
    }

    /** One event, without a line end. */
    public static String line(Event event) {
        if (event instanceof Event.Write write) {
            return "write " + hex(write.address()) + data(write.data());
        } else if (event instanceof Event.Read read) {
            return "read " + hex(read.address()) + data(read.data());
        } else if (event instanceof Event.Delay delay) {
            return "delay " + time(delay.picoseconds());
        } else if (event instanceof Event.At at) {
            return "@" + time(at.picoseconds());
        } else if (event instanceof Event.Pin pin) {
            return "pin " + pin.name() + (pin.high() ? " 1" : " 0");
        } else if (event instanceof Event.Power power) {
            return "power " + power.rail() + " " + plain(BigDecimal.valueOf(power.volts())) + "V";
        } else if (event instanceof Event.Strap strap) {
            return "strap " + strap.name() + " " + Integer.toBinaryString(strap.value());
        } else if (event instanceof Event.Bus bus) {
            return "bus " + bus.kind() + settings(bus.settings());
        } else if (event instanceof Event.Dsi dsi) {
            return "dsi " + dsi.link().name().toLowerCase(Locale.ROOT) + data(dsi.packets());
        } else if (event instanceof Event.Mode mode) {
            return "mode" + pairs(mode.mode());
        } else if (event instanceof Event.Video video) {
            return video.on() ? "video on" : "video off";
        } else if (event instanceof Event.Escape escape) {
            return "escape " + Dphy.pattern(escape.command());
        } else if (event instanceof Event.Lane lane) {
            return "lane " + lane.action().name().toLowerCase(Locale.ROOT) + comment(lane.detail());
        } else if (event instanceof Event.Measure measure) {
            return "measure " + measure.name() + measured(measure, measure.low())
                    + (measure.high() > measure.low() ? measured(measure, measure.high()) : "");
        } else if (event instanceof Event.UnknownWrite write) {
            return "unknown write" + (write.address() < 0 ? "" : " " + hex(write.address())) + comment(write.reason());
        } else if (event instanceof Event.UnknownDelay delay) {
            return "unknown delay" + comment(delay.reason());
        }
        throw new IllegalArgumentException("a trace has no line for " + event);
    }

    private static String measured(Event.Measure measure, double value) {
        boolean isCount = Measurand.named(measure.name()).unit().equals(Unit.NONE);
        return " " + (isCount ? plain(BigDecimal.valueOf(value)) : time(Math.round(value * 1e12)));
    }

    static String hex(int address) {
        return address > 0xFF ? HEX.toHexDigits((short) address) : HEX.toHexDigits((byte) address);
    }

    static String time(long picoseconds) {
        return picoseconds == 0 ? "0s" : scaled(BigDecimal.valueOf(picoseconds, 3), "ns", "us", "ms", "s");
    }

    private static String data(Bytes bytes) {
        return bytes.size() == 0 ? "" : " " + bytes;
    }

    private static String settings(Map<String, Double> settings) {
        StringBuilder text = new StringBuilder();
        for (String key : List.of("clock", "addr", "lanes", "rate")) {
            Double value = settings.get(key);
            if (value != null) {
                text.append(
                        switch (key) {
                            case "clock" -> " " + hertz(value);
                            case "addr" -> " addr=" + hex(value.intValue());
                            case "lanes" -> " lanes=" + value.intValue();
                            default -> " rate=" + scaled(BigDecimal.valueOf(value), "bps", "kbps", "Mbps");
                        });
            }
        }
        return text.toString();
    }

    private static String pairs(VideoMode mode) {
        StringBuilder text = new StringBuilder();
        mode.values().forEach((key, value) -> {
            text.append(' ').append(key.label()).append('=');
            if (key == VideoMode.Key.PCLK || key == VideoMode.Key.TOLERANCE) {
                text.append(hertz(value));
            } else {
                text.append(
                        key.words().isEmpty()
                                ? plain(BigDecimal.valueOf(value))
                                : key.words().get(value.intValue()));
            }
        });
        return text.toString();
    }

    /** A reason quotes the user's source, and a line break in it must not start an event. */
    private static String comment(String reason) {
        return reason.isEmpty() ? "" : "  # " + reason.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+", " ");
    }

    private static String hertz(double value) {
        return scaled(BigDecimal.valueOf(value), "Hz", "kHz", "MHz");
    }

    /** The value in the largest unit that keeps it at 1 or above. Each unit is 1000 of the one before. */
    private static String scaled(BigDecimal value, String... units) {
        int unit = Math.max(0, Math.min(units.length - 1, (value.precision() - value.scale() - 1) / 3));
        return plain(value.movePointLeft(3 * unit)) + units[unit];
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
