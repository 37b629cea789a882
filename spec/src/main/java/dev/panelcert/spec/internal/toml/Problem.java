package dev.panelcert.spec.internal.toml;

/** Something wrong with a TOML file. The line is 0 if the problem has none. */
public record Problem(String file, int line, String message) {
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
