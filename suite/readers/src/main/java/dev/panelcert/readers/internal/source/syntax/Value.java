package dev.panelcert.readers.internal.source.syntax;

/** What a constant expression comes to. */
public sealed interface Value {
    /** An integer of a C type with this many bits, which {@code value} fits. */
    record Whole(long value, int bits, boolean unsigned) implements Value {
        /** Wraps the value into the type, as C does. */
        public Whole {
            int spare = Long.SIZE - bits;
            value = unsigned ? value << spare >>> spare : value << spare >> spare;
        }

        /** An {@code int}. */
        public static Whole of(long value) {
            return new Whole(value, 32, false);
        }

        /** The 1 or 0 of a comparison. */
        public static Whole of(boolean truth) {
            return of(truth ? 1 : 0);
        }
    }

    /** A floating-point number. */
    record Real(double value) implements Value {}

    /** Not a constant that the files at hand give. The reason is written for the user. */
    record Unknown(String reason) implements Value {}

    /** The number, or NaN if it is unknown. */
    default double number() {
        return this instanceof Whole whole
                ? (double) whole.value()
                : this instanceof Real real ? real.value() : Double.NaN;
    }

    /** Whether it is known and not zero. */
    default boolean isTrue() {
        return !(this instanceof Unknown) && number() != 0;
    }

    /** Whether it is known to be zero. */
    default boolean isFalse() {
        return number() == 0;
    }
}
