package dev.panelcert.reports.internal.spec;

import static dev.panelcert.reports.internal.spec.Chapter.entry;
import static dev.panelcert.reports.internal.spec.Words.join;
import static dev.panelcert.reports.internal.spec.Words.labelled;

import dev.panelcert.reports.internal.spec.Chapter.Entry;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Image;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The entries of the handbook that say where bits and bytes lie. */
final class RegisterTables {
    private RegisterTables() {}

    static Entry register(Register register) {
        String hex = Register.hex(register.address());
        String digits = hex.substring(0, 2);
        List<String> names = new ArrayList<>(List.of(register.name(), hex, digits, "0x" + digits));
        if (register.page() >= 0) {
            names.addAll(List.of(register.page() + ":" + digits, register.page() + ":" + hex));
        }
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("byte", "bits", "field", "reset", "allowed", "meaning")));
        for (Field field : register.fields()) {
            int reset = Words.reset(register, field);
            names.add(field.name());
            rows.add(List.of(
                    Integer.toString(field.parameter() + 1),
                    Words.bits(field),
                    field.name(),
                    reset < 0 ? "?" : Integer.toString(reset),
                    Words.allowed(field.symbol()),
                    join(
                            "; ",
                            field.summary(),
                            field.readOnly() ? "read-only" : "",
                            labelled("reads as ", field.value()),
                            Words.meanings(field.values()))));
        }
        List<Parameter> bytes = register.parameters();
        String resets = bytes.stream()
                .map(Words::reset)
                .map(each -> each < 0 ? "??" : Register.hex(each))
                .collect(Collectors.joining(" "));
        String fixed = bytes.stream().map(RegisterTables::fixed).collect(Collectors.joining(" "));
        String shape = join(
                "; ",
                !register.writable() ? "read-only" : register.readable() ? "read and write" : "write-only",
                !register.documented()
                        ? "data not documented"
                        : bytes.size() + (bytes.size() == 1 ? " byte" : " bytes"),
                resets.contains("h") ? "reset " + resets : "",
                fixed.matches("[x ]*") ? "" : "fixed bits " + fixed);
        return entry(
                register.label() + (register.page() < 0 ? "" : ", page " + register.page()),
                names,
                register.source(),
                List.of(register.summary(), shape),
                rows);
    }

    private static String fixed(Parameter parameter) {
        StringBuilder pattern = new StringBuilder();
        for (int bit = 0x80; bit > 0; bit >>= 1) {
            pattern.append((parameter.fixedMask() & bit) == 0 ? 'x' : (parameter.fixed() & bit) == 0 ? '0' : '1');
        }
        return pattern.toString();
    }

    static Entry image(Image image) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("offset", "bytes", "content")));
        image.fixed().forEach(each -> rows.add(List.of("" + each.at(), "1", "always " + Register.hex(each.value()))));
        image.runs()
                .forEach(each -> rows.add(List.of(
                        "" + each.at(),
                        "" + each.length(),
                        "registers from " + Register.hex(each.address())
                                + (each.page() < 0 ? "" : " of page " + each.page()))));
        image.unjudged()
                .forEach(each -> rows.add(List.of("" + each.at(), "" + each.length(), "not judged: " + each.reason())));
        return entry(
                image.name(),
                List.of(image.name(), "image"),
                image.source(),
                List.of(image.summary(), image.size() + " bytes"),
                rows);
    }
}
