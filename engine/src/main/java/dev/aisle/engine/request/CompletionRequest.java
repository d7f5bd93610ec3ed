package dev.aisle.engine.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What has been typed so far.
 *
 * @param language the language that completions should preferably be in
 * @param minQueryUsers how many people must have made a past query for it to be offered
 */
public record CompletionRequest(
        String q,
        int rows,
        List<String> fields,
        Filtering narrowing,
        Boosting boosting,
        Personalization personalization,
        @Nullable String language,
        int minQueryUsers,
        FieldPatterns fl,
        boolean dedupe) {
    private static final int MOST_FIELDS = 20;

    /** Throws {@link dev.aisle.engine.input.InvalidInputException} with every fault of the body. */
    public static CompletionRequest parse(JsonNode body) {
        return Input.read(body, "body", CompletionRequest::read);
    }

    /** The body that a GET's parameters stand for. */
    public static ObjectNode bodyOf(Map<String, String> parameters) {
        return Parameters.toBody(parameters);
    }

    /** A trailing space ends the last word. */
    public boolean isUnfinished() {
        return q.equals(q.stripTrailing());
    }

    private static CompletionRequest read(Input in) {
        Input fields = in.get("completion_fields");
        return new CompletionRequest(
                in.get("q").text(SearchRequest.LONGEST_Q),
                in.get("rows").integer(5, 0, Page.MOST_ROWS),
                fields.isPresent() ? fields.strings(MOST_FIELDS) : List.of(StandardField.TITLE.key()),
                Filtering.read(in, Filtering.Unavailable.BURY),
                Boosting.read(in),
                Personalization.read(in),
                in.get("language").string(),
                in.get("min_query_users").integer(5, 0, Integer.MAX_VALUE),
                SearchRequest.fieldList(in, FieldPatterns.NONE),
                in.get("dedupe_product_group_id").bool(true));
    }
}
