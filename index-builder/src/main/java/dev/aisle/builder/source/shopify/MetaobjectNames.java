package dev.aisle.builder.source.shopify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Looks up the metaobjects that stand for colours, fabrics and the like, of which products hold only the ids. A bulk query
 * has no connection to spare for them. They are a vocabulary, so a shop has few.
 */
final class MetaobjectNames {
    static final String PREFIX = "gid://shopify/Metaobject/";

    private static final int IDS_A_QUERY = 250;

    private final AdminApi api;
    private final Set<String> wanted = new TreeSet<>();
    private final Map<String, JsonNode> known = new HashMap<>();

    MetaobjectNames(AdminApi api) {
        this.api = api;
    }

    void want(String id) {
        if (id.startsWith(PREFIX) && !known.containsKey(id)) {
            wanted.add(id);
        }
    }

    void fetchWanted() throws IOException {
        List<String> ids = List.copyOf(wanted);
        for (int from = 0; from < ids.size(); from += IDS_A_QUERY) {
            List<String> some = ids.subList(from, Math.min(ids.size(), from + IDS_A_QUERY));
            for (JsonNode node :
                    api.ask(AdminQuery.METAOBJECTS, Map.of("ids", some)).data().path("nodes")) {
                known.put(node.path("id").asText(), node);
            }
        }
        wanted.clear();
    }

    /** Its {@code handle} and {@code displayName}, or a missing node if it was not fetched or is deleted. */
    JsonNode get(String id) {
        return known.getOrDefault(id, MissingNode.getInstance());
    }
}
