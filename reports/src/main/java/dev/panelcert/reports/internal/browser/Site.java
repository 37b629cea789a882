package dev.panelcert.reports.internal.browser;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.panelcert.model.Outcome;
import dev.panelcert.reports.internal.Tool;
import dev.panelcert.reports.internal.html.PageFolder;
import dev.panelcert.reports.internal.html.Templates;
import dev.panelcert.reports.internal.spec.Chapter;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.SpecHash;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the spec browser into a folder. */
public final class Site {
    private static final Pattern FOLDER_NAME = Pattern.compile("\\w[\\w.-]*");

    /**
     * A device with its pages.
     *
     * @param folder from the top of the site, with its last slash
     */
    public record Book(DeviceSpec device, String folder, List<Page> pages) {}

    /** What the first page says of the fuzz results. */
    public record LastRun(Outcome.Verdict verdict, String totals, List<String> lines) {}

    private final PageFolder out;

    /** A row for each page and card: title, place, address, names and words. */
    private final List<List<Object>> search = new ArrayList<>();

    private Site(PageFolder out) {
        this.out = out;
    }

    /**
     * Writes every page, and gives the first.
     *
     * @param common the rules that belong to no device
     * @param run null if there are no results, and so no Allure page
     */
    public static Path write(
            PageFolder folder,
            List<Device> devices,
            List<? extends Rule> common,
            Evidence evidence,
            @Nullable LastRun run) {
        Site site = new Site(folder);
        List<Book> books = new ArrayList<>();
        for (Device device : devices) {
            books.add(site.book(DeviceSpec.of(device), evidence));
        }
        Page rules = new Page(RuleCards.FILE, "Rules for every device", RuleCards.common(common));
        site.page("", rules, Map.of("links", new Links(List.of(rules))), "Every device");
        site.script("assets/index.js", "INDEX", site.search);
        for (String script : List.of("search.js", "calculator.js")) {
            site.out.write("assets/" + script, Templates.resource(script));
        }
        Map<String, Object> values = new HashMap<>(Map.of("books", books, "common", common.size(), "tool", Tool.LABEL));
        if (run != null) {
            values.put("run", run);
        }
        return site.out.write("index.html", Templates.fill("home.ftlh", values));
    }

    private Book book(DeviceSpec device, Evidence evidence) {
        if (!FOLDER_NAME.matcher(device.id()).matches()) {
            throw new BadInputException("the device id '" + device.id()
                    + "' cannot name a folder; use only letters, digits, dots and dashes in it");
        }
        Book book = new Book(device, "devices/" + device.id() + "/", DevicePages.of(device, evidence));
        Map<String, Object> values =
                Map.of("book", book, "links", new Links(book.pages()), "hash", SpecHash.of(device));
        search.add(
                List.of(device.name(), "Device", book.folder() + "index.html", List.of(device.id()), device.summary()));
        book.pages().forEach(page -> page(book.folder(), page, values, device.name()));
        script(book.folder() + "registers.js", "DEVICE", Calculator.data(device));
        return book;
    }

    private void page(String folder, Page page, Map<String, Object> shared, String owner) {
        Map<String, Object> values = new HashMap<>(shared);
        values.put("page", page);
        values.put("tool", Tool.LABEL);
        out.write(folder + page.file(), Templates.fill("chapter.ftlh", values));
        search.add(List.of(page.title(), owner, folder + page.file(), List.of(), ""));
        for (Card card : page.cards()) {
            Chapter.Entry entry = card.entry();
            // The rows of a plotted table are numbers, and would match any search for one.
            Stream<String> cells =
                    card.figures().isEmpty() ? entry.rows().stream().skip(1).flatMap(List::stream) : Stream.empty();
            search.add(List.of(
                    entry.title(),
                    owner + " · " + page.title(),
                    folder + page.file() + "#" + card.anchor(),
                    entry.names(),
                    Stream.concat(entry.lines().stream(), cells.filter(cell -> cell.length() > 3 || cell.endsWith("h")))
                            .collect(Collectors.joining(" · "))));
        }
    }

    /** A page that was opened from disk may load a script, but no JSON. */
    private void script(String file, String name, Object data) {
        try {
            out.write(file, "const " + name + " = " + new ObjectMapper().writeValueAsString(data) + ";\n");
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
