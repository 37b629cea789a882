package dev.panelcert.spec.internal;

import dev.panelcert.spec.Rule;
import dev.panelcert.spec.Severity;

/** A rule that holds whatever the chip, as a constant of an enum. */
public interface GeneralRule extends Rule {
    /** All that a rule says. */
    record Wording(String id, String area, String summary, Severity severity, String source) {}

    Wording wording();

    @Override
    default String id() {
        return wording().id();
    }

    @Override
    default String area() {
        return wording().area();
    }

    @Override
    default String summary() {
        return wording().summary();
    }

    @Override
    default Severity severity() {
        return wording().severity();
    }

    @Override
    default String source() {
        return wording().source();
    }
}
