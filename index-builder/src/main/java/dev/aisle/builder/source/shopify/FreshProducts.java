package dev.aisle.builder.source.shopify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.format.shopify.ShopifyBulk;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopProduct;
import dev.aisle.builder.spill.Sequence;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Reads one product with every page of its connections, and takes it apart into the lines that a pull gives it. */
record FreshProducts(AdminApi api, FeedLines lines) {
    private static final Map<String, AdminQuery> NEXT_PAGES = Map.of(
            "variants", AdminQuery.MORE_VARIANTS,
            "collections", AdminQuery.MORE_COLLECTIONS,
            "metafields", AdminQuery.MORE_METAFIELDS);

    /** Far more than the 2,048 variants that a product may have. */
    private static final int MOST_PAGES = 200;

    /**
     * The product counts as of the moment that it was read. Its {@code updatedAt} would not do, since stock, metafields and
     * collections can change without it.
     */
    ShopProduct read(String id) throws IOException {
        AdminApi.Answer answer = api.ask(AdminQuery.PRODUCT, Map.of("id", ShopifyBulk.PRODUCT + id));
        if (!(answer.data().path("owner") instanceof ObjectNode product)) {
            return ShopProduct.deleted(id, answer.at(), null);
        }
        var keyed = new ArrayList<byte[]>();
        flatten(product, keyed);
        keyed.sort(Arrays::compareUnsigned);
        var feed = new ByteArrayOutputStream();
        lines.write(Sequence.of(keyed), feed);
        return new ShopProduct(id, answer.at(), ShopifyBulk.keyOf(product), feed.toByteArray());
    }

    /** The products whose variants draw on an inventory item. None if it is deleted. */
    List<String> idsStockedBy(String item) throws IOException {
        return api.ask(AdminQuery.STOCKED_PRODUCTS, Map.of("id", "gid://shopify/InventoryItem/" + item))
                .data()
                .at("/inventoryItem/variants/nodes")
                .valueStream()
                .map(variant -> ShopifyValues.number(variant.at("/product/id")))
                .distinct()
                .toList();
    }

    private void flatten(ObjectNode node, List<byte[]> keyed) throws IOException {
        String id = node.path("id").asText();
        for (Map.Entry<String, AdminQuery> connection : NEXT_PAGES.entrySet()) {
            JsonNode first = node.remove(connection.getKey());
            if (first != null) {
                for (JsonNode child : allNodes(id, first, connection.getKey(), connection.getValue())) {
                    flatten(((ObjectNode) child).put(ShopifyBulk.PARENT, id), keyed);
                }
            }
        }
        lines.prepare(node, keyed::add);
    }

    private List<JsonNode> allNodes(String owner, JsonNode first, String name, AdminQuery next) throws IOException {
        var nodes = new ArrayList<JsonNode>();
        JsonNode page = first;
        for (int pages = 1; page.path("nodes").isArray() && pages <= MOST_PAGES; pages++) {
            page.path("nodes").valueStream().filter(JsonNode::isObject).forEach(nodes::add);
            if (!page.at("/pageInfo/hasNextPage").asBoolean()) {
                return nodes;
            }
            String after = page.at("/pageInfo/endCursor").asText();
            page = api.ask(next, Map.of("id", owner, "after", after))
                    .data()
                    .path("owner")
                    .path(name);
        }
        throw new ShopException(
                "Shopify did not list all %s of %s, which may have changed meanwhile".formatted(name, owner));
    }
}
