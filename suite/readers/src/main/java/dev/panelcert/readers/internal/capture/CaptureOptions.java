package dev.panelcert.readers.internal.capture;

import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a capture.
 *
 * @param bus the value of {@code --bus}
 * @param pins channel names by role, from {@code --pins}
 * @param progress is told what part of the file has been read, and 1 when a pass ends for any reason
 */
public record CaptureOptions(@Nullable String bus, Map<String, String> pins, DoubleConsumer progress) {
    public static final CaptureOptions NONE = new CaptureOptions(null, Map.of(), part -> {});
}
