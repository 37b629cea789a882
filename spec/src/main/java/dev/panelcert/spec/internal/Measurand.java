package dev.panelcert.spec.internal;

import dev.panelcert.spec.internal.formula.Unit;
import dev.panelcert.spec.internal.toml.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a capture can measure on the wire. Traces and TOML spell a name in lower case, with dots: {@code spi.cs.setup}. */
public enum Measurand {
    /** How far any time in a capture may be off. Waits get that much benefit of the doubt. */
    SAMPLE_PERIOD,

    SPI_WRITE_CYCLE,
    SPI_WRITE_HIGH,
    SPI_WRITE_LOW,
    SPI_READ_CYCLE,
    SPI_READ_HIGH,
    SPI_READ_LOW,
    SPI_SETUP,
    SPI_HOLD,
    SPI_CS_SETUP,
    SPI_CS_HOLD,
    SPI_CS_HIGH,

    I2C_CYCLE,
    I2C_HIGH,
    I2C_LOW,
    I2C_SETUP,
    I2C_HOLD,
    I2C_START_SETUP,
    I2C_START_HOLD,
    I2C_STOP_SETUP,
    I2C_FREE,

    VIDEO_HIGH,
    VIDEO_LOW,
    VIDEO_DUTY,
    VIDEO_PAUSE,
    VIDEO_SYNC_SETUP,
    VIDEO_SYNC_HOLD,
    VIDEO_DE_SETUP,
    VIDEO_DE_HOLD,
    VIDEO_DATA_SETUP,
    VIDEO_DATA_HOLD,

    RSDS_HIGH,
    RSDS_LOW,
    RSDS_PAUSE,
    RSDS_START_SETUP,
    RSDS_START_HOLD,
    RSDS_START_CLOCKS,
    RSDS_START_LATCH_CLOCKS,
    RSDS_LATCH_HIGH,
    RSDS_LATCH_SETUP,
    RSDS_LATCH_START_CLOCKS,
    RSDS_LATCH_COUNT,
    RSDS_POL_SETUP,
    RSDS_POL_HOLD,

    DPHY_LPX,
    DPHY_HS_EXIT,
    DPHY_TA_REQUEST,
    DPHY_TA_GO;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    /** A time, but for a name that ends in {@code .clocks}, {@code .count} or {@code .duty}: a plain number. */
    public Unit unit() {
        return name().endsWith("_CLOCKS") || name().endsWith("_COUNT") || name().endsWith("_DUTY")
                ? Unit.NONE
                : Unit.SECOND;
    }

    /** Throws IllegalArgumentException for a name that is none of these. */
    public static Measurand named(String label) {
        List<String> labels = new ArrayList<>();
        for (Measurand measurand : values()) {
            if (measurand.label().equalsIgnoreCase(label)) {
                return measurand;
            }
            labels.add(measurand.label());
        }
        throw new IllegalArgumentException(
                "nothing that can be measured is named " + label + Spelling.hint(label, labels));
    }
}
