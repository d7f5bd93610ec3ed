package dev.aisle.builder.source.shopify;

import static com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_TRAILING_TOKENS;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.format.shopify.ShopifyBulk;
import dev.aisle.builder.source.connector.Pull;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.spill.ExternalSorter;
import dev.aisle.engine.input.Json;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/**
 * The downloaded file of a bulk query, and what Shopify says that it holds.
 *
 * @param begun when Shopify began it, so no product in it is older
 */
record BulkResult(Path file, Instant begun, long objects, long products, long bytes) {
    /** Writes the pull's feed, and deletes the download. The heap that this needs does not grow with the file. */
    void writeFeed(FeedLines lines, Pull pull) throws IOException {
        try (ExternalSorter<byte[]> sorter =
                ExternalSorter.ofBytes(pull.scratch().resolve("sorted"))) {
            read(lines, pull, sorter);
            Files.delete(file);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(pull.file()), 1 << 16)) {
                lines.write(sorter.sorted(), out);
            }
        }
    }

    private void read(FeedLines lines, Pull pull, ExternalSorter<byte[]> sorter) throws IOException {
        long objectsRead = 0;
        long productsRead = 0;
        try (MappingIterator<ObjectNode> nodes = Json.MAPPER
                .readerFor(ObjectNode.class)
                .without(FAIL_ON_TRAILING_TOKENS)
                .readValues(file.toFile())) {
            for (; nodes.hasNextValue(); objectsRead++) {
                ObjectNode node = nodes.nextValue();
                if (!node.has(ShopifyBulk.PARENT)) {
                    productsRead++;
                    pull.saw(ShopifyValues.number(node.path("id")), begun, ShopifyBulk.keyOf(node));
                }
                lines.prepare(node, sorter::add);
            }
        } catch (JacksonException _) {
            // The parser's message would quote the file.
            throw new ShopException("Shopify's export of the products is cut off or damaged at line %d; pull again"
                    .formatted(objectsRead + 1));
        }
        // Shopify does not promise that each object it counts is a line, so a file of the right size is whole.
        if (Files.size(file) != bytes && (objectsRead < objects || productsRead < products)) {
            throw new ShopException(
                    "Shopify's export is cut off: it has %d of %d lines, and %d of %d products; pull again"
                            .formatted(objectsRead, objects, productsRead, products));
        }
    }
}
