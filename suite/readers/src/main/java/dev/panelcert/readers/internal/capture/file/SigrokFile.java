package dev.panelcert.readers.internal.capture.file;

import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.capture.EdgeSink;
import dev.panelcert.readers.internal.capture.Waveform;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.toml.Text;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A sigrok session: a zip of metadata and raw samples, in one entry (version 1) or in numbered chunks (version 2). */
final class SigrokFile implements Waveform {
    private static final int LARGEST_METADATA = 1 << 20;
    /** An idle capture packs as tightly as a zip bomb, so sizes tell them apart and ratios do not. */
    private static final long LARGEST_ENTRY = 2L << 30;

    private static final long LARGEST_SESSION = 16L << 30;
    /** A session that is flat for so long is not inflated to its end. */
    private static final long LONGEST_FLAT = 3L << 30;

    private static final int BLOCK = 1 << 16;

    private final Path file;
    private final DoubleConsumer progress;
    private final List<String> names = new ArrayList<>();
    private final List<Integer> bits = new ArrayList<>();
    private final List<String> chunks = new ArrayList<>();
    private final double period;
    private final int unit;
    private long size;

    SigrokFile(Path file, DoubleConsumer progress) {
        this.file = file;
        this.progress = progress;
        try (ZipFile zip = open()) {
            Map<String, String> metadata = metadata(zip);
            period = SampleRate.period(needed(metadata, "samplerate"));
            String unitsize = needed(metadata, "unitsize");
            if (!unitsize.matches("[1-8]")) {
                throw new BadInputException(
                        "the unitsize is " + Chars.quote(unitsize) + ", but a sample has 1 to 8 bytes");
            }
            unit = Integer.parseInt(unitsize);
            for (int bit = 0; bit < 8 * unit; bit++) {
                String name = metadata.get("probe" + (bit + 1));
                if (name != null) {
                    names.add(name);
                    bits.add(bit);
                }
            }
            if (names.isEmpty()) {
                throw new BadInputException("the session has no logic channel");
            }
            findChunks(zip, needed(metadata, "capturefile"));
        } catch (IOException failure) {
            throw problem(failure);
        }
    }

    private ZipFile open() throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static Map<String, String> metadata(ZipFile zip) throws IOException {
        ZipEntry entry = zip.getEntry("metadata");
        if (entry == null) {
            throw new BadInputException("this zip file is not a sigrok session, as it has no metadata; "
                    + "from other analysers, export CSV or VCD");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(LARGEST_METADATA);
            if (bytes.length == LARGEST_METADATA) {
                throw bomb("its metadata is over 1 MB");
            }
            CRC32 crc = new CRC32();
            crc.update(bytes);
            verify(entry, bytes.length, crc);
            Map<String, String> metadata = new HashMap<>();
            Text.decode(bytes)
                    .lines()
                    .map(line -> line.split("=", 2))
                    .filter(pair -> pair.length == 2)
                    .forEach(pair -> metadata.putIfAbsent(pair[0].strip(), pair[1].strip()));
            return metadata;
        }
    }

    private static String needed(Map<String, String> metadata, String key) {
        String value = metadata.get(key);
        if (value == null) {
            throw new BadInputException(
                    "the session's metadata gives no " + key + "; save it again with logic channels");
        }
        return value;
    }

    private void findChunks(ZipFile zip, String stem) throws IOException {
        long present = zip.stream()
                .filter(entry -> entry.getName().startsWith(stem + "-"))
                .count();
        if (present == 0) {
            chunks.add(stem);
        }
        for (int number = 1; number <= present; number++) {
            chunks.add(stem + "-" + number);
        }
        long packed = 0;
        for (String chunk : chunks) {
            ZipEntry entry = zip.getEntry(chunk);
            if (entry == null) {
                throw new ZipException("the samples in " + chunk + " are missing");
            }
            size += entry.getSize();
            packed += entry.getCompressedSize();
            if (entry.getSize() > LARGEST_ENTRY || size > LARGEST_SESSION) {
                throw bomb("it unpacks to over 2 GB in one entry, or 16 GB in all");
            }
        }
        if (packed > Files.size(file)) {
            throw bomb("its entries overlap");
        }
        if (size == 0) {
            throw new BadInputException("the session holds no samples");
        }
        if (size % unit != 0) {
            throw new ZipException("it ends inside a sample");
        }
    }

    @Override
    public List<String> channels() {
        return names;
    }

    @Override
    public double samplePeriod() {
        return period;
    }

    @Override
    public void replay(int[] wanted, EdgeSink sink) {
        Samples samples = new Samples(unit, Arrays.stream(wanted).map(bits::get).toArray(), period, sink);
        byte[] block = new byte[BLOCK];
        int held = 0;
        long done = 0;
        boolean flat = true;
        try (ZipFile zip = open()) {
            for (String chunk : chunks) {
                ZipEntry entry = zip.getEntry(chunk);
                CRC32 crc = new CRC32();
                long length = 0;
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count; length <= entry.getSize() && (count = in.read(block, held, BLOCK - held)) >= 0; ) {
                        crc.update(block, held, count);
                        length += count;
                        int whole = (held + count) / unit * unit;
                        flat = flat && (whole <= unit || Arrays.equals(block, 0, whole - unit, block, unit, whole));
                        if (flat && done + length > LONGEST_FLAT) {
                            throw bomb("no channel changes in its first 3 GB");
                        }
                        samples.scan(block, whole);
                        held = held + count - whole;
                        System.arraycopy(block, whole, block, 0, held);
                        progress.accept((done + length) / (size + 1.0));
                    }
                }
                verify(entry, length, crc);
                done += length;
            }
        } catch (IOException failure) {
            throw problem(failure);
        }
        samples.end();
    }

    /** {@code ZipFile} checks neither. */
    private static void verify(ZipEntry entry, long length, CRC32 crc) throws ZipException {
        if (length != entry.getSize() || crc.getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + " does not match its size or checksum");
        }
    }

    private static BadInputException bomb(String why) {
        return new BadInputException("the file is refused as a zip bomb: " + why + "; if it is real, export it as VCD");
    }

    private static BadInputException problem(IOException failure) {
        return failure instanceof ZipException || failure instanceof EOFException
                ? new BadInputException(
                        "the sigrok session is truncated or corrupt (" + failure.getMessage() + "); save it again")
                : Input.unreadable(failure);
    }
}
