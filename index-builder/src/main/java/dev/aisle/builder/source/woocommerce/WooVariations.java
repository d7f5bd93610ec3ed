package dev.aisle.builder.source.woocommerce;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.format.woocommerce.WooCommerceRest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Gatherers;
import org.apache.lucene.util.IOFunction;

/**
 * Puts products' variations in the place of their ids. WooCommerce 10.3 and later gives 100 of them a request, whatever
 * their products. An earlier one, or a variation that has not come that way, costs a request for each product. For one
 * thread.
 */
final class WooVariations {
    /** Each request takes a PHP worker from the shoppers, and a small host has few. */
    private static final int AT_ONCE = 4;

    private final WooApi api;
    private boolean hasSharedRoute = true;

    WooVariations(WooApi api) {
        this.api = api;
    }

    /** Whether the product's records need its variations. Those of a hidden product are not worth a request. */
    static boolean areNeededBy(JsonNode product) {
        return WooCommerceRest.whyHidden(product) == null
                && (product.path("type").asText().startsWith("variable")
                        || !product.path("variations").isEmpty());
    }

    void addTo(List<ObjectNode> products) throws IOException {
        List<ObjectNode> parents =
                products.stream().filter(WooVariations::areNeededBy).toList();
        Map<Long, ObjectNode> shared = parents.size() > 1 && hasSharedRoute ? ofMany(parents) : Map.of();
        List<List<ObjectNode>> found = concurrently(parents, parent -> {
            List<Long> ids = ids(parent);
            return !ids.isEmpty() && shared.keySet().containsAll(ids)
                    ? ids.stream()
                            .map(id -> Objects.requireNonNull(shared.get(id)))
                            .toList()
                    : ofOne(parent);
        });
        for (int i = 0; i < parents.size(); i++) {
            WooLines.setVariations(parents.get(i), found.get(i));
        }
    }

    List<ObjectNode> ofOne(JsonNode parent) throws IOException {
        String route = "products/" + WooLines.id(parent) + "/variations";
        return new WooListing(api, route, Map.of("_fields", WooLines.VARIATION_FIELDS))
                .all().stream().map(WooLines::variation).toList();
    }

    private Map<Long, ObjectNode> ofMany(List<ObjectNode> parents) throws IOException {
        List<List<Long>> batches = parents.stream()
                .flatMap(parent -> ids(parent).stream())
                .gather(Gatherers.windowFixed(WooListing.PAGE_SIZE))
                .toList();
        var found = new HashMap<Long, ObjectNode>();
        concurrently(batches, this::batch).stream()
                .flatMap(List::stream)
                .forEach(variation -> found.put(WooLines.id(variation), variation));
        hasSharedRoute = batches.isEmpty() || !found.isEmpty();
        return found;
    }

    /** Whatever goes wrong here only sends its products the other way, which names a fault that lasts. */
    private List<ObjectNode> batch(List<Long> ids) throws IOException {
        WooReply reply = api.get(
                "variations",
                Map.of(
                        "include", WooListing.include(ids),
                        "per_page", Integer.toString(WooListing.PAGE_SIZE),
                        "_fields", WooLines.VARIATION_FIELDS));
        return reply.status() == 200 && reply.json().isArray()
                ? reply.json().valueStream().map(WooLines::variation).toList()
                : List.of();
    }

    private static List<Long> ids(JsonNode parent) {
        return parent.path("variations").valueStream().map(JsonNode::asLong).toList();
    }

    /** The results in the order of the inputs. */
    private static <T, R> List<R> concurrently(List<T> inputs, IOFunction<T, R> call) throws IOException {
        try {
            return inputs.stream()
                    .gather(Gatherers.mapConcurrent(AT_ONCE, input -> {
                        try {
                            return call.apply(input);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    }))
                    .toList();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }
}
