package dev.panelcert.spec.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelcert.spec.internal.DeviceSpec;
import java.util.LinkedHashMap;
import java.util.Map;

/** A made-up device, small enough that a test shows all of it. */
final class Demo {
    private static final String HEADER = """
            format = 1
            [device]
            id = "demo"
            name = "Demo"
            datasheet = "Demo v1"
            """;

    private Demo() {}

    /** The device's files: {@code base} follows the header, and {@code more} has ; for the end of a line. */
    static Map<String, byte[]> files(String base, String more) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("device.toml", (HEADER + base).getBytes(UTF_8));
        files.put("more.toml", more.replace("; ", "\n").getBytes(UTF_8));
        return files;
    }

    static DeviceSpec load(String toml) {
        return DeviceReader.read("demo", files("", toml)).orThrow();
    }
}
