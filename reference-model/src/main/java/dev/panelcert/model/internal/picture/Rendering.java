package dev.panelcert.model.internal.picture;

import java.util.List;

/**
 * A picture, and how it came about.
 *
 * @param steps what acted, in order
 * @param gaps what could not be drawn, and why
 * @param assumptions what was taken as given, beside those of the outcome
 */
public record Rendering(Frame frame, List<Step> steps, List<String> gaps, List<String> assumptions) {
    /**
     * One thing that the chip did.
     *
     * @param causes the fields, pins and states behind it; empty if it is always so
     * @param source the datasheet and its section
     */
    public record Step(String text, String causes, String source) {}
}
