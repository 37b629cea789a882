package dev.panelcert.spec.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceFilesTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aDeviceIsKnownByItsOwnIdOrElseByItsFolder() throws IOException {
        write("devices/a/device.toml", "device.id = 'Chip'");
        write("devices/B/device.toml", "not TOML");
        write("devices/c/notes.toml", "");
        assertThat(DeviceFiles.find(folder))
                .containsExactly(entry("b", folder.resolve("devices/B")), entry("chip", folder.resolve("devices/a")));
        Path twin = write("devices/d/device.toml", "device.id = 'chip'");
        assertThatThrownBy(() -> DeviceFiles.find(folder)).hasMessageContaining("both have the id chip");
        assertThatThrownBy(() -> DeviceFiles.find(twin)).hasMessageContaining("is not a folder");
    }

    @Test
    void everyTomlFileIsReadButHiddenOnes() throws IOException {
        for (String name : List.of("a.TOML", "device.toml", ".swap.toml", "notes.txt")) {
            write(name, name);
        }
        assertThat(DeviceFiles.in(folder).values())
                .extracting(bytes -> new String(bytes, UTF_8))
                .containsExactly("device.toml", "a.TOML");
        write("a.TOML", " ".repeat(4 << 20));
        assertThat(DeviceFiles.in(folder)).hasSize(2);
        write("a.TOML", " ".repeat((4 << 20) + 1));
        assertThatThrownBy(() -> DeviceFiles.in(folder)).hasMessageContaining("over the limit of 4 MB");
    }
}
