package dev.aisle.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dialect's search, and the native one with the same hits, fields, highlights and facets. {@code WORDS} stands for the
 * query.
 *
 * @param hits where the dialect's reply has its hits
 * @param title what a hit calls its title
 */
record RequestPair(String name, Call dialect, Call original, String hits, String title) {
    static List<RequestPair> all() throws IOException {
        try (InputStream pairs = RequestPair.class.getResourceAsStream("request-pairs.json")) {
            return Json.MAPPER.readerForListOf(RequestPair.class).readValue(pairs);
        }
    }

    /** A POST, or a GET if there is no body. */
    record Call(String target, @Nullable ObjectNode body) {
        byte[] of(String words, RawConnection connection) throws IOException {
            String quoted = TextNode.valueOf(words).toString();
            String json = body == null ? "" : body.toString().replace("\"WORDS\"", quoted);
            return connection.request(target.replace("WORDS", URLEncoder.encode(words, UTF_8)), json);
        }
    }

    /** Whether two replies list the same titles in the same order. */
    boolean agree(byte[] ofDialect, byte[] ofOriginal) throws IOException {
        return titles(ofDialect, hits, title).equals(titles(ofOriginal, "/products", "title"));
    }

    private static List<String> titles(byte[] reply, String hits, String title) throws IOException {
        return Json.MAPPER
                .readTree(reply)
                .at(hits)
                .valueStream()
                .map(hit -> hit.path(title).asText(""))
                .toList();
    }
}
