package dev.panelcert.readers.internal.source;

import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.Finding;
import dev.panelcert.readers.internal.Sequence;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A sequence read from source, which the reader of a shape fills in. */
public final class SourceSequence implements Sequence {
    /** An event and the user's line. */
    public record Placed(Event event, int line) {}

    private final Origin origin;
    private final String dialect;
    private final List<Placed> events = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private boolean part;

    /** An empty sequence. */
    public SourceSequence(Origin origin, String dialect) {
        this.origin = origin;
        this.dialect = dialect;
    }

    /** Where it is defined. */
    public Origin origin() {
        return origin;
    }

    /** Its events so far, which may be changed. */
    public List<Placed> events() {
        return events;
    }

    /** Appends an event. */
    public void add(Event event, int line) {
        events.add(new Placed(event, line));
    }

    /** Records a fault of the source itself. */
    public void report(SourceRule rule, int line, String message, String fix) {
        findings.add(rule.at(line, message, fix));
    }

    /** Records something taken for granted. */
    public void assume(String assumption) {
        assumptions.add(assumption);
    }

    /** Leaves it out unless {@code --sequence} names it. */
    public void onlyByName() {
        part = true;
    }

    @Override
    public boolean isPart() {
        return part;
    }

    boolean reports(SourceRule rule) {
        for (Finding finding : findings) {
            if (finding.rule().equals(rule.id())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String name() {
        return origin.qualifiedName();
    }

    /** The array's name, its function's or class's, or either with as many qualifiers as the user gives. */
    @Override
    public boolean answersTo(String wanted) {
        return spelled(name()).contains(spelled(wanted));
    }

    /** A name's parts between dots. A Python model's name is a string, which may hold a hyphen. */
    private static String spelled(String name) {
        return "." + name.replace("::", ".").replace('-', '_') + ".";
    }

    @Override
    public String dialect() {
        return dialect;
    }

    @Override
    public void replay(EventSink sink) {
        for (Placed placed : events) {
            sink.accept(placed.event(), placed.line());
        }
    }

    @Override
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    @Override
    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }
}
