package dev.panelcert.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelcert.model.internal.dsi.Packets;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.internal.formula.Amount;
import dev.panelcert.spec.internal.load.DeviceReader;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Made-up devices and events, from text. The trace reader lies in a later module, so this takes a plainer form: single
 * spaces, decimal straps, {@code ?} for what an input does not give, and packets with their codes left out.
 */
public final class Script {
    private Script() {}

    /** A device of its own each time, so that no test depends on what another left in a cache. */
    public static Device device(String toml) {
        String header = "format = 1\ndevice.id = 'demo'\ndevice.name = 'Demo'\ndevice.datasheet = 'Demo v1'\n";
        return DeviceReader.read("demo", Map.of("device.toml", (header + toml).getBytes(UTF_8)))
                .orThrow();
    }

    /** The outcome of events that are joined by {@code "; "}. */
    public static Outcome judge(Device device, String events) {
        return Model.judge(
                device,
                Stream.of(events.split("; ", -1))
                        .filter(text -> !text.isEmpty())
                        .map(Script::event)
                        .toList(),
                true);
    }

    static Event event(String text) {
        String[] words = text.split(" ", 3);
        String first = words[1];
        String rest = words.length > 2 ? words[2] : "";
        return switch (words[0]) {
            case "write" ->
                rest.startsWith("?")
                        ? new Event.UnknownWrite(
                                first.equals("?") ? -1 : hex(first),
                                rest.substring(1).strip())
                        : new Event.Write(hex(first), bytes(rest));
            case "read" -> new Event.Read(hex(first), bytes(rest));
            case "delay" -> first.equals("?") ? new Event.UnknownDelay(rest) : new Event.Delay(picoseconds(first));
            case "at" -> new Event.At(picoseconds(first));
            case "power" -> new Event.Power(first, number(rest));
            case "pin" -> new Event.Pin(first, rest.equals("1"));
            case "strap" -> new Event.Strap(first, Integer.parseInt(rest));
            case "bus" -> new Event.Bus(first, settings(rest));
            case "mode" -> mode(first + " " + rest);
            case "video" -> new Event.Video(first.equals("on"));
            case "measure" ->
                new Event.Measure(first, number(rest.split("-", -1)[0]), number(rest.replaceAll(".*-", "")));
            case "escape" -> new Event.Escape(Integer.parseInt(first, 2));
            case "lane" -> new Event.Lane(Event.Lane.Action.valueOf(first.toUpperCase(Locale.ROOT)), rest);
            case "dsi" -> new Event.Dsi(Event.Dsi.Link.valueOf(first.toUpperCase(Locale.ROOT)), packets(rest));
            default -> throw new IllegalArgumentException(text);
        };
    }

    public static Bytes bytes(String text) {
        byte[] bytes = HexFormat.of().parseHex(text.replace(" ", ""));
        return Bytes.copyOf(bytes, 0, bytes.length);
    }

    /** Packets joined by commas: {@code 15 51 07} is short, {@code 39: 51 07} long, and {@code raw 15 51} as it is. */
    private static Bytes packets(String text) {
        List<Bytes> packets = new ArrayList<>();
        for (String packet : text.split(", ", -1)) {
            Bytes bytes = bytes(packet.replaceAll("raw|^..:", ""));
            if (packet.startsWith("raw")) {
                packets.add(bytes);
            } else if (packet.contains(":")) {
                packets.add(Packets.longPacket(hex(packet.substring(0, 2)), bytes));
            } else {
                packets.add(Packets.shortPacket(bytes.get(0), bytes.get(1) | bytes.get(2) << 8));
            }
        }
        return Packets.join(packets.toArray(new Bytes[0]));
    }

    private static Event mode(String text) {
        VideoMode mode = VideoMode.EMPTY;
        Map<String, Double> settings = settings(text);
        for (VideoMode.Key key : VideoMode.Key.values()) {
            mode = settings.containsKey(key.label()) ? mode.with(key, settings.get(key.label())) : mode;
        }
        return new Event.Mode(mode);
    }

    private static Map<String, Double> settings(String text) {
        return Stream.of(text.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> number(pair[1])));
    }

    private static int hex(String text) {
        return Integer.parseInt(text, 16);
    }

    private static double number(String text) {
        return Amount.parse(text).value();
    }

    private static long picoseconds(String text) {
        return Math.round(number(text) * 1e12);
    }
}
