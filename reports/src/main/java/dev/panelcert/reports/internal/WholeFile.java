package dev.panelcert.reports.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that a full disk or an interrupt leaves what it held before. */
public final class WholeFile {
    private WholeFile() {}

    public static void replace(Path file, byte[] content) throws IOException {
        // Shards may share a folder, so each draft has a name of its own.
        Path draft = file.resolveSibling(
                "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            Files.move(Files.write(draft, content), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
