package dev.panelcert.properties.internal.generate;

import dev.panelcert.model.Event;
import dev.panelcert.model.Outcome;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.RuleSpec;
import java.util.List;

/**
 * The ways to put a rule to the test, by number. 0 keeps it. Each further one breaks it: for a limit with several
 * bounds, at one of them.
 */
public record Aims(RuleSpec rule, List<Limit> limits) {
    /** No aim in particular. */
    public static final int ANY = -1;

    public static Aims of(DeviceSpec device, RuleSpec rule) {
        return new Aims(
                rule,
                device.limits().stream()
                        .filter(limit -> limit.rule().equals(rule))
                        .toList());
    }

    public int count() {
        return 1 + (limits.size() == 1 ? Math.max(1, limits.get(0).bounds().size()) : 1);
    }

    /** One attempt at an aim. */
    public List<Event> stream(Bench bench, int aim, long seed) {
        if (aim == 0 || count() == 2) {
            return Directed.stream(bench, rule, aim > 0, seed);
        }
        Host host = Directed.host(bench, seed);
        Directed.limit(host, limits.get(0), Goal.beyond(limits.get(0), aim - 1));
        return host.draft().events();
    }

    /** Whether a stream hit an aim, given its counts for the rule and the values that it left. */
    public boolean isHit(int aim, Outcome.Coverage counts, double[] slots) {
        if (aim == 0) {
            return counts.met() > 0;
        }
        return counts.tripped() > 0
                && (count() == 2
                        || Goal.beyond(limits.get(0), aim - 1).reached().test(slots));
    }
}
