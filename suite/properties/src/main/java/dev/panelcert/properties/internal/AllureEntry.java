package dev.panelcert.properties.internal;

import io.qameta.allure.AllureLifecycle;
import io.qameta.allure.AllureResultsWriter;
import io.qameta.allure.FileSystemResultsWriter;
import io.qameta.allure.junitplatform.AllureJunitPlatform;
import io.qameta.allure.model.Attachment;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.TestResult;
import io.qameta.allure.model.TestResultContainer;
import io.qameta.allure.util.ResultsUtils;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.platform.launcher.TestExecutionListener;

/** One job's Allure result. Allure's listener makes it, and this files it by device, area and rule. */
final class AllureEntry implements AllureResultsWriter {
    static {
        // Allure would otherwise look the machine's name up, which can ask a name server.
        System.setProperty("allure.hostName", "none");
    }

    private TestResult entry = new TestResult().setUuid(UUID.randomUUID().toString());

    TestExecutionListener listener() {
        return new AllureJunitPlatform(new AllureLifecycle(this));
    }

    @Override
    public void write(TestResult result) {
        entry = result;
    }

    @Override
    public void write(TestResultContainer container) {
        // A container holds fixtures, and a property has none.
    }

    @Override
    public void write(String source, InputStream attachment) {
        // The only attachment is the trace, which save adds.
    }

    void save(JobResult result, RunFolder folder) {
        Job job = result.job();
        String name = job.rule() == null
                ? job.law().claim()
                : job.rule().id() + ": " + job.rule().summary();
        // Allure takes results with one history id for retries, and shows only the last. So that a pass cannot hide a
        // failure, the id holds the device, and a failure has one of its own for each seed.
        boolean failed = result.status() == JobResult.Status.FAILED;
        String history = ResultsUtils.md5(job.id() + (failed ? "/failed/" + job.seed() + "/" + job.tries() : ""));
        entry.setName(name)
                .setFullName(job.id())
                .setTestCaseName(name)
                .setTestCaseId(job.id())
                .setHistoryId(history)
                .setSteps(new ArrayList<>())
                .setStatus(
                        switch (result.status()) {
                            case PASSED -> Status.PASSED;
                            case FAILED -> Status.FAILED;
                            case SKIPPED -> Status.SKIPPED;
                        })
                .setStatusDetails(
                        new StatusDetails().setMessage(result.message().isEmpty() ? null : result.message()))
                .setDescriptionHtml(description(result, folder))
                .setLabels(List.of(
                        ResultsUtils.createParentSuiteLabel(job.device().id()),
                        ResultsUtils.createSuiteLabel(job.area()),
                        ResultsUtils.createSubSuiteLabel(job.rule() == null ? "properties" : "rules")))
                .setParameters(List.of(
                        ResultsUtils.createParameter("device", job.device().id()),
                        ResultsUtils.createParameter("seed", job.seed()).setExcluded(true),
                        ResultsUtils.createParameter("cases", result.cases()).setExcluded(true)));
        AllureResultsWriter files = new FileSystemResultsWriter(folder.allure());
        if (result.trace() != null) {
            String source = entry.getUuid() + "-attachment.txt";
            try (InputStream trace = Files.newInputStream(result.trace())) {
                files.write(source, trace);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            entry.setAttachments(List.of(new Attachment()
                    .setName("shrunk trace")
                    .setType("text/plain")
                    .setSource(source)));
        }
        files.write(entry);
    }

    private static String description(JobResult result, RunFolder folder) {
        List<String> lines = new ArrayList<>(List.of(result.job().law().claim() + "."));
        if (result.trace() != null) {
            lines.add("Replay: " + folder.replay(result.job(), result.trace()));
        }
        result.sources().forEach(source -> lines.add("Source: " + source));
        return lines.stream()
                .map(line ->
                        "<p>" + line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</p>")
                .collect(Collectors.joining());
    }
}
