package dev.panelcert.model.internal;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.model.Model;
import dev.panelcert.model.Outcome;
import dev.panelcert.model.Setup;
import dev.panelcert.model.internal.dsi.PacketSink;
import dev.panelcert.model.internal.dsi.PacketWords;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.Signal;
import dev.panelcert.spec.internal.State;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** A run that also decodes each event into fields, their meanings and the levels that they set. */
public final class Explainer implements Model, PacketSink {
    private static final int MOST_LANES = 4;

    private final DeviceSpec device;
    private final Chip chip;
    private final Consumer<Step> steps;
    private final List<String> labels = new ArrayList<>();
    private final List<String> details = new ArrayList<>();
    private final Set<Symbol> touched = new HashSet<>();

    public Explainer(Device device, Setup setup, boolean strict, Consumer<Step> steps) {
        this.device = DeviceSpec.of(device);
        this.steps = steps;
        chip = new Chip(device, setup, strict);
        chip.observe(this::decode);
        chip.observePackets(details::add);
    }

    @Override
    public void accept(Event event, int line) {
        explain(event, line, () -> chip.accept(event, line));
    }

    @Override
    public void transmission(byte[] bytes, int from, int to, long offset) {
        explain(new Event.Dsi(Event.Dsi.Link.HS, Bytes.copyOf(bytes, from, to)), 0, () -> {
            details.add("at byte " + offset);
            chip.transmission(bytes, from, to, offset);
        });
    }

    private void explain(Event event, int line, Runnable judge) {
        double[] before = chip.slots();
        labels.clear();
        details.clear();
        touched.clear();
        judge.run();
        double[] after = chip.slots();
        double lanes = after[Signal.LANES.slot()];
        if (event instanceof Event.Dsi dsi && dsi.link() == Event.Dsi.Link.HS && lanes > 1 && lanes <= MOST_LANES) {
            details.addAll(PacketWords.lanes(dsi.packets(), (int) lanes));
        }
        for (State state : device.states()) {
            int slot = state.symbol().slot();
            if (Double.compare(before[slot], after[slot]) != 0) {
                details.add(state.symbol().name() + " = " + Unit.NONE.format(after[slot]));
            }
        }
        for (Pin pin : device.pins()) {
            int slot = pin.symbol().slot();
            String meaning = pin.values().get((int) after[slot]);
            if (Double.compare(before[slot], after[slot]) != 0 && meaning != null) {
                details.add(pin.symbol().name() + ": " + meaning);
            }
        }
        for (Quantity quantity : device.quantities()) {
            double value = quantity.formula().eval(after);
            boolean moved =
                    Double.compare(quantity.formula().eval(before), value) != 0 || touched.contains(quantity.code());
            if (quantity.shown() && moved && !Double.isNaN(value)) {
                details.add(quantity.name() + " = " + quantity.formula().unit().format(value));
            }
        }
        steps.accept(new Step(event, line, chip.time(), title(event, before), List.copyOf(details)));
    }

    private String title(Event event, double[] before) {
        int address = event instanceof Event.Write write
                ? write.address()
                : event instanceof Event.Read read ? read.address() : -1;
        if (!labels.isEmpty() || address < 0) {
            return labels.size() > 2
                    ? labels.get(0) + " to " + labels.get(labels.size() - 1)
                    : String.join(", ", labels);
        }
        Symbol page = device.map().page();
        Register register = device.map()
                .find(page == null || Double.isNaN(before[page.slot()]) ? -1 : (int) before[page.slot()], address);
        return register == null ? "not in the datasheet" : register.label() + ", which the chip ignores here";
    }

    private void decode(Access access) {
        Register register = Objects.requireNonNull(access.register);
        labels.add(register.label());
        for (Field field : register.fields()) {
            if (field.parameter() < access.count && !(access.write && field.readOnly())) {
                int code = field.extract(access.get(field.parameter()));
                String meaning =
                        field.allows(code) ? field.values().getOrDefault(code, field.summary()) : "not a defined code";
                details.add(field.name() + " = " + code + (meaning.isEmpty() ? "" : " (" + meaning + ")"));
                if (field.symbol() != null) {
                    touched.add(field.symbol());
                }
            }
        }
    }

    @Override
    public Outcome finish() {
        return chip.finish();
    }
}
