package dev.panelcert.reports.internal.browser;

import dev.panelcert.reports.internal.spec.Chapter;
import dev.panelcert.reports.internal.spec.Handbook;
import dev.panelcert.reports.internal.spec.Words;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.Trigger;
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
        FactSections facts =
                new FactSections(device, plain("Not judged", "", "fact-", "").cards());
        Page registers = new Page("registers.html", "Registers", registers());
        List<Page> pages = new ArrayList<>(List.of(
                registers,
                new Page(
                        "voltages.html",
                        "Voltages",
                        levels.quantities(take("Voltages and other quantities"), take("Rails"))),
                new Page(
                        "gamma.html",
                        "Gamma",
                        device.curves().isEmpty() ? noCurves(registers, facts) : levels.curves(take("Curves"), facts)),
                new Page("timing.html", "Timing", TimeSections.timing(device, facts)),
                new Page("power.html", "Power sequence", TimeSections.power(device, evidence, facts)),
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
                new Page(FactSections.FILE, "Not judged", facts.sections())));
        pages.removeIf(page -> page.sections().isEmpty());
        List<Page.Section> rest = List.copyOf(chapters.keySet()).stream()
                .map(title -> plain(title, "", title.toLowerCase(Locale.ROOT).split(" ", 2)[0] + "-", ""))
                .toList();
        pages.add(0, new Page("index.html", "Overview", rest));
        return pages;
    }

    /** Says why nothing is plotted, and where gamma is set all the same. Nothing if the device never speaks of it. */
    private static List<Page.Section> noCurves(Page registers, FactSections facts) {
        List<Card> cards = new ArrayList<>(facts.on("gamma"));
        List<Links.Mention> gamma = registers.cards().stream()
                .filter(card -> card.entry().toString().toLowerCase(Locale.ROOT).contains("gamma"))
                .map(card -> Links.Mention.of(registers.file(), card))
                .toList();
        if (!gamma.isEmpty()) {
            cards.add(Card.of("registers", "Registers that speak of gamma", List.of(), List.of())
                    .with("related", gamma));
        }
        return List.of(
                new Page.Section("Gamma", "No curve is plotted, as none can be worked out from what is given.", cards));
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
                                    .saying(Words.labelled("does: ", effects(register)))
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

    /** What a write does beside storing its bytes. */
    private String effects(Register register) {
        return device.effects().stream()
                .filter(effect -> effect.on() instanceof Trigger.Traffic traffic
                        && !traffic.targets().isEmpty()
                        && traffic.matches(true, register.page(), register.address()))
                .map(effect -> Words.join(
                        " ",
                        effect.resets() ? "resets the chip" : "",
                        Words.labelled(
                                effect.resets() ? "and sets " : "sets ",
                                effect.sets().stream()
                                        .map(set -> set.state().name() + " to " + set.value())
                                        .collect(Collectors.joining(", "))),
                        Words.condition("when ", effect.when())))
                .collect(Collectors.joining("; "));
    }
}
