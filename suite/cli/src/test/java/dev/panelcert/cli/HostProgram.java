package dev.panelcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Builds and runs the adapters. A test that needs a missing program is skipped. */
record HostProgram(Path folder) {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    static void need(String program) {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(directory -> Files.isExecutable(Path.of(directory, program))),
                program + " is not installed");
    }

    /** Compiles with every warning as an error, and gives the program's path. Paths count from the project's root. */
    String build(String compiler, String... arguments) throws Exception {
        need(compiler.contains("/") ? "gcc" : compiler);
        String program = Files.createTempFile(folder, "adapter", "").toString();
        List<String> command = new ArrayList<>(List.of(
                compiler.contains("/") ? ROOT.resolve(compiler).toString() : compiler,
                "-Wall",
                "-Wextra",
                "-Werror",
                "-Iadapters/c",
                "-o",
                program));
        command.addAll(List.of(arguments));
        Run run = run("", command);
        assertThat(run.status()).as(run.err()).isZero();
        return program;
    }

    String source(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** Plays panelcert's side from a script. */
    Run talk(String program, String... lines) throws Exception {
        return run(String.join("\n", lines) + "\n", List.of(program));
    }

    private Run run(String input, List<String> command) throws Exception {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = new ProcessBuilder(command)
                .directory(ROOT.toFile())
                .redirectInput(new File(source("in.txt", input)))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
