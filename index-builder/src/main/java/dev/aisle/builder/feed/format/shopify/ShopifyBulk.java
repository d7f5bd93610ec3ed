package dev.aisle.builder.feed.format.shopify;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.export.RowGroups;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.feed.record.RowName;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.input.Json;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The result of a bulk query for products. Each node of a connection has a line of its own, which names its parent and may
 * stand anywhere in the file. So the lines are grouped on disk, and each product is nested again for {@link ShopifyJson}.
 * All adding comes before any reading. For one thread.
 */
public final class ShopifyBulk implements Closeable {
    public static final String FORMAT = "Shopify bulk JSONL";
    public static final String PARENT = "__parentId";
    public static final String PRODUCT = "gid://shopify/Product/";
    public static final String VARIANT = "gid://shopify/ProductVariant/";

    /** The metafields of Google's sales channel, of which a few are read although they have no definition. */
    public static final String GOOGLE_NAMESPACE = "mm-google-shopping";

    private static final int ROLE = 0;
    private static final int ID = 1;
    private static final int JSON = 2;

    private final FeedOptions options;

    /** Each product's own line and its children, by the product's id. */
    private final RowGroups products;

    /** The children of variants, which do not name their product, by the variant's id. */
    private final RowGroups ofVariants;

    public ShopifyBulk(FeedOptions options) throws IOException {
        this.options = options;
        products = new RowGroups(options.scratch());
        ofVariants = new RowGroups(options.scratch());
    }

    /** Whether this can be the first line of such a file. A product with its variants nested in it is no bulk result. */
    public static boolean recognizes(JsonNode first) {
        return first.has(PARENT)
                ? first.path(PARENT).asText().startsWith(PRODUCT)
                        || first.path(PARENT).asText().startsWith(VARIANT)
                : first.path("id").asText().startsWith(PRODUCT) && !first.has("variants");
    }

    /** The {@code product_group_id} that a product's line gives its records. */
    public static String keyOf(JsonNode product) {
        return product.path("handle").asText("").strip();
    }

    /** Takes one line. Throws a {@link BadValueException} if it is neither a product nor a part of anything. */
    public void add(long line, JsonNode node) throws IOException {
        String id = node.path("id").asText("");
        String parent = node.path(PARENT).asText("");
        if (parent.isEmpty() && !id.startsWith(PRODUCT)) {
            throw new BadValueException("the line has neither a product's id nor a " + PARENT);
        }
        BulkRole role = parent.isEmpty() ? BulkRole.PRODUCT : BulkRole.ofChild(node);
        if (role == null) {
            return;
        }
        var row = new TableRow(line, List.of(role.name(), id, node.toString()), null);
        if (parent.isEmpty() || parent.startsWith(PRODUCT)) {
            products.add(parent.isEmpty() ? id : parent, row);
        } else if (parent.startsWith(VARIANT) && role != BulkRole.VARIANT) {
            ofVariants.add(parent, row);
        }
    }

    /** The next product in the order of their first lines, or null after the last. */
    public @Nullable FeedEntry next() throws IOException {
        RowGroups.Group group = products.next();
        if (group == null) {
            return null;
        }
        List<TableRow> rows = group.rows();
        TableRow head = rows.stream()
                .filter(row -> role(row) == BulkRole.PRODUCT)
                .findFirst()
                .orElse(null);
        if (head == null) {
            return new FeedEntry.Bad(
                    rows.getFirst().line(),
                    "parent",
                    "no line has the product " + Json.quote(group.key()) + "; download the whole file again");
        }
        Map<String, List<TableRow>> grandchildren = new HashMap<>();
        long size = size(rows);
        for (TableRow row : rows) {
            if (role(row) == BulkRole.VARIANT && size <= ProductRecords.LARGEST_BYTES) {
                List<TableRow> children = ofVariants.rows(row.cell(ID));
                grandchildren.put(row.cell(ID), children);
                size += size(children);
            }
        }
        if (size > ProductRecords.LARGEST_BYTES) {
            return new FeedEntry.Bad(head.line(), "product size", ProductRecords.TOO_LARGE);
        }
        // Each variant inherits the text of the largest line.
        size += (long) group.largestRow() * grandchildren.size();
        return FeedEntry.deferred(
                        Math.clamp(size, 0, ProductRecords.LARGEST_BYTES),
                        () -> ShopifyJson.readLikeExport(head.line(), nest(head, rows, grandchildren), options))
                .asItem(0, () -> nameOf(parse(head)));
    }

    private static RowName nameOf(JsonNode product) {
        return new RowName("", keyOf(product), product.path("title").asText(""));
    }

    private static ObjectNode nest(TableRow parent, List<TableRow> children, Map<String, List<TableRow>> below) {
        ObjectNode owner = parse(parent);
        for (BulkRole role : BulkRole.CHILDREN) {
            var nodes = new ArrayList<JsonNode>();
            for (TableRow child : children) {
                if (role(child) == role) {
                    nodes.add(nest(child, below.getOrDefault(child.cell(ID), List.of()), Map.of()));
                }
            }
            if (!nodes.isEmpty()) {
                nodes.sort(Comparator.comparingInt(node -> node.path("position").asInt()));
                owner.putArray(role.member()).addAll(nodes);
            }
        }
        return owner;
    }

    private static ObjectNode parse(TableRow row) {
        try {
            return (ObjectNode) Json.MAPPER.readTree(row.cell(JSON));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("line " + row.line() + " changed in the temporary file", e);
        }
    }

    private static BulkRole role(TableRow row) {
        return BulkRole.valueOf(row.cell(ROLE));
    }

    private static long size(List<TableRow> rows) {
        return rows.stream().mapToLong(row -> row.cell(JSON).length()).sum();
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(products, ofVariants);
    }
}
