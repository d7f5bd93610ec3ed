package dev.aisle.engine.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One valid record. It is held as compact JSON, which is also what the index stores. Immutable. */
public final class Variant {
    private static final int LARGEST_BYTES = 1 << 20;

    private final String id;
    private final String productKey;
    private final byte[] json;

    private Variant(String id, @Nullable String group, byte[] json) {
        this.id = id;
        this.productKey = group == null ? id : group;
        this.json = json;
    }

    /**
     * Validates a record and normalizes its standard fields.
     *
     * @throws InvalidInputException with every fault of the record
     */
    public static Variant parse(JsonNode record) {
        ObjectNode normalized = RecordNormalizer.normalize(record);
        byte[] json;
        try {
            json = Json.MAPPER.writeValueAsBytes(normalized);
        } catch (JsonProcessingException unwritable) {
            throw new InvalidInputException("record", unwritable.getOriginalMessage());
        }
        if (json.length > LARGEST_BYTES) {
            throw new InvalidInputException("record", "is larger than 1 MB; shorten its text");
        }
        return new Variant(
                normalized.path(StandardField.PRODUCT_ID.key()).asText(),
                normalized.path(StandardField.PRODUCT_GROUP_ID.key()).textValue(),
                json);
    }

    /** As {@link #parse}, for a record that a feed or a write brings. See {@link #checkIncoming}. */
    public static Variant parseIncoming(JsonNode record) {
        Variant variant = parse(record);
        checkIncoming(record);
        return variant;
    }

    /**
     * Refuses values that no feed or write may bring: negative prices. {@link #parse} lets them pass, because stored
     * records and log entries may hold them and must stay readable.
     */
    public static void checkIncoming(JsonNode fields) {
        RecordNormalizer.requireNoNegativePrice(fields);
    }

    /** Takes over bytes that {@link #json} gave. It reads only the two ids, which stand first. */
    public static Variant ofStored(byte[] json) {
        var record = new StoredJson(json);
        record.enter();
        record.name();
        String id = record.text();
        boolean grouped = record.hasNext() && record.name().equals(StandardField.PRODUCT_GROUP_ID.key());
        return new Variant(id, grouped ? record.text() : null, json);
    }

    public String id() {
        return id;
    }

    /** The {@code product_group_id}, or else the {@code product_id}. */
    public String productKey() {
        return productKey;
    }

    /** The record in UTF-8. Not a copy: do not change it. */
    public byte[] json() {
        return json;
    }

    /** Parses the record anew on each call. */
    public ObjectNode tree() {
        try {
            return (ObjectNode) Json.MAPPER.readTree(json);
        } catch (IOException damaged) {
            throw new UncheckedIOException("a stored record is not JSON", damaged);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variant variant && Arrays.equals(json, variant.json);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(json);
    }

    @Override
    public String toString() {
        return new String(json, UTF_8);
    }
}
