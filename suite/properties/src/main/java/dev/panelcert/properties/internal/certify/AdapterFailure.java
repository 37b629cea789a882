package dev.panelcert.properties.internal.certify;

/** The driver cannot be driven any further. The message is for the user. */
public final class AdapterFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean outOfStep;

    public AdapterFailure(String message) {
        this(message, false);
    }

    AdapterFailure(String message, boolean outOfStep) {
        super(message);
        this.outOfStep = outOfStep;
    }

    /** Whether answers may have been matched with the wrong calls, so that no finding can be trusted. */
    boolean outOfStep() {
        return outOfStep;
    }
}
