package dev.aisle.engine.request.dsl;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.record.StandardField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A condition on one variant. */
public sealed interface Filter {
    /** In place of a field's name in a condition on words, stands for every searched field. */
    String FULL_TEXT = "full_text";
    /** One value of a field, as requests give it. */
    ValueType<JsonNode> VALUE = ValueType.of(List.of("string", "number", "boolean"), Input::node)
            .constrainedBy((value, in) -> {
                if (value.isContainerNode() || (value.isNumber() && !Double.isFinite(value.doubleValue()))) {
                    in.fault("must be a string, a number or a boolean");
                }
            })
            .named("Scalar", "One value of a field.");

    /** The filter that every variant meets. */
    static Filter everything() {
        return new All(List.of());
    }

    /** The conjunction of the parts. A single part is returned as it is. */
    static Filter allOf(List<Filter> parts) {
        return parts.size() == 1 ? parts.getFirst() : new All(parts);
    }

    /** The disjunction. The values of one field become one condition, which takes one pass however many they are. */
    static Filter anyOf(List<Filter> alternatives) {
        Map<String, List<JsonNode>> values = new LinkedHashMap<>();
        List<Filter> others = new ArrayList<>();
        for (Filter alternative : alternatives) {
            if (alternative instanceof OneOf oneOf) {
                values.computeIfAbsent(oneOf.field(), _ -> new ArrayList<>()).addAll(oneOf.values());
            } else {
                others.add(alternative);
            }
        }
        List<Filter> parts = new ArrayList<>();
        values.forEach((field, some) -> parts.add(new OneOf(field, some)));
        parts.addAll(others);
        return parts.size() == 1 ? parts.getFirst() : new Any(parts);
    }

    /** The field has this value. The field may be one of the {@link CategoryLevels}, whose values are paths. */
    static Filter equalTo(String field, String value) {
        OptionalInt level = CategoryLevels.of(field);
        // A path that is too long stays a plain value, so that the check of the limits sees all of it.
        return level.isPresent() && value.length() <= Expression.LONGEST_TERM
                ? CategoryLevels.condition(level.getAsInt(), value)
                : new OneOf(field, List.of(TextNode.valueOf(value)));
    }

    /** A condition on one field. */
    sealed interface OnField extends Filter {
        String field();
    }

    /** A condition on the words of a text field, which are matched as a search matches them. */
    sealed interface OnWords extends OnField {
        String text();
    }

    /** Every part holds. */
    record All(List<Filter> parts) implements Filter {}

    /** Some part holds. */
    record Any(List<Filter> parts) implements Filter {}

    /** The part does not hold. */
    record Not(Filter part) implements Filter {}

    /** The field has some value. */
    record Exists(String field) implements OnField {}

    /** The variant's price is below its original one. */
    record OnSale() implements OnField {
        @Override
        public String field() {
            return StandardField.ORIGINAL_PRICE.key();
        }
    }

    /** The field has one of the values, whatever their case and outer spaces. */
    record OneOf(String field, List<JsonNode> values) implements OnField {}

    /** The field has one of the values in any of its spellings, such as {@code Grey} for {@code gray}. */
    record AnySpelling(String field, List<JsonNode> values) implements OnField {}

    /** The field has a value between two bounds. */
    record Range(String field, Bound from, Bound to) implements OnField {}

    /** The field has a value that fits a pattern: {@code *} is any characters, {@code ?} one, and a backslash escapes. */
    record Like(String field, String pattern) implements OnField {}

    /** The variant is in the category with this path from the top, or below it. An empty path matches nothing. */
    record InCategory(List<String> path) implements OnField {
        @Override
        public String field() {
            return StandardField.CATEGORIES.key();
        }
    }

    /** The field is a place within a distance of a point, in the point's unit. */
    record Near(Point origin, double distance) implements OnField {
        @Override
        public String field() {
            return origin.field();
        }
    }

    /** The field holds all the words, and with {@code phrase} in that order. */
    record Words(String field, String text, boolean phrase) implements OnWords {}

    /** The field holds all the words, and the last one is matched as a prefix. */
    record WordStart(String field, String text) implements OnWords {}

    /** One end of a range, which is open if it has no value. */
    record Bound(@Nullable JsonNode value, boolean inclusive) {}

    /** The conditions on fields anywhere in this filter. */
    default Stream<OnField> leaves() {
        return switch (this) {
            case All all -> all.parts().stream().flatMap(Filter::leaves);
            case Any any -> any.parts().stream().flatMap(Filter::leaves);
            case Not not -> not.part().leaves();
            case OnField leaf -> Stream.of(leaf);
        };
    }

    /** The conditions on words that are not negated, which are the ones that count for ranking. */
    default Stream<OnWords> wantedWords() {
        return switch (this) {
            case All all -> all.parts().stream().flatMap(Filter::wantedWords);
            case Any any -> any.parts().stream().flatMap(Filter::wantedWords);
            case OnWords words -> Stream.of(words);
            case Not _, OnField _ -> Stream.empty();
        };
    }

    /** The same filter with its fields renamed. Conditions on words, categories and places keep their fields. */
    default Filter renamed(UnaryOperator<String> name) {
        return switch (this) {
            case All all ->
                new All(all.parts().stream().map(part -> part.renamed(name)).toList());
            case Any any ->
                new Any(any.parts().stream().map(part -> part.renamed(name)).toList());
            case Not not -> new Not(not.part().renamed(name));
            case Exists exists -> new Exists(name.apply(exists.field()));
            case OneOf oneOf -> new OneOf(name.apply(oneOf.field()), oneOf.values());
            case AnySpelling any -> new AnySpelling(name.apply(any.field()), any.values());
            case Range range -> new Range(name.apply(range.field()), range.from(), range.to());
            case Like like -> new Like(name.apply(like.field()), like.pattern());
            case InCategory category -> category;
            case Near near -> near;
            case OnSale onSale -> onSale;
            case OnWords words -> words;
        };
    }
}
