package dev.panelcert.cli;

import dev.panelcert.reports.internal.Ink;
import dev.panelcert.reports.internal.spec.CHeader;
import dev.panelcert.reports.internal.spec.Handbook;
import dev.panelcert.reports.internal.spec.Pages;
import dev.panelcert.reports.internal.spec.SpecJson;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.load.DeviceFiles;
import dev.panelcert.spec.internal.load.DeviceReader;
import dev.panelcert.spec.internal.toml.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.ScopeType;

/** {@code spec}: the device descriptions themselves. */
@CommandLine.Command(
        name = "spec",
        description = "List, show, export or lint the device descriptions.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {SpecCommand.Index.class, SpecCommand.Show.class, SpecCommand.Export.class, SpecCommand.Lint.class
        },
        footer = {
            "",
            "Examples:",
            "  panelcert spec show ID VGH",
            "  panelcert spec export ID --format c > registers.h",
            "  panelcert spec lint my-devices"
        })
final class SpecCommand {
    @Option(
            names = "--spec",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Your own devices, beside the bundled ones.")
    List<Path> folders = new ArrayList<>();

    private Devices devices() {
        Devices devices = Devices.bundled();
        for (Path folder : folders) {
            devices = devices.with(folder);
        }
        return devices;
    }

    @CommandLine.Command(name = "list", description = "List the devices.")
    static final class Index implements Command {
        @ParentCommand
        SpecCommand spec = new SpecCommand();

        @Override
        public Exit run(Terminal terminal) {
            Devices devices = spec.devices();
            List<List<String>> rows = new ArrayList<>(List.of(List.of("id", "registers", "rules", "chip")));
            Exit exit = Exit.PASS;
            for (String id : devices.ids()) {
                try {
                    DeviceSpec device = DeviceSpec.of(devices.load(id));
                    rows.add(List.of(
                            id,
                            "" + device.map().registers().size(),
                            "" + device.rules().size(),
                            device.name() + (device.summary().isEmpty() ? "" : ": " + device.summary())));
                } catch (BadInputException broken) {
                    terminal.tell("panelcert: " + id + ": " + broken.getMessage());
                    exit = Exit.UNJUDGED;
                }
            }
            terminal.out().print(Pages.columns("", rows));
            return exit;
        }
    }

    @CommandLine.Command(name = "show", description = "Show a device, or one thing in it.")
    static final class Show implements Command {
        private static final int MOST_ROWS = 16;

        @ParentCommand
        SpecCommand spec = new SpecCommand();

        @Parameters(
                index = "0",
                paramLabel = "ID",
                completionCandidates = DeviceOptions.Ids.class,
                description = "The chip, in any letter case.")
        String id = "";

        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "NAME",
                description = "A register, address (3A, or 1:0B with its page), field, quantity, pin, rule or erratum.")
        @Nullable
        String name;

        @Override
        public Exit run(Terminal terminal) {
            DeviceSpec device = DeviceSpec.of(spec.devices().load(id));
            terminal.out()
                    .print(Pages.text(
                            device,
                            name == null ? Handbook.whole(device, MOST_ROWS) : Handbook.only(device, name),
                            terminal.colour()));
            return Exit.PASS;
        }
    }

    @CommandLine.Command(name = "export", description = "Print a device as a C header, Markdown or JSON.")
    static final class Export implements Command {
        enum Form {
            C,
            MARKDOWN,
            JSON;

            /** As shell completion and messages offer it. */
            @Override
            public String toString() {
                return name().toLowerCase(Locale.ROOT);
            }
        }

        @ParentCommand
        SpecCommand spec = new SpecCommand();

        @Parameters(
                paramLabel = "ID",
                completionCandidates = DeviceOptions.Ids.class,
                description = "The chip, in any letter case.")
        String id = "";

        @Option(names = "--format", required = true, paramLabel = "c|markdown|json", description = "The form to print.")
        Form form = Form.JSON;

        @Override
        public Exit run(Terminal terminal) {
            DeviceSpec device = DeviceSpec.of(spec.devices().load(id));
            String text = switch (form) {
                case C -> CHeader.of(device);
                case MARKDOWN -> Pages.markdown(device, Handbook.whole(device, Integer.MAX_VALUE));
                case JSON -> SpecJson.of(device);
            };
            terminal.out().print(text);
            return Exit.PASS;
        }
    }

    @CommandLine.Command(
            name = "lint",
            description = "Report every problem of device descriptions, with file and line.",
            footer = {"", "Exit status: 0 clean, 1 at least one problem, 2 a folder could not be read."})
    static final class Lint implements Command {
        @ParentCommand
        SpecCommand spec = new SpecCommand();

        @Parameters(
                paramLabel = "DIR",
                description = "A device's folder, or a folder of them. With none, and no --spec, the bundled devices.")
        List<Path> given = new ArrayList<>();

        @Override
        public Exit run(Terminal terminal) {
            List<Path> folders = new ArrayList<>(given);
            folders.addAll(spec.folders);
            Exit exit = Exit.PASS;
            for (String id : folders.isEmpty() ? DeviceFiles.bundledIds() : List.<String>of()) {
                exit = exit.and(lint(terminal, id, DeviceFiles.bundled(id)));
            }
            for (Path folder : folders) {
                try {
                    for (Map.Entry<String, Path> device :
                            DeviceFiles.find(folder).entrySet()) {
                        exit = exit.and(lint(terminal, device.getKey(), DeviceFiles.in(device.getValue())));
                    }
                } catch (BadInputException unreadable) {
                    terminal.tell("panelcert: " + unreadable.getMessage());
                    exit = exit.and(Exit.UNJUDGED);
                }
            }
            return exit;
        }

        private static Exit lint(Terminal terminal, String id, Map<String, byte[]> files) {
            List<Problem> problems = DeviceReader.lint(id, files);
            problems.forEach(problem -> terminal.out().print(Ink.harmless(problem.toString()) + "\n"));
            String count = problems.isEmpty()
                    ? "no problems"
                    : problems.size() == 1 ? "1 problem" : problems.size() + " problems";
            terminal.out().print(Ink.harmless(id) + ": " + count + "\n");
            terminal.out().flush();
            return problems.isEmpty() ? Exit.PASS : Exit.FAIL;
        }
    }
}
