package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.store.installation.IndexMapping;
import dev.aisle.store.installation.MappingTable;
import dev.aisle.store.publication.IndexName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the body that replaces the mappings. For one use. */
final class MappingsBody {
    private static final int MOST_MAPPINGS = 1000;
    private static final int MOST_LOCALES = 100;
    private static final int LONGEST_NAME = 100;

    private final Map<MappingTable.Condition, Taken> taken = new HashMap<>();

    private record Taken(String where, IndexName index) {}

    private MappingsBody() {}

    static List<IndexMapping> read(JsonNode body) {
        var reader = new MappingsBody();
        return Input.read(body, "body", in -> {
            in.get("warnings"); // A reply may be sent back as it is.
            return in.get("data").required().list(MOST_MAPPINGS, entry -> entry.object(reader::mapping));
        });
    }

    private IndexMapping mapping(Input in) {
        var mapping = new IndexMapping(
                name(in.get("source")), name(in.get("store")), locales(in.get("locales")), index(in.get("index")));
        Taken earlier = taken.putIfAbsent(MappingTable.Condition.of(mapping), new Taken(in.path(), mapping.index()));
        if (earlier != null && !earlier.index().equals(mapping.index())) {
            in.fault("has the source, store and locales of " + earlier.where() + ", and another index; remove one");
        }
        return mapping;
    }

    private static List<String> locales(Input in) {
        if (in.node().isArray() && in.node().isEmpty()) {
            in.fault("must list a locale, or \"*\" for all");
        }
        return in.isPresent() ? in.list(MOST_LOCALES, MappingsBody::name) : List.of(IndexMapping.ANY);
    }

    private static String name(Input in) {
        String name = in.isPresent() ? in.text(LONGEST_NAME).strip() : IndexMapping.ANY;
        boolean isBlank = in.node().isTextual() && in.node().asText().isBlank();
        if (isBlank || (name.contains(IndexMapping.ANY) && !name.equals(IndexMapping.ANY))) {
            in.fault("must be a whole name, or \"*\" for all, not " + Json.quote(in.node()));
        }
        return name;
    }

    private static IndexName index(Input in) {
        String name = in.required().string(IndexName.DEFAULT.value());
        if (!IndexName.isValid(name)) {
            in.fault("must be " + IndexName.RULE + ", not " + Json.quote(name));
            return IndexName.DEFAULT;
        }
        return new IndexName(name);
    }
}
