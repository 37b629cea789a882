package dev.panelcert.kit;

import dev.panelcert.properties.internal.certify.Certifier;
import dev.panelcert.properties.internal.certify.Script;
import dev.panelcert.reports.internal.Certification;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.Severity;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/**
 * A driver whose verdict is known.
 *
 * @param rule the one that its bug breaks, or null if it conforms
 * @param fewest how many calls the bug needs, init included, as worked out from its code
 */
record Specimen(String device, String story, String rule, int fewest, Function<Board, Driver> driver) {

    Certification certify(long seed, int tries) {
        return run(new Certifier.Options(seed, tries, false, null, Script::toString));
    }

    Certification replay(String calls) {
        return run(new Certifier.Options(0, 0, false, Script.parse(calls), Script::toString));
    }

    private Certification run(Certifier.Options options) {
        return (Certification) new Certifier(Devices.bundled().load(device), options)
                .certify(story, new JavaAdapter(driver, Duration.ofSeconds(60)))
                .outcome();
    }

    static List<Certification.Example> errors(Certification run) {
        return run.examples().stream()
                .filter(example -> example.findings().get(0).severity() == Severity.ERROR)
                .toList();
    }

    /** The sequence that shows the planted bug, or null if it was missed. */
    Certification.Example caught(Certification run) {
        return errors(run).stream()
                .filter(example -> example.findings().get(0).rule().equals(device + "." + rule))
                .findFirst()
                .orElse(null);
    }

    @Override
    public String toString() {
        return device + ": " + story;
    }
}
