package dev.aisle.functions.dialect.algolia;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.Filter;
import java.time.Instant;
import java.util.List;
import java.util.StringJoiner;

/** Writes Algolia's conditions in the native filter language. Names and values are always quoted. For one parameter. */
final class ConditionFactory {
    private static final int MOST = 1024;

    private final String parameter;
    private int count;

    ConditionFactory(String parameter) {
        this.parameter = parameter;
    }

    /** In the native language a title is matched by its words, and only a range compares it whole. */
    String equal(String attribute, String value) {
        String quoted = Expression.quote(value);
        return on(
                attribute, attribute.equals(StandardField.TITLE.key()) ? '[' + quoted + " TO " + quoted + ']' : quoted);
    }

    String between(String attribute, String least, String greatest) {
        return on(attribute, '[' + bound(attribute, least) + " TO " + bound(attribute, greatest) + ']');
    }

    /** A record without the attribute meets no comparison, {@code !=} included. */
    String compare(String attribute, String operator, String number) {
        String bound = bound(attribute, number);
        return on(
                attribute,
                switch (operator) {
                    case "<" -> "[* TO " + bound + '}';
                    case "<=" -> "[* TO " + bound + ']';
                    case ">" -> '{' + bound + " TO *]";
                    case ">=" -> '[' + bound + " TO *]";
                    case "!=" -> "([* TO " + bound + "} OR {" + bound + " TO *])";
                    default -> '[' + bound + " TO " + bound + ']';
                });
    }

    static String not(String clause) {
        return "NOT " + clause;
    }

    /** Algolia's filters are all of this form: each group holds by one of its clauses. */
    static String allOf(List<List<String>> groups) {
        var all = new StringJoiner(" AND ");
        for (List<String> group : groups) {
            if (!group.isEmpty()) {
                all.add('(' + String.join(" OR ", group) + ')');
            }
        }
        return all.toString();
    }

    InvalidInputException fault(String problem) {
        return new InvalidInputException(parameter, problem);
    }

    private String on(String attribute, String condition) {
        if (++count > MOST) {
            throw fault("must have at most " + MOST + " conditions");
        }
        if (attribute.equals(StandardField.DESCRIPTION.key()) || attribute.equals(Filter.FULL_TEXT)) {
            throw fault(Json.quote(attribute) + " is searched but cannot be filtered on; put its words in query");
        }
        return Expression.quote(AttributeNames.field(attribute)) + ':' + condition;
    }

    /** Algolia has no type for times, and compares them as Unix seconds. */
    private String bound(String attribute, String number) {
        if (!ParameterValues.isNumber(number)) {
            throw fault(
                    Json.quote(number) + " is not a number, which a comparison of " + Json.quote(attribute) + " needs");
        }
        return Expression.quote(
                attribute.equals(StandardField.CREATED_AT.key())
                        ? Instant.ofEpochMilli((long) (Double.parseDouble(number) * 1000))
                                .toString()
                        : number);
    }
}
