package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams the objects of an array, or a sequence of objects. Several arrays or wrappers may follow each other, as the
 * pages of an API do. A syntax error refuses the whole feed, since nothing shows where the next object begins.
 */
final class JsonDocument implements Sequence<UnparsedObject> {
    private static final int MAX_OBJECT_BYTES = 4 << 20;

    private final String feed;
    private final List<String> wrapper;
    private final InputStream content;
    private final JsonParser parser;

    /** {@code wrapper} is the keys that lead from the outermost object to the array, or empty if there is none. */
    JsonDocument(String feed, InputStream content, List<String> wrapper) throws IOException {
        this.feed = feed;
        this.wrapper = wrapper;
        this.content = content;
        parser = Json.MAPPER.createParser(content).enable(JsonReadFeature.ALLOW_TRAILING_COMMA.mappedFeature());
    }

    @Override
    public @Nullable UnparsedObject next() throws IOException {
        try {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isStructEnd() || token == JsonToken.FIELD_NAME) {
                    continue;
                }
                JsonStreamContext within =
                        token.isStructStart() ? parser.getParsingContext().getParent() : parser.getParsingContext();
                if (within.inArray()
                        || (within.inRoot()
                                && token != JsonToken.START_ARRAY
                                && (wrapper.isEmpty() || token.isScalarValue()))) {
                    return object(token);
                }
                if (within.inObject() && !leadsToArray(token, within)) {
                    parser.skipChildren();
                }
            }
            return null;
        } catch (JsonProcessingException e) {
            long line = parser.currentLocation().getLineNr();
            if (e.getOriginalMessage().contains("end-of-input") || endsInWord(e)) {
                throw new BadFileException(
                        "%s is cut off: line %d ends in the middle of its JSON; export or copy it again"
                                .formatted(feed, line),
                        e);
            }
            throw new BadFileException(
                    "%s line %d: %s; correct it or export it again".formatted(feed, line, UnparsedObject.cause(e)), e);
        }
    }

    /** Whether the input ends inside a {@code true} or a number, which the parser reports as an invalid token. */
    private boolean endsInWord(JsonProcessingException e) throws IOException {
        return !(e instanceof StreamConstraintsException)
                && !parser.getParsingContext().inRoot()
                && !e.getOriginalMessage().contains("close marker")
                && parser.releaseBuffered(OutputStream.nullOutputStream()) <= 0
                && content.read() < 0;
    }

    private boolean leadsToArray(JsonToken token, JsonStreamContext within) {
        int depth = within.getNestingDepth();
        return wrapper.get(depth - 1).equals(within.getCurrentName())
                && token == (depth == wrapper.size() ? JsonToken.START_ARRAY : JsonToken.START_OBJECT);
    }

    private UnparsedObject object(JsonToken first) throws IOException {
        long line = parser.currentTokenLocation().getLineNr();
        if (first != JsonToken.START_OBJECT) {
            parser.skipChildren();
            return UnparsedObject.bad(line, "the value is not a JSON object; write each record as one");
        }
        long start = parser.currentTokenLocation().getByteOffset();
        var tokens = new TokenBuffer(parser);
        tokens.copyCurrentEvent(parser);
        long size = 0;
        for (int open = 1; open > 0; ) {
            JsonToken token = parser.nextToken();
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            size = parser.currentLocation().getByteOffset() - start;
            if (size <= MAX_OBJECT_BYTES) {
                tokens.copyCurrentEvent(parser);
            }
        }
        if (size > MAX_OBJECT_BYTES) {
            return UnparsedObject.bad(
                    line, "the object is over the limit of 4 MiB; shorten it, or write its variants one by one");
        }
        return new UnparsedObject(line, (int) size, () -> parse(tokens));
    }

    private static JsonNode parse(TokenBuffer tokens) {
        try (JsonParser copy = tokens.asParser()) {
            return Json.MAPPER.readTree(copy);
        } catch (IOException | NumberFormatException _) {
            throw new BadValueException("a number is out of range; correct it");
        }
    }
}
