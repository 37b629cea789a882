package dev.panelcert.properties.internal.certify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The simpler sequences to try in place of one that fails. jqwik's own shrinking follows one failure, takes only what
 * it generated, and stops where two calls must go together, such as a sleep and its wake.
 */
final class Shrinks {
    /** Past these lengths, a step has too many candidates to be worth its time. */
    private static final int MOST_FOR_PAIRS = 24;

    private static final int MOST_FOR_SWAPS = 6;

    private final List<Call> calls;
    private final Predicate<Script> fails;

    private Shrinks(List<Call> calls, Predicate<Script> fails) {
        this.calls = calls;
        this.fails = fails;
    }

    /** Offers candidates, the boldest first, until one {@code fails}. Says whether one did. */
    static boolean step(Script script, List<Call> alphabet, Predicate<Script> fails) {
        Shrinks shrinks =
                new Shrinks(script.afterInit(), candidate -> candidate.compareTo(script) < 0 && fails.test(candidate));
        return shrinks.dropRuns() || shrinks.dropPairs() || shrinks.simplify() || shrinks.swapTwoForOne(alphabet);
    }

    private boolean dropRuns() {
        for (int length = Integer.highestOneBit(calls.size()); length > 0; length /= 2) {
            for (int from = 0; from < calls.size(); from += length <= 2 ? 1 : length) {
                List<Call> rest = new ArrayList<>(calls);
                rest.subList(from, Math.min(calls.size(), from + length)).clear();
                if (fails.test(Script.of(rest))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean dropPairs() {
        for (int second = 1; second < calls.size() && calls.size() <= MOST_FOR_PAIRS; second++) {
            for (int first = 0; first < second; first++) {
                List<Call> rest = new ArrayList<>(calls);
                rest.remove(second);
                rest.remove(first);
                if (fails.test(Script.of(rest))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A retry must keep the arguments of the call that failed, so equal calls also change together. */
    private boolean simplify() {
        for (int i = 0; i < calls.size(); i++) {
            Call call = calls.get(i);
            for (int fault = 0; fault < call.fault(); fault++) {
                if (fails.test(with(calls, i, call.failing(fault)))) {
                    return true;
                }
            }
            for (Call plainer : Call.all(call.verb())) {
                if (plainer.arguments().equals(call.arguments())) {
                    break;
                }
                List<Call> together = calls.stream()
                        .map(each -> each.failing(0).equals(call.failing(0)) ? plainer.failing(each.fault()) : each)
                        .toList();
                if (fails.test(Script.of(together)) || fails.test(with(calls, i, plainer.failing(call.fault())))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean swapTwoForOne(List<Call> alphabet) {
        for (int dropped = 0; dropped < calls.size() && calls.size() <= MOST_FOR_SWAPS; dropped++) {
            List<Call> rest = new ArrayList<>(calls);
            rest.remove(dropped);
            for (int i = 0; i < rest.size(); i++) {
                for (Call other : alphabet) {
                    if (fails.test(with(rest, i, other.failing(rest.get(i).fault())))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static Script with(List<Call> calls, int index, Call call) {
        List<Call> changed = new ArrayList<>(calls);
        changed.set(index, call);
        return Script.of(changed);
    }
}
