package dev.panelcert.spec;

/** Something that an input can break. Get one from {@link Device#rules}; do not implement it. */
public interface Rule {
    /** The permanent id, starting with the device's, such as {@code demo.sleep-out.wait}. */
    String id();

    /** The group that reports list it under, such as {@code registers} or {@code video}. */
    String area();

    /** What the rule asks for, in one sentence. */
    String summary();

    /** The severity of a breach that nothing softens. */
    Severity severity();

    /** The datasheet and section that state it. */
    String source();
}
