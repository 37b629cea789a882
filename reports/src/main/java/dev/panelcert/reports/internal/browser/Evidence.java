package dev.panelcert.reports.internal.browser;

import dev.panelcert.model.Event;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Rule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the browser shows and the spec does not hold. It comes from the generators and from earlier runs. */
public interface Evidence {
    /**
     * An input that breaks a rule, with what a command says of it.
     *
     * @param files the lines of each, by a name for it; the findings' lines are in the first
     */
    record Example(Map<String, List<String>> files, String command, List<Finding> findings) {}

    /** For a rule of the model or a rule for calls. Null if none was found. */
    @Nullable
    Example breaking(Device device, Rule rule);

    /** From cold to a picture and back, with no error or warning. Empty if none was found. */
    List<Event> powerCycle(Device device);

    /** An event as a trace has it. */
    String line(Event event);

    /** The counts of the last run by rule id. A rule that the run did not try has none. */
    Map<String, Outcome.Coverage> coverage();
}
