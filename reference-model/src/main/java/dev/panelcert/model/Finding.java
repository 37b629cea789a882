package dev.panelcert.model;

import dev.panelcert.spec.Severity;

/**
 * A broken rule, or something that was not judged. Repeats on one line, or in one capture, are counted. Do not
 * implement it: later releases may add methods.
 */
public interface Finding {
    /** The rule's permanent id. */
    String rule();

    /** The severity, after errata and field practice. */
    Severity severity();

    /** The line of the event, from 1, or 0 if the input has no lines. */
    int line();

    /** The byte of a memory image or of a file of raw packets, from 0, or -1 for any other input. */
    default long offset() {
        return -1;
    }

    /** The time of the event. */
    long picoseconds();

    /** How often it happened. */
    long count();

    /** What was found, beside what is allowed. */
    String message();

    /** What to change, or empty if no fix is known. */
    String fix();

    /** The datasheet and section that say so. */
    String source();

    /** Why the severity is lower than the rule's: the erratum or field practice in words, or empty. */
    String softenedBy();
}
