package dev.panelcert.reports.internal.html;

import dev.panelcert.spec.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder that {@code --out} names. Whatever fails in it is a {@link BadInputException}. */
public final class PageFolder {
    private final Path root;

    /** Makes the folder, so that a bad one is refused before any work is done. */
    public PageFolder(Path root) {
        this.root = root;
        try {
            if (!Files.isWritable(Files.createDirectories(root))) {
                throw new AccessDeniedException(root.toString());
            }
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    /** Writes a file, and any folder on the way to it. */
    public Path write(String name, String text) {
        Path file = root.resolve(name);
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            // Half a surrogate pair, as in a line that was cut, would make writeString throw.
            return Files.write(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    /** Removes the files at its top whose names match a regular expression. */
    public void remove(String names) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                root, file -> String.valueOf(file.getFileName()).matches(names))) {
            for (Path file : files) {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw cannotWrite(failure);
        }
    }

    private BadInputException cannotWrite(IOException failure) {
        String why = failure instanceof FileAlreadyExistsException file
                ? file.getFile() + " is a file, and must be a folder"
                : failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return new BadInputException("cannot write pages in " + root + ": " + why + "; name another folder with --out");
    }
}
