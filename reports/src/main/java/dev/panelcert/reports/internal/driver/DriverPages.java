package dev.panelcert.reports.internal.driver;

import dev.panelcert.reports.internal.Problem;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.reports.internal.Tool;
import dev.panelcert.reports.internal.html.PageFolder;
import dev.panelcert.reports.internal.html.Templates;
import dev.panelcert.spec.Device;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The pages of one {@code check}. {@code index.html} is the page of its only result, or else lists one for each. */
public final class DriverPages {
    private static final String INDEX = "index.html";

    /** A line of the list. */
    public record Row(String file, String label, String verdict, Tally tally, String problem) {}

    private final PageFolder folder;
    private final Device device;
    private final boolean strict;
    private final List<Row> rows = new ArrayList<>();

    /** The first result waits for a second, since that decides where it goes. */
    private Map<String, Object> first = Map.of();

    /** Removes the pages of an earlier run, so that none can pass for this one's. */
    public DriverPages(Path out, Device device, boolean strict) {
        folder = new PageFolder(out);
        this.device = device;
        this.strict = strict;
        folder.remove("index\\.html|result-\\d+\\.html");
    }

    /** {@code replay} is null for an input that could not be read to its end. */
    public void add(Result result, Report.Listing listing, @Nullable Replay replay) {
        Problem problem = result.problem();
        rows.add(new Row(
                "result-" + (rows.size() + 1) + ".html",
                result.subject().label(),
                result.verdict().name(),
                Tally.of(result),
                problem == null ? "" : problem.message()));
        Map<String, Object> values = DriverPage.values(result, listing, replay);
        if (rows.size() == 1) {
            first = values;
            return;
        }
        if (rows.size() == 2) {
            write(rows.get(0).file(), first);
        }
        write(rows.get(rows.size() - 1).file(), values);
    }

    /** Writes the page to open, and gives it. */
    public Path finish() {
        if (rows.size() == 1) {
            return write(INDEX, first);
        }
        return folder.write(
                INDEX, Templates.fill("results.ftlh", Map.of("rows", rows, "name", device.name(), "tool", Tool.LABEL)));
    }

    private Path write(String file, Map<String, Object> values) {
        values.put("strict", strict);
        values.put("listed", rows.size() > 1);
        return folder.write(file, Templates.fill("driver.ftlh", values));
    }
}
