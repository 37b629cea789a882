package dev.panelcert.spec.internal;

import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.formula.Formula;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an erratum or field practice lowers the severity of a rule.
 *
 * @param access the traffic that it is limited to, or null
 * @param data hex digits that the data must match, with x for any; none to match all data
 * @param to the lower severity, or null for no finding at all
 * @param accepts whether the chip acts on traffic that the rule would block
 * @param practice whether it is field practice, which a strict run ignores
 * @param reason the erratum or practice in words
 */
public record Softening(
        RuleSpec rule,
        Trigger.@Nullable Traffic access,
        List<String> data,
        Formula when,
        @Nullable Severity to,
        boolean accepts,
        boolean practice,
        String reason) {

    /** Whether data, as upper-case hex digits with no spaces, is covered. */
    public boolean covers(String digits) {
        for (String pattern : data) {
            boolean same = pattern.length() == digits.length();
            for (int i = 0; same && i < digits.length(); i++) {
                same = pattern.charAt(i) == 'X' || pattern.charAt(i) == digits.charAt(i);
            }
            if (same) {
                return true;
            }
        }
        return data.isEmpty();
    }
}
