package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.integer;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.object;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.record.FieldPatterns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request for completions of what has been typed so far. */
public record CompletionRequest(
        String q,
        int rows,
        List<String> fields,
        Filtering filtering,
        Boosting boosting,
        Personalization personalization,
        @Nullable String language,
        int minQueryUsers,
        FieldPatterns fl,
        boolean dedupe,
        @Nullable Boolean interpret) {
    /** As a completion field: suggested queries. */
    public static final String QUERIES = "queries";

    public static final Property<String> Q =
            Property.of("q", TextQuery.TEXT, "The last word is unfinished unless a space follows it.");
    public static final Property<Integer> ROWS =
            Property.of("rows", Page.ROWS.type(), 5, "Completions for each field.");
    public static final Property<List<String>> COMPLETION_FIELDS = Property.of(
            "completion_fields",
            list(20, STRING),
            List.of("title"),
            "Record fields, `queries` or `historical_queries`.");
    public static final Property<Integer> MIN_QUERY_USERS = Property.of(
            "min_query_users", integer(0, Integer.MAX_VALUE), 5, "How many people must have made a past query.");
    public static final Property<List<String>> FL =
            Property.of("fl", HitDetails.FL.type(), "The fields of each title's `product`; `product_id` always comes.");
    public static final ValueType<CompletionRequest> TYPE =
            object(CompletionRequest::read).named("CompletionRequest", "What has been typed so far.");

    /** Throws {@link dev.aisle.engine.input.InvalidInputException} with every fault of the body. */
    public static CompletionRequest parse(JsonNode body) {
        return TYPE.parse(body, "body");
    }

    /** Whether the last word is still being typed. A trailing space ends it. */
    public boolean isUnfinished() {
        return q.equals(q.stripTrailing());
    }

    private static CompletionRequest read(Input in) {
        return new CompletionRequest(
                in.get(Q),
                in.get(ROWS),
                in.get(COMPLETION_FIELDS),
                Filtering.read(in, Filtering.Unavailable.BURY),
                Boosting.read(in),
                Personalization.read(in),
                in.find(TextQuery.LANGUAGE),
                in.get(MIN_QUERY_USERS),
                new FieldPatterns(in.get(FL)),
                in.get(SearchRequest.DEDUPE_PRODUCT_GROUP_ID),
                in.find(TextQuery.INTERPRET));
    }
}
