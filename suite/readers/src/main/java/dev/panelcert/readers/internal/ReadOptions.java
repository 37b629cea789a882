package dev.panelcert.readers.internal;

import dev.panelcert.readers.internal.capture.CaptureOptions;
import dev.panelcert.spec.Device;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about how to read a file.
 *
 * @param device the chip that the file is for, if one was named
 * @param defines the macros given with {@code -D}
 * @param sequence the one sequence that is wanted, or null for all
 */
public record ReadOptions(
        @Nullable Device device,
        Map<String, String> defines,
        @Nullable String sequence,
        CaptureOptions capture) {
    /** Takes a name as it is spelled in the file, too: {@code [env:board]}, {@code &lcd}, {@code init()}, {@code rows[]}. */
    public ReadOptions {
        if (sequence != null) {
            sequence =
                    sequence.strip().replaceFirst("^\\[(\\D.*)]$", "$1").replaceAll("^&(?=.)|(?<=.)(\\(\\)|\\[])$", "");
        }
    }

    /** With nothing said about captures. */
    public ReadOptions(@Nullable Device device, Map<String, String> defines, @Nullable String sequence) {
        this(device, defines, sequence, CaptureOptions.NONE);
    }
}
