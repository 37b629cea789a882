package dev.panelcert.spec.internal;

import dev.panelcert.spec.Severity;

/** The rules that the model brings itself. A device has those that it can break. */
public enum Check {
    UNLISTED_ADDRESS("registers", Severity.NOTE, "Only addresses that the datasheet lists can be judged"),
    UNLISTED_PAGE("registers", Severity.NOTE, "A documented page is selected before registers are used"),
    UNDOCUMENTED_DATA("registers", Severity.NOTE, "Only data that the datasheet describes can be judged"),
    READ_ONLY("registers", Severity.ERROR, "A read-only register is not written"),
    WRITE_ONLY("registers", Severity.ERROR, "A write-only register is not read"),
    TOO_FEW_PARAMETERS("registers", Severity.ERROR, "A write carries all its parameters"),
    TOO_MANY_PARAMETERS("registers", Severity.ERROR, "A write carries no more than its parameters"),
    FIXED_BITS("registers", Severity.ERROR, "Fixed bits are written as printed"),
    RESERVED_CODE("registers", Severity.ERROR, "A field takes only its defined codes"),
    RESERVED_BITS("registers", Severity.WARNING, "Reserved bits are left as they reset"),
    READ_BACK("registers", Severity.ERROR, "A read returns what the register holds"),
    UNPOWERED("sequence", Severity.ERROR, "The bus is used only while the chip has power"),
    IN_RESET("sequence", Severity.ERROR, "The bus is not used while the chip is held in reset"),
    BUS("bus", Severity.ERROR, "The host uses a bus that the chip has"),
    ESCAPE_COMMAND("bus", Severity.ERROR, "A D-PHY escape command is one that the chip has"),
    LANE_SEQUENCE("bus", Severity.ERROR, "The line states of a D-PHY lane follow a defined sequence"),
    STRAP("straps", Severity.ERROR, "A strap is tied to a defined code"),
    NOT_JUDGED("input", Severity.NOTE, "Only what the input spells out can be judged");

    private final String area;
    private final Severity severity;
    private final String summary;

    Check(String area, Severity severity, String summary) {
        this.area = area;
        this.severity = severity;
        this.summary = summary;
    }

    public String area() {
        return area;
    }

    public Severity severity() {
        return severity;
    }

    public String summary() {
        return summary;
    }
}
