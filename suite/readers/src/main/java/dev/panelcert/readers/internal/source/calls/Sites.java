package dev.panelcert.readers.internal.source.calls;

import dev.panelcert.readers.internal.source.lex.Token;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Elements;
import dev.panelcert.readers.internal.source.syntax.Expr;
import dev.panelcert.readers.internal.source.syntax.ExprParser;
import dev.panelcert.readers.internal.source.syntax.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** All the calls of one function, as they are written. */
final class Sites {
    /** The DSI data types that carry a write. */
    private static final Set<Double> PACKET_TYPES = Set.of(3.0, 5.0, 19.0, 21.0, 35.0, 41.0, 57.0);

    /** An argument as it is written: a number, an array of known size, or else NaN and -1. */
    record Argument(String text, double number, int size) {
        boolean isOpen() {
            return Double.isNaN(number) && size < 0;
        }
    }

    /** Those in the function that has most of them come first. */
    final List<List<Argument>> calls = new ArrayList<>();

    private final Constants constants;

    Sites(List<Program.Site> sites, Constants constants) {
        this.constants = constants;
        Routine caller = null;
        Map<String, Boolean> arrays = Map.of();
        for (Program.Site site : sites) {
            if (caller == null || !caller.name().equals(site.caller().name())) {
                caller = site.caller();
                arrays = declared(caller);
            }
            if (ExprParser.parse(site.tokens()) instanceof Expr.Call call) {
                List<Argument> arguments = new ArrayList<>();
                for (Expr argument : call.arguments()) {
                    arguments.add(argument(argument, caller.scope(), arrays));
                }
                calls.add(arguments);
            }
        }
    }

    private Argument argument(Expr expr, Scope scope, Map<String, Boolean> arrays) {
        String text = Token.spell(expr.tokens());
        Expr bare = expr.uncast();
        if (text.equals("NULL") || text.equals("nullptr")) {
            return new Argument(text, Double.NaN, 0);
        }
        if ((bare instanceof Expr.Cast literal ? literal.operand() : bare) instanceof Expr.Braces list) {
            return new Argument(text, Double.NaN, list.items().size());
        }
        double number = constants.value(expr, scope).number();
        if (!Double.isNaN(number)) {
            return new Argument(text, number, -1);
        }
        Expr pointee = bare instanceof Expr.Unary address && address.operator().equals("&") ? address.operand() : null;
        Boolean array = (pointee == null ? bare : pointee) instanceof Expr.Name name ? arrays.get(name.name()) : null;
        Elements elements = constants.elements(expr, scope);
        int size = array != null && (array || pointee != null) ? Integer.MAX_VALUE : -1;
        return new Argument(
                text, number, elements.doubt() == null ? elements.listed().size() : size);
    }

    /** The arrays (true) and single bytes (false) that a function declares. */
    private static Map<String, Boolean> declared(Routine routine) {
        List<Token> tokens = new ArrayList<>();
        for (List<Token> parameter : routine.parameters()) {
            tokens.addAll(parameter);
        }
        tokens.addAll(routine.body());
        Map<String, Boolean> declared = new HashMap<>();
        for (int at = 1; at < tokens.size(); at++) {
            boolean pointer = at > 1 && tokens.get(at - 1).is("*");
            int type = at - (pointer ? 2 : 1);
            if (tokens.get(at).isName() && tokens.get(type).isName()) {
                boolean array = at + 1 < tokens.size() && tokens.get(at + 1).is("[");
                if (array || Frame.declaresBytes(tokens.subList(type, type + 1))) {
                    declared.putIfAbsent(tokens.get(at).text(), array || pointer);
                }
            }
        }
        return declared;
    }

    /** The first position at which some call passes an array, or -1. */
    int array(int first) {
        int found = -1;
        for (List<Argument> call : calls) {
            for (int i = first; i < call.size() && (found < 0 || i < found); i++) {
                found = call.get(i).size() >= 0 ? i : found;
            }
        }
        return found;
    }

    /** Whether every call has one of these spellings here. */
    boolean areAll(int index, Set<String> spellings) {
        for (List<Argument> call : calls) {
            if (index >= call.size() || !spellings.contains(call.get(index).text())) {
                return false;
            }
        }
        return true;
    }

    boolean varies() {
        for (List<Argument> call : calls) {
            if (call.size() != calls.get(0).size()) {
                return true;
            }
        }
        return false;
    }

    /** Whether nearly every call has here the number of arguments that follow. */
    boolean counts(int index) {
        int right = 0;
        for (List<Argument> call : calls) {
            right += index < call.size() && call.get(index).number() == call.size() - index - 1 ? 1 : 0;
        }
        return calls.size() > 1 && varies() && right * 3 >= calls.size() * 2;
    }

    boolean arePacketTypes(int index) {
        for (List<Argument> call : calls) {
            if (index >= call.size() || !PACKET_TYPES.contains(call.get(index).number())) {
                return false;
            }
        }
        return calls.size() > 2;
    }

    boolean areBytes(int first) {
        for (List<Argument> call : calls) {
            for (int i = first; i < call.size(); i++) {
                if (!call.get(i).text().toLowerCase(Locale.ROOT).startsWith("0x")
                        || call.get(i).number() > 0xFF) {
                    return false;
                }
            }
        }
        return true;
    }

    boolean hasNinthBit(int index) {
        int data = 0;
        for (List<Argument> call : calls) {
            Argument word = index < call.size() ? call.get(index) : null;
            if (word == null
                    || word.number() > 0x1FF
                    || !word.text().toLowerCase(Locale.ROOT).contains("0x")) {
                return false;
            }
            data += word.number() > 0xFF ? 1 : 0;
        }
        return data > 1 && data < calls.size() && calls.get(0).get(index).number() <= 0xFF;
    }
}
