package dev.aisle.engine.request.dsl;

import static dev.aisle.engine.input.ValueType.STRING;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.ValueType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A filter with the place that it came from. Its fields are named as they were written, and not yet checked.
 *
 * @param where the part of the request or the settings that holds it, which a fault names
 * @param syntaxError why a {@linkplain #LENIENT leniently} read text did not parse
 */
public record Expression(
        String where, Filter filter, @Nullable Fault syntaxError) {
    public static final int MOST_CLAUSES = 1024;
    static final int LONGEST_TERM = 1024;
    static final String TOO_MANY_CLAUSES = "a filter must have at most " + MOST_CLAUSES + " clauses";
    static final String TERM_TOO_LONG = "a value must be at most " + LONGEST_TERM + " characters";

    /** Every clause must name its field. An absent or blank text is met by every variant. */
    public static final ValueType<Expression> TYPE = type(null);

    /** As {@link #TYPE}, but words and phrases without a field are looked for in every searched field. */
    public static final ValueType<Expression> WITH_WORDS = type(Filter.FULL_TEXT);

    /** For drafts of settings: a text that does not parse is no fault, but keeps its error and matches nothing. */
    public static final ValueType<Expression> LENIENT = STRING.readBy(Expression::readLeniently);

    public Expression(String where, Filter filter) {
        this(where, filter, null);
    }

    /** Every clause must name its field. Throws {@link InvalidInputException} at the first fault. */
    public static Expression parse(String text, String where) {
        return new Expression(where, new FilterParser(text, where).parse(null));
    }

    public boolean isAbsent() {
        return filter.equals(Filter.everything());
    }

    /** For a filter that a dialect has built. Throws {@link InvalidInputException} if it is over the parser's limits. */
    private static Expression bounded(String where, Filter filter) {
        int clauses = 0;
        for (Filter.OnField leaf : filter.leaves().toList()) {
            if (Stream.concat(Stream.of(leaf.field()), operands(leaf)).anyMatch(term -> term.length() > LONGEST_TERM)) {
                throw new InvalidInputException(where, TERM_TOO_LONG);
            }
            clauses += leaf instanceof Filter.OneOf oneOf ? oneOf.values().size() : 1;
            if (clauses > MOST_CLAUSES) {
                throw new InvalidInputException(where, TOO_MANY_CLAUSES);
            }
        }
        return new Expression(where, filter);
    }

    private static Stream<String> operands(Filter.OnField leaf) {
        return switch (leaf) {
            case Filter.OneOf oneOf -> oneOf.values().stream().map(JsonNode::asText);
            case Filter.AnySpelling any -> any.values().stream().map(JsonNode::asText);
            case Filter.Range range ->
                Stream.of(range.from().value(), range.to().value())
                        .filter(Objects::nonNull)
                        .map(JsonNode::asText);
            case Filter.InCategory category -> Stream.of(String.join(CategoryLevels.SEPARATOR, category.path()));
            case Filter.Like like -> Stream.of(like.pattern());
            case Filter.OnWords words -> Stream.of(words.text());
            case Filter.Exists _, Filter.Near _, Filter.OnSale _ -> Stream.empty();
        };
    }

    private static ValueType<Expression> type(@Nullable String defaultField) {
        return STRING.readBy(in -> {
                    var parser = new FilterParser(in.string(""), in.path());
                    return new Expression(in.path(), in.parsed(Filter.everything(), () -> parser.parse(defaultField)));
                })
                .checkedBy((expression, in) -> in.parsed(expression, () -> bounded(in.path(), expression.filter)));
    }

    private static Expression readLeniently(Input in) {
        try {
            return parse(in.string(""), in.path());
        } catch (InvalidInputException unparsable) {
            return new Expression(
                    in.path(), new Filter.Any(List.of()), unparsable.faults().getFirst());
        }
    }
}
