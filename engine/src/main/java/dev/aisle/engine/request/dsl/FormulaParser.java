package dev.aisle.engine.request.dsl;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Names;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a formula by recursive descent. Powers bind tightest and from the right, then signs, products and sums. For one
 * use.
 */
final class FormulaParser {
    private static final int DEEPEST = 32;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*");

    private static final Map<String, DoubleUnaryOperator> OF_ONE = Map.ofEntries(
            Map.entry("sqrt", Math::sqrt),
            Map.entry("exp", Math::exp),
            Map.entry("log", Math::log),
            Map.entry("log2", x -> Math.log(x) / Math.log(2)),
            Map.entry("log10", Math::log10),
            Map.entry("abs", Math::abs),
            Map.entry("round", x -> Math.copySign(Math.floor(Math.abs(x) + 0.5), x)),
            Map.entry("floor", Math::floor),
            Map.entry("ceil", Math::ceil),
            Map.entry("sin", Math::sin),
            Map.entry("cos", Math::cos),
            Map.entry("tan", Math::tan),
            Map.entry("asin", Math::asin),
            Map.entry("acos", Math::acos),
            Map.entry("atan", Math::atan));
    private static final Map<String, DoubleBinaryOperator> OF_TWO =
            Map.of("pow", Math::pow, "maximum", Math::max, "minimum", Math::min);

    private final String text;
    private final String where;
    private int at;
    private int depth;

    FormulaParser(String text, String where) {
        this.text = text;
        this.where = where;
    }

    Formula parse() {
        Formula formula = sum();
        if (at < text.length()) {
            throw fault("expected an operator");
        }
        return formula;
    }

    private Formula sum() {
        Formula left = product();
        while (true) {
            if (take("+")) {
                left = new Formula.Binary(Double::sum, left, product());
            } else if (take("-")) {
                left = new Formula.Binary((a, b) -> a - b, left, product());
            } else {
                return left;
            }
        }
    }

    private Formula product() {
        Formula left = signed();
        while (true) {
            if (take("*")) {
                left = new Formula.Binary((a, b) -> a * b, left, signed());
            } else if (take("/")) {
                left = new Formula.Binary((a, b) -> a / b, left, signed());
            } else if (take("%")) {
                left = new Formula.Binary((a, b) -> a % b, left, signed());
            } else {
                return left;
            }
        }
    }

    /** All recursion passes through here, so this is where the depth is limited. */
    private Formula signed() {
        if (++depth > DEEPEST) {
            throw fault("is nested more than " + DEEPEST + " levels deep");
        }
        Formula formula = take("-") ? new Formula.Unary(x -> -x, signed()) : take("+") ? signed() : power();
        depth--;
        return formula;
    }

    private Formula power() {
        Formula base = operand();
        return take("**") || take("^") ? new Formula.Binary(Math::pow, base, signed()) : base;
    }

    private Formula operand() {
        if (take("(")) {
            return closed(sum());
        }
        String number = take(NUMBER);
        if (number != null) {
            return new Formula.Constant(Double.parseDouble(number));
        }
        int start = at;
        String name = take(NAME);
        if (name == null) {
            throw fault("expected a number, a field or a bracket");
        }
        return take("(") ? call(name, start) : new Formula.Name(name);
    }

    private Formula call(String name, int start) {
        DoubleUnaryOperator ofOne = OF_ONE.get(name);
        if (ofOne != null) {
            return closed(new Formula.Unary(ofOne, sum()));
        }
        DoubleBinaryOperator ofTwo = OF_TWO.get(name);
        if (ofTwo == null) {
            at = start;
            List<String> known = Stream.concat(OF_ONE.keySet().stream(), OF_TWO.keySet().stream())
                    .sorted()
                    .toList();
            throw fault(Json.quote(name) + " is not a function" + Names.suggestion(name, known));
        }
        Formula first = sum();
        if (!take(",")) {
            throw fault("expected a comma, since " + name + " takes two values");
        }
        return closed(new Formula.Binary(ofTwo, first, sum()));
    }

    private Formula closed(Formula inside) {
        if (!take(")")) {
            throw fault("expected a closing bracket");
        }
        return inside;
    }

    private boolean take(String sign) {
        skipSpaces();
        boolean found = text.startsWith(sign, at);
        at += found ? sign.length() : 0;
        return found;
    }

    private @Nullable String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.group();
    }

    private void skipSpaces() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private InvalidInputException fault(String problem) {
        String place = at < text.length() ? Json.quote(text.substring(at)) : "the end";
        return new InvalidInputException(where, "at character " + (at + 1) + " (" + place + "): " + problem);
    }
}
