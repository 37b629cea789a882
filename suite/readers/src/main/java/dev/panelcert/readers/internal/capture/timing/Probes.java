package dev.panelcert.readers.internal.capture.timing;

/** The bits of a video signal in a capture's levels, as masks. One that is not there is 0. */
record Probes(long clock, long hsync, long vsync, long de, long data) {
    long controls() {
        return hsync | vsync | de;
    }
}
