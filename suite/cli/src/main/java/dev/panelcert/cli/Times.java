package dev.panelcert.cli;

import dev.panelcert.spec.BadInputException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the lengths of time that options take. */
final class Times {
    private static final Pattern TIME = Pattern.compile("([0-9]{1,6}(?:\\.[0-9]+)?) ?(ms|s|min|m|h|)");

    private Times() {}

    /** A number alone is seconds. */
    static Duration parse(String option, String text) {
        Matcher time = TIME.matcher(text);
        if (time.matches()) {
            double unit = switch (time.group(2)) {
                case "ms" -> 1e6;
                case "m", "min" -> 60e9;
                case "h" -> 3600e9;
                default -> 1e9;
            };
            long nanos = Math.round(Double.parseDouble(time.group(1)) * unit);
            if (nanos > 0) {
                return Duration.ofNanos(nanos);
            }
        }
        throw new BadInputException(option + " takes a time above 0, such as 5, 5s, 500ms or 2m, not '" + text + "'");
    }
}
