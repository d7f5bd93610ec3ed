package dev.aisle.engine.search.execute.facet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.search.execute.filter.Operands;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A facet, fitted to the catalog.
 *
 * @param name the name that the catalog has for the field
 */
record FacetField(FacetSpec spec, String name, FacetSpec.Type type) {
    /** Throws {@link InvalidInputException} if the field cannot be summed up in that way. */
    static FacetField of(View view, FacetSpec spec) {
        FacetField field = unchecked(view, spec);
        String misfit = misfit(view.reader(), field.name, field.type);
        if (misfit != null) {
            throw new InvalidInputException(spec.where(), Json.quote(spec.field()) + ' ' + misfit);
        }
        return field;
    }

    /** Whether the field can be summed up in that way, and in those ranges. */
    static boolean fits(View view, FacetSpec spec) {
        FacetField field = unchecked(view, spec);
        return misfit(view.reader(), field.name, field.type) == null
                && spec.ranges().stream()
                        .flatMap(range -> Stream.of(range.from(), range.to()))
                        .allMatch(bound -> bound == null
                                || Operands.number(field.name, bound).isPresent());
    }

    private static FacetField unchecked(View view, FacetSpec spec) {
        String name = view.fields().resolve(spec.field());
        boolean isNumeric = view.reader().schema().isNumeric(name);
        return new FacetField(
                spec,
                name,
                Objects.requireNonNullElse(spec.type(), isNumeric ? FacetSpec.Type.RANGE : FacetSpec.Type.TERM));
    }

    /** Unless it was given a name, {@code custom_attributes.fit_type} is shown as {@code Fit type}. */
    String displayName() {
        if (spec.name() != null) {
            return spec.name();
        }
        if (CategoryLevels.of(name).isPresent()) {
            return "Categories";
        }
        String words = name.substring(name.lastIndexOf('.') + 1).replace('_', ' ');
        return words.isEmpty() ? name : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** The column that holds its values. */
    String column() {
        return CategoryLevels.of(name).isPresent() ? Fields.CATEGORY_PATHS : name;
    }

    /** A value as a reply shows it, and as a filter takes it back. */
    JsonNode shown(ColumnReader column, int value) throws IOException {
        return Operands.isTime(name) && value < column.numberCount()
                ? shown(column.number(value))
                : column.spelling(value);
    }

    JsonNode shown(double number) {
        return Operands.isTime(name)
                ? TextNode.valueOf(Instant.ofEpochMilli((long) number).toString())
                : DecimalNode.valueOf(new BigDecimal(
                        BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()));
    }

    Facet uncounted() {
        return switch (type) {
            case TERM -> new Facet.Terms(spec.field(), displayName(), List.of(), null);
            case RANGE -> new Facet.Range(spec.field(), displayName(), null, null, null, null, List.of());
            case TREE -> new Facet.Tree(spec.field(), displayName(), List.of());
        };
    }

    private static @Nullable String misfit(FilteredReader slice, String name, FacetSpec.Type type) {
        if (CategoryLevels.of(name).isPresent()) {
            return type == FacetSpec.Type.TERM ? null : "is one level of the categories; use the type term";
        }
        return switch (name) {
            case "product_id" -> "differs for every record, so there is nothing to count; ask for it in fl";
            case "description" -> "is a long text, which is searched but not counted; facet on an attribute";
            case "location" -> "is a point, which is not counted; narrow by it with geo.filter";
            case "categories" -> type == FacetSpec.Type.RANGE ? "holds names; use the type term or tree" : null;
            default ->
                switch (type) {
                    case TERM -> null;
                    case TREE -> "has no levels, which only categories have; use the type term";
                    case RANGE ->
                        slice.schema().hasText(name) && !holdsNumbers(slice.column(name))
                                ? "holds no numbers; use the type term"
                                : null;
                };
        };
    }

    private static boolean holdsNumbers(ColumnReader column) {
        try {
            return column.occurs(0, column.numberCount());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
