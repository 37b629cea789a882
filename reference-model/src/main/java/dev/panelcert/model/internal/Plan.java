package dev.panelcert.model.internal;

import dev.panelcert.spec.internal.Check;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Effect;
import dev.panelcert.spec.internal.Erratum;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.Practice;
import dev.panelcert.spec.internal.Register;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.RuleSpec;
import dev.panelcert.spec.internal.Softening;
import dev.panelcert.spec.internal.Trigger;
import dev.panelcert.spec.internal.Wait;
import dev.panelcert.spec.internal.dsi.DsiCheck;
import dev.panelcert.spec.internal.formula.Formula;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A device laid out for speed: who watches which value, and what each address sets off. All runs share it. */
@SuppressWarnings("EnumOrdinal") // A map costs more than the checks that it would count.
final class Plan {
    private static final int ADDRESSES = 256;
    private static final Map<DeviceSpec, Plan> PLANS = new ConcurrentHashMap<>();
    private static final int MOST_PLANS = 64;

    /**
     * One address, reached one way on one page.
     *
     * @param first what the first byte of a frame sets off
     * @param later what a later byte of a burst sets off, which leaves out the triggers for any address
     */
    record Route(@Nullable Register register, boolean pageIsListed, Hooks first, Hooks later) {}

    final DeviceSpec device;
    final double[] resetValues;
    final int limitWords;
    /** For each slot, the limits that are judged when it changes. */
    final int[][] limitsOf;
    /** The limits that are judged at once, and the others that read the video signal, as bit sets. */
    final long[] atOnce;

    final long[] readingVideo;
    /** The limits that do not wait for the end of the input. */
    final long[] beforeEnd;
    /** The formulas whose truth the timeline follows, and for each slot whether one of them reads it. */
    final List<Formula> conditions = new ArrayList<>();

    final boolean[] watched;
    /** For each slot, whether any rule reads it. */
    final boolean[] used;

    final List<Hooks> onCondition = new ArrayList<>();
    final Hooks onReset;
    final Hooks onEnd;
    final List<List<Softening>> softenings = new ArrayList<>();

    /** For each of the model's checks and each of the packet layer's, by ordinal, its rule's index or -1. */
    final int[] checkRules;

    final int[] packetRules;
    /** For each slot, whether the time that a write takes to latch depends on it. */
    final boolean[] timesLatch;

    /** For each slot, whether a change can make a limit due: one reads it, or it has a part in switching the outputs. */
    final boolean[] unsettles;
    /** The bytes of all registers, by offset. */
    final Cell[] cells;

    /** Filled on first use. Routes are immutable, so a race only makes one twice. */
    private final Route[][] routes = new Route[ADDRESSES + 1][];

    static Plan of(DeviceSpec device) {
        if (PLANS.size() > MOST_PLANS) {
            PLANS.clear();
        }
        return PLANS.computeIfAbsent(device, Plan::new);
    }

    private Plan(DeviceSpec device) {
        this.device = device;
        resetValues = device.resetValues();
        limitWords = device.limits().size() / Long.SIZE + 1;
        limitsOf = new int[resetValues.length][0];
        atOnce = new long[limitWords];
        readingVideo = new long[limitWords];
        beforeEnd = new long[limitWords];
        watched = new boolean[resetValues.length];
        used = new boolean[resetValues.length];
        checkRules = indices(device.checks(), Check.values().length);
        packetRules = device.dsi() == null ? new int[0] : indices(device.dsi().checks(), DsiCheck.values().length);
        timesLatch = new boolean[resetValues.length];
        if (device.map().latch() != null) {
            for (Symbol input : device.map().latch().inputs()) {
                timesLatch[input.slot()] = true;
            }
        }
        for (int i = 0; i < device.limits().size(); i++) {
            layOut(device.limits().get(i), i);
        }
        unsettles = new boolean[resetValues.length];
        for (Symbol symbol : device.symbols()) {
            unsettles[symbol.slot()] = symbol.kind() != Symbol.Kind.FIELD || limitsOf[symbol.slot()].length > 0;
        }
        for (Symbol input : device.outputsOn().inputs()) {
            unsettles[input.slot()] = true;
        }
        cells = new Cell[device.map().size()];
        for (Register register : device.map().registers()) {
            for (int i = 0; i < register.parameters().size(); i++) {
                cells[register.offset() + i] = new Cell(register.parameters().get(i));
            }
        }
        for (Wait wait : device.waits()) {
            watch(wait.after());
            watch(wait.before());
            watch(wait.held());
        }
        for (Effect effect : device.effects()) {
            watch(effect.on());
            watch(effect.held());
        }
        for (Formula condition : conditions) {
            onCondition.add(new Hooks(
                    device,
                    trigger -> trigger instanceof Trigger.Becomes becomes && same(becomes.condition(), condition)));
        }
        onReset = new Hooks(device, trigger -> trigger == Trigger.Moment.RESET);
        onEnd = new Hooks(device, trigger -> trigger == Trigger.Moment.END);
        for (int i = 0; i < device.ruleSpecs().size(); i++) {
            softenings.add(new ArrayList<>());
        }
        for (Erratum erratum : device.errata()) {
            file(erratum.softens());
        }
        for (Practice practice : device.practices()) {
            file(practice.softens());
        }
    }

