package dev.panelcert.spec.internal.dsi;

import dev.panelcert.spec.Severity;

/** The rules of the packet layer. A rule's id is {@code dsi.} and its name here. */
public enum DsiCheck {
    ECC_CORRECTED(Severity.ERROR, "A header has no wrong bit, not even one that the ECC corrects"),
    ECC(Severity.ERROR, "A header is within the ECC's repair"),
    ECC_UNUSED(Severity.NOTE, "Only a header that carries an ECC can be checked for damage"),
    CHECKSUM(Severity.ERROR, "A long packet's checksum is that of its payload"),
    LENGTH(Severity.ERROR, "A transmission holds whole packets, and a write holds a command"),
    CHANNEL(Severity.ERROR, "Packets use the chip's virtual channel"),
    DATA_TYPE(Severity.ERROR, "Packets have a data type that the chip lists"),
    GENERIC_WRITE(Severity.ERROR, "Commands travel in DCS packets, as the chip lists no generic write"),
    UNUSED_BYTE(Severity.ERROR, "A data byte that a short packet does not use is 00h"),
    EOTP(Severity.ERROR, "An End of Transmission packet has its fixed data"),
    EOTP_PLACE(Severity.WARNING, "A host that uses EoTP sends it last, and in every high-speed transmission"),
    RETURN_SIZE(Severity.WARNING, "The host sets the maximum return size before it reads"),
    RESPONSE(Severity.ERROR, "A read is answered by one packet, of the length that the return size allows"),
    ERROR_REPORT(Severity.ERROR, "An error report names the faults since the last turnaround, and no others"),
    REPORTED_FAULT(Severity.WARNING, "The chip reports no fault in the line signalling"),
    ERROR_FLAG(Severity.WARNING, "The error flag says whether a bad packet came since the errors were read"),
    PIXEL_FORMAT(Severity.WARNING, "Pixel packets have the depth that the chip is set to"),
    PIXEL_GROUP(Severity.WARNING, "A pixel packet ends where a pixel and a byte end together"),
    LINE_LENGTH(Severity.WARNING, "The packets of a line hold as many pixels as the line"),
    FRAME_HEIGHT(Severity.ERROR, "A frame has no more lines than the chip drives");

    private final Severity severity;
    private final String summary;

    DsiCheck(Severity severity, String summary) {
        this.severity = severity;
        this.summary = summary;
    }

    public Severity severity() {
        return severity;
    }

    public String summary() {
        return summary;
    }
}
