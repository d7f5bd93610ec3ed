package dev.aisle.functions.service.products;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Which records to read or delete.
 *
 * @param filters the values for each field, under the caller's name for it
 * @param limit null if none was given
 */
public record ProductQuery(
        Map<String, List<JsonNode>> filters,
        int offset,
        @Nullable Integer limit,
        boolean withVariants) {
    private static final int DEFAULT_PAGE_SIZE = 20;

    /** How many records a read returns at most. */
    public int pageSize() {
        return requireNonNullElse(limit, DEFAULT_PAGE_SIZE);
    }
}
