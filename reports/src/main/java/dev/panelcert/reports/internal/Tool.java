package dev.panelcert.reports.internal;

/** How panelcert names itself in what it writes. */
public final class Tool {
    /** The project's version. A test keeps it equal to the pom's. */
    public static final String VERSION = "0.1.0";

    /** The name with the version. */
    public static final String LABEL = "panelcert " + VERSION;

    private Tool() {}
}
