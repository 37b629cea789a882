package dev.panelcert.properties.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.Finding;
import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.properties.internal.results.Status;
import dev.panelcert.readers.internal.trace.TraceWriter;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.Severity;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The whole suite on every bundled device, small and seeded. */
class SuiteTest {
    private static final long SEED = 1;
    private static final int TRIES = 30;

    private static List<Device> devices() {
        return Devices.bundled().ids().stream().map(Devices.bundled()::load).toList();
    }

    private static JobResult run(Job job) {
        return Runner.run(job, () -> false);
    }

    @TestFactory
    Stream<DynamicTest> everyPropertyOnEveryDevice() {
        List<Job> jobs = Runner.jobs(devices(), SEED, TRIES);
        Set<Law> passed = new HashSet<>();
        Stream<DynamicTest> each = jobs.stream()
                .map(job -> DynamicTest.dynamicTest(job.id(), () -> {
                    JobResult result = run(job);
                    Assumptions.assumeFalse(
                            result.status() == Status.SKIPPED
                                    && result.message().startsWith("the device has no"),
                            result.message());
                    assertThat(result.status())
                            .as("%s: %s; trace: %s", job.id(), result.message(), result.trace())
                            .isEqualTo(Status.PASSED);
                    if (job.rule() != null) {
                        Outcome.Coverage counts =
                                result.coverage().get(job.rule().id());
                        assertThat(counts.tripped()).isPositive();
                        assertThat(counts.met())
                                .as("how often %s is met", job.id())
                                .isPositive();
                    }
                    passed.add(job.law());
                }));
        return Stream.concat(
                each,
                Stream.of(DynamicTest.dynamicTest(
                        "no property is skipped everywhere",
                        () -> assertThat(passed)
                                .hasSizeGreaterThan(10)
                                .containsAll(jobs.stream().map(Job::law).toList()))));
    }

    @Test
    void aJobGivesTheSameResultOnAnyThread() {
        List<Job> jobs = Runner.jobs(List.of(Devices.bundled().load("a035vl01-touch")), SEED, 10);
        assertThat(jobs.parallelStream().map(SuiteTest::run).toList())
                .isEqualTo(jobs.stream().map(SuiteTest::run).toList());
    }

    @Test
    void examplesAreLegalOrBreakTheirRule() {
        for (Device device : devices()) {
            for (List<Event> legal :
                    List.of(Examples.startUp(device), List.<Event>of(new Event.Mode(Examples.mode(device))))) {
                assertThat(Model.judge(device, legal, true).findings())
                        .as(TraceWriter.text(legal))
                        .allMatch(finding -> finding.severity() == Severity.NOTE);
            }
        }
        Device device = Devices.bundled().load("gc9503v");
        Rule rule = device.rules().stream()
                .filter(each -> each.id().equals("gc9503v.sleep-out.wait"))
                .findFirst()
                .orElseThrow();
        List<Event> events = Examples.breaking(device, rule).orElseThrow();
        assertThat(events)
                .hasSize(2)
                .startsWith(new Event.Write(0x11, Bytes.NONE))
                .isEqualTo(Examples.breaking(device, rule).orElseThrow());
        assertThat(Model.judge(device, events, true).findings())
                .extracting(Finding::rule)
                .containsExactly(rule.id());
    }
}
