package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import java.util.List;

/** Bounds on something that only a capture shows, such as a setup time. */
public record Interval(RuleSpec rule, Measurand measurand, List<Limit.Bound> bounds, Formula when) {}
