package dev.panelcert.properties.internal.certify;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.Setup;
import dev.panelcert.model.internal.Chip;
import dev.panelcert.readers.internal.trace.TraceWriter;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.DeviceSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a driver did in one sequence, as the lines of a trace. It plays the chip when the driver reads. */
public final class Tape {
    private static final int MOST_LINES_A_CALL = 100_000;
    private static final int MOST_LINES = 1_000_000;

    /**
     * A call that has ended.
     *
     * @param first the line of its heading, from 1
     * @param last the line of its answer
     * @param refused the line of a write that the bus refused, or 0
     * @param error null if it said ok
     */
    record Turn(
            Call call,
            int first,
            int last,
            int writes,
            int refused,
            @Nullable String error) {}

    /** With no text, the line is written from its one event if it is ever shown. */
    private record Line(List<Event> events, @Nullable String text) {}

    private final DeviceSpec device;
    private final List<Line> lines = new ArrayList<>();
    private final List<Turn> turns = new ArrayList<>();
    private int first = 1;
    private int writes;
    private int refused;
    private @Nullable Chip chip;
    private int heard;

    Tape(DeviceSpec device) {
        this.device = device;
    }

    /** Whether a bus fault can strike this event. */
    public static boolean isWrite(Event event) {
        return event instanceof Event.Write || (event instanceof Event.Dsi dsi && dsi.link() != Event.Dsi.Link.RX);
    }

    /** The driver does something. */
    public void add(Event event) {
        add(List.of(event), null);
    }

    /** The driver prints a line of a trace, which holds these events. */
    public void add(List<Event> events, @Nullable String text) {
        if (lines.size() - first >= MOST_LINES_A_CALL || lines.size() >= MOST_LINES) {
            throw new AdapterFailure("the driver floods the bus: it printed over "
                    + (lines.size() >= MOST_LINES ? "1,000,000 lines in one sequence" : "100,000 lines in one call"));
        }
        for (Event event : events) {
            if (isWrite(event)) {
                writes++;
            }
        }
        lines.add(new Line(events, text));
    }

    /** The bus refuses a write. */
    public void refuse() {
        add(List.of(), "# refused");
        refused = refused == 0 ? lines.size() : refused;
    }

    /** The driver reads, and gets the chip's answer. */
    public Bytes request(int address, int count) {
        if (chip == null) {
            chip = new Chip(device, new Setup(), false);
        }
        play(heard + 1, lines.size(), chip);
        heard = lines.size();
        Bytes answer = Answers.of(device, chip, address, count);
        // The answer is the model's own, so there is nothing in it to judge.
        Event read = new Event.Read(address, Bytes.NONE);
        add(List.of(read), TraceWriter.line(read) + "  # answered " + answer);
        return answer;
    }

    void begin(Call call) {
        String fault = call.fault() == 0 ? "" : ", under fail " + call.fault();
        lines.add(new Line(List.of(), "# call " + call.words() + fault));
        first = lines.size();
        writes = 0;
        refused = 0;
    }

    Turn end(Call call, @Nullable String error) {
        lines.add(new Line(
                List.of(),
                error == null
                        ? "# ok"
                        : ("# error " + error).replaceAll("\\R", " ").strip()));
        Turn turn = new Turn(call, first, lines.size(), writes, refused, error);
        turns.add(turn);
        return turn;
    }

    List<Turn> turns() {
        return turns;
    }

    /** Plays the lines {@code from} to {@code to}, both included. */
    void play(int from, int to, EventSink sink) {
        try {
            for (int line = from; line <= to; line++) {
                for (Event event : lines.get(line - 1).events()) {
                    sink.accept(event, line);
                }
            }
        } catch (BadInputException senseless) {
            String line = senseless.line() > 0 ? "'" + text(senseless.line()) + "'" : "a line";
            throw new AdapterFailure("the driver printed " + line + ", but " + senseless.getMessage());
        }
    }

    /** The first calls as a trace. */
    String trace(int calls) {
        StringBuilder trace = new StringBuilder();
        for (int line = 1; line <= turns.get(calls - 1).last(); line++) {
            trace.append(text(line)).append('\n');
        }
        return trace.toString();
    }

    private String text(int number) {
        Line line = lines.get(number - 1);
        return line.text() != null
                ? line.text()
                : TraceWriter.line(line.events().get(0));
    }
}
