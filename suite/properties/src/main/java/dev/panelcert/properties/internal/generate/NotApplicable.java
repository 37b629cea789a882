package dev.panelcert.properties.internal.generate;

import org.opentest4j.TestAbortedException;

/** The device lacks what a property is about, so the property is skipped. */
public final class NotApplicable extends TestAbortedException {
    private static final long serialVersionUID = 1L;

    public NotApplicable(String reason) {
        super(reason);
    }
}
