package dev.panelcert.model;

import java.util.List;
import java.util.Map;

/** What the model made of a stream of events. Do not implement it: later releases may add methods. */
public interface Outcome {
    /** The result as a whole. */
    enum Verdict {
        /** Something was judged, and no finding is an error. */
        PASS,
        /** At least one finding is an error. */
        FAIL,
        /** There was nothing that could be judged. */
        UNJUDGED
    }

    /** A level in effect, in {@code V}, {@code Hz} or {@code s}. */
    record Quantity(double value, String unit) {}

    /** How often a rule was put to the test and held, and how often it broke. */
    record Coverage(long met, long tripped) {}

    /** The result as a whole. */
    Verdict verdict();

    /** The findings, by line and then by time. */
    List<Finding> findings();

    /** How many events were judged. The passing of time is not counted. */
    long judged();

    /** How many events were not judged. A note says why. */
    long notJudged();

    /** What was taken for granted because the input does not say. */
    List<String> assumptions();

    /** The register fields and states whose value is known after the last event. */
    Map<String, Long> fields();

    /** The quantities that are known after the last event, by the datasheet's symbol. */
    Map<String, Quantity> quantities();

    /** The curves that are known after the last event, each indexed by grey code. */
    Map<String, List<Double>> curves();

    /** Every rule of the device, by id. */
    Map<String, Coverage> coverage();
}
