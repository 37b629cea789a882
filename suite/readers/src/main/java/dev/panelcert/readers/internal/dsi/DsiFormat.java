package dev.panelcert.readers.internal.dsi;

import dev.panelcert.model.internal.dsi.Packet;
import dev.panelcert.readers.internal.Format;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Raw packets have no magic number. A file is taken for them if it starts with sound ones, or is named so. */
public final class DsiFormat implements Format {
    private static final int SHORTEST_TEXT = 32;

    @Override
    public boolean recognises(Input input) {
        try (InputStream in = Files.newInputStream(input.path())) {
            byte[] head = in.readNBytes(PacketStream.PROOF);
            // Short packets can pass for UTF-16. Plain text is turned away here, before the DSI tables are read.
            if (!input.isBinary() && !hasControl(head)) {
                return false;
            }
            return PacketStream.isSound(new Packet(), head, 0, head.length)
                    || (input.extension().equals("dsi") && (input.isBinary() || head.length < SHORTEST_TEXT));
        } catch (IOException failure) {
            throw Input.unreadable(failure);
        }
    }

    private static boolean hasControl(byte[] bytes) {
        for (int i = 0; i < Math.min(bytes.length, SHORTEST_TEXT); i++) {
            if (bytes[i] >= 0 && bytes[i] < ' ' && !Character.isWhitespace(bytes[i])) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Sequence> read(Input input, ReadOptions options) {
        return List.of(
                new DsiFile(() -> new Gauged(input.path(), options.capture().progress())));
    }

    /** A file that tells what part of it has been read. */
    private static final class Gauged extends FilterInputStream {
        private final DoubleConsumer progress;
        private final double size;
        private long taken;

        Gauged(Path path, DoubleConsumer progress) throws IOException {
            super(Files.newInputStream(path));
            this.progress = progress;
            size = (double) Files.size(path);
        }

        @Override
        public int read(byte[] into, int at, int most) throws IOException {
            int count = super.read(into, at, most);
            taken += Math.max(0, count);
            progress.accept(taken / size);
            return count;
        }

        @Override
        public void close() throws IOException {
            progress.accept(1);
            super.close();
        }
    }
}
