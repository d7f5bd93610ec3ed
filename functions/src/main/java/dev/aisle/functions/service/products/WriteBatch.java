package dev.aisle.functions.service.products;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.InvalidInputException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The items of one write, which are logged as one change.
 *
 * @param transactional whether one bad item stops them all
 */
public record WriteBatch(Mode mode, List<WriteItem> items, boolean transactional) {
    public static final int MOST_RECORDS = 1000;

    /** What is done with each item. */
    public enum Mode {
        CREATE,
        REPLACE,
        PATCH
    }

    /** Numbers the items for messages, as in {@code products[2]}, and refuses more records than one write may hold. */
    public static List<WriteItem> items(String collection, List<JsonNode> data) {
        long records = data.stream()
                .mapToLong(item -> Math.max(1, item.path(WriteItem.VARIANTS).size()))
                .sum();
        if (records > MOST_RECORDS) {
            throw tooManyRecords();
        }
        return IntStream.range(0, data.size())
                .mapToObj(n -> new WriteItem(collection + "[" + n + "]", data.get(n)))
                .toList();
    }

    static InvalidInputException tooManyRecords() {
        return new InvalidInputException(
                "data", "is over the limit of 1000 records a write, variants included; send several requests");
    }
}
