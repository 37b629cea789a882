package dev.panelcert.reports.internal.browser;

import dev.panelcert.reports.internal.figure.Band;
import dev.panelcert.reports.internal.figure.Drawing;
import dev.panelcert.reports.internal.figure.Plot;
import dev.panelcert.reports.internal.spec.Chapter;
import dev.panelcert.reports.internal.spec.Handbook;
import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.internal.Curve;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Deals a device's handbook out into pages, and adds the figures. */
final class DevicePages {
    private final DeviceSpec device;
    private final Evidence evidence;
    private final double[] reset;

    /** The chapters that no page has taken yet. What is left at the end is the overview. */
    private final Map<String, List<Chapter.Entry>> chapters = new LinkedHashMap<>();

    private DevicePages(DeviceSpec device, Evidence evidence) {
        this.device = device;
        this.evidence = evidence;
        reset = device.resetValues();
        Handbook.whole(device, Integer.MAX_VALUE).forEach(each -> chapters.put(each.title(), each.entries()));
    }

    /** The overview, and then the pages that are not empty. */
    static List<Page> of(DeviceSpec device, Evidence evidence) {
        return new DevicePages(device, evidence).pages();
    }

    private List<Page> pages() {
        List<Page> pages = new ArrayList<>(List.of(
                new Page("registers.html", "Registers", registers()),
                new Page("voltages.html", "Voltages", quantities()),
                new Page("gamma.html", "Gamma", curves()),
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

    private List<Page.Section> quantities() {
        List<Card> tables = new ArrayList<>();
        List<Card> others = new ArrayList<>();
        for (Chapter.Entry entry : take("Voltages and other quantities")) {
            Quantity quantity = device.quantities().stream()
                    .filter(each -> each.name().equals(entry.title()))
                    .findFirst()
                    .orElseThrow();
            Band band = Band.of(device, quantity.name(), quantity.printed().assume(reset));
            Card card = limited(
                    new Card("quantity-" + quantity.name(), entry),
                    band,
                    quantity.formula().unit());
            Map<Integer, Double> levels = Words.levels(device, quantity);
            Symbol code = quantity.code();
            if (code == null || levels.isEmpty()) {
                others.add(card);
            } else {
                tables.add(card.showing(Plot.table(quantity, levels, band, reset[code.slot()]))
                        .saying(band.limits().isEmpty() ? "allowed: no limit bounds it alone in this state" : "")
                        .with("folded", true));
            }
        }
        List<Card> supplies = new ArrayList<>();
        for (Chapter.Entry entry : take("Rails")) {
            supplies.add(limited(
                    new Card("rail-" + entry.title(), entry), Band.of(device, entry.title(), reset), Unit.VOLT));
        }
        return List.of(
                new Page.Section(
                        "Tables",
                        "Each level by its code, with all else as after reset. The green band is allowed, the amber "
                                + "one draws a warning, and the large dot is the code after reset.",
                        tables),
                new Page.Section("Rails", "Limits that depend on other rails are for their typical levels.", supplies),
                new Page.Section("Other quantities", "", others));
    }

    private static Card limited(Card card, Band band, Unit unit) {
        String rules = band.limits().stream().map(each -> each.rule().id()).collect(Collectors.joining(", "));
        return rules.isEmpty() ? card : card.saying("allowed: " + band.words(unit) + " (" + rules + ")");
    }

    private List<Page.Section> curves() {
        List<Chapter.Entry> entries = take("Curves");
        List<Card> curves = new ArrayList<>();
        Map<List<Double>, List<String>> users = new LinkedHashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            Curve curve = device.curves().get(i);
            Drawing plot = Plot.curve(curve, curve.printed().assume(reset), null);
            Limit order = curve.monotonic();
            curves.add(new Card("curve-" + curve.name(), entries.get(i))
                    .showing(plot)
                    .saying(
                            order == null ? "" : "order: " + order.rule().id(),
                            plot == null
                                    ? "not drawn: its taps are not known until the input sets them"
                                    : Words.labelled("drawn for: ", Words.given(curve.printed())))
                    .with("folded", true));
            if (!curve.resistors().isEmpty()) {
                users.computeIfAbsent(curve.resistors(), key -> new ArrayList<>())
                        .add(curve.name());
            }
        }
        List<Card> ladders = new ArrayList<>();
        users.forEach((resistors, names) -> ladders.add(ladder(resistors, names)));
        return List.of(
                new Page.Section("Curves", "Levels by grey code after reset. Each dot is a tap.", curves),
                new Page.Section("Ladders", "The resistors that divide the levels between two taps.", ladders));
    }

    private static Card ladder(List<Double> resistors, List<String> curves) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("codes", "resistor")));
        for (int i = 0; i < resistors.size(); i++) {
            rows.add(List.of(i + " to " + (i + 1), Unit.NONE.format(resistors.get(i))));
        }
        double total = resistors.stream().mapToDouble(each -> each).sum();
        List<String> lines = List.of(
                resistors.size() + " resistors, " + Unit.NONE.format(total) + " in all",
                "used by: " + String.join(", ", curves));
        return Card.of("ladder-" + curves.get(0), "Ladder of " + curves.get(0), lines, rows)
                .showing(Plot.ladder(resistors))
                .with("folded", true);
    }
}
