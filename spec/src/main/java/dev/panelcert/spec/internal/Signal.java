package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Symbol;
import dev.panelcert.spec.internal.formula.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that every device has. Each one's slot is its position here. */
public enum Signal {
    POWERED("powered", Symbol.Kind.STATE, Unit.NONE),
    VIDEO_ON("video.on", Symbol.Kind.VIDEO, Unit.NONE),
    PCLK("video.pclk", Symbol.Kind.VIDEO, Unit.HERTZ),
    HACTIVE("video.hactive", Symbol.Kind.VIDEO, Unit.NONE),
    HFP("video.hfp", Symbol.Kind.VIDEO, Unit.NONE),
    HSYNC("video.hsync", Symbol.Kind.VIDEO, Unit.NONE),
    HBP("video.hbp", Symbol.Kind.VIDEO, Unit.NONE),
    VACTIVE("video.vactive", Symbol.Kind.VIDEO, Unit.NONE),
    VFP("video.vfp", Symbol.Kind.VIDEO, Unit.NONE),
    VSYNC("video.vsync", Symbol.Kind.VIDEO, Unit.NONE),
    VBP("video.vbp", Symbol.Kind.VIDEO, Unit.NONE),
    HPOL("video.hpol", Symbol.Kind.VIDEO, Unit.NONE),
    VPOL("video.vpol", Symbol.Kind.VIDEO, Unit.NONE),
    DEPOL("video.depol", Symbol.Kind.VIDEO, Unit.NONE),
    EDGE("video.edge", Symbol.Kind.VIDEO, Unit.NONE),
    BPP("video.bpp", Symbol.Kind.VIDEO, Unit.NONE),
    HTOTAL("video.htotal", Symbol.Kind.VIDEO, Unit.NONE),
    VTOTAL("video.vtotal", Symbol.Kind.VIDEO, Unit.NONE),
    FRAME("video.frame", Symbol.Kind.VIDEO, Unit.NONE),
    TOLERANCE("video.tolerance", Symbol.Kind.VIDEO, Unit.HERTZ),
    DE("video.de", Symbol.Kind.VIDEO, Unit.NONE),
    HV("video.hv", Symbol.Kind.VIDEO, Unit.NONE),
    HV_DE("video.hv_de", Symbol.Kind.VIDEO, Unit.NONE),
    SPI8("bus.spi8", Symbol.Kind.BUS, Unit.NONE),
    SPI9("bus.spi9", Symbol.Kind.BUS, Unit.NONE),
    SPI16("bus.spi16", Symbol.Kind.BUS, Unit.NONE),
    I2C("bus.i2c", Symbol.Kind.BUS, Unit.NONE),
    DSI("bus.dsi", Symbol.Kind.BUS, Unit.NONE),
    RSDS("bus.rsds", Symbol.Kind.BUS, Unit.NONE),
    ADDR("bus.addr", Symbol.Kind.BUS, Unit.NONE),
    LANES("bus.lanes", Symbol.Kind.BUS, Unit.NONE),
    CLOCK("bus.clock", Symbol.Kind.BUS, Unit.HERTZ),
    RATE("bus.rate", Symbol.Kind.BUS, Unit.BIT_RATE);

    /** The kinds of bus, as traces and TOML spell them. */
    public static final List<String> BUS_KINDS = List.of("spi8", "spi9", "spi16", "i2c", "dsi", "rsds");

    /** What a capture adds to a mode. A whole, exact mode has none of them. */
    public static final List<Signal> MEASURED = List.of(HTOTAL, VTOTAL, FRAME, TOLERANCE);

    @SuppressWarnings("ImmutableEnumChecker") // A symbol never changes.
    private final Symbol symbol;

    @SuppressWarnings("EnumOrdinal") // Slots are never stored.
    Signal(String name, Symbol.Kind kind, Unit unit) {
        symbol = new Symbol(name, kind, ordinal(), unit, null);
    }

    public Symbol symbol() {
        return symbol;
    }

    public int slot() {
        return symbol.slot();
    }

    /** The signal that formulas call {@code name}, or null. */
    public static @Nullable Signal named(String name) {
        for (Signal signal : values()) {
            if (signal.symbol.name().equals(name)) {
                return signal;
            }
        }
        return null;
    }
}
