package dev.aisle.functions.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;

/** Reads a request's body as one JSON object, within the limits on its size. */
record JsonBody(String body, boolean base64) {
    private static final int MAX_BYTES = 4 * 1024 * 1024;

    /** Four megabytes of empty objects would take a hundred megabytes as a tree. */
    private static final int MAX_TOKENS = 200_000;

    /** Records of short numbers reach the limit on bytes first. Only callers who may write get this far. */
    private static final int MAX_BULK_TOKENS = 2_100_000;

    private static final JsonFactory PARSERS = parsers(MAX_TOKENS);
    private static final JsonFactory BULK_PARSERS = parsers(MAX_BULK_TOKENS);

    String text() {
        return base64 ? decode(body) : checkSize(body);
    }

    ObjectNode parse() {
        if (parse(PARSERS) instanceof ObjectNode object) {
            return object;
        }
        throw invalid("must be a JSON object, such as {\"q\": \"shirt\"}");
    }

    /** Reads a value of any type, which may have as many tokens as records that fill the body do. */
    JsonNode parseBulk() {
        return parse(BULK_PARSERS);
    }

    private static JsonFactory parsers(int tokens) {
        JsonFactory factory = Json.MAPPER.getFactory();
        var limits = factory.streamReadConstraints().rebuild().maxTokenCount(tokens);
        return factory.rebuild().streamReadConstraints(limits.build()).build();
    }

    private JsonNode parse(JsonFactory parsers) {
        String text = text();
        try (JsonParser parser = parsers.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
            if (parser.nextToken() == null) {
                return Json.MAPPER.createObjectNode();
            }
            return Json.MAPPER.readValue(parser, JsonNode.class);
        } catch (StreamConstraintsException e) {
            StreamReadConstraints limits = parsers.streamReadConstraints();
            throw invalid("is past a limit of " + limits.getMaxTokenCount() + " JSON tokens, "
                    + limits.getMaxNestingDepth() + " levels, or the length of a number or name; send less");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw invalid("is not valid JSON" + place + "; check its quotes, commas and brackets");
        } catch (NumberFormatException e) {
            throw invalid("has a number that is out of range; correct it");
        } catch (IOException e) {
            throw new UncheckedIOException("reading a string cannot fail", e);
        }
    }

    private static String checkSize(String body) {
        // A char takes one to three bytes, so few bodies need encoding to be measured.
        if (body.length() > MAX_BYTES || (body.length() > MAX_BYTES / 3 && body.getBytes(UTF_8).length > MAX_BYTES)) {
            throw tooLarge();
        }
        return body;
    }

    byte[] bytes() {
        return base64 ? decodeBytes(body) : checkSize(body).getBytes(UTF_8);
    }

    private static String decode(String base64) {
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(decodeBytes(base64)))
                    .toString();
        } catch (CharacterCodingException e) {
            throw invalid("is not UTF-8; send uncompressed JSON in UTF-8");
        }
    }

    private static byte[] decodeBytes(String base64) {
        if (base64.length() > 4 * Math.ceilDiv(MAX_BYTES, 3)) {
            throw tooLarge();
        }
        try {
            byte[] bytes = Base64.getDecoder().decode(base64);
            if (bytes.length > MAX_BYTES) {
                throw tooLarge();
            }
            return bytes;
        } catch (IllegalArgumentException e) {
            throw invalid("is marked as base64 but is not; correct isBase64Encoded");
        }
    }

    private static InvalidInputException invalid(String problem) {
        return new InvalidInputException("body", problem);
    }

    private static ApiException tooLarge() {
        return ApiError.TOO_LARGE.of("body", "is over the limit of 4 MB; send less");
    }
}
