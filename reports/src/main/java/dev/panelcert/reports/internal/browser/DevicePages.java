package dev.panelcert.reports.internal.browser;

import dev.panelcert.reports.internal.spec.Chapter;
import dev.panelcert.reports.internal.spec.Handbook;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Register;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Deals a device's handbook out into pages, and adds the figures. */
final class DevicePages {
    private final DeviceSpec device;
    private final Evidence evidence;

    /** The chapters that no page has taken yet. What is left at the end is the overview. */
    private final Map<String, List<Chapter.Entry>> chapters = new LinkedHashMap<>();

    private DevicePages(DeviceSpec device, Evidence evidence) {
        this.device = device;
        this.evidence = evidence;
        Handbook.whole(device, Integer.MAX_VALUE).forEach(each -> chapters.put(each.title(), each.entries()));
    }

    /** The overview, and then the pages that are not empty. */
    static List<Page> of(DeviceSpec device, Evidence evidence) {
        return new DevicePages(device, evidence).pages();
    }

    private List<Page> pages() {
        LevelSections levels = new LevelSections(device);
        List<Page> pages = new ArrayList<>(List.of(
                new Page("registers.html", "Registers", registers()),
                new Page(
                        "voltages.html",
                        "Voltages",
                        levels.quantities(take("Voltages and other quantities"), take("Rails"))),
                new Page("gamma.html", "Gamma", levels.curves(take("Curves"))),
                new Page("timing.html", "Timing", TimeSections.timing(device)),
                new Page("power.html", "Power sequence", TimeSections.power(device, evidence)),
                new Page("dsi.html", "DSI", List.of(plain("DSI packets", "", "dsi-", ""))),
                new Page("calls.html", "Calls", CallSections.of(device, take("Calls of a live driver"))),
                new Page(RuleCards.FILE, "Rules", RuleCards.of(device, take("Rules"), evidence)),
                new Page(
                        "errata.html",
                        "Errata and practice",
                        List.of(
                                plain(
                                        "Errata",
                                        "Where the datasheet is wrong or contradicts itself, and the reading taken.",
                                        "erratum-",
                                        "erratum "),
                                plain(
                                        "Field practice",
                                        "Departures that shipping drivers make. With --strict they stay errors.",
                                        "practice-",
                                        "field practice "))),
                new Page(
                        "not-judged.html",
                        "Not judged",
                        List.of(plain("Not judged", "What the datasheet says and no rule judges.", "fact-", "")))));
        pages.removeIf(page -> page.sections().isEmpty());
        List<Page.Section> rest = List.copyOf(chapters.keySet()).stream()
                .map(title -> plain(title, "", title.toLowerCase(Locale.ROOT).split(" ", 2)[0] + "-", ""))
                .toList();
        pages.add(0, new Page("index.html", "Overview", rest));
        return pages;
    }

    private List<Chapter.Entry> take(String chapter) {
        return Objects.requireNonNullElse(chapters.remove(chapter), List.of());
    }

    /** {@code cited} is what stands before an entry's title where other entries speak of it, or empty. */
    private Page.Section plain(String chapter, String preface, String prefix, String cited) {
        Map<String, Integer> seen = new HashMap<>();
        List<Card> cards = new ArrayList<>();
        for (Chapter.Entry entry : take(chapter)) {
            int nth = seen.merge(new Card(entry.title(), entry).anchor(), 1, Integer::sum);
            cards.add(new Card(prefix + entry.title() + (nth > 1 ? "." + nth : ""), entry)
                    .with("cited", cited.isEmpty() ? null : cited + entry.title()));
        }
        return new Page.Section(chapter, preface, cards);
    }

    private List<Page.Section> registers() {
        List<Chapter.Entry> entries = take("Registers");
        Map<Integer, Map<Integer, Card>> pages = new TreeMap<>();
        for (int i = 0; i < entries.size(); i++) {
            Register register = device.map().registers().get(i);
            String anchor =
                    "register-" + (register.page() < 0 ? "" : register.page() + "-") + Register.hex(register.address());
            pages.computeIfAbsent(register.page(), page -> new TreeMap<>())
                    .put(
                            register.address(),
                            new Card(anchor, entries.get(i))
                                    .with("address", Register.hex(register.address()))
                                    .with("bytes", Bits.of(register)));
        }
        List<Page.Section> sections = new ArrayList<>();
        pages.forEach((page, cards) -> sections.add(new Page.Section(
                page >= 0 ? "Page " + page : pages.size() > 1 ? "On every page" : "Register map",
                "",
                List.copyOf(cards.values()))));
        return sections;
    }
}
