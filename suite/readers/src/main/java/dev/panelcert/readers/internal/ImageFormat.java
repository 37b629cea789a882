package dev.panelcert.readers.internal;

import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Image;
import dev.panelcert.spec.internal.Register;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The content of a memory that the chip loads its registers from, laid out as the device's {@code [image]} says. */
final class ImageFormat implements Format {
    private static final int LARGEST = 16 << 20;
    private static final Set<String> NAMES = Set.of("bin", "eep", "eeprom", "img", "rom");
    private static final Set<String> CAPTURES = Set.of("dsi", "sr");

    /** An image has no mark of its own, so nothing is one unless the device has a layout. */
    @Override
    public boolean recognises(Input input) {
        return false;
    }

    @Override
    public boolean recognises(Input input, ReadOptions options) {
        Image image = options.device() == null
                ? null
                : DeviceSpec.of(options.device()).image();
        if (image == null || CAPTURES.contains(input.extension())) {
            return false;
        }
        if (input.isBinary()) {
            return true;
        }
        // Some images pass for text: a blank one, or one with few control characters.
        byte[] head = bytes(input, image.size() + 1);
        boolean raw = false;
        for (byte each : head) {
            raw |= each == 0 || each == -1;
        }
        return raw && (head.length == image.size() || NAMES.contains(input.extension()));
    }

    @Override
    public List<Sequence> read(Input input, ReadOptions options) {
        DeviceSpec device = DeviceSpec.of(Objects.requireNonNull(options.device()));
        Image image = Objects.requireNonNull(device.image());
        byte[] bytes = bytes(input, LARGEST + 1);
        String what = "the " + device.name() + "'s " + image.name() + " image";
        String cited = " (" + device.cite(image.source()) + ")";
        if (bytes.length < image.size() || bytes.length > LARGEST) {
            throw new BadInputException("this binary file has "
                    + (bytes.length > LARGEST ? "over " + LARGEST : bytes.length) + " bytes, but " + what + " has "
                    + image.size() + cited + "; give the whole image, from byte 0");
        }
        for (Image.Fixed fixed : image.fixed()) {
            int found = bytes[fixed.at()] & 0xFF;
            if (found != fixed.value()) {
                throw new BadInputException("byte " + fixed.at() + " is " + Register.hex(found) + ", but in " + what
                        + " it is " + Register.hex(fixed.value()) + cited
                        + "; check that the memory is programmed, and that the file holds it from byte 0, in order");
            }
        }
        for (int at = image.size(); at < bytes.length; at++) {
            if (bytes[at] != 0 && bytes[at] != -1) {
                throw new BadInputException("this binary file has " + bytes.length + " bytes, but " + what + " has "
                        + image.size() + cited + ", and byte " + at + " is " + Register.hex(bytes[at] & 0xFF)
                        + "; only FFh or 00h may pad an image, so cut the file if the rest is other data");
            }
        }
        return List.of(new ImageSequence(device, image, bytes));
    }

    private static byte[] bytes(Input input, int most) {
        try (InputStream in = Files.newInputStream(input.path())) {
            return in.readNBytes(most);
        } catch (IOException failure) {
            throw Input.unreadable(failure);
        }
    }
}
