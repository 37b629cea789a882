package dev.panelcert.reports.internal.ci;

import java.util.Locale;

/** A line's text as its name. Unlike its number, that survives edits above it, reformatting and a new comment. */
final class Code {
    private static final int LONGEST = 400;

    private Code() {}

    /** The line without its comments, as a person would quote it. */
    static String of(String line) {
        String text = line.strip();
        StringBuilder code = new StringBuilder();
        for (int at = 0; at < text.length() && code.length() < LONGEST; at++) {
            char c = text.charAt(at);
            if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                at = end < 0 ? text.length() : end + 1;
            } else if (text.startsWith("//", at) || (c == '#' && at > 0)) {
                break;
            } else if (c > ' ' || (!code.isEmpty() && code.charAt(code.length() - 1) != ' ')) {
                code.append(c > ' ' ? c : ' ');
            }
        }
        return code.toString().strip();
    }

    /** Equal for lines that differ only in comments, spaces and letter case. */
    static String key(String line) {
        return of(line).replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
