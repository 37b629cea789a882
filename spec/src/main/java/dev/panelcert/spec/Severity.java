package dev.panelcert.spec;

import java.util.Locale;

/** How sure it is that an input is wrong, from least to most. */
public enum Severity {
    /** Not judged: the datasheet or the input does not carry what a verdict needs. */
    NOTE,
    /** Wrong under one reading only, against a recommendation, or an error that field practice softens. */
    WARNING,
    /** Breaks a stated limit or prohibition under every reading. */
    ERROR;

    /** The word that reports and TOML use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
