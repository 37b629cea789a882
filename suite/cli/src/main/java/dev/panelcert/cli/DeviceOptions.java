package dev.panelcert.cli;

import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a chip, for any command to mix in. */
final class DeviceOptions {
    /** The bundled ids, for help and shell completion. */
    static final class Ids implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Devices.bundled().ids().iterator();
        }
    }

    @Option(
            names = "--device",
            paramLabel = "ID",
            completionCandidates = Ids.class,
            description = "The chip, in any letter case.")
    @Nullable
    String id;

    @Option(names = "--spec", paramLabel = "DIR", description = "Your own devices, beside the bundled ones.")
    List<Path> folders = new ArrayList<>();

    /** Reads a bundled device on another core while the command line is parsed, as each takes about as long. */
    static void loadAhead(List<String> arguments) {
        int at = arguments.indexOf("--device") + 1;
        if (at == 0 || at == arguments.size() || arguments.contains("--spec")) {
            return;
        }
        Thread loader = new Thread(() -> Devices.bundled().load(arguments.get(at)));
        // If it fails, the command's own load fails too, and says why.
        loader.setUncaughtExceptionHandler((thread, failure) -> {});
        loader.setDaemon(true);
        loader.start();
    }

    Devices all() {
        Devices devices = Devices.bundled();
        for (Path folder : folders) {
            devices = devices.with(folder);
        }
        return devices;
    }

    @Nullable
    Device optional() {
        return id == null ? null : all().load(id);
    }

    Device required() {
        if (id == null) {
            throw new BadInputException(
                    "name the chip with --device ID; the devices are " + String.join(", ", all().ids()));
        }
        return all().load(id);
    }
}
