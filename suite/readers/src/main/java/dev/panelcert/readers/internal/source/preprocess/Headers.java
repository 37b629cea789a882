package dev.panelcert.readers.internal.source.preprocess;

import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.toml.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files of quoted {@code #include}s. */
final class Headers {
    /** Beside the including file, then where a component keeps its public headers. */
    private static final List<String> FOLDERS = List.of(".", "include", "../include");

    private int count;
    private long characters;

    static @Nullable Path find(Path includer, String name) {
        try {
            Path relative = Path.of(name.replace('\\', '/'));
            for (String folder : relative.isAbsolute() ? List.<String>of() : FOLDERS) {
                Path header = includer.toAbsolutePath()
                        .resolveSibling(folder)
                        .resolve(relative)
                        .normalize();
                if (Files.isRegularFile(header)) {
                    return header;
                }
            }
            return null;
        } catch (InvalidPathException notAFileName) {
            return null;
        }
    }

    String read(Path header) {
        try {
            characters += Files.size(header);
            Limit.CHARACTERS.check(characters, 0);
            Limit.INCLUDES.check(++count, 0);
            return Text.decode(Files.readAllBytes(header));
        } catch (IOException problem) {
            throw new BadInputException("it cannot be read; check its permissions");
        }
    }
}
