package dev.panelcert.readers.internal.dsi;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.Setup;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.Sequence;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Raw packets as a sequence: one high-speed transmission for each, and an unknown delay between commands. */
public record DsiFile(Source source) implements Sequence {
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
