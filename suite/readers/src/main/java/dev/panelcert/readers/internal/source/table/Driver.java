package dev.panelcert.readers.internal.source.table;

import dev.panelcert.readers.internal.source.Neighbours;
import dev.panelcert.readers.internal.source.SourceFile;
import dev.panelcert.readers.internal.source.lex.Limit;
import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.spec.Device;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the file around the tables says of them all. */
final class Driver {
    final SourceFile file;
    private @Nullable Functions functions;
    private @Nullable Words vocabulary;
    private long bytesRead;

    Driver(SourceFile file) {
        this.file = file;
    }

    Functions functions() {
        if (functions == null) {
            functions = new Functions(file.source().tokens());
        }
        return functions;
    }

    /** Counts data against the file's limit. */
    void spend(long bytes, int line) {
        bytesRead += bytes;
        Limit.DATA.check(bytesRead, line);
    }

    /** Whether the code speaks of a display at all. */
    boolean drivesDisplay() {
        return namesDisplay(vocabulary());
    }

    boolean namesDisplay(Words words) {
        Device device = file.device();
        return words.mentions("lcd", "lcm", "panel", "tft", "disp", "screen", "mipi")
                || words.has("dsi", "pclk", "hsync", "initsequence")
                || (device != null && words.mentions(Neighbours.stem(device)));
    }

    /**
     * Whether it sends over MIPI DSI. A driver that can also use SPI leaves the bus open.
     *
     * @param prose whether it is a panel maker's note, where MIPI means DSI; in code it may mean DPI or DBI
     */
    boolean usesDsi(boolean prose) {
        int balance = 0;
        for (String word : vocabulary().all()) {
            balance += word.equals("dsi") || (prose && word.equals("mipi"))
                    ? 1
                    : word.equals("spi") || word.equals("3wire") ? -2 : 0;
        }
        return balance > 0;
    }

    private Words vocabulary() {
        if (vocabulary == null) {
            Set<String> names = new HashSet<>();
            for (Token token : file.source().tokens()) {
                if (token.isName()) {
                    names.add(token.text());
                }
            }
            vocabulary = Words.of(String.join(" ", names));
        }
        return vocabulary;
    }
}
