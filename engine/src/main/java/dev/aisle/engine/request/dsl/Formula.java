package dev.aisle.engine.request.dsl;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Arithmetic over a record's fields. It has no loops and calls nothing but a fixed list of functions. */
public sealed interface Formula {
    /** A number. */
    record Constant(double value) implements Formula {}

    /** A field, or one of the values that a search adds, such as {@code _search_score}. */
    record Name(String field) implements Formula {}

    /** A sign, or a function of one value. */
    record Unary(DoubleUnaryOperator function, Formula argument) implements Formula {}

    /** An operator, or a function of two values. */
    record Binary(DoubleBinaryOperator function, Formula left, Formula right) implements Formula {}

    /** {@code where} names the request field in a fault. */
    static Formula parse(String text, String where) {
        return new FormulaParser(text, where).parse();
    }
}
