package dev.aisle.functions.products;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.Request;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The body of a POST, PUT or PATCH, checked as far as that needs no catalog.
 *
 * @param transactional whether one bad item stops them all
 */
record WriteBatch(List<WriteItem> items, boolean transactional) {
    static final int MOST_RECORDS = 1000;

    private static final String DATA = "data";

    /**
     * Reads a request.
     *
     * @param id the id in the address, if there is one
     */
    static WriteBatch of(Request request, String collection, @Nullable String id) {
        List<JsonNode> data = data(request.bulkBody());
        if (data.stream()
                        .mapToLong(item ->
                                Math.max(1, item.path(WriteItem.VARIANTS).size()))
                        .sum()
                > MOST_RECORDS) {
            throw tooManyRecords();
        }
        List<WriteItem> items = IntStream.range(0, data.size())
                .mapToObj(n -> new WriteItem(collection + "[" + n + "]", data.get(n)))
                .toList();
        if (id != null) {
            identify(items, id);
        }
        return new WriteBatch(items, isTransactional(request));
    }

    static InvalidInputException tooManyRecords() {
        return new InvalidInputException(
                DATA, "is over the limit of 1000 records a write, variants included; send several requests");
    }

    private static List<JsonNode> data(JsonNode body) {
        JsonNode data = body.path(DATA);
        if (!data.isContainerNode() || data.isEmpty()) {
            throw ProductError.MALFORMED.of(
                    DATA,
                    "must hold a record or a list of them; send a body such as {\"data\": [{\"product_id\": \"a-1\"}]}");
        }
        for (Map.Entry<String, JsonNode> member : body.properties()) {
            if (!member.getKey().equals(DATA)) {
                throw new InvalidInputException(
                        "body", Json.quote(member.getKey()) + " is not a field of a write; put records under \"data\"");
            }
        }
        return data.isArray() ? data.valueStream().toList() : List.of(data);
    }

    private static void identify(List<WriteItem> items, String id) {
        WriteItem item = items.getFirst();
        if (items.size() > 1 || !(item.json() instanceof ObjectNode json)) {
            throw ProductError.MALFORMED.of(
                    DATA, "must be one object where the address has an id; send a list without the id");
        }
        String sent = item.id(WriteItem.ID);
        if (sent != null && !sent.equals(id)) {
            throw item.refusal(
                    ProductError.IMMUTABLE,
                    WriteItem.ID,
                    "cannot be changed from " + Json.quote(id) + " to " + Json.quote(sent)
                            + "; create the new record and delete the old one");
        }
        json.put(WriteItem.ID, id);
    }

    private static boolean isTransactional(Request request) {
        String value = request.header("x-is-transactional").strip();
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "", "true", "1" -> true;
            case "false", "0" -> false;
            default ->
                throw new InvalidInputException("X-Is-Transactional", Json.quote(value) + " is not true or false");
        };
    }
}
