package dev.aisle.functions.products;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.service.ErrorCode;
import dev.aisle.functions.service.products.WriteBatch;
import dev.aisle.functions.service.products.WriteItem;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the body of a POST, PUT or PATCH, and checks all that can be checked without the catalog. */
final class WriteBody {
    private static final String DATA = "data";

    private WriteBody() {}

    static WriteBatch read(Request request, WriteBatch.Mode mode, String collection) {
        String id = request.subjectId();
        List<WriteItem> items = WriteBatch.items(collection, data(request.bulkBody()));
        if (id != null) {
            identify(items, id);
        }
        return new WriteBatch(mode, items, isTransactional(request));
    }

    private static List<JsonNode> data(JsonNode body) {
        JsonNode data = body.path(DATA);
        if (!data.isContainerNode() || data.isEmpty()) {
            throw ErrorCode.MALFORMED.of(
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
            throw ErrorCode.MALFORMED.of(
                    DATA, "must be one object where the address has an id; send a list without the id");
        }
        String sent = item.id(WriteItem.ID);
        if (sent != null && !sent.equals(id)) {
            throw item.refusal(
                    ErrorCode.IMMUTABLE,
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
