package dev.panelcert.cli;

import dev.panelcert.readers.internal.Input;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.reports.internal.ci.WaiverFile;
import dev.panelcert.reports.internal.ci.Waivers;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that excuse findings, for any command to mix in. */
final class WaiverOptions {
    @Option(names = "--waivers", paramLabel = "FILE", description = "Findings that do not fail, each with a reason.")
    @Nullable
    Path read;

    @Option(
            names = "--write-waivers",
            paramLabel = "FILE",
            description = "Waive today's findings in this file, and keep the reasons that it has.")
    @Nullable
    Path written;

    /** The waivers of a run, or null if there are none. */
    @Nullable
    Waivers open(DeviceOptions devices, Device device) {
        Path path = written == null ? read : written;
        if (path == null) {
            return null;
        }
        if (read != null
                && !read.toAbsolutePath()
                        .normalize()
                        .equals(path.toAbsolutePath().normalize())) {
            throw new BadInputException("--write-waivers reads its own file first, so leave out --waivers");
        }
        Set<String> own = Rules.of(device).keySet();
        Devices all = devices.all();
        Collection<String> ids = all.ids();
        // One file may serve several chips, and each is loaded only if a rule names it.
        Map<String, Set<String>> known = new HashMap<>(Map.of(device.id(), own));
        WaiverFile file = WaiverFile.read(path, written != null, rule -> {
            String id = rule.split("\\.", 2)[0];
            return ids.contains(id)
                    ? known.computeIfAbsent(
                            id, other -> Rules.of(all.load(other)).keySet())
                    : own;
        });
        return new Waivers(file, own, written != null);
    }

    /** After the last result: writes the file, or else reports its stale waivers. */
    Exit close(@Nullable Waivers waivers, Device device, Report report, Terminal terminal) {
        if (waivers != null && written != null) {
            try {
                terminal.tell(waivers.write());
                return Exit.PASS;
            } catch (BadInputException unwritable) {
                terminal.tell("panelcert: " + unwritable.getMessage());
                return Exit.UNJUDGED;
            }
        }
        Result stale = waivers == null ? null : waivers.stale(device);
        if (stale == null) {
            return Exit.PASS;
        }
        Path file = Path.of(stale.subject().file());
        report.add(stale, Files.isRegularFile(file) ? lines -> Input.quote(file, lines) : Report.Listing.NONE);
        return Exit.FAIL;
    }
}
