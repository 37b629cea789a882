package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;

/** Traffic that needs something opened first. If it {@code blocks}, the chip ignores the traffic while it is shut. */
public record Gate(RuleSpec rule, Trigger.Traffic guards, Formula open, boolean blocks) {}
