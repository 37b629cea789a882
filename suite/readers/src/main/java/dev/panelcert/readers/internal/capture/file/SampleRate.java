package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.spec.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sample rate as sigrok prints it. */
final class SampleRate {
    private static final Pattern RATE = Pattern.compile("(?i)(\\d{1,13}(?:\\.\\d{1,12})?)\\s*([kmg]?)(?:hz)?");

    private SampleRate() {}

    /** The time between samples, in picoseconds. */
    static double period(String text) {
        Matcher rate = RATE.matcher(text.strip());
        double hertz = 0;
        if (rate.matches()) {
            int power =
                    rate.group(2).isEmpty() ? 0 : "kmg".indexOf(rate.group(2).toLowerCase(Locale.ROOT)) + 1;
            hertz = Double.parseDouble(rate.group(1) + "e" + 3 * power);
        }
        if (hertz < 1 || hertz > 1e12) {
            throw new BadInputException("the sample rate " + Chars.quote(text) + " is not a frequency such as 24 MHz");
        }
        return 1e12 / hertz;
    }

    /** The time of a sample. */
    static long time(long sample, double period) {
        double time = sample * period;
        if (time >= Long.MAX_VALUE) {
            throw new BadInputException("the capture is longer than the 106 days that can be counted");
        }
        return (long) (time + 0.5);
    }
}
