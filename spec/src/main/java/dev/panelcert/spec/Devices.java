package dev.panelcert.spec;

import dev.panelcert.spec.internal.load.DeviceFiles;
import dev.panelcert.spec.internal.load.DeviceReader;
import dev.panelcert.spec.internal.toml.Spelling;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The devices that can be loaded: the bundled ones, and those in a user's folders. It is thread-safe. */
public final class Devices {
    private static final Devices BUNDLED = new Devices(Map.of());

    private final Map<String, Path> folders;
    private final Map<String, Device> loaded = new ConcurrentHashMap<>();

    private Devices(Map<String, Path> folders) {
        this.folders = folders;
    }

    /** The devices that come with panelcert. */
    public static Devices bundled() {
        return BUNDLED;
    }

    /**
     * These devices and those in a folder, which is one device or holds a folder for each. One with the id of a bundled
     * device takes its place.
     *
     * @throws BadInputException if the folder holds no device
     */
    public Devices with(Path folder) {
        Map<String, Path> more = new LinkedHashMap<>(folders);
        more.putAll(DeviceFiles.find(folder));
        return new Devices(more);
    }

    /** The ids, those of the bundled devices first. */
    public List<String> ids() {
        Set<String> ids = new LinkedHashSet<>(DeviceFiles.bundledIds());
        ids.addAll(folders.keySet());
        return List.copyOf(ids);
    }

    /**
     * Loads a device by its id, in any letter case.
     *
     * @throws BadInputException if there is no such device, or its description has a problem
     */
    public Device load(String id) {
        return loaded.computeIfAbsent(id.toLowerCase(Locale.ROOT), key -> {
            if (!ids().contains(key)) {
                throw new BadInputException("unknown device '" + id + "'; the devices are " + String.join(", ", ids())
                        + Spelling.hint(id, ids()));
            }
            Path folder = folders.get(key);
            return DeviceReader.read(key, folder == null ? DeviceFiles.bundled(key) : DeviceFiles.in(folder))
                    .orThrow();
        });
    }
}
