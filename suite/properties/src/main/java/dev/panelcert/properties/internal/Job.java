package dev.panelcert.properties.internal;

import dev.panelcert.spec.Device;
import dev.panelcert.spec.internal.RuleSpec;
import org.jspecify.annotations.Nullable;

/**
 * The unit of work: one property on one device, with one seed. Its result depends on nothing else.
 *
 * @param rule the rule that it is about, for a property that runs once for each
 * @param focus the one of the rule's {@link Aims} that gets most of the tries, or {@link Aims#ANY}
 */
public record Job(Device device, Law law, @Nullable RuleSpec rule, long seed, int tries, int focus) {
    /** The same property, with other cases. */
    Job batch(long seed, int tries, int focus) {
        return new Job(device, law, rule, seed, tries, focus);
    }

    /** Unique among the jobs of one seed, and the same from run to run. */
    public String id() {
        return device.id() + "/" + name();
    }

    /** The property's id, or {@code rule.} and the rule's own. */
    public String name() {
        return rule == null
                ? law.id()
                : "rule" + rule.id().substring(device.id().length());
    }

    public String area() {
        return rule == null ? law.area() : rule.area();
    }
}
