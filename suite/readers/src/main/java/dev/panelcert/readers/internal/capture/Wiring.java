package dev.panelcert.readers.internal.capture;

import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.toml.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which channel of a waveform has which role: as {@code --pins} says, or else by the usual names. */
public final class Wiring {
    private static final int MOST_LISTED = 16;
    private static final Pattern BREAK = Pattern.compile("[^a-z0-9]+");
    /** Words that boards and test benches put around a signal's name. */
    private static final Pattern TRIM =
            Pattern.compile("lcd|lcm|tft|panel|display|(spi|i2c)\\d?|tb|pin|in|out|io|[ionb]");

    private final Waveform waveform;
    private final @Nullable DeviceSpec device;
    private final @Nullable String bus;
    private final Map<String, Integer> given = new HashMap<>();
    private final Map<String, List<Integer>> byName = new HashMap<>();
    private final List<Integer> claimed = new ArrayList<>();
    private final List<Role> claimants = new ArrayList<>();

    Wiring(Waveform waveform, @Nullable DeviceSpec device, CaptureOptions options, List<Role> roles) {
        this.waveform = waveform;
        this.device = device;
        this.bus = options.bus();
        options.pins().forEach((key, channel) -> give(key, channel, roles));
        List<String> channels = waveform.channels();
        List<Integer> outermostFirst = IntStream.range(0, channels.size())
                .boxed()
                .sorted(Comparator.comparingInt(at -> channels.get(at).split("\\.").length))
                .toList();
        for (boolean trimmed : new boolean[] {false, true}) {
            for (int at : outermostFirst) {
                String name = channels.get(at);
                byName.computeIfAbsent(
                                plain(name.substring(name.lastIndexOf('.') + 1), trimmed), key -> new ArrayList<>())
                        .add(at);
            }
        }
    }

    /** A name as roles spell it. */
    public static String plain(String name) {
        return plain(name, false);
    }

    private static String plain(String name, boolean trimmed) {
        StringBuilder plain = new StringBuilder();
        for (String word : BREAK.split(name.toLowerCase(Locale.ROOT), -1)) {
            plain.append(trimmed && TRIM.matcher(word).matches() ? "" : word);
        }
        // The two lines of a pair, such as D0+ and D0-.
        return plain + (name.endsWith("+") ? "p" : name.endsWith("-") ? "n" : "");
    }

    private void give(String key, String channel, List<Role> roles) {
        if (roles.stream().noneMatch(role -> role.names().contains(plain(key)))) {
            List<String> known = roles.stream().map(Role::name).distinct().toList();
            throw new BadInputException("--pins names the role '" + key + "', but the roles are "
                    + String.join(", ", known) + Spelling.hint(key, known));
        }
        int at = locate(channel.strip());
        if (given.containsValue(at)) {
            throw new BadInputException("--pins gives the channel '" + channel + "' two roles");
        }
        given.put(plain(key), at);
    }

    /** By its name, by the end of its path, or by its number as {@code 3}, {@code D3} or {@code Channel 3}. */
    private int locate(String wanted) {
        List<String> channels = waveform.channels();
        String lower = wanted.toLowerCase(Locale.ROOT);
        List<Predicate<String>> ways = List.of(
                wanted::equals,
                wanted::equalsIgnoreCase,
                name -> name.toLowerCase(Locale.ROOT).endsWith("." + lower),
                name -> unnumbered(name).equals(unnumbered(wanted)));
        for (Predicate<String> way : ways) {
            for (int at = 0; at < channels.size(); at++) {
                if (way.test(channels.get(at))) {
                    return at;
                }
            }
        }
        throw new BadInputException("--pins names the channel '" + wanted + "', but the capture has " + list(channels));
    }

    private static String unnumbered(String name) {
        return plain(name.substring(name.lastIndexOf('.') + 1)).replaceFirst("^(channel|ch|d)(?=\\d+$)", "");
    }

    public Waveform waveform() {
        return waveform;
    }

    public @Nullable DeviceSpec device() {
        return device;
    }

    /** The value of {@code --bus}, in lower case. */
    public @Nullable String bus() {
        return bus;
    }

    /** Whether a channel that no other role has claimed has this role. */
    public boolean has(Role role) {
        return claimants.contains(role) || find(role) >= 0;
    }

    /** Takes the role's channel, and gives its bit in the levels as a mask; 0 if there is none. */
    public long claim(Role role) {
        if (!claimants.contains(role)) {
            int at = find(role);
            if (at < 0 || claimed.size() == Long.SIZE) {
                return 0;
            }
            claimed.add(at);
            claimants.add(role);
        }
        return 1L << claimants.indexOf(role);
    }

    private int find(Role role) {
        for (String name : role.names()) {
            Integer at = given.get(name);
            if (at != null && !claimed.contains(at)) {
                return at;
            }
        }
        for (String name : role.names()) {
            for (int at : byName.getOrDefault(name, List.of())) {
                if (!claimed.contains(at) && !given.containsValue(at)) {
                    return at;
                }
            }
        }
        return -1;
    }

    /** Looks at the start of the capture. */
    public interface Peek {
        /** Takes the levels as an {@link EdgeSink} does, and says whether it wants more. */
        boolean levels(long time, long levels);
    }

    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Streams the channels claimed so far, for as long as they are wanted. */
    public void peek(Peek peek) {
        try {
            waveform.replay(wanted(), new EdgeSink() {
                @Override
                public void levels(long time, long levels) {
                    if (!peek.levels(time, levels)) {
                        throw new Enough();
                    }
                }

                @Override
                public void end(long time) {}
            });
        } catch (Enough enough) {
            return; // The reader has closed its file on the way out.
        }
    }

    int[] wanted() {
        return claimed.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The choices, as {@code --pins} would spell them. */
    String choices() {
        return IntStream.range(0, claimed.size())
                .mapToObj(bit ->
                        claimants.get(bit).name() + "=" + waveform.channels().get(claimed.get(bit)))
                .collect(Collectors.joining(", "));
    }

    List<String> unread() {
        return IntStream.range(0, waveform.channels().size())
                .filter(at -> !claimed.contains(at))
                .mapToObj(waveform.channels()::get)
                .toList();
    }

    /** Channel names for a message. */
    public static String list(List<String> names) {
        return names.size() <= MOST_LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_LISTED)) + " and " + (names.size() - MOST_LISTED) + " more";
    }
}
