package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The top tables of a device's files, read as one. */
record Sheets(List<Table> files) {
    /** The tables of an array, from all files. */
    List<Table> all(String key) {
        List<Table> tables = new ArrayList<>();
        for (Table file : files) {
            tables.addAll(file.tables(key));
        }
        return tables;
    }

    /** A table that may stand in one file only, or null if it stands in none. */
    @Nullable
    Table one(String key) {
        Table found = null;
        for (Table file : files) {
            if (file.has(key) && found != null) {
                file.problem(key, "[" + key + "] stands in another file too; keep one");
            } else if (file.has(key)) {
                found = file.table(key);
            }
        }
        return found;
    }
}
