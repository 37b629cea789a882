package dev.panelcert.cli;

import dev.panelcert.model.Event;
import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.Examples;
import dev.panelcert.properties.internal.certify.CallExamples;
import dev.panelcert.properties.internal.generate.PowerCycle;
import dev.panelcert.readers.internal.trace.TraceWriter;
import dev.panelcert.reports.internal.browser.Evidence;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Rule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hands the generators' traces to the spec browser, which may not depend on them. */
record Generated(Map<String, Outcome.Coverage> coverage) implements Evidence {
    @Override
    public @Nullable Example breaking(Device device, Rule rule) {
        return device.rules().contains(rule) ? trace(device, rule) : dialogue(device, rule);
    }

    private static @Nullable Example trace(Device device, Rule rule) {
        return Examples.breaking(device, rule)
                .map(events -> new Example(
                        Map.of(
                                "example.trace",
                                events.stream().map(TraceWriter::line).toList()),
                        "panelcert check --strict --device " + device.id() + " example.trace",
                        Model.judge(device, events, true).findings().stream()
                                .filter(finding -> finding.rule().equals(rule.id()))
                                .toList()))
                .orElse(null);
    }

    private static @Nullable Example dialogue(Device device, Rule rule) {
        return CallExamples.breaking(device, rule)
                .map(found -> new Example(
                        Map.of(
                                "Each call, what DRIVER prints for it, and its answer",
                                found.trace().lines().toList()),
                        "panelcert certify --strict --device " + device.id() + " --calls '" + found.script()
                                + "' -- DRIVER",
                        found.findings()))
                .orElse(null);
    }

    @Override
    public List<Event> powerCycle(Device device) {
        return PowerCycle.of(device);
    }

    @Override
    public String line(Event event) {
        return TraceWriter.line(event);
    }
}
