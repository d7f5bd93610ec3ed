package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.Filter;
import java.time.Instant;
import java.util.List;

/** Makes the filters for the conditions of one of Algolia's parameters, and counts them. */
final class ConditionFactory {
    private static final Filter.Bound OPEN = new Filter.Bound(null, true);

    private final String parameter;
    private int count;

    ConditionFactory(String parameter) {
        this.parameter = parameter;
    }

    /** Algolia compares a title as a whole, which for the engine is a range from the value to itself. */
    Filter equal(String attribute, String value) {
        var bound = new Filter.Bound(TextNode.valueOf(value), true);
        String field = field(attribute);
        return field.equals(StandardField.TITLE.key())
                ? new Filter.Range(field, bound, bound)
                : Filter.equalTo(field, value);
    }

    Filter between(String attribute, String least, String greatest) {
        Filter.Bound from = bound(attribute, least);
        Filter.Bound to = bound(attribute, greatest);
        return new Filter.Range(field(attribute), from, to);
    }

    /** A record without the attribute meets no comparison, {@code !=} included. */
    Filter compare(String attribute, String operator, String number) {
        Filter.Bound included = bound(attribute, number);
        var excluded = new Filter.Bound(included.value(), false);
        String field = field(attribute);
        return switch (operator) {
            case "<" -> new Filter.Range(field, OPEN, excluded);
            case "<=" -> new Filter.Range(field, OPEN, included);
            case ">" -> new Filter.Range(field, excluded, OPEN);
            case ">=" -> new Filter.Range(field, included, OPEN);
            case "!=" ->
                Filter.anyOf(List.of(new Filter.Range(field, OPEN, excluded), new Filter.Range(field, excluded, OPEN)));
            default -> new Filter.Range(field, included, included);
        };
    }

    static Filter not(Filter condition) {
        return condition instanceof Filter.Not not ? not.part() : new Filter.Not(condition);
    }

    /** Algolia's filters are in conjunctive normal form: every group must hold, by any one of its conditions. */
    static Filter allOf(List<List<Filter>> groups) {
        return Filter.allOf(groups.stream()
                .filter(group -> !group.isEmpty())
                .map(Filter::anyOf)
                .toList());
    }

    InvalidInputException fault(String problem) {
        return new InvalidInputException(parameter, problem);
    }

    /** Counts one more condition, and returns the field that it is on. */
    private String field(String attribute) {
        if (++count > Expression.MOST_CLAUSES) {
            throw fault("must have at most " + Expression.MOST_CLAUSES + " conditions");
        }
        if (attribute.equals(StandardField.DESCRIPTION.key()) || attribute.equals(Filter.FULL_TEXT)) {
            throw fault(Json.quote(attribute) + " is searched but cannot be filtered on; put its words in query");
        }
        return AlgoliaAttributes.field(attribute);
    }

    /** Algolia has no type for times, and compares them as Unix seconds. */
    private Filter.Bound bound(String attribute, String number) {
        if (!ParameterValues.isNumber(number)) {
            throw fault(
                    Json.quote(number) + " is not a number, which a comparison of " + Json.quote(attribute) + " needs");
        }
        String value = attribute.equals(StandardField.CREATED_AT.key())
                ? Instant.ofEpochMilli((long) (Double.parseDouble(number) * 1000))
                        .toString()
                : number;
        return new Filter.Bound(TextNode.valueOf(value), true);
    }
}
