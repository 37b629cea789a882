package dev.panelcert.properties.internal.certify;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A running command, with all that it starts. Java loses sight of a process whose parent has died, so the command gets
 * a process group of its own where {@code setsid} is installed, and its descendants are noted while it lives.
 */
final class Child implements AutoCloseable {
    private static final int KEPT_OF_STDERR = 2048;
    private static final long GRACE_MILLIS = 500;

    final Process process;

    private final boolean grouped;
    private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
    private final Thread drain = new Thread(this::drain, "adapter stderr");
    private final Thread onExit = new Thread(this::kill, "adapter clean-up");
    private volatile byte[] stderr = new byte[0];

    Child(List<String> command) {
        String program = command.get(0);
        if (File.separatorChar == '/' && find(program) == null) {
            throw new AdapterFailure("cannot start the adapter: " + program + whyNot(program));
        }
        Path setsid = find("setsid");
        grouped = setsid != null;
        List<String> words = new ArrayList<>(setsid == null ? List.of() : List.of(setsid.toString(), "--"));
        words.addAll(command);
        try {
            process = new ProcessBuilder(words).start();
        } catch (IOException failure) {
            throw new AdapterFailure("cannot start the adapter: " + failure.getMessage());
        }
        Runtime.getRuntime().addShutdownHook(onExit);
        drain.setDaemon(true);
        drain.start();
    }

    private static @Nullable Path find(String program) {
        String folders = program.contains("/") ? "" : System.getenv().getOrDefault("PATH", "/usr/bin:/bin");
        try {
            return Arrays.stream(folders.split(File.pathSeparator, -1))
                    .map(folder -> Path.of(folder).resolve(program))
                    .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                    .findFirst()
                    .orElse(null);
        } catch (InvalidPathException notAName) {
            return null;
        }
    }

    private static String whyNot(String program) {
        if (!new File(program).exists()) {
            return (program.contains("/") ? " does not exist" : " is not on the PATH")
                    + (program.contains(" ") ? "; give the command and its arguments as separate words" : "");
        }
        return new File(program).isFile() && new File(program).canExecute()
                ? " is not on the PATH; write ./" + program
                : " is not an executable file; use chmod +x, or put its interpreter first";
    }

    /** A driver may log without end, so only the last of it is kept. */
    private void drain() {
        byte[] buffer = new byte[1 << 16];
        try (InputStream stream = process.getErrorStream()) {
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                byte[] old = stderr;
                int fresh = Math.min(count, KEPT_OF_STDERR);
                int kept = Math.min(old.length, KEPT_OF_STDERR - fresh);
                byte[] tail = Arrays.copyOfRange(old, old.length - kept, old.length + fresh);
                System.arraycopy(buffer, count - fresh, tail, kept, fresh);
                stderr = tail;
            }
        } catch (IOException closed) {
            // What came before is all there is.
        }
    }

    String stderr() {
        return new String(stderr, StandardCharsets.UTF_8);
    }

    void noteDescendants() {
        descendants.removeIf(each -> !each.isAlive());
        if (process.isAlive()) {
            process.descendants().forEach(descendants::add);
        }
    }

    /** How it ended, in words, or null if it runs on. */
    @Nullable
    String ending() {
        if (!waitFor(process)) {
            return null;
        }
        int status = process.exitValue();
        return "exited with status " + status
                + (status > 128 && status < 160 ? " (signal " + (status - 128) + ")" : "");
    }

    private static boolean waitFor(Process process) {
        try {
            return process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void kill() {
        noteDescendants();
        if (grouped) {
            try {
                waitFor(new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + process.pid())
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start());
            } catch (IOException noShell) {
                // Those that were noted are still ended below.
            }
        }
        process.toHandle().destroyForcibly();
        for (ProcessHandle each : descendants) {
            if (each.isAlive()) {
                each.descendants().forEach(ProcessHandle::destroyForcibly);
                each.destroyForcibly();
            }
        }
        waitFor(process);
    }

    @Override
    public void close() {
        kill();
        try {
            drain.join(GRACE_MILLIS);
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (IllegalStateException exiting) {
            // The hook is running, and does the same.
        }
    }
}
