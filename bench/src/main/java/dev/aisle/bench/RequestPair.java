package dev.aisle.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;

/**
 * A dialect's search, and the native one with the same hits, fields, highlights and facets. {@code WORDS} stands for the
 * query.
 *
 * @param hits where the dialect's reply has its hits
 * @param title what a hit calls its title
 */
record RequestPair(String name, Call dialect, Call original, String hits, String title) {
    static final List<RequestPair> ALL = List.of(
            new RequestPair(
                    "Algolia",
                    new Call("/1/indexes/*/queries", """
                            {"requests": [{"indexName": "products", "query": WORDS, "hitsPerPage": 20,
                              "attributesToHighlight": ["title", "brand", "description"],
                              "highlightPreTag": "__ais-highlight__", "highlightPostTag": "__/ais-highlight__",
                              "facets": ["brand", "color", "sale_price"], "maxValuesPerFacet": 10}]}"""),
                    new Call("/v1/search", """
                            {"q": WORDS, "prefix": true, "enable_partial_match": false, "rows": 20,
                             "highlight": ["title", "brand", "description"],
                             "facets": ["brand", "color", {"field": "sale_price", "stats": true}]}"""),
                    "/results/0/hits",
                    "title"),
            new RequestPair(
                    "Algolia, all highlighted",
                    new Call("/1/indexes/*/queries", """
                            {"requests": [{"indexName": "products", "query": WORDS,
                              "highlightPreTag": "__ais-highlight__", "highlightPostTag": "__/ais-highlight__",
                              "facets": ["brand", "color"], "maxValuesPerFacet": 10}]}"""),
                    new Call("/v1/search", """
                            {"q": WORDS, "prefix": true, "enable_partial_match": false, "facets": ["brand", "color"],
                             "highlight": ["title", "variant_title", "description", "brand", "type", "sku", "gtin", "color",
                                           "size", "material", "categories", "tags", "custom_attributes"]}"""),
                    "/results/0/hits",
                    "title"),
            new RequestPair(
                    "Miso", new Call("/v1/search/search", """
                            {"q": WORDS, "rows": 20, "fl": ["title", "sale_price", "cover_image", "url"],
                             "facets": ["brand", "color"]}"""), new Call("/v1/search", """
                            {"q": WORDS, "rows": 20, "fl": ["title", "sale_price", "cover_image", "url"],
                             "facets": ["brand", "color"], "enable_partial_match": false}"""), "/data/products", "title"),
            new RequestPair(
                    "Shopify",
                    new Call("/search/suggest.json?q=WORDS&resources[type]=product&resources[limit]=10", ""),
                    new Call("/v1/search", """
                            {"q": WORDS, "prefix": true, "enable_partial_match": false, "rows": 10, "include_variants": true,
                             "exclude_fields_from_search": ["description", "tags", "material", "product_id", "sku", "gtin",
                                                            "custom_attributes"],
                             "fl": ["product_group_id", "title", "variant_title", "description", "brand", "type", "categories",
                                    "tags", "color", "size", "url", "cover_image", "sale_price", "original_price", "availability"]}"""),
                    "/resources/results/products",
                    "title"),
            new RequestPair(
                    "Spryker",
                    new Call("/catalog-search?q=WORDS", ""),
                    new Call("/v1/search", """
                            {"q": WORDS, "rows": 12,
                             "fl": ["product_group_id", "title", "url", "cover_image", "sale_price", "original_price"],
                             "facets": [{"field": "categories", "type": "tree", "size": 1000}, {"field": "tags", "size": 100},
                                        {"field": "color", "size": 100}, {"field": "brand", "size": 100}, "sale_price", "rating"]}"""),
                    "/data/0/attributes/abstractProducts",
                    "abstractName"));

    /** A POST, or a GET if the body is empty. */
    record Call(String target, String body) {
        byte[] of(String words, RawConnection connection) throws IOException {
            String json = body.replace("WORDS", TextNode.valueOf(words).toString());
            return connection.request(
                    target.replace("WORDS", URLEncoder.encode(words, UTF_8)),
                    json.isEmpty() ? "" : Json.MAPPER.readTree(json).toString());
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
