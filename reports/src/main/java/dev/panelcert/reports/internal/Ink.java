package dev.panelcert.reports.internal;

import java.util.HexFormat;

/** How text reaches a terminal: with or without colour, and never as a command to it. */
public enum Ink {
    PLAIN(""),
    BOLD("1"),
    FAINT("2"),
    RED("1;31"),
    GREEN("1;32"),
    YELLOW("1;33"),
    CYAN("36");

    private final String code;

    Ink(String code) {
        this.code = code;
    }

    /** The text made harmless, in this ink if {@code colour} is on. */
    public String apply(String text, boolean colour) {
        return colour && this != PLAIN ? "\u001B[" + code + "m" + harmless(text) + "\u001B[0m" : harmless(text);
    }

    /** Spells out the characters that would move the cursor, start a line or reorder the text around them. */
    public static String harmless(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (Character.getType(c)) {
                case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    safe.append(
                            c == '\t'
                                    ? "    "
                                    : "<U+" + HexFormat.of().withUpperCase().toHexDigits(c) + ">");
                default -> safe.append(c);
            }
        }
        return safe.toString();
    }
}
