package dev.panelcert.reports.internal.spec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.panelcert.spec.internal.Calls;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Pin;
import dev.panelcert.spec.internal.Quantity;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Softening;
import dev.panelcert.spec.internal.dsi.DsiSpec;
import dev.panelcert.spec.internal.dsi.Protocol;
import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.toml.Table;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A device as JSON, format 1. Every key is permanent and always there; null is unknown, or does not apply. */
public final class SpecJson {
    private SpecJson() {}

    /** The document's text. */
    public static String of(DeviceSpec device) {
        StringWriter out = new StringWriter();
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(json, device(device));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return out + "\n";
    }

    private static Node device(DeviceSpec device) {
        Symbol page = device.map().page();
        return new Node()
                .put("format", 1)
                .put("id", device.id())
                .put("name", device.name())
                .put("datasheet", device.datasheet())
                .put("summary", device.summary())
                .put("assumes", device.assumes())
                .put("page_field", page == null ? null : page.name())
                .each(
                        "buses",
                        device.buses(),
                        bus -> new Node()
                                .put("kind", bus.kind())
                                .index("address", bus.address())
                                .cited(bus.summary(), bus.source()))
                .each(
                        "rails",
                        device.rails(),
                        rail -> new Node()
                                .put("name", rail.symbol().name())
                                .put("aliases", rail.aliases())
                                .put("typical_v", rail.typical())
                                .put("required", rail.required())
                                .cited(rail.summary(), rail.source()))
                .each("pins", device.pins(), SpecJson::pin)
                .each("registers", device.map().registers(), SpecJson::register)
                .put("dsi", device.dsi() == null ? null : dsi(device.dsi()))
                .each("quantities", device.quantities(), quantity -> quantity(device, quantity))
                .each(
                        "curves",
                        device.curves(),
                        curve -> new Node()
                                .put("name", curve.name())
                                .put("resistors", curve.resistors())
                                .each(
                                        "taps",
                                        curve.taps(),
                                        tap -> new Node()
                                                .put("code", tap.code())
                                                .put("formula", tap.level().toString()))
                                .cited(curve.summary(), curve.source()))
                .each(
                        "rules",
                        ruleSpecs(device),
                        rule -> new Node()
                                .put("id", rule.id())
                                .put("area", rule.area())
                                .put("severity", rule.severity().label())
                                .put("fix", rule.fix())
                                .cited(rule.summary(), rule.source()))
                .each(
                        "errata",
                        device.errata(),
                        erratum -> new Node()
                                .put("id", erratum.id())
                                .put("says", erratum.says())
                                .put("reading", erratum.reading())
                                .put("softens", rules(erratum.softens()))
                                .put("source", erratum.source()))
                .each(
                        "practices",
                        device.practices(),
                        practice -> new Node()
                                .put("id", practice.id())
                                .put("evidence", practice.evidence())
                                .put("softens", rules(practice.softens()))
                                .cited(practice.summary(), practice.source()))
                .each(
                        "not_judged",
                        device.facts(),
                        fact -> new Node()
                                .put("name", fact.name())
                                .put("group", fact.group())
                                .put("min", fact.min())
                                .put("typ", fact.typ())
                                .put("max", fact.max())
                                .put("reason", fact.notJudged())
                                .cited(fact.summary(), fact.source()));
    }

    private static List<RuleSpec> ruleSpecs(DeviceSpec device) {
        Calls calls = device.calls();
        return Stream.concat(device.ruleSpecs().stream(), calls == null ? Stream.empty() : calls.rules().stream())
                .toList();
    }

    private static Node dsi(DsiSpec dsi) {
        return new Node()
                .put("channel", dsi.channel())
                .each(
                        "data_types",
                        DsiTables.types(dsi),
                        each -> new Node()
                                .put("code", each.type().code())
                                .put("name", each.type().name())
                                .put("use", each.use())
                                .put("long", each.type().isLong()))
                .put(
                        "error_bits",
                        Protocol.dsi().errors().stream()
                                .map(Protocol.ErrorBit::name)
                                .toList())
                .index("error_register", dsi.errorRegister())
                .index("error_flag_register", dsi.errorFlagRegister())
                .put("source", dsi.source());
    }

    private static Node pin(Pin pin) {
        Node node = new Node()
                .put("name", pin.symbol().name())
                .put("aliases", pin.aliases())
                .put("kind", Table.word(pin.symbol().kind()))
                .put("width", pin.width())
                .index("resets_at", pin.resetsAt())
                .put("assumed", pin.assumed());
        return codes(node, pin.symbol(), pin.values()).cited(pin.summary(), pin.source());
    }

    private static Node register(Register register) {
        return new Node()
                .put("name", register.name())
                .index("page", register.page())
                .put("address", register.address())
                .put("access", Table.word(register.access()))
                .put("documented", register.documented())
                .each(
                        "bytes",
                        register.parameters(),
                        each -> new Node()
                                .index("reset", Words.reset(each))
                                .put("fixed_mask", each.fixedMask())
                                .put("fixed", each.fixed()))
                .each("fields", register.fields(), field -> field(register, field))
                .cited(register.summary(), register.source());
    }

    private static Node field(Register register, Field field) {
        Node node = new Node()
                .put("name", field.name())
                .put("byte", field.parameter())
                .put("msb", field.msb())
                .put("lsb", field.lsb())
                .index("reset", Words.reset(register, field))
                .put("read_only", field.readOnly() || !register.writable());
        return codes(node, field.symbol(), field.values()).put("summary", field.summary());
    }

    private static Node codes(Node node, @Nullable Symbol symbol, Map<Integer, String> values) {
        return node.put(
                        "allowed",
                        symbol == null || symbol.allowed() == null
                                ? null
                                : symbol.allowed().list())
                .each(
                        "values",
                        values.entrySet(),
                        each -> new Node().put("code", each.getKey()).put("meaning", each.getValue()));
    }

    private static Node quantity(DeviceSpec device, Quantity quantity) {
        Symbol code = quantity.code();
        return new Node()
                .put("name", quantity.name())
                .put("unit", quantity.formula().unit().symbol())
                .put("formula", quantity.formula())
                .put("reset", quantity.formula().eval(device.resetValues()))
                .put("code", code == null ? null : code.name())
                .each(
                        "table",
                        Words.levels(device, quantity).entrySet(),
                        row -> new Node().put("code", row.getKey()).put("value", row.getValue()))
                .cited(quantity.summary(), quantity.source());
    }

    private static List<String> rules(List<Softening> softens) {
        return softens.stream().map(each -> each.rule().id()).distinct().toList();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Node node) {
            json.writeStartObject();
            for (Map.Entry<String, @Nullable Object> member : node.members.entrySet()) {
                json.writeFieldName(member.getKey());
                write(json, member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            // Twelve digits drop the noise of binary arithmetic.
            json.writeNumber(new BigDecimal(number.doubleValue(), new MathContext(12))
                    .stripTrailingZeros()
                    .toPlainString());
        } else if (value == null || value instanceof Number) {
            json.writeNull();
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else {
            json.writeString(value.toString());
        }
    }

    private static final class Node {
        private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

        Node put(String key, @Nullable Object value) {
            members.put(key, value);
            return this;
        }

        Node index(String key, int value) {
            return put(key, value < 0 ? null : value);
        }

        <T> Node each(String key, Collection<T> items, Function<T, Node> node) {
            return put(key, items.stream().map(node).toList());
        }

        Node cited(String summary, String source) {
            return put("summary", summary).put("source", source);
        }
    }
}
