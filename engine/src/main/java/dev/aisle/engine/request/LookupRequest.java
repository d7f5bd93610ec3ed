package dev.aisle.engine.request;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.record.FieldPatterns;
import java.util.List;

/** Asks for records by {@code product_id}. */
public record LookupRequest(List<String> ids, FieldPatterns fl) {
    /** Throws {@link dev.aisle.engine.input.InvalidInputException} with every fault of the body. */
    public static LookupRequest parse(JsonNode body) {
        return Input.read(
                body,
                "body",
                in -> new LookupRequest(
                        in.get("product_ids").required().list(Filtering.MOST_IDS, Input::id),
                        SearchRequest.fieldList(in, FieldPatterns.ALL)));
    }
}
