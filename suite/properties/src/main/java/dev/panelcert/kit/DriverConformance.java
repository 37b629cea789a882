package dev.panelcert.kit;

import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.certify.Certifier;
import dev.panelcert.properties.internal.certify.Script;
import dev.panelcert.reports.internal.Report;
import dev.panelcert.reports.internal.Result;
import dev.panelcert.reports.internal.TextReport;
import dev.panelcert.reports.internal.certificate.Certificate;
import dev.panelcert.reports.internal.certificate.RuleStatus;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Device;
import io.qameta.allure.Allure;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * A JUnit 5 test class to extend. It drives a driver as {@code panelcert certify} does, and gives one test for the
 * verdict and one for each rule. A rule that the driver never put to the test is skipped.
 *
 * <p>The system properties {@code panelcert.seed}, {@code .tries}, {@code .calls}, {@code .strict}, {@code .timeout}
 * (in seconds) and {@code .out} stand for the command's options.
 */
public abstract class DriverConformance {
    private static final int DEFAULT_TIMEOUT = 5;

    /** For subclasses. */
    protected DriverConformance() {}

    /** The chip, such as {@code Devices.bundled().load(id)}. */
    protected abstract Device device();

    /** Makes a new driver on this board. It is called for every sequence, so drivers must share no state. */
    protected abstract Driver driver(Board board);

    /** Runs the search, writes the certificate, and gives the tests. */
    @TestFactory
    public final List<DynamicTest> conformance() {
        long seed = number("seed", Long.MIN_VALUE, new SplittableRandom().nextInt(Integer.MAX_VALUE));
        int tries = Math.toIntExact(number("tries", 1, 0));
        boolean strict = Boolean.getBoolean("panelcert.strict");
        String calls = System.getProperty("panelcert.calls");
        String maven = "mvn test '-Dtest=" + getClass().getName() + "'" + (strict ? " -Dpanelcert.strict=true" : "");
        Certifier certifier = new Certifier(
                device(),
                new Certifier.Options(
                        seed,
                        tries,
                        strict,
                        calls == null ? null : Script.parse(calls),
                        script -> maven + " '-Dpanelcert.calls=" + script + "'"));
        Path out = Path.of(
                System.getProperty("panelcert.out", "target/panelcert"),
                getClass().getName());
        Certificate.prepare(out);
        Duration timeout = Duration.ofSeconds(number("timeout", 1, DEFAULT_TIMEOUT));
        Result result = certifier.certify(getClass().getName(), new JavaAdapter(this::driver, timeout));
        String again = calls != null
                ? " '-Dpanelcert.calls=" + Script.parse(calls) + "'"
                : " -Dpanelcert.seed=" + seed + (tries == 0 ? "" : " -Dpanelcert.tries=" + tries);
        Certificate certificate = Certificate.of(result, maven + again);
        certificate.write(out);

        List<DynamicTest> tests = new ArrayList<>();
        tests.add(DynamicTest.dynamicTest(
                "conforms to the " + result.subject().device().name(), () -> verdict(result, certificate)));
        for (RuleStatus rule : certificate.rules()) {
            tests.add(DynamicTest.dynamicTest(rule.id() + ": " + rule.summary(), () -> judge(rule, seed)));
        }
        return tests;
    }

    private static long number(String name, long least, long fallback) {
        String text = System.getProperty("panelcert." + name);
        if (text == null) {
            return fallback;
        }
        if (!text.matches("-?[0-9]{1,18}") || Long.parseLong(text) < least) {
            throw new BadInputException("panelcert." + name + " must be a whole number" + (least > 0 ? " above 0" : "")
                    + ", not '" + text + "'");
        }
        return Long.parseLong(text);
    }

    private static void verdict(Result result, Certificate certificate) {
        attach("certificate", "text/html", certificate.html());
        if (result.verdict() != Outcome.Verdict.PASS) {
            StringWriter text = new StringWriter();
            new TextReport(new PrintWriter(text), false, false).add(result, Report.Listing.NONE);
            throw new AssertionError(
                    (result.problem() == null ? "" : result.problem().message() + "\n") + "\n" + text);
        }
    }

    private static void judge(RuleStatus rule, long seed) {
        if (isReported()) {
            Allure.parameter("seed", seed, true);
            Allure.label("subSuite", rule.area());
        }
        if (rule.example() != null) {
            attach(
                    "trace of " + rule.example().script(),
                    "text/plain",
                    rule.example().trace());
            if (rule.status() == RuleStatus.Status.FAILED) {
                throw new AssertionError(rule.id() + ": " + rule.remark() + "\ncalls: "
                        + rule.example().script() + "\nsource: " + rule.source() + "\nreplay: "
                        + rule.example().replay());
            }
        }
        Assumptions.assumeTrue(
                rule.status() == RuleStatus.Status.PASSED,
                rule.status().label() + (rule.remark().isEmpty() ? "" : ": " + rule.remark()));
    }

    private static void attach(String name, String type, String content) {
        if (isReported()) {
            Allure.addAttachment(name, type, content, type.equals("text/html") ? ".html" : ".txt");
        }
    }

    /** Allure writes an attachment's file even where its listener is not running. */
    private static boolean isReported() {
        return Allure.getLifecycle().getCurrentTestCase().isPresent();
    }
}
