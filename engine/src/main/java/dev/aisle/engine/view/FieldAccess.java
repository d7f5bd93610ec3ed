package dev.aisle.engine.view;

import dev.aisle.engine.index.Schema;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Names;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.engine.request.dsl.Point;
import dev.aisle.engine.settings.Settings;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Which fields a caller may name. To a shopper a private field is refused exactly as one that does not exist, and is
 * never suggested, so that not even its name leaks. So is a field that only hidden variants have.
 */
public record FieldAccess(Schema schema, PrivateFields hidden, FieldPatterns filterable) {
    public static FieldAccess of(Schema schema, Settings settings, boolean trusted) {
        return trusted
                ? new FieldAccess(schema, PrivateFields.NONE, FieldPatterns.ALL)
                : new FieldAccess(schema, settings.privateFields(), settings.allowedFilters());
    }

    public boolean isFilterable(String field) {
        return isVisible(field) && filterable.covers(field);
    }

    public boolean isVisible(String field) {
        return schema.has(field) && !hidden.covers(field);
    }

    /** {@code attributes.x} is another name for {@code custom_attributes.x}, where no field has the shorter one. */
    public String resolve(String name) {
        return name.startsWith("attributes.") && !isVisible(name) && isVisible("custom_" + name)
                ? "custom_" + name
                : name;
    }

    /** {@code where} is the part of the request that names the field. */
    public void requireVisible(String field, String where) {
        if (!isVisible(field)) {
            throw unknown(field, where);
        }
    }

    public void requireFilterable(String field, String where) {
        requireVisible(field, where);
        if (!filterable.covers(field)) {
            throw new NotAllowedException(where, Json.quote(field) + " is not among the index's allowed_filters");
        }
    }

    /** The point with its field as the catalog names it, once the caller may see that field's coordinates. */
    public Point requirePlace(Point point, String where) {
        String lat = resolve(point.field() + ".lat");
        String field = lat.substring(0, lat.lastIndexOf('.'));
        if (!isVisible(lat) || !isVisible(field + ".lon")) {
            requireVisible(field, where);
            throw new InvalidInputException(where, Json.quote(field) + " holds no lat and lon");
        }
        return point.in(field);
    }

    /** A name without a wildcard must be a field, or hold fields. */
    public void requireReturnable(FieldPatterns fields, String where) {
        for (String name : fields.patterns()) {
            boolean isSure =
                    name.contains("*") || name.startsWith("_") || name.equals("custom_attributes") || isVisible(name);
            if (!isSure
                    && visible(field -> field.startsWith(name + '.')).findAny().isEmpty()) {
                throw unknown(name, where);
            }
        }
    }

    private InvalidInputException unknown(String field, String where) {
        return new InvalidInputException(
                where,
                Json.quote(field) + " is not a field of this index"
                        + Names.suggestion(field, visible(_ -> true).toList()));
    }

    private Stream<String> visible(Predicate<String> wanted) {
        return schema.fields(wanted.and(field -> !hidden.covers(field)));
    }
}
