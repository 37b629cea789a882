package dev.panelcert.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.load.DeviceFiles;
import dev.panelcert.spec.internal.load.DeviceReader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BundledDevicesTest {
    private static final Path FOLDER = Path.of("devices");

    static List<String> ids() {
        return Devices.bundled().ids();
    }

    @Test
    void theIndexListsEveryFolder() {
        assertThat(ids())
                .containsExactlyInAnyOrderElementsOf(DeviceFiles.find(FOLDER).keySet());
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyFileOfTheFolderIsLoaded(String id) {
        assertThat(DeviceFiles.bundled(id)).hasSameSizeAs(DeviceFiles.in(FOLDER.resolve(id)));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void loadsAndCitesASectionForEveryErrorAndWarning(String id) {
        DeviceSpec device = DeviceReader.read(id, DeviceFiles.bundled(id)).orThrow();
        assertThat(device.rules())
                .filteredOn(rule ->
                        rule.severity() != Severity.NOTE && rule.source().equals(device.datasheet()))
                .extracting(Rule::id)
                .isEmpty();
    }
}
