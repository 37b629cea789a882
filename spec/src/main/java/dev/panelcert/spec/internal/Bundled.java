package dev.panelcert.spec.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The data files in the jar. A name counts from the package of {@code owner}, or from the root after a slash. */
public final class Bundled {
    private Bundled() {}

    /** The content of a file, or null if the jar has none of that name. */
    public static byte @Nullable [] find(Class<?> owner, String name) {
        try (InputStream stream = owner.getResourceAsStream(name)) {
            return stream == null ? null : stream.readAllBytes();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    public static byte[] bytes(Class<?> owner, String name) {
        return Objects.requireNonNull(find(owner, name), name);
    }

    public static String text(Class<?> owner, String name) {
        return new String(bytes(owner, name), StandardCharsets.UTF_8);
    }

    public static List<String> lines(Class<?> owner, String name) {
        return List.of(text(owner, name).split("\n", -1));
    }
}
