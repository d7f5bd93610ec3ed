package dev.aisle.builder.source.woocommerce;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopReply;
import dev.aisle.engine.input.Json;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A reply of the REST API.
 *
 * @param json missing if the body holds none, or is cut off
 */
record WooReply(ShopReply http, JsonNode json) {
    private static final Pattern PAGE = Pattern.compile("(?i)<!doctype|<html");

    /** A plugin's byte order mark or PHP's notices may come first. Those end in a tag or a line end. */
    private static final Pattern START = Pattern.compile("(?:\\A|[>\\n\uFEFF])\\h*+(\\[\\s*+[{\\]]|\\{\\s*+\")");

    static WooReply of(ShopReply http) {
        String text = http.text();
        Matcher start = START.matcher(text);
        if (!start.find() || PAGE.matcher(text).region(0, start.start(1)).find()) {
            return new WooReply(http, MissingNode.getInstance());
        }
        try {
            // Only the first start counts: a later one may lie inside a list that is cut off.
            return new WooReply(
                    http,
                    Json.MAPPER
                            .reader()
                            .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                            .readTree(text.substring(start.start(1))));
        } catch (JacksonException _) {
            return new WooReply(http, MissingNode.getInstance()); // Named by the caller that needs the body.
        }
    }

    int status() {
        return http.status();
    }

    /** WordPress's code for an error, or an empty string. */
    String code() {
        return json.path("code").asText("");
    }

    /** The number in a header, or -1. */
    long number(String header) {
        String value = http.header(header).strip();
        return value.matches("\\d{1,12}") ? Long.parseLong(value) : -1;
    }

    void requireJson() throws ShopException {
        http.requireSuccess();
        if (json.isMissingNode()) {
            http.json(); // Throws, and says what came instead.
        }
    }

    /** The objects of a page, each of which has an id. Throws if the reply is anything else. */
    List<JsonNode> items() throws ShopException {
        requireJson();
        if (!json.isArray() || json.valueStream().anyMatch(item -> WooLines.id(item) <= 0)) {
            throw new ShopException(http + " answered with JSON that is not WooCommerce's list; check the address, and"
                    + " for a plugin that changes the REST API");
        }
        return json.valueStream().toList();
    }
}
