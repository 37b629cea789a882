package dev.panelcert.readers.internal;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.EventSink;
import dev.panelcert.model.Finding;
import dev.panelcert.model.internal.Remark;
import dev.panelcert.spec.Severity;
import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Image;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A memory image as the writes that would give the registers the same values. A write's line is its byte's offset. */
final class ImageSequence implements Sequence {
    private final DeviceSpec device;
    private final Image image;
    private final byte[] bytes;

    ImageSequence(DeviceSpec device, Image image, byte[] bytes) {
        this.device = device;
        this.image = image;
        this.bytes = bytes;
    }

    @Override
    public @Nullable String name() {
        return null;
    }

    @Override
    public String dialect() {
        return "memory-image";
    }

    @Override
    public void replay(EventSink sink) {
        Image.Hold hold = image.hold();
        if (hold != null) {
            select(sink, hold.page(), 0);
            sink.accept(new Event.Write(hold.address(), Bytes.of(hold.during())), 0);
        }
        for (Image.Run run : image.runs()) {
            select(sink, run.page(), run.at());
            for (int i = 0; i < run.length(); i++) {
                sink.accept(new Event.Write(run.address() + i, Bytes.of(bytes[run.at() + i] & 0xFF)), run.at() + i);
            }
        }
        if (hold != null) {
            select(sink, hold.page(), 0);
            sink.accept(new Event.Write(hold.address(), Bytes.of(hold.after())), 0);
        }
    }

    private void select(EventSink sink, int page, int line) {
        if (page >= 0) {
            sink.accept(select(page), line);
        }
    }

    private Event select(int page) {
        Symbol selector = Objects.requireNonNull(device.map().page());
        for (Register register : device.map().registers()) {
            for (Field field : register.fields()) {
                if (selector.equals(field.symbol())) {
                    int[] data = register.parameters().stream()
                            .mapToInt(each -> (each.reset() & ~each.fixedMask()) | each.fixed())
                            .toArray();
                    data[field.parameter()] = (data[field.parameter()] & ~field.mask()) | page << field.lsb();
                    return new Event.Write(register.address(), Bytes.of(data));
                }
            }
        }
        throw new IllegalStateException("no register holds " + selector.name());
    }

    @Override
    public List<Finding> findings() {
        String rule =
                Objects.requireNonNull(device.checks().get(Check.NOT_JUDGED)).id();
        List<Finding> notes = new ArrayList<>();
        for (Image.Unjudged part : image.unjudged()) {
            String what = part.length() == 1 ? "it is" : part.length() + " bytes from here are";
            notes.add(new AtByte(
                    part.at(),
                    new Remark(
                            rule,
                            Severity.NOTE,
                            0,
                            what + " not judged: " + part.reason(),
                            "",
                            device.cite(image.source()))));
        }
        return notes;
    }

    @Override
    public List<String> assumptions() {
        int padding = bytes.length - image.size();
        String loads = "the chip loads this " + image.name() + " image as a whole, and the host changes no register";
        return padding == 0 ? List.of(loads) : List.of(loads, "the last " + padding + " bytes are padding");
    }

    @Override
    public Finding locate(Finding finding) {
        // Line 0 is also that of a finding with no place, such as one about a mode given beside the file.
        boolean placed = finding.line() > 0
                || image.runs().stream()
                        .filter(run -> run.at() == 0)
                        .map(run -> device.map().find(run.page(), run.address()))
                        .anyMatch(first -> first != null && finding.message().contains(first.label()));
        return placed && finding.offset() < 0 ? new AtByte(finding.line(), finding) : finding;
    }

    private record AtByte(long offset, Finding found) implements Finding {
        @Override
        public String rule() {
            return found.rule();
        }

        @Override
        public Severity severity() {
            return found.severity();
        }

        @Override
        public int line() {
            return 0;
        }

        @Override
        public long picoseconds() {
            return 0;
        }

        @Override
        public long count() {
            return found.count();
        }

        @Override
        public String message() {
            return "byte " + offset + " (" + Register.hex((int) offset) + "): " + found.message();
        }

        @Override
        public String fix() {
            return found.fix();
        }

        @Override
        public String source() {
            return found.source();
        }

        @Override
        public String softenedBy() {
            return found.softenedBy();
        }
    }
}
