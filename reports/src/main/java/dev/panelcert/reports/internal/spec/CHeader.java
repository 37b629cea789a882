package dev.panelcert.reports.internal.spec;

import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Field;
import dev.panelcert.spec.internal.Parameter;
import dev.panelcert.spec.internal.Register;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A device's registers as macros for C and C++. Drivers depend on the names, so their scheme is permanent. */
public final class CHeader {
    private static final int LONGEST_MEANING = 40;

    private final StringBuilder out = new StringBuilder();
    private final Set<String> taken = new HashSet<>();
    private final String prefix;

    private CHeader(DeviceSpec device) {
        String id = identifier(device.id());
        prefix = (Character.isLetter(id.charAt(0)) ? id : "DEVICE_" + id) + "_";
    }

    /** The header's text. */
    public static String of(DeviceSpec device) {
        return new CHeader(device).write(device);
    }

    private String write(DeviceSpec device) {
        String guard = prefix + "REGISTERS_H";
        String count = prefix + "REGISTER_COUNT";
        taken.addAll(Set.of(guard, count));
        comment("The registers of the " + device.name() + ", from " + device.datasheet() + ".");
        comment("Written by panelcert spec export. Change the device's description, not this file.");
        out.append("#ifndef " + guard + "\n#define " + guard + "\n\n");
        // ISO C forbids a translation unit of macros alone.
        out.append("enum { " + count + " = " + device.map().registers().size() + " };\n");
        device.buses().stream()
                .mapToInt(BusSpec::address)
                .filter(each -> each >= 0)
                .distinct()
                .forEach(address -> define(prefix + "I2C_ADDRESS", Map.of("", hex(address))));
        device.map().registers().forEach(this::register);
        return out.append("\n#endif\n").toString();
    }

    private void register(Register register) {
        out.append('\n');
        comment(Words.join(
                "; ",
                register.label(),
                register.summary(),
                register.writable() ? "" : "read-only",
                register.readable() ? "" : "write-only",
                "source: " + register.source()));
        Map<String, String> macros = new LinkedHashMap<>(Map.of("", hex(register.address())));
        if (register.page() >= 0) {
            macros.put("_PAGE", register.page() + "u");
        }
        int length = register.parameters().size();
        if (register.documented()) {
            macros.put("_LENGTH", length + "u");
        }
        for (int i = 0; i < length; i++) {
            Parameter parameter = register.parameters().get(i);
            String index = length == 1 ? "" : Integer.toString(i);
            if (Words.reset(parameter) >= 0) {
                macros.put("_RESET" + index, hex(parameter.reset()));
            }
            if (parameter.fixedMask() != 0) {
                macros.put("_FIXED_MASK" + index, hex(parameter.fixedMask()));
                macros.put("_FIXED" + index, hex(parameter.fixed()));
            }
        }
        define(prefix + "REG_" + identifier(register.name()), macros);
        register.fields().forEach(field -> field(register, field));
    }

    private void field(Register register, Field field) {
        comment(Words.join(
                "; ",
                field.name() + " [" + Words.bits(field) + "]",
                field.summary(),
                Words.labelled("allowed ", Words.allowed(field.symbol()))));
        Map<String, String> macros = new LinkedHashMap<>();
        macros.put("_MASK", hex(field.mask()));
        macros.put("_SHIFT", field.lsb() + "u");
        if (register.parameters().size() > 1) {
            macros.put("_BYTE", field.parameter() + "u");
        }
        if (Words.reset(register, field) >= 0) {
            macros.put("_RESET", hex(Words.reset(register, field)));
        }
        String stem = define(prefix + identifier(field.name()), macros);
        Map<Integer, String> names = new LinkedHashMap<>();
        field.values().forEach((code, meaning) -> names.put(code, codeName(meaning)));
        names.forEach((code, name) -> {
            boolean shared = Collections.frequency(names.values(), name) > 1;
            // IS keeps a meaning such as "reset" or "mask" from passing for the field's own macro.
            define(stem + "_IS_" + name + (shared ? "_" + code : ""), Map.of("", hex(code)));
        });
    }

    /** Defines a family of macros under the first of STEM, STEM_2, STEM_3 that leaves them all free, and returns it. */
    private String define(String wanted, Map<String, String> macros) {
        String stem = wanted;
        for (int n = 2; macros.keySet().stream().map(stem::concat).anyMatch(taken::contains); n++) {
            stem = wanted + "_" + n;
        }
        for (Map.Entry<String, String> macro : macros.entrySet()) {
            taken.add(stem + macro.getKey());
            out.append(String.format(Locale.ROOT, "#define %-47s %s", stem + macro.getKey(), macro.getValue()))
                    .append('\n');
        }
        return stem;
    }

    /** No text may end the comment, open another or form a trigraph. */
    private void comment(String text) {
        out.append("/* ")
                .append(Pages.flat(text).replaceAll("\\*(?=/)|/(?=\\*)|\\?(?=\\?)", "$0 "))
                .append(" */\n");
    }

    private static String codeName(String meaning) {
        String name = identifier(
                meaning.replaceAll("(?<!\\w)[-\u2212](?=\\d)", " MINUS ").replace("µ", "u"));
        int cut = name.length() <= LONGEST_MEANING ? -1 : name.lastIndexOf('_', LONGEST_MEANING);
        return cut < 0 ? name : name.substring(0, cut);
    }

    private static String identifier(String text) {
        String name =
                text.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", "_").replaceAll("^_|_$", "");
        return name.isEmpty() ? "X" : name;
    }

    private static String hex(int value) {
        return String.format(Locale.ROOT, "0x%02Xu", value);
    }
}
