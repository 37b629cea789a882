package dev.panelcert.properties.internal.results;

import io.qameta.allure.FileSystemResultsWriter;
import io.qameta.allure.model.Attachment;
import io.qameta.allure.model.Stage;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.TestResult;
import io.qameta.allure.util.ResultsUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Files entries as Allure results, by device, area and rule. They hold no host name. */
final class AllureResults {
    static {
        // Allure would otherwise look the machine's name up, which can ask a name server.
        System.setProperty("allure.hostName", "none");
    }

    private final Path folder;
    private final String prefix;
    private final Path drafts;
    private final FileSystemResultsWriter writer;

    /** A result is written in {@code drafts}, and then moved into place. The files' names start with the prefix. */
    AllureResults(Path folder, String prefix, Path drafts) {
        this.folder = folder;
        this.prefix = prefix;
        this.drafts = drafts;
        writer = new FileSystemResultsWriter(drafts);
    }

    /**
     * Writes a result, in place of the entry's last. Allure takes results with one history id for retries, and shows
     * only the latest. So the id holds the device, and where the results are still {@code toBeMerged} with others, a
     * failure has an id of its own.
     */
    void write(Entry entry, boolean toBeMerged) {
        String uuid = uuid(entry);
        boolean apart = toBeMerged && entry.status().compareTo(Status.PASSED) > 0;
        TestResult result = new TestResult()
                .setUuid(uuid)
                .setName(entry.title())
                .setFullName(entry.id())
                .setTestCaseName(entry.title())
                .setTestCaseId(entry.id())
                .setHistoryId(ResultsUtils.md5(entry.id() + (apart ? "/" + entry.status() : "")))
                .setStage(Stage.FINISHED)
                .setStatus(io.qameta.allure.model.Status.fromValue(
                        (entry.status() == Status.UNREACHED || entry.status() == Status.WAIVED
                                        ? Status.SKIPPED
                                        : entry.status())
                                .label()))
                .setStatusDetails(new StatusDetails().setMessage(entry.message().isEmpty() ? null : entry.message()))
                .setDescriptionHtml(description(entry))
                .setLabels(List.of(
                        ResultsUtils.createParentSuiteLabel(entry.device()),
                        ResultsUtils.createSuiteLabel(entry.area())))
                .setParameters(List.of(ResultsUtils.createParameter("device", entry.device())));
        if (entry.started() > 0) {
            result.setStart(entry.started()).setStop(entry.started() + entry.millis());
        }
        Failure failure = entry.failure();
        if (failure != null && !failure.trace().isEmpty()) {
            String source = uuid + "-attachment.txt";
            Stored.writeText(folder.resolve(source), Failures.annotated(entry, failure));
            result.setAttachments(List.of(new Attachment()
                    .setName("shrunk trace")
                    .setType("text/plain")
                    .setSource(source)));
        }
        String name = uuid + "-result.json";
        writer.write(result);
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.move(drafts.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unwritten) {
            throw Stored.unwritable(folder, unwritten);
        }
    }

    void remove(Entry entry) {
        Stored.delete(List.of(folder.resolve(uuid(entry) + "-result.json")));
    }

    private String uuid(Entry entry) {
        return prefix + "-" + ResultsUtils.md5(entry.id());
    }

    private static String description(Entry entry) {
        List<String> lines = new ArrayList<>();
        if (entry.cases() > 0) {
            lines.add("Cases: " + entry.cases());
        }
        entry.rules().forEach((rule, counts) -> {
            if (entry.title().startsWith(rule + ":")) {
                lines.add(
                        "They met the rule " + counts.met() + " times, and tripped it " + counts.tripped() + " times.");
            }
        });
        if (entry.failure() != null) {
            lines.add("Replay: " + entry.failure().replay());
        }
        entry.sources().forEach(source -> lines.add("Source: " + source));
        return lines.stream()
                .map(line ->
                        "<p>" + line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</p>")
                .collect(Collectors.joining());
    }
}
