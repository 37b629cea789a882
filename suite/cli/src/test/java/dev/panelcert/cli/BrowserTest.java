package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.Register;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The pages in headless Chromium, opened from disk. */
class BrowserTest {
    @TempDir
    static Path folder;

    private static ChromeDriver browser;

    /** Not before all, so that each test shows as skipped where there is no browser. */
    @BeforeEach
    void start() {
        if (browser == null) {
            browser = Chromium.start();
        }
    }

    /** A script that fails, and a request that is refused, both end up there. */
    @AfterEach
    void theConsoleIsEmpty() {
        if (browser != null) {
            assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void theSearchIsWorkedByKeyboardAndLeadsToTheCard() {
        open("index.html");
        press("/", "gc9503v 0x9a");
        assertThat(texts("#found strong")).first().isEqualTo("VREG_CTL4 (9Ah), page 0");
        press(Keys.ARROW_DOWN, Keys.ENTER);
        assertThat(target()).isEqualTo("register-0-9Ah");
        press("/", "st7262.power-on.disp", Keys.ENTER);
        assertThat(target()).isEqualTo("st7262.power-on.disp");
        assertThat(browser.getCurrentUrl()).endsWith("/devices/st7262/rules.html#st7262.power-on.disp");
    }

    @Test
    void oneSearchCoversEveryKindOfThing() {
        open("devices/a035vl01/calls.html");
        Map.of(
                        "VGMP_low_temp", "GC9503V · Voltages",
                        "vmf-offset", "ST7262 · Errata and practice",
                        "capture.nack", "Every device · Rules for every device",
                        "ladder of positive", "µPD160083 · Gamma",
                        "call mirror", "A035VL01 · Calls")
                .forEach((query, place) -> {
                    type("#search", query);
                    assertThat(texts("#found a span")).as(query).first().isEqualTo(place);
                });
        type("#search", "no such (thing [");
        assertThat(texts("#found p")).singleElement().asString().startsWith("Nothing matches");
        press(Keys.ESCAPE);
        assertThat(browser.findElement(By.id("found")).isDisplayed()).isFalse();
    }

    @Test
    void theSearchTakesAnEngineersSpellings() {
        open("index.html");
        String format = "devices/gc9503v/registers.html#register-3Ah";
        Map.of(
                        "0x3A", format,
                        "3Ah", format,
                        "gc9503v R3Ah", format,
                        "gc9503v 0x5", "devices/gc9503v/registers.html#register-05h",
                        "sleepout", "devices/gc9503v/registers.html#register-11h",
                        "a035vl01 sleep out", "devices/a035vl01/registers.html#register-11h",
                        "st7262 timing", "devices/st7262/timing.html",
                        "st7262 reset pulse 10µs", "devices/st7262/rules.html#st7262.reset.pulse",
                        "color-order", "devices/gc9503v/errata.html#erratum-colour-order",
                        "dsi 0x3E", "devices/gc9503v/dsi.html#dsi-Data-types")
                .forEach((query, address) -> {
                    type("#search", query);
                    assertThat(browser.findElement(By.cssSelector("#found a")).getDomAttribute("href"))
                            .as(query)
                            .isEqualTo(address);
                });
        type("#search", "sleep-out.wait 120ms");
        assertThat(texts("#found strong")).contains("a035vl01.sleep-out.wait");
        type("#search", "sleep-out.wait 20ms");
        assertThat(texts("#found strong")).doesNotContain("a035vl01.sleep-out.wait");
    }

    @Test
    void aPastedWriteIsDecodedWhole() {
        open("devices/gc9503v/registers.html");
        paste("#register-0-82h input", "{0x82, 0x2C, 0x4F}");
        assertThat(texts("#register-0-82h output .level")).containsExactly("VGSPN_low_temp = 0.5625 V", "VGSPN = 1 V");
        paste("#register-0-82h input", "01 02 03");
        assertThat(texts("#register-0-82h output div"))
                .containsExactly("3 bytes were pasted, and there is room for 2.");
    }

    @Test
    void aResetValueIsNotMarkedWrongUntilItIsTyped() {
        open("devices/hx8278/registers.html");
        assertThat(texts(".wrong")).isEmpty();
        type("#register-00h input", "1F");
        assertThat(texts(".wrong span")).containsExactly("PAGE");
    }

    @Test
    void theCalculatorDecodesWhatIsTyped() {
        open("devices/gc9503v/registers.html");
        type("#register-0-9Ah input", "ba");
        assertThat(texts("#register-0-9Ah output .level")).contains("VGMP = 5.9 V");
        assertThat(texts("#register-0-9Ah .field b")).containsExactly("10111010");
        assertThat(texts("#register-0-9Ah output :is(.problem, .caution)")).isEmpty();
        press(Keys.ARROW_UP);
        assertThat(texts("#register-0-9Ah output .level")).contains("VGMP = 5.9125 V");

        // A limit over two registers follows the other one.
        type("#register-0-89h input", "37");
        assertThat(texts("#register-0-9Ah output .caution"))
                .singleElement()
                .asString()
                .contains("AVDD - VGMP is 0.1275 V");

        type("#register-0-9Ah input", "0xFF");
        assertThat(texts("#register-0-9Ah output div"))
                .contains("VGMP_AD_TMP2 = 255 (not a defined code)", "VGMP = unknown");
        type("#register-0-9Ah input", "100");
        assertThat(texts("#register-0-9Ah output div")).containsExactly("Type a byte in hex, from 00 to FF.");
        type("#register-0-C4h input", "00");
        assertThat(texts("#register-0-C4h output .problem")).containsExactly("A fixed bit is wrong: write 9Ah.");
    }

    @Test
    @SuppressWarnings("unchecked")
    void theCalculatorsNumbersAreTheModels() {
        Random random = new Random(1);
        int known = 0;
        for (String id : SiteFixture.devices().ids()) {
            DeviceSpec device = DeviceSpec.of(SiteFixture.devices().load(id));
            if (device.map().registers().isEmpty()) {
                continue;
            }
            open("devices/" + id + "/registers.html");
            List<List<Double>> states = new ArrayList<>();
            List<Map<String, String>> expected = new ArrayList<>();
            for (int i = 0; i < 60; i++) {
                double[] slots = device.resetValues();
                for (Register register : device.map().registers()) {
                    for (Field field : register.fields()) {
                        if (field.symbol() != null && random.nextInt(60) < i) {
                            slots[field.symbol().slot()] = random.nextInt(1 << field.width());
                        }
                    }
                }
                states.add(Arrays.stream(slots)
                        .mapToObj(value -> Double.isNaN(value) ? null : value)
                        .toList());
                expected.add(device.quantities().stream()
                        .collect(Collectors.toMap(
                                Quantity::name,
                                each -> each.formula()
                                        .unit()
                                        .format(each.formula().eval(slots)))));
            }
            List<Map<String, String>> found = (List<Map<String, String>>) browser.executeScript("""
                    return arguments[0].map((slots) => {
                      const values = Calculator.evaluate(DEVICE.nodes, slots);
                      return Object.fromEntries(DEVICE.quantities.map((q) => [q.name, Calculator.format(values[q.node], q.unit)]));
                    });""", states);
            for (int i = 0; i < found.size(); i++) {
                assertThat(expected.get(i).entrySet())
                        .as(id)
                        .containsAll(found.get(i).entrySet());
                known += (int) found.get(i).values().stream()
                        .filter(each -> !each.equals("unknown"))
                        .count();
            }
        }
        assertThat(known).isGreaterThan(3000);
    }

    @Test
    void linksLeadFromALevelToItsFieldAndToItsRule() {
        open("index.html");
        browser.findElement(By.linkText("GC9503V")).click();
        browser.findElement(By.linkText("Voltages")).click();
        browser.findElement(By.id("quantity-VGH"))
                .findElement(By.linkText("VGHS_TMP2"))
                .click();
        assertThat(target()).isEqualTo("register-0-A0h");
        type(":target input", "70");
        browser.findElement(By.cssSelector(":target output a")).click();
        assertThat(target()).isEqualTo("gc9503v.vgh.range");
        browser.findElement(By.cssSelector(":target summary")).sendKeys(Keys.ENTER);
        assertThat(texts(":target mark")).singleElement().asString().startsWith("write A0");
    }

    @Test
    void markupInADescriptionStaysText() throws IOException {
        try (Stream<Path> pages = Files.list(SiteFixture.site().resolve("devices/marked"))) {
            for (Path page : Stream.concat(Stream.of(SiteFixture.site().resolve("index.html")), pages)
                    .filter(file -> file.toString().endsWith(".html"))
                    .toList()) {
                browser.get(page.toUri().toString());
                assertMarkupIsText();
            }
        }
        open("devices/marked/registers.html");
        assertThat(browser.getTitle()).startsWith(Marked.UP);
        type("input[data-byte]", "20");
        assertThat(texts("output div")).contains("HIGH = 2 (" + Marked.UP + ")");
        type("input[data-byte]", "D0");
        type("#search", "<u>");
        assertThat(texts("#found strong")).contains(Marked.UP);
        assertMarkupIsText();
    }

    @Test
    void markupInADriverStaysText() throws IOException {
        String driver = Marked.driver(folder).toString();
        Path out = folder.resolve("marked-out");
        Run run = Run.of(
                "check",
                "--spec",
                Marked.device(folder).toString(),
                "--device",
                "marked",
                "--out",
                out.toString(),
                driver,
                driver);
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        browser.get(out.resolve("index.html").toUri().toString());
        assertMarkupIsText();
        browser.findElement(By.linkText(driver)).click();
        assertThat(texts("#line-1 .text")).containsExactly("write 10 D0 # " + Marked.UP);
        assertMarkupIsText();
    }

    @Test
    void everyKindOfPageFitsAPhoneAndFollowsDarkMode() throws IOException {
        Path out = folder.resolve("phone");
        Run.of("check", "--device", "gc9503v", "--out", out.toString(), "../../examples/gc9503v/panel-faulty.c");
        List<Path> pages = new ArrayList<>(List.of(out.resolve("index.html")));
        Stream.of("index.html", "rules.html", "devices/upd160083/gamma.html")
                .forEach(page -> pages.add(SiteFixture.site().resolve(page)));
        try (Stream<Path> files = Files.list(SiteFixture.site().resolve("devices/gc9503v"))) {
            files.filter(file -> file.toString().endsWith(".html")).forEach(pages::add);
        }
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        try {
            for (Path page : pages) {
                browser.get(page.toUri().toString());
                assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                        .as("%s", page)
                        .isLessThanOrEqualTo(360);
            }
            assertThat(browser.findElement(By.tagName("body")).getCssValue("background-color"))
                    .isEqualTo("rgba(18, 22, 27, 1)");
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    private static void assertMarkupIsText() {
        assertThat(texts("u, [onerror]")).as(browser.getCurrentUrl()).isEmpty();
        assertThat(texts("main").get(0)).as(browser.getCurrentUrl()).contains(Marked.UP);
    }

    private static void open(String page) {
        browser.get(SiteFixture.site().resolve(page).toUri().toString());
    }

    private static void press(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    private static void type(String selector, String text) {
        browser.findElement(By.cssSelector(selector)).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    private static void paste(String selector, String text) {
        browser.executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData("text", arguments[1]);
                document.querySelector(arguments[0]).dispatchEvent(new ClipboardEvent("paste", { clipboardData }));""", selector, text);
    }

    @SuppressWarnings("unchecked")
    private static List<String> texts(String selector) {
        return (List<String>) browser.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent)", selector);
    }

    /** The id of the card that the address names, once the page that a key led to is there. */
    private static String target() {
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
        WebElement card = browser.findElement(By.cssSelector("body:has(#found[hidden]) :target"));
        return card.getDomAttribute("id");
    }
}
