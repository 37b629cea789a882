package dev.panelcert.readers.internal.capture;

import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.Finding;
import dev.panelcert.model.internal.Remark;
import dev.panelcert.spec.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** What the decoders of one pass found. It puts their events in time order, and counts repeated findings. */
public final class Log {
    private static final int MOST_WAITING = 50_000;
    private static final int MOST_BYTES = 8 << 20;

    private record Stamped(long time, long order, Event event) implements Comparable<Stamped> {
        @Override
        public int compareTo(Stamped other) {
            return time != other.time ? Long.compare(time, other.time) : Long.compare(order, other.order);
        }
    }

    private record Tally(Rule rule, long time, String message, AtomicLong count) {}

    private final EventSink sink;
    private final PriorityQueue<Stamped> waiting = new PriorityQueue<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private long order;
    private long bytes;
    private long now;
    private boolean traffic;

    Log(EventSink sink) {
        this.sink = sink;
    }

    /** An event at a time in picoseconds. Those of one instant keep their order. */
    public void event(long time, Event event) {
        waiting.add(new Stamped(time, order++, event));
        bytes += size(event);
        traffic |=
                !(event instanceof Event.Pin || event instanceof Event.UnknownDelay || event instanceof Event.Measure);
    }

    /** A fault of the signal that no device's rule covers. The message is built for the first of a rule only. */
    public void finding(Rule rule, long time, Supplier<String> message) {
        tallies.computeIfAbsent(rule.id(), id -> new Tally(rule, time, message.get(), new AtomicLong()))
                .count
                .incrementAndGet();
    }

    /** Something that was taken for granted or left out. */
    public void assume(String assumption) {
        assumptions.add(assumption);
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    boolean isFull() {
        return waiting.size() > MOST_WAITING || bytes > MOST_BYTES;
    }

    /** Whether there has been more than pins. */
    boolean hasTraffic() {
        return traffic;
    }

    /** Passes on the events up to a time. */
    void release(long until) {
        while (!waiting.isEmpty() && waiting.element().time <= until) {
            Stamped next = waiting.remove();
            bytes -= size(next.event);
            // A transfer has its time beside it, even where another event shares the instant.
            if (next.time > now || next.event instanceof Event.Write || next.event instanceof Event.Read) {
                now = Math.max(now, next.time);
                sink.accept(new Event.At(now), 0);
            }
            sink.accept(next.event, 0);
        }
    }

    private static int size(Event event) {
        return event instanceof Event.Write write ? write.data().size() : 0;
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        for (Tally each : tallies.values()) {
            Rule rule = each.rule;
            findings.add(new Remark(
                    rule.id(), rule.severity(), 0, each.time, each.count.get(), each.message, "", rule.source(), ""));
        }
        return findings;
    }

    List<String> assumptions() {
        return List.copyOf(assumptions);
    }
}
