package dev.aisle.store.document;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.object.ObjectKey;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One kind of stored document. Readers ignore fields that they do not know, so a field can be added without a new
 * version; a change that older readers must not overlook raises it.
 *
 * @param version what this release writes, and the newest that it reads
 * @param remedy what to do when a document of this kind is damaged
 */
public record DocumentFormat(int version, String remedy) {
    /** Numbers stay as written, since a manifest carries settings that the store does not interpret. */
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    /** Returns a document with the format's version and the fields that {@code fields} adds. */
    public byte[] write(Consumer<ObjectNode> fields) throws IOException {
        ObjectNode document = MAPPER.createObjectNode().put("format", version);
        fields.accept(document);
        return MAPPER.writeValueAsBytes(document);
    }

    /**
     * Reads a document. The parser reports a bad value with an {@link IllegalArgumentException}.
     *
     * @throws IOException if the document is damaged, or of a newer format
     */
    public <T> T read(ObjectKey key, byte[] content, Function<DocumentFields, T> parser) throws IOException {
        try {
            var fields = new DocumentFields(MAPPER.readTree(content));
            long found = fields.number("format");
            if (found > version) {
                throw new IOException(key + " has format " + found + ", and this release of Aisle reads up to format "
                        + version + "; upgrade Aisle");
            }
            return parser.apply(fields);
        } catch (JsonProcessingException e) {
            throw new DamagedDocumentException(damage(key, "it is not JSON"), e);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new DamagedDocumentException(damage(key, String.valueOf(e.getMessage())), e);
        }
    }

    /** The message for a damaged document of this kind. */
    public String damage(ObjectKey key, String cause) {
        return key + " is damaged (" + cause + "); " + remedy;
    }
}
