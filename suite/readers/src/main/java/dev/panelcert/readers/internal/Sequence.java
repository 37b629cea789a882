package dev.panelcert.readers.internal;

import dev.panelcert.model.EventSink;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Setup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of events that a file holds. A trace or a capture holds one, and a source file may hold several. */
public interface Sequence {
    /** The array, function, section or node that holds it, or null if the file is the sequence. */
    @Nullable
    String name();

    /** The shape it was read as, such as {@code trace} or {@code esp-idf-table}. */
    String dialect();

    /** Streams the events. It may be called more than once. */
    void replay(EventSink sink);

    /** Whether {@code --sequence} with this argument selects it. */
    default boolean answersTo(String wanted) {
        return wanted.equals(name());
    }

    /** Whether it is read only if {@code --sequence} selects it, as a function is that another sequence calls. */
    default boolean isPart() {
        return false;
    }

    /** What the events name. A reader that knows without a pass over them says so here. */
    default Setup setup() {
        Setup setup = new Setup();
        replay(setup);
        return setup;
    }

    /** Whether a replay takes so long that one should not be spent on counting the events. */
    default boolean isCostly() {
        return false;
    }

    /** The faults of the file itself, such as a declared length that differs from the bytes. Whole after a replay. */
    default List<Finding> findings() {
        return List.of();
    }

    /** What the reader took for granted. Whole after a replay. */
    default List<String> assumptions() {
        return List.of();
    }

    /** A finding as the user should see it. A file without lines says here what an event's number stands for. */
    default Finding locate(Finding finding) {
        return finding;
    }
}
