package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What each call of a live driver must achieve on one chip, and what it may touch.
 *
 * @param settings what a call must leave alone, unless it is about it
 * @param inputs what the settings depend on
 * @param duties only of the calls that the device describes
 * @param refused that a call reports a write which the bus refused
 */
public record Calls(
        List<Setting> settings, Set<Symbol> inputs, Map<Verb, Duty> duties, RuleSpec refused, List<String> assumes) {

    /** The rules for calls. The model has none of them. */
    public List<RuleSpec> rules() {
        List<RuleSpec> rules = new ArrayList<>();
        for (Duty duty : duties.values()) {
            rules.add(duty.effect());
            if (duty.sideEffect() != null) {
                rules.add(duty.sideEffect());
            }
        }
        rules.add(refused);
        return rules;
    }

    /**
     * A register field, a state or a quantity.
     *
     * @param label how messages name it
     * @param meanings of its codes
     */
    public record Setting(String label, Formula value, Map<Integer, String> meanings) {}

    /**
     * A value that a call must leave.
     *
     * @param setting an index into {@link Calls#settings}
     * @param argument the index of the call's argument that gives the value, or -1 if it is {@code constant}
     */
    public record Goal(int setting, int argument, int constant) {}

    /**
     * One call.
     *
     * @param about the settings that it may change, with those of its goals
     * @param notJudged why it has no goal, or empty if it has one
     * @param sideEffect null for a call that may change anything
     */
    public record Duty(
            List<Goal> goals,
            Set<Integer> about,
            String notJudged,
            RuleSpec effect,
            @Nullable RuleSpec sideEffect) {}
}
