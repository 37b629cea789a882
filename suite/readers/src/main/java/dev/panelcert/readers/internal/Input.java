package dev.panelcert.readers.internal;

import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.toml.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A file that can be read more than once. Standard input and pipes cannot, so they are copied to a temporary file. */
public final class Input implements AutoCloseable {
    private static final int HEAD = 8192;
    private static final int LARGEST_TEXT = 32 << 20;

    private final Path origin;
    private final Path path;
    private final byte[] head;

    private Input(Path origin, Path path) throws IOException {
        this.origin = origin;
        this.path = path;
        try (InputStream in = Files.newInputStream(path)) {
            this.head = in.readNBytes(HEAD);
        }
        if (head.length == 0) {
            throw new BadInputException("the input is empty, so there is nothing to judge");
        }
    }

    /** Opens the file of this name, or {@code stdin} for {@code -}. */
    public static Input open(String name, InputStream stdin) {
        try {
            Path origin = Path.of(name);
            if (name.equals("-")) {
                return new Input(origin, spool(stdin));
            }
            if (Files.isDirectory(origin)) {
                throw new BadInputException(
                        Files.isReadable(origin)
                                ? "this is a directory; name a file in it"
                                : "cannot list the directory: permission denied");
            }
            if (Files.isRegularFile(origin)) {
                return new Input(origin, origin);
            }
            try (InputStream pipe = Files.newInputStream(origin)) {
                return new Input(origin, spool(pipe));
            }
        } catch (InvalidPathException invalid) {
            throw new BadInputException("this system cannot open a file of that name: " + invalid.getReason());
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    private static Path spool(InputStream stream) {
        try {
            Path copy = Files.createTempFile("panelcert-", ".input");
            copy.toFile().deleteOnExit(); // For a run that is interrupted.
            try (OutputStream out = Files.newOutputStream(copy)) {
                stream.transferTo(out);
            }
            return copy;
        } catch (IOException failure) {
            throw new BadInputException("cannot copy the input to a temporary file: " + failure.getMessage());
        }
    }

    /** A failure to read, in the user's words. */
    public static BadInputException unreadable(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return new BadInputException("no such file");
        }
        if (failure instanceof AccessDeniedException) {
            return new BadInputException("cannot read the file: permission denied");
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return new BadInputException("cannot read the file: " + reason);
    }

    /** The file as the user named it, beside which its includes lie. */
    public Path origin() {
        return origin;
    }

    /** Where the content can be read. */
    public Path path() {
        return path;
    }

    /** What follows the last dot of the name, in lower case, or empty. */
    public String extension() {
        return extension(origin);
    }

    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Whether the content is not text in any encoding that is read. */
    public boolean isBinary() {
        return Text.looksBinary(head);
    }

    /** The first few thousand characters. */
    public String head() {
        return Text.decode(head);
    }

    /** The whole content as text, for a reader that cannot stream. */
    public String text() {
        try {
            if (Files.size(path) > LARGEST_TEXT) {
                throw new BadInputException("the file is not a trace, and source is read only up to "
                        + (LARGEST_TEXT >> 20) + " MB; give the part that holds the init sequence");
            }
            return Text.decode(Files.readAllBytes(path));
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    /** These lines by number, for showing beside a message. One that cannot be read is left out. */
    public Map<Integer, String> quote(Set<Integer> numbers) {
        return quote(path, numbers);
    }

    /** The same, of any file. */
    public static Map<Integer, String> quote(Path path, Set<Integer> numbers) {
        Map<Integer, String> quoted = new HashMap<>();
        int last = numbers.stream().max(Integer::compare).orElse(0);
        try (Lines lines = Lines.of(path)) {
            for (String line; lines.number() < last && (line = lines.next()) != null; ) {
                if (numbers.contains(lines.number())) {
                    quoted.put(lines.number(), line);
                }
            }
        } catch (BadInputException unreadable) {
            return quoted; // The message that the line would have illustrated is about this very fault.
        }
        return quoted;
    }

    @Override
    public void close() {
        if (!path.equals(origin)) {
            path.toFile().delete();
        }
    }
}
