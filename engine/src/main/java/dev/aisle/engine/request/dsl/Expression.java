package dev.aisle.engine.request.dsl;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A filter that was written in the filter language. Its fields are named as they were written, and not yet checked.
 *
 * @param where the part of the request or the settings that holds it, which a fault names
 */
public record Expression(String where, Filter filter) {
    public static final int MOST_CLAUSES = 1024;
    static final int LONGEST_TERM = 1024;
    static final String TOO_MANY_CLAUSES = "a filter must have at most " + MOST_CLAUSES + " clauses";
    static final String TERM_TOO_LONG = "a value must be at most " + LONGEST_TERM + " characters";

    /** For a filter that a dialect has built. Throws {@link InvalidInputException} if it is over the parser's limits. */
    public static Expression bounded(String where, Filter filter) {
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

    /** Every clause must name its field. Throws {@link InvalidInputException} at the first fault. */
    public static Expression parse(String text, String where) {
        return new Expression(where, new FilterParser(text, where).parse(null));
    }

    /** An absent or blank text is met by every variant. */
    public static Expression read(Input in) {
        return read(in, null);
    }

    /** As {@link #read}, but words and phrases without a field are looked for in every searched field. */
    public static Expression readWithWords(Input in) {
        return read(in, Filter.FULL_TEXT);
    }

    /** Writes a name or a value so that the filter language takes it as that text, whatever it holds. */
    public static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    public boolean isAbsent() {
        return filter.equals(Filter.everything());
    }

    private static Stream<String> operands(Filter.OnField leaf) {
        return switch (leaf) {
            case Filter.OneOf oneOf -> oneOf.values().stream().map(JsonNode::asText);
            case Filter.Range range ->
                Stream.of(range.from().value(), range.to().value())
                        .filter(Objects::nonNull)
                        .map(JsonNode::asText);
            case Filter.InCategory category -> Stream.of(String.join(CategoryLevels.SEPARATOR, category.path()));
            case Filter.Like like -> Stream.of(like.pattern());
            case Filter.OnWords words -> Stream.of(words.text());
            case Filter.Exists _, Filter.Near _ -> Stream.empty();
        };
    }

    private static Expression read(Input in, @Nullable String defaultField) {
        String text = in.string("");
        return new Expression(
                in.path(), in.parsed(Filter.everything(), () -> new FilterParser(text, in.path()).parse(defaultField)));
    }
}
