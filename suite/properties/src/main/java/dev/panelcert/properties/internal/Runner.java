package dev.panelcert.properties.internal;

import dev.panelcert.properties.internal.generate.Aims;
import dev.panelcert.properties.internal.generate.NotApplicable;
import dev.panelcert.properties.internal.laws.AllLaws;
import dev.panelcert.properties.internal.laws.Counterexample;
import dev.panelcert.properties.internal.laws.Trial;
import dev.panelcert.properties.internal.results.Status;
import dev.panelcert.readers.internal.trace.TraceWriter;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.internal.DeviceSpec;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.jqwik.engine.JqwikTestEngine;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.suite.engine.SuiteTestEngine;

/** Lists jobs, and runs each through the JUnit launcher on the calling thread. Threads may do so side by side. */
final class Runner {
    /** Held here, since logging forgets the level of a logger that nobody holds. */
    private static final Logger JQWIK = Logger.getLogger("net.jqwik");

    private static final Map<String, String> SETTINGS = Map.of(
            "jqwik.database", "",
            "jqwik.reporting.onlyfailures", "true",
            "jqwik.reporting.usejunitplatform", "true");

    /** A rule's tries, as a share of a general property's. A device has many rules. */
    private static final int RULE_SHARE = 10;

    private Runner() {}

    /** Every job for these devices, in an order that is the same from run to run. */
    static List<Job> jobs(List<Device> devices, long seed, int tries) {
        List<Job> jobs = new ArrayList<>();
        List<Law> laws = laws();
        for (Device device : devices) {
            for (Law law : laws) {
                if (law.isForEachRule()) {
                    DeviceSpec.of(device)
                            .ruleSpecs()
                            .forEach(rule -> jobs.add(
                                    new Job(device, law, rule, seed, Math.max(1, tries / RULE_SHARE), Aims.ANY)));
                } else {
                    jobs.add(new Job(device, law, null, seed, tries, Aims.ANY));
                }
            }
        }
        return jobs;
    }

    private static List<Law> laws() {
        TestPlan plan =
                launcher(new SuiteTestEngine()).discover(request(DiscoverySelectors.selectClass(AllLaws.class)));
        List<Law> laws = plan.getRoots().stream()
                .flatMap(root -> plan.getDescendants(root).stream())
                .filter(TestIdentifier::isTest)
                .map(test -> Law.of(plan, test))
                .sorted(Comparator.comparing(Law::isForEachRule)
                        .thenComparing(Law::area)
                        .thenComparing(Law::id))
                .toList();
        if (laws.isEmpty()) {
            throw new IllegalStateException("the suite holds no property, so this build of panelcert is broken");
        }
        return laws;
    }

    /** Runs a job. Once {@code stop} is true, it ends after the current case. */
    static JobResult run(Job job, BooleanSupplier stop) {
        Trial trial = new Trial(job, stop);
        List<TestExecutionResult> ends = new ArrayList<>();
        TestExecutionListener listener = new TestExecutionListener() {
            @Override
            public void executionFinished(TestIdentifier test, TestExecutionResult result) {
                if (test.isTest() || result.getThrowable().isPresent()) {
                    ends.add(result);
                }
            }
        };
        Method method = job.law().method();
        trial.during(() -> launcher(new JqwikTestEngine())
                .execute(request(DiscoverySelectors.selectMethod(method.getDeclaringClass(), method)), listener));
        return result(
                job,
                trial,
                ends.isEmpty() ? TestExecutionResult.failed(new AssertionError("no test ran")) : ends.get(0));
    }

    private static JobResult result(Job job, Trial trial, TestExecutionResult end) {
        Status status = switch (end.getStatus()) {
            case SUCCESSFUL -> Status.PASSED;
            case FAILED -> Status.FAILED;
            case ABORTED -> Status.SKIPPED;
        };
        Throwable cause = end.getThrowable().orElse(null);
        String message = cause == null
                ? ""
                : cause instanceof AssertionError || cause instanceof NotApplicable
                        ? String.valueOf(cause.getMessage())
                        : cause.toString();
        String trace = cause instanceof Counterexample example ? TraceWriter.text(example.events()) : "";
        return new JobResult(
                job,
                status,
                trial.cases(),
                message,
                trace,
                trial.coverage(),
                trial.sources(),
                trial.hits(),
                trial.isExhausted());
    }

    /** With nothing picked up from the class path: Allure's own listener would write into the working directory. */
    private static Launcher launcher(TestEngine engine) {
        JQWIK.setLevel(Level.SEVERE);
        return LauncherFactory.create(LauncherConfig.builder()
                .enableTestEngineAutoRegistration(false)
                .enableTestExecutionListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .enableLauncherSessionListenerAutoRegistration(false)
                .enableLauncherDiscoveryListenerAutoRegistration(false)
                .addTestEngines(engine)
                .build());
    }

    private static LauncherDiscoveryRequest request(DiscoverySelector selector) {
        return LauncherDiscoveryRequestBuilder.request()
                .selectors(selector)
                .enableImplicitConfigurationParameters(false)
                .configurationParameters(SETTINGS)
                .build();
    }
}
