package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.Bundled;
import dev.panelcert.spec.internal.toml.Text;
import dev.panelcert.spec.internal.toml.TomlFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files of devices, in the jar and in users' folders. */
public final class DeviceFiles {
    private static final String BUNDLED = "/dev/panelcert/spec/devices/";
    private static final String FIRST = "device.toml";
    private static final int LARGEST = 4 << 20;
    /** A jar's folders cannot be listed, so a bundled device's files have these names. */
    private static final List<String> NAMES = List.of(
            "device",
            "registers",
            "voltages",
            "gamma",
            "timing",
            "sequences",
            "errata",
            "facts",
            "image",
            "dsi",
            "picture",
            "calls");

    private DeviceFiles() {}

    /** The ids of the bundled devices. */
    public static List<String> bundledIds() {
        List<String> ids = new ArrayList<>();
        for (String line :
                Text.decode(Objects.requireNonNull(resource("index.txt"))).split("\n", -1)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                ids.add(line.strip());
            }
        }
        return ids;
    }

    /** The files of a bundled device, by name, with device.toml first. */
    public static Map<String, byte[]> bundled(String id) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : NAMES) {
            byte[] bytes = resource(id + "/" + name + ".toml");
            if (bytes != null) {
                files.put("spec/devices/" + id + "/" + name + ".toml", bytes);
            }
        }
        return files;
    }

    /** The devices in a folder, by id. The folder is one device, or holds a folder for each. */
    public static Map<String, Path> find(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    folder + " is not a folder; give the one that holds " + FIRST + ", or its parent");
        }
        Map<String, Path> found = new TreeMap<>();
        for (Path candidate : Files.exists(folder.resolve(FIRST)) ? List.of(folder) : list(folder)) {
            if (Files.exists(candidate.resolve(FIRST))) {
                String id = id(candidate);
                Path other = found.put(id, candidate);
                if (other != null) {
                    throw new BadInputException(
                            other + " and " + candidate + " both have the id " + id + "; change one");
                }
            }
        }
        if (found.isEmpty() && Files.isDirectory(folder.resolve("devices"))) {
            return find(folder.resolve("devices"));
        }
        if (found.isEmpty()) {
            throw new BadInputException(folder + " holds no device: a device is a folder with a " + FIRST);
        }
        return found;
    }

    /** The id that a device gives itself, or its folder's name if that cannot be read. Loading it then says why. */
    private static String id(Path folder) {
        String id = TomlFile.read(FIRST, read(folder.resolve(FIRST)), new ArrayList<>())
                .table("device")
                .text("id", "");
        return (id.isBlank()
                        ? String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                        : id)
                .toLowerCase(Locale.ROOT);
    }

    /** Every TOML file of a device's folder, by name, with device.toml first. */
    public static Map<String, byte[]> in(Path folder) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(folder.resolve(FIRST).toString(), read(folder.resolve(FIRST)));
        for (Path file : list(folder)) {
            String name = file.getFileName().toString();
            if (name.toLowerCase(Locale.ROOT).endsWith(".toml") && !name.startsWith(".") && !name.equals(FIRST)) {
                files.put(file.toString(), read(file));
            }
        }
        return files;
    }

    private static byte[] read(Path file) {
        try {
            if (Files.size(file) > LARGEST) {
                throw new BadInputException(file + " is over the limit of 4 MB for a device file; split it");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read: " + e.getMessage());
        }
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new BadInputException(folder + " cannot be read: " + e.getMessage());
        }
    }

    private static byte @Nullable [] resource(String name) {
        return Bundled.find(DeviceFiles.class, BUNDLED + name);
    }
}
