package dev.panelcert.readers.internal.dsi;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.Setup;
import dev.panelcert.model.VideoMode;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.Sequence;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Raw packets as a sequence: one high-speed transmission for each, and an unknown delay between commands.
 *
 * @param mode what the user says the video is, which comes first so that pixel packets are held against it
 */
public record DsiFile(Source source, @Nullable VideoMode mode) implements Sequence {
    public DsiFile(Source source) {
        this(source, null);
    }

    /** Opens the bytes anew. */
    public interface Source {
        InputStream open() throws IOException;
    }

    @Override
    public @Nullable String name() {
        return null;
    }

    @Override
    public String dialect() {
        return "dsi";
    }

    @Override
    public void replay(EventSink sink) {
        if (mode != null) {
            sink.accept(new Event.Bus("dsi", Map.of()), 0);
            sink.accept(new Event.Mode(mode), 0);
        }
        try (InputStream in = source.open()) {
            new PacketStream(in, sink).run();
        } catch (IOException failure) {
            throw Input.unreadable(failure);
        }
    }

    /** It names nothing but its bus, so one pass over the file is enough. */
    @Override
    public Setup setup() {
        return Setup.of(List.of(new Event.Dsi(Event.Dsi.Link.HS, Bytes.NONE)));
    }

    @Override
    public boolean isCostly() {
        return true;
    }

    @Override
    public List<String> assumptions() {
        return List.of("raw packets carry no time, so waits and video timing are not judged");
    }
}
