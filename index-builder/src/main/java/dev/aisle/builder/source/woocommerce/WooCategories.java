package dev.aisle.builder.source.woocommerce;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.format.woocommerce.WooCommerceRest;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Gatherers;

/** Gives products' categories their paths. It asks the shop for each category once, when it is first met. For one thread. */
final class WooCategories {
    private record Category(String name, long parent) {}

    private final WooApi api;
    private final Map<Long, Category> known = new HashMap<>();
    private final Set<Long> asked = new HashSet<>();

    WooCategories(WooApi api) {
        this.api = api;
    }

    /** A category that the shop does not list keeps its own name, as a path of one. */
    void addPaths(List<ObjectNode> products) throws IOException {
        List<JsonNode> terms = products.stream()
                .flatMap(product -> product.path("categories").valueStream())
                .toList();
        load(terms.stream().map(WooLines::id).toList());
        for (JsonNode term : terms) {
            if (term instanceof ObjectNode category) {
                ArrayNode path = category.putArray(WooCommerceRest.PATH);
                var visited = new HashSet<>(Set.of(WooLines.id(term)));
                Category step = known.get(WooLines.id(term));
                path.add(term.path("name").asText(step == null ? "" : step.name()));
                while (step != null && visited.add(step.parent()) && (step = known.get(step.parent())) != null) {
                    path.insert(0, step.name());
                }
            }
        }
    }

    /** Loads these and their ancestors, a level at a time. */
    private void load(List<Long> ids) throws IOException {
        for (List<Long> wanted = unasked(ids); !wanted.isEmpty(); ) {
            for (List<Long> some : wanted.stream()
                    .gather(Gatherers.windowFixed(WooListing.PAGE_SIZE))
                    .toList()) {
                var query = Map.of("include", WooListing.include(some), "_fields", "id,name,parent");
                for (JsonNode term : new WooListing(api, "products/categories", query).ifPresent()) {
                    known.put(
                            WooLines.id(term),
                            new Category(
                                    term.path("name").asText(""),
                                    term.path("parent").asLong()));
                }
                asked.addAll(some);
            }
            wanted = unasked(known.values().stream().map(Category::parent).toList());
        }
    }

    private List<Long> unasked(List<Long> ids) {
        return ids.stream()
                .filter(id -> id > 0 && !known.containsKey(id) && !asked.contains(id))
                .distinct()
                .toList();
    }
}
