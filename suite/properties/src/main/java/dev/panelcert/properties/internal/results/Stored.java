package dev.panelcert.properties.internal.results;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.panelcert.reports.internal.Tool;
import dev.panelcert.reports.internal.WholeFile;
import dev.panelcert.spec.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The files of a run. Each is replaced whole or not at all, and each JSON file names its format. */
final class Stored {
    static final int FORMAT = 1;

    /** A missing key is refused, not read as 0. An unknown one is let by, so that a release can add keys. */
    static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .setDefaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL, Nulls.FAIL));

    private Stored() {}

    static void write(Path file, Object record) {
        ObjectNode root = JSON.createObjectNode().put("format", FORMAT);
        root.setAll(JSON.<ObjectNode>valueToTree(record));
        writeText(file, root.toPrettyString() + "\n");
    }

    static void writeText(Path file, String text) {
        try {
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            WholeFile.replace(file, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw unwritable(file, failure);
        }
    }

    /** A file that cannot be read is never passed over, as it could hold a failure. */
    static <T> T read(Path file, Class<T> kind) {
        try {
            JsonNode root = JSON.readTree(Files.readAllBytes(file));
            int format = root.path("format").asInt();
            if (format > FORMAT) {
                throw new BadInputException(file + " has format " + format + ", and " + Tool.LABEL + " reads format "
                        + FORMAT + "; use the release that wrote it");
            } else if (format == FORMAT) {
                return JSON.treeToValue(root, kind);
            }
        } catch (JsonProcessingException damaged) {
            // Said below.
        } catch (IOException failure) {
            throw new BadInputException("cannot read " + file + " (" + why(failure) + ")");
        }
        throw new BadInputException(file + " is damaged or is not a result of fuzz; copy it again, or remove "
                + (kind == Failure.class ? "it" : "its folder"));
    }

    /** The files of a folder that match, in order. A folder that is not there has none. */
    static List<Path> list(Path folder, String glob) {
        List<Path> files = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, glob)) {
                all.forEach(files::add);
            } catch (NoSuchFileException gone) {
                // Another shard has just cleared it.
            } catch (IOException failure) {
                throw new BadInputException("cannot read " + folder + " (" + why(failure) + ")");
            }
        }
        Collections.sort(files);
        return files;
    }

    static void delete(List<Path> files) {
        for (Path file : files) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException failure) {
                throw unwritable(file, failure);
            }
        }
    }

    static BadInputException unwritable(Path place, IOException failure) {
        return new BadInputException(
                "cannot write results in " + place + " (" + why(failure) + "); name another folder with --out");
    }

    private static String why(IOException failure) {
        return failure.getClass().getSimpleName() + ": " + failure.getMessage();
    }
}
