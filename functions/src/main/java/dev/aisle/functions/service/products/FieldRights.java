package dev.aisle.functions.service.products;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.admin.edit.RecordSelector;
import dev.aisle.engine.admin.edit.Selection;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Names;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.plan.Operands;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.service.ErrorCode;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields that a caller may see and filter on. A private field is refused exactly as one that does not exist. */
record FieldRights(PrivateFields hidden, FieldPatterns filterable) {
    static FieldRights of(Caller caller, Backlog backlog) {
        if (caller.trusted()) {
            return new FieldRights(PrivateFields.NONE, FieldPatterns.ALL);
        }
        Settings settings = Settings.ofPublished(backlog.settings(), backlog.columns());
        return new FieldRights(settings.privateFields(), settings.allowedFilters());
    }

    /** The records that meet a query's filters. */
    Selection select(ProductQuery query, IndexName index, RecordSelector selector) throws IOException {
        if (query.filters().isEmpty()) {
            return selector.select(List.of());
        }
        Set<String> visible = selector.fields().stream()
                .filter(field -> !hidden.covers(field))
                .collect(Collectors.toSet());
        var conditions = new ArrayList<Filter.OneOf>();
        query.filters().forEach((name, values) -> {
            String where = "filter[" + name + "]";
            String field = resolve(name, index, visible)
                    .orElseThrow(() -> ErrorCode.UNKNOWN_FILTER.of(
                            where,
                            Json.quote(name) + " is not a field of this index" + Names.suggestion(name, visible)));
            if (!filterable.covers(field)) {
                throw new NotAllowedException(where, Json.quote(field) + " is not among the index's allowed_filters");
            }
            values.forEach(value -> requireComparable(field, value, where));
            conditions.add(new Filter.OneOf(field, values));
        });
        return selector.select(conditions);
    }

    /** A name may begin with that of its table, and {@code attributes.x} stands for {@code custom_attributes.x}. */
    private static Optional<String> resolve(String name, IndexName index, Set<String> fields) {
        return Stream.of("", "products.", "product.", index + ".")
                .filter(name::startsWith)
                .map(table -> name.substring(table.length()))
                .flatMap(field ->
                        field.startsWith("attributes.") ? Stream.of(field, "custom_" + field) : Stream.of(field))
                .filter(fields::contains)
                .findFirst();
    }

    private static void requireComparable(String field, JsonNode value, String where) {
        StandardField standard = StandardField.named(field);
        boolean time = Operands.isTime(field);
        if ((time || (standard != null && standard.kind() == StandardField.Kind.NUMBER))
                && Operands.number(field, value).isEmpty()) {
            throw ErrorCode.WRONG_TYPE.of(
                    where,
                    Json.quote(value) + " is not " + (time ? "an ISO 8601 time" : "a number") + ", as " + field
                            + " needs");
        }
    }
}
