package dev.panelcert.cli;

import dev.panelcert.readers.internal.capture.CaptureRule;
import dev.panelcert.readers.internal.source.SourceRule;
import dev.panelcert.reports.internal.ci.RunRule;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every rule that a finding can name: the model's, those for a live driver's calls, and the readers' own. */
final class Rules {
    private Rules() {}

    static Map<String, Rule> of(Device device) {
        List<Rule> rules = new ArrayList<>(device.rules());
        Calls calls = DeviceSpec.of(device).calls();
        if (calls != null) {
            rules.addAll(calls.rules());
        }
        rules.addAll(ofReaders());
        Map<String, Rule> byId = new LinkedHashMap<>();
        rules.forEach(rule -> byId.put(rule.id(), rule));
        return byId;
    }

    /** Those that belong to no device, with the ones that a run itself can break. */
    static List<Rule> common() {
        List<Rule> rules = ofReaders();
        rules.addAll(List.of(RunRule.values()));
        return rules;
    }

    private static List<Rule> ofReaders() {
        List<Rule> rules = new ArrayList<>();
        rules.addAll(List.of(SourceRule.values()));
        rules.addAll(List.of(CaptureRule.values()));
        return rules;
    }
}
