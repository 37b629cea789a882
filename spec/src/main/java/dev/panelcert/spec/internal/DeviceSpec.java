package dev.panelcert.spec.internal;

import dev.panelcert.spec.Device;
import dev.panelcert.spec.Rule;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is known of one chip.
 *
 * @param assumes what the description takes as given, for every result to list
 * @param symbols by slot
 * @param pins straps too
 * @param dsi its packet layer, or null
 * @param limits those of the curves too
 * @param ruleSpecs every rule of the model, by index
 * @param files what it was read from, by name
 */
public record DeviceSpec(
        String id,
        String name,
        String datasheet,
        String summary,
        List<String> assumes,
        Formula outputsOn,
        List<Symbol> symbols,
        List<Rail> rails,
        List<Pin> pins,
        List<State> states,
        List<BusSpec> buses,
        RegisterMap map,
        @Nullable Image image,
        List<Quantity> quantities,
        List<Curve> curves,
        @Nullable Picture picture,
        Map<Check, RuleSpec> checks,
        @Nullable DsiSpec dsi,
        List<Gate> gates,
        List<Limit> limits,
        List<Interval> intervals,
        List<Wait> waits,
        List<Effect> effects,
        List<RuleSpec> ruleSpecs,
        List<Erratum> errata,
        List<Practice> practices,
        @Nullable Calls calls,
        Map<String, byte[]> files,
        List<Fact> facts)
        implements Device {

    /** The inside of a device. */
    public static DeviceSpec of(Device device) {
        return (DeviceSpec) device;
    }

    @Override
    public List<Rule> rules() {
        return Collections.unmodifiableList(ruleSpecs);
    }

    /** A section as findings cite it. */
    public String cite(String source) {
        return source.isEmpty() ? datasheet : datasheet + ", " + source;
    }

    /** The pin that resets the chip, or null. */
    public @Nullable Pin resetPin() {
        for (Pin pin : pins) {
            if (pin.resetsAt() >= 0) {
                return pin;
            }
        }
        return null;
    }

    /** Whether the chip has power, drives the panel and is not known to blank it. */
    public boolean showsPicture(double[] slots) {
        return slots[Signal.POWERED.slot()] == 1
                && outputsOn.holds(slots)
                && (picture == null
                        || picture.stages().stream()
                                .noneMatch(stage -> stage.action() == Picture.Plain.BLANK
                                        && stage.when().holds(slots)));
    }

    /** The value of every symbol at the start of a fragment: powered at typical levels, and reset long ago. */
    public double[] resetValues() {
        double[] slots = new double[symbols.size()];
        Arrays.fill(slots, Double.NaN);
        slots[Signal.POWERED.slot()] = 1;
        for (Rail rail : rails) {
            slots[rail.symbol().slot()] = rail.typical();
        }
        for (Pin pin : pins) {
            slots[pin.symbol().slot()] = pin.resetsAt() >= 0 ? 1 - pin.resetsAt() : pin.assumed();
        }
        for (State state : states) {
            slots[state.symbol().slot()] = state.fragment();
        }
        for (Register register : map.registers()) {
            for (Parameter parameter : register.parameters()) {
                for (Field field : parameter.fields()) {
                    if (field.symbol() != null && (parameter.known() & field.mask()) == field.mask()) {
                        slots[field.symbol().slot()] = field.extract(parameter.reset());
                    }
                }
            }
        }
        return slots;
    }

    // A device is a key for caches, and comparing whole datasheets would be slow.
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
