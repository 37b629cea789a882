package dev.panelcert.spec.internal.formula;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Parsed formulas as one list of nodes, for another program to evaluate from first to last. A node is one of
 * {@code ["unknown"]}, {@code ["number", VALUE]}, {@code ["slot", SLOT]}, {@code ["code", SLOT, ALLOWED]}, or an
 * operator's spelling and then the indexes of its operands.
 */
public final class FormulaTable {
    private final List<List<Object>> nodes = new ArrayList<>();
    private final IdentityHashMap<Term, Integer> indexes = new IdentityHashMap<>();

    /** The index of the node that gives the formula's value. */
    public int add(Formula formula) {
        return add(formula.term);
    }

    public List<List<Object>> nodes() {
        return List.copyOf(nodes);
    }

    private int add(Term term) {
        Integer index = indexes.get(term);
        if (index == null) {
            List<Object> node = node(term);
            index = nodes.size();
            nodes.add(node);
            indexes.put(term, index);
        }
        return index;
    }

    private List<Object> node(Term term) {
        if (term instanceof Term.Constant constant) {
            return Double.isNaN(constant.value()) ? List.of("unknown") : List.of("number", constant.value());
        }
        if (term instanceof Term.Variable variable) {
            Codes allowed = variable.guarded() ? variable.symbol().allowed() : null;
            int slot = variable.symbol().slot();
            return allowed == null ? List.of("slot", slot) : List.of("code", slot, allowed.list());
        }
        Term.Apply apply = (Term.Apply) term;
        List<Object> node = new ArrayList<>(List.of(apply.operator.spelling));
        for (Term operand : apply.operands) {
            node.add(add(operand));
        }
        return node;
    }
}
