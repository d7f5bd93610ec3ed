package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.value.Decimals;
import java.util.List;
import java.util.function.Predicate;

/**
 * A platform's own shape of product object, such as its API returns.
 *
 * @param name what the report calls a feed that holds such objects
 */
public record JsonFormat(String name, Predicate<JsonNode> recognizes, ProductReader reader) {
    /** Makes records of one product object. Called on any thread. */
    @FunctionalInterface
    public interface ProductReader {
        void read(long line, JsonNode product, FeedOptions options, ProductRecords records);
    }

    List<FeedEntry.Outcome> read(long line, JsonNode product, FeedOptions options) {
        return ProductRecords.of(line, Decimals.POINT, records -> reader.read(line, product, options, records));
    }
}
