package dev.panelcert.spec.internal.load;

import dev.panelcert.spec.internal.Image;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.toml.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the layout of a memory image, which must account for every byte once. */
final class ImageReader {
    private static final int LARGEST = 1 << 16;

    private final BitSet claimed = new BitSet();
    private final int size;

    private ImageReader(int size) {
        this.size = size;
    }

    static @Nullable Image read(@Nullable Table table, RegisterMap map) {
        return table == null ? null : new ImageReader(table.integer("size", 1, LARGEST)).image(table, map);
    }

    private Image image(Table table, RegisterMap map) {
        List<Image.Fixed> fixed = new ArrayList<>();
        for (Table each : table.tables("fixed")) {
            fixed.add(new Image.Fixed(claim(each, 1), each.integer("value", 0, 0xFF)));
        }
        List<Image.Run> runs = new ArrayList<>();
        for (Table each : table.tables("runs")) {
            runs.add(run(each, map));
        }
        List<Image.Unjudged> unjudged = new ArrayList<>();
        for (Table each : table.tables("not_judged")) {
            int length = each.integer("length", 1, LARGEST, 1);
            unjudged.add(new Image.Unjudged(claim(each, length), length, each.text("reason")));
        }
        if (claimed.nextClearBit(0) < size) {
            table.problem(
                    "size", "byte " + claimed.nextClearBit(0) + " is in none of `fixed`, `runs` and `not_judged`");
        }
        return new Image(
                table.text("name"),
                size,
                List.copyOf(fixed),
                List.copyOf(runs),
                table.has("hold") ? hold(table.table("hold"), map) : null,
                List.copyOf(unjudged),
                table.text("summary", ""),
                table.text("source"));
    }

    private Image.Run run(Table table, RegisterMap map) {
        int length = table.integer("length", 1, 0x100, 1);
        Image.Run run = new Image.Run(
                claim(table, length), length, table.integer("page", 0, 0xFF, -1), table.integer("address", 0, 0xFF));
        checkWritable(table, map, run.page(), run.address(), length);
        return run;
    }

    private static Image.Hold hold(Table table, RegisterMap map) {
        Image.Hold hold = new Image.Hold(
                table.integer("page", 0, 0xFF, -1),
                table.integer("address", 0, 0xFF),
                table.integer("during", 0, 0xFF),
                table.integer("after", 0, 0xFF));
        checkWritable(table, map, hold.page(), hold.address(), 1);
        return hold;
    }

    private static void checkWritable(Table table, RegisterMap map, int page, int first, int length) {
        if (page >= 0 && map.page() == null) {
            table.problem("page", "this has a page, but [interface] names no `page` field");
        }
        for (int address = first; address < first + length; address++) {
            Register register = map.find(page, address);
            if (register == null
                    || !register.writable()
                    || register.parameters().size() != 1) {
                table.problem(
                        "address",
                        "this reaches " + Register.hex(address) + ", which is no writable one-byte register");
                return;
            }
        }
    }

    private int claim(Table table, int length) {
        int at = table.integer("at", 0, LARGEST);
        int taken = claimed.nextSetBit(at);
        if (at + length > size) {
            table.problem("at", "byte " + (at + length - 1) + " lies beyond the image's " + size + " bytes");
        } else if (taken >= 0 && taken < at + length) {
            table.problem("at", "byte " + taken + " is described twice");
        }
        claimed.set(at, at + length);
        return at;
    }
}
