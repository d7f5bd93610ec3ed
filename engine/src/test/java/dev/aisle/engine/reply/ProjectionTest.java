package dev.aisle.engine.reply;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.record.privacy.FieldNames;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProjectionTest {
    private static final List<String> TEXTS = List.of("a", "b", "\"", "\\", "}],", "é\n", "\\\"{[", "😀", ":");
    private static final List<String> PATTERNS = List.of(
            "*",
            "title",
            "custom_attributes",
            "custom_attributes.a",
            "custom_attributes.*.b",
            "*b",
            "custom_attributes.a.a");

    private final Random random = new Random(5);

    @Test
    void copyingTheStoredBytesShowsWhatParsingThemDoes() throws IOException {
        int nested = 0;
        for (int round = 0; round < 2000; round++) {
            ObjectNode record = Json.MAPPER
                    .createObjectNode()
                    .put("product_id", "p" + pick(TEXTS).strip() + "1")
                    .put("title", "t" + pick(TEXTS));
            record.set("custom_attributes", object(3));
            Variant parsed = Variant.parse(record);
            Variant stored = Variant.ofStored(parsed.json());
            var projection = new Projection(
                    new FieldPatterns(List.of(pick(PATTERNS), pick(PATTERNS))),
                    random.nextBoolean()
                            ? PrivateFields.NONE
                            : new PrivateFields(
                                    List.of(pick(PATTERNS.subList(1, PATTERNS.size()))),
                                    List.of(),
                                    new FieldNames(Stream.empty())));

            JsonNode copied = copied(projection, stored);

            assertThat(stored.id()).isEqualTo(parsed.id());
            assertThat(copied)
                    .as("%s of %s", projection, stored)
                    .isEqualTo(Json.MAPPER.readTree(projection.tree(stored).toString()));
            nested += copied.path("custom_attributes").isEmpty() ? 0 : 1;
        }
        assertThat(nested).isGreaterThan(500);
    }

    private static JsonNode copied(Projection projection, Variant variant) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = Json.MAPPER.createGenerator(bytes)) {
            json.writeStartObject();
            projection.writeFields(variant, json);
            json.writeEndObject();
        }
        return Json.MAPPER.readTree(bytes.toByteArray());
    }

    private ObjectNode object(int depth) {
        ObjectNode object = Json.MAPPER.createObjectNode();
        for (int left = random.nextInt(4); left > 0; left--) {
            object.set(random.nextInt(4) == 0 ? "x" + pick(TEXTS) + "x" : pick(TEXTS.subList(0, 2)), value(depth - 1));
        }
        return object;
    }

    private JsonNode value(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 5)) {
            case 0 -> TextNode.valueOf(pick(TEXTS) + pick(TEXTS));
            case 1 -> DecimalNode.valueOf(BigDecimal.valueOf(random.nextInt(2000) - 1000L, 2));
            case 2 -> BooleanNode.valueOf(random.nextBoolean());
            case 3 -> object(depth);
            default ->
                Json.MAPPER
                        .createArrayNode()
                        .addAll(Stream.generate(() -> value(depth - 1))
                                .limit(random.nextInt(3))
                                .toList());
        };
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
