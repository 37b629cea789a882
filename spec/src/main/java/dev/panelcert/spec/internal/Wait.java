package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import org.jspecify.annotations.Nullable;

/**
 * The least time from one moment to another. It runs from {@code after}, or from when {@code held} became true.
 *
 * @param given what must hold when {@code after} fires for the wait to start
 * @param min the time, in seconds
 * @param when what must hold at {@code before} for the wait to be judged
 */
public record Wait(
        RuleSpec rule,
        @Nullable Trigger after,
        Formula given,
        @Nullable Formula held,
        Trigger before,
        Formula min,
        Formula when,
        String afterLabel,
        String beforeLabel) {}
