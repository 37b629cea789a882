package dev.panelcert.spec.internal;

import dev.panelcert.spec.Rule;
import dev.panelcert.spec.Severity;

/**
 * What every kind of rule has.
 *
 * @param index its position in {@link DeviceSpec#ruleSpecs()}
 * @param fix what to change, or empty
 */
public record RuleSpec(int index, String id, String area, String summary, Severity severity, String source, String fix)
        implements Rule {}
