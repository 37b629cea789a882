package dev.panelcert.model.internal;

import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts a limit's findings into words, with the value found beside the bound that it crosses. */
final class LimitWords {
    private static final int MOST_SHOWN = 6;

    private LimitWords() {}

    static String breach(Limit limit, Limit.@Nullable Bound crossed, double[] slots) {
        if (crossed == null) {
            return summary(limit.rule()) + culprits(limit, slots);
        }
        Unit unit = limit.value().unit();
        return summary(limit.rule()) + ": " + limit.label().replace("video.", "") + " is "
                + unit.format(limit.value().eval(slots)) + ", " + relation(crossed)
                + unit.format(crossed.at().eval(slots));
    }

    static Ledger.Words unknown(Limit limit, List<String> missing) {
        String reason = missing.isEmpty()
                ? "the datasheet gives no value for this setting"
                : String.join(", ", missing.subList(0, Math.min(MOST_SHOWN, missing.size())))
                                .replace("video.", "") + (missing.size() == 1 ? " is" : " are") + " not known";
        return new Ledger.Words(summary(limit.rule()) + ": not judged, as " + reason);
    }

    static Ledger.Words unproven(Limit limit, double clock, double tolerance) {
        return new Ledger.Words(summary(limit.rule()) + ": not judged, as the pixel clock is known only to lie from "
                + Unit.HERTZ.format(clock - tolerance) + " to " + Unit.HERTZ.format(clock + tolerance));
    }

    static String relation(Limit.Bound crossed) {
        return switch (crossed.side()) {
            case MIN -> crossed.soft() ? "under " : "under the minimum of ";
            case MAX -> crossed.soft() ? "over " : "over the maximum of ";
            case ABOVE -> "not above ";
            case BELOW -> "not below ";
            case EQUALS -> "not ";
        };
    }

    static String summary(RuleSpec rule) {
        String summary = rule.summary();
        return summary.endsWith(".") ? summary.substring(0, summary.length() - 1) : summary;
    }

    /** The values that make a requirement false. States and the flags of video and bus would mean nothing to a user. */
    private static String culprits(Limit limit, double[] slots) {
        Set<Symbol> causes = new LinkedHashSet<>();
        limit.value().causes(slots, causes);
        List<String> shown = new ArrayList<>();
        for (Symbol cause : causes) {
            boolean own = cause.slot() >= Signal.values().length && cause.kind() != Symbol.Kind.STATE;
            if (cause.slot() == Signal.ADDR.slot()) {
                shown.add("the address is " + Register.hex((int) slots[cause.slot()]));
            } else if (own && shown.size() < MOST_SHOWN && !Double.isNaN(slots[cause.slot()])) {
                shown.add(cause.label() + " is " + cause.unit().format(slots[cause.slot()]));
            }
        }
        return shown.isEmpty() ? "" : " (" + String.join(", ", shown) + ")";
    }
}
