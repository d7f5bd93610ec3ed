package dev.aisle.engine.events;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import java.time.Instant;
import java.util.List;

/** One item of the behaviour log. A person is identified only by the digest that {@code Person} gives. */
public sealed interface LogItem {
    long person();

    /** The stored form. */
    ObjectNode json();

    /** Reads what {@link #json} gave. */
    static LogItem of(JsonNode json) {
        long person = json.path("person").asLong();
        if (json.path("erased").asBoolean()) {
            return new Erased(person);
        }
        List<Long> traits =
                json.path("traits").valueStream().map(JsonNode::asLong).toList();
        if (!json.has("type")) {
            return new Described(person, traits);
        }
        return new Acted(
                person,
                new Interaction(
                        Action.named(json.path("type").asText()),
                        json.path("product_ids")
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList(),
                        json.has("time")
                                ? Instant.ofEpochMilli(json.path("time").asLong())
                                : null,
                        json.path("query").asText(""),
                        json.path("total").asInt(-1),
                        json.path("position").asInt(0),
                        traits,
                        json.path("search").asLong(),
                        json.path("revenue").asDouble()));
    }

    private static ObjectNode about(long person, List<Long> traits) {
        ObjectNode json = Json.MAPPER.createObjectNode().put("person", person);
        if (!traits.isEmpty()) {
            traits.forEach(json.putArray("traits")::add);
        }
        return json;
    }

    record Acted(long person, Interaction interaction) implements LogItem {
        @Override
        public ObjectNode json() {
            ObjectNode json = about(person, interaction.context())
                    .put("type", interaction.action().type());
            interaction.productIds().forEach(json.putArray("product_ids")::add);
            Instant time = interaction.time();
            if (time != null) {
                json.put("time", Math.clamp(time.getEpochSecond(), 0, 1L << 40) * 1000 + time.getNano() / 1_000_000);
            }
            if (!interaction.query().isEmpty()) {
                json.put("query", interaction.query());
            }
            if (interaction.total() >= 0) {
                json.put("total", interaction.total());
            }
            if (interaction.searchId() != 0) {
                json.put("search", interaction.searchId());
            }
            if (interaction.revenue() > 0) {
                json.put("revenue", interaction.revenue());
            }
            return interaction.position() == 0 ? json : json.put("position", interaction.position());
        }
    }

    /** A person's attributes, in place of any earlier ones. */
    record Described(long person, List<Long> traits) implements LogItem {
        @Override
        public ObjectNode json() {
            return about(person, traits);
        }
    }

    /** Erases everything that was logged about a person before it. */
    record Erased(long person) implements LogItem {
        @Override
        public ObjectNode json() {
            return about(person, List.of()).put("erased", true);
        }
    }
}