    private static int[] indices(Map<? extends Enum<?>, RuleSpec> checks, int size) {
        int[] indices = new int[size];
        Arrays.fill(indices, -1);
        for (Map.Entry<? extends Enum<?>, RuleSpec> check : checks.entrySet()) {
            indices[check.getKey().ordinal()] = check.getValue().index();
        }
        return indices;
    }

    private void file(List<Softening> softens) {
        for (Softening softening : softens) {
            softenings.get(softening.rule().index()).add(softening);
        }
    }

    private void layOut(Limit limit, int position) {
        watch(limit.on());
        beforeEnd[position >> 6] |= limit.judged() == Limit.Judged.AT_END ? 0 : 1L << position;
        atOnce[position >> 6] |= limit.judged() == Limit.Judged.AT_ONCE ? 1L << position : 0;
        for (Symbol input : limit.inputs()) {
            used[input.slot()] = true;
            readingVideo[position >> 6] |= input.kind() == Symbol.Kind.VIDEO ? 1L << position : 0;
            if (limit.on() == null) {
                int[] limits = Arrays.copyOf(limitsOf[input.slot()], limitsOf[input.slot()].length + 1);
                limits[limits.length - 1] = position;
                limitsOf[input.slot()] = limits;
            }
        }
    }

    private void watch(@Nullable Trigger trigger) {
        if (trigger instanceof Trigger.Becomes becomes) {
            watch(becomes.condition());
        }
    }

    private void watch(@Nullable Formula condition) {
        if (condition != null && condition(condition) < 0) {
            conditions.add(condition);
            for (Symbol input : condition.inputs()) {
                watched[input.slot()] = true;
                used[input.slot()] = true;
            }
        }
    }

    boolean readsVideo() {
        long any = 0;
        for (long word : readingVideo) {
            any |= word;
        }
        return any != 0;
    }

    /** The position of a formula among the conditions, or -1. */
    int condition(Formula formula) {
        for (int i = 0; i < conditions.size(); i++) {
            if (same(conditions.get(i), formula)) {
                return i;
            }
        }
        return -1;
    }

    private static boolean same(Formula a, Formula b) {
        return a.toString().equals(b.toString());
    }

    /** The route of an address from 0 to 255, on a page, or on none if that is -1. */
    Route route(boolean write, int page, int address) {
        Route[] onPage = routes[page + 1];
        if (onPage == null) {
            onPage = new Route[2 * ADDRESSES];
            routes[page + 1] = onPage;
        }
        int index = write ? address : ADDRESSES + address;
        Route route = onPage[index];
        if (route == null) {
            route = find(write, page, address);
            onPage[index] = route;
        }
        return route;
    }

    private Route find(boolean write, int page, int address) {
        RegisterMap map = device.map();
        Register register = map.find(page, address);
        // A trigger's address means a register. The same number on a page that has none there is another thing.
        Predicate<Trigger> named = trigger -> register != null
                && trigger instanceof Trigger.Traffic traffic
                && !traffic.targets().isEmpty()
                && traffic.matches(write, page, address);
        return new Route(
                register,
                map.page() == null || map.hasPage(page),
                new Hooks(device, named.or(trigger -> anyAddress(trigger, write))),
                new Hooks(device, named));
    }

    /** What traffic of an unknown address sets off. */
    Hooks anyWrite() {
        return new Hooks(device, trigger -> anyAddress(trigger, true));
    }

    private static boolean anyAddress(Trigger trigger, boolean write) {
        return trigger instanceof Trigger.Traffic traffic
                && traffic.targets().isEmpty()
                && traffic.matches(write, -1, -1);
    }
}
