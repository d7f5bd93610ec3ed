package dev.aisle.functions.http;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.Reply;
import dev.aisle.functions.log.RequestSummary;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A reply, before it is wrapped for the gateway.
 *
 * @param source the publication that answered, for the log
 */
public record Response(int status, Map<String, String> headers, String body, RequestSummary.@Nullable Source source) {
    /** With this header, the body is compressed and held as base64. */
    public static final String CONTENT_ENCODING = "content-encoding";

    /** Any origin may read a reply: a credential is never a cookie, so a page gets only what its own key allows. */
    private static final Map<String, String> JSON_HEADERS = Map.of(
            "content-type", "application/json; charset=utf-8",
            "cache-control", "no-store",
            "x-content-type-options", "nosniff",
            "access-control-allow-origin", "*",
            "access-control-expose-headers", "retry-after");

    /** A small JSON reply. */
    public static Response of(int status, JsonNode body) {
        return new Response(status, JSON_HEADERS, body.toString(), null);
    }

    /** A 200 whose JSON is written already. */
    public static Response verbatim(String json) {
        return new Response(200, JSON_HEADERS, json, null);
    }

    /** A 200 whose JSON object is streamed, and refused as soon as it outgrows the limit on replies. */
    public static Response streamed(RequestSummary.@Nullable Source source, Reply body) throws IOException {
        var buffer = new ReplyBuffer();
        try (JsonGenerator json = Json.MAPPER.createGenerator(buffer)) {
            json.writeStartObject();
            body.writeFields(json);
            json.writeEndObject();
        } catch (JsonMappingException wrapped) {
            if (wrapped.getCause() instanceof ApiException tooLarge) {
                throw tooLarge; // Jackson wraps what the buffer throws while it writes a tree or a map.
            }
            throw wrapped;
        }
        return new Response(200, JSON_HEADERS, buffer.text(), source);
    }

    /** Refuses the reply if a text that is being built for it is over the limit by itself. */
    public static void requireRoomFor(CharSequence text) {
        if (text.length() > ReplyLimit.BYTES) {
            throw ReplyBuffer.tooLarge();
        }
    }

    /** The answer to a CORS preflight. The wildcard admits any header but {@code authorization}. */
    static Response preflight(String methods) {
        var headers = Map.of(
                "access-control-allow-origin", "*",
                "access-control-allow-methods", methods,
                "access-control-allow-headers", "authorization, content-type, x-api-key, *",
                "access-control-max-age", "86400");
        return new Response(204, headers, "", null);
    }

    /** A reply with no body. */
    public static Response noContent() {
        return new Response(204, JSON_HEADERS, "", null);
    }

    public Response withStatus(int newStatus) {
        return new Response(newStatus, headers, body, source);
    }

    /** Without the headers that let pages of other sites read it. */
    Response sameOriginOnly() {
        var fewer = new HashMap<>(headers);
        fewer.keySet().removeIf(name -> name.startsWith("access-control-"));
        return new Response(status, fewer, body, source);
    }

    public Response withHeader(String name, String value) {
        var more = new HashMap<>(headers);
        more.put(name, value);
        return new Response(status, more, body, source);
    }
}
