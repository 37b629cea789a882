package dev.panelcert.readers.internal.trace;

import dev.panelcert.model.Event;
import dev.panelcert.spec.internal.Measurand;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The grammar of one event. */
final class EventParser {
    static final List<String> KEYWORDS = List.of(
            "write", "read", "delay", "pin", "power", "strap", "bus", "dsi", "mode", "video", "measure", "escape",
            "lane", "unknown");

    private static final List<String> BUSES = List.of("spi8", "spi9", "spi16", "i2c", "dsi", "rsds");
    private static final String ADDRESS = "a command or register address, such as 11";

    private EventParser() {}

    static Event parse(Words words) {
        Event event = switch (words.choice("keyword", KEYWORDS)) {
            case "write" -> new Event.Write(Values.hexByte(words, ADDRESS), Values.bytes(words));
            case "read" -> new Event.Read(Values.hexByte(words, ADDRESS), Values.bytes(words));
            case "delay" -> new Event.Delay(Values.picoseconds(words));
            case "pin" -> new Event.Pin(Values.name(words, "a pin's name, such as reset"), level(words));
            case "power" -> new Event.Power(Values.name(words, "a rail's name"), Values.volts(words));
            case "strap" -> new Event.Strap(Values.name(words, "a strap's name"), Values.bits(words));
            case "bus" -> bus(words);
            case "dsi" -> dsi(words);
            case "mode" -> new Event.Mode(ModeParser.parse(words));
            case "video" ->
                new Event.Video(
                        words.choice("video state", List.of("on", "off")).equals("on"));
            case "measure" -> measure(words);
            case "escape" -> escape(words);
            case "lane" -> lane(words);
            default -> unknown(words);
        };
        words.finish();
        return event;
    }

    private static boolean level(Words words) {
        return words.choice("pin level", List.of("0", "1")).equals("1");
    }

    private static Event bus(Words words) {
        String kind = words.choice("bus", BUSES);
        List<String> keys = switch (kind) {
            case "dsi" -> List.of("lanes", "rate");
            case "i2c" -> List.of("clock", "addr");
            default -> List.of("clock");
        };
        Map<String, Double> settings = new HashMap<>();
        while (words.hasNext()) {
            String key = "clock";
            if (!keys.contains(key) || Character.isLetter(words.peek().charAt(0))) {
                key = words.choice(kind + " setting", keys);
                words.equalsSign(key);
            }
            if (settings.put(key, setting(words, key)) != null) {
                throw words.problem("the bus's " + key + " is given twice");
            }
        }
        return new Event.Bus(kind, settings);
    }

    private static double setting(Words words, String key) {
        return switch (key) {
            case "lanes" -> Values.count(words, key);
            case "rate" -> Values.hertz(words, "a rate for one lane, such as 500Mbps");
            case "addr" -> i2cAddress(words);
            default -> Values.hertz(words, "a clock, such as 10MHz");
        };
    }

    private static int i2cAddress(Words words) {
        int address = Values.hexByte(words, "a 7-bit address, such as 3C");
        if (address > 0x7F) {
            throw words.problem("addr takes the 7-bit address; without its read/write bit, " + TraceWriter.hex(address)
                    + " is " + TraceWriter.hex(address >> 1));
        }
        return address;
    }

    private static Event dsi(Words words) {
        String link = words.choice("DSI direction", List.of("lp", "hs", "rx"));
        if (!words.hasNext()) {
            throw words.problem("expected the bytes of whole packets, but the line ends");
        }
        return new Event.Dsi(Event.Dsi.Link.valueOf(link.toUpperCase(Locale.ROOT)), Values.bytes(words));
    }

    private static Event escape(Words words) {
        String pattern = words.next("an escape command's 8 bits, such as 01100010");
        if (!pattern.matches("[01]{8}")) {
            throw words.problem(Words.quote(pattern) + " is not an escape command; give its 8 bits as they are sent,"
                    + " such as 01100010");
        }
        return new Event.Escape(Integer.parseInt(pattern, 2));
    }

    private static Event lane(Words words) {
        String action = words.choice("lane action", List.of("burst", "turnaround", "broken", "cut"));
        return new Event.Lane(Event.Lane.Action.valueOf(action.toUpperCase(Locale.ROOT)), words.comment());
    }

    private static Event measure(Words words) {
        Measurand measurand;
        try {
            measurand = Measurand.named(words.next("what was measured, such as spi.setup"));
        } catch (IllegalArgumentException unknown) {
            throw words.problem(String.valueOf(unknown.getMessage()));
        }
        double low = Values.measured(words, measurand);
        double high = words.hasNext() ? Values.measured(words, measurand) : low;
        if (high < low) {
            throw words.problem("a measurement's range runs from its low end to its high one");
        }
        return new Event.Measure(measurand.label(), low, high);
    }

    private static Event unknown(Words words) {
        String reason = words.comment().isEmpty() ? "the trace does not give it" : words.comment();
        if (words.choice("kind of event", List.of("write", "delay")).equals("delay")) {
            return new Event.UnknownDelay(reason);
        }
        return new Event.UnknownWrite(words.hasNext() ? Values.hexByte(words, ADDRESS) : -1, reason);
    }
}
