package dev.panelcert.properties.internal.results;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.panelcert.reports.internal.Tool;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.internal.DeviceSpec;
import io.qameta.allure.util.ResultsUtils;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * What one shard set out to do. It is saved before any work, so that a run which is killed shows what it left out.
 *
 * @param driver the command of the driver under test, or empty
 * @param started in milliseconds since 1970
 * @param millis how long it took, or 0 until it ends
 * @param finished whether it ran to its end
 * @param saved how many entries it had saved by its end, so that a lost file is noticed
 */
public record Manifest(
        String tool,
        @JsonFormat(shape = JsonFormat.Shape.STRING) long seed,
        Shard shard,
        String driver,
        List<Description> devices,
        long started,
        long millis,
        boolean finished,
        long saved,
        List<Entry> plan) {

    /** A device's description, as far as results need it: a digest of its files, and the ids of its rules. */
    public record Description(String device, String digest, List<String> rules) {
        public static Description of(Device device, List<? extends Rule> rules) {
            StringBuilder digests = new StringBuilder();
            new TreeMap<>(DeviceSpec.of(device).files())
                    .values()
                    .forEach(bytes -> digests.append(UUID.nameUUIDFromBytes(bytes)));
            return new Description(
                    device.id(),
                    ResultsUtils.md5(digests.toString()),
                    rules.stream().map(Rule::id).toList());
        }
    }

    /** Of a run that starts now. */
    public static Manifest of(long seed, Shard shard, String driver, List<Description> devices, List<Entry> plan) {
        return new Manifest(Tool.LABEL, seed, shard, driver, devices, System.currentTimeMillis(), 0, false, 0, plan);
    }

    Manifest ended(long millis, boolean finished, long saved) {
        return new Manifest(tool, seed, shard, driver, devices, started, millis, finished, saved, plan);
    }

    /** What the shards of one run have in common. */
    String subject() {
        return devices.stream().map(Description::device).collect(Collectors.joining(", "))
                + (driver.isEmpty() ? "" : " with " + driver);
    }
}
