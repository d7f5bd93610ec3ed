package dev.aisle.builder.source.shopify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.format.shopify.ShopifyBulk;
import dev.aisle.builder.feed.record.StableIds;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.lucene.util.IOConsumer;

/**
 * Makes a feed's lines of the API's nodes, in two steps between which the caller sorts them. Shopify's order varies, and
 * sorting gives an unchanged catalog the same bytes.
 */
final class FeedLines {
    /** A product is read right after it is published, and the clocks may differ. */
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

    private static final List<String> TYPES_FOR_PROGRAMS = List.of("json", "json_string");

    private final AppInstallation installation;
    private final MetaobjectNames metaobjects;
    private final Clock clock;

    FeedLines(AdminApi api, AppInstallation installation, Clock clock) {
        this.installation = installation;
        this.metaobjects = new MetaobjectNames(api);
        this.clock = clock;
    }

    /** Changes the node, and gives the sink its line behind a sort key, unless search has no use for it. */
    void prepare(ObjectNode node, IOConsumer<byte[]> sink) throws IOException {
        boolean isProduct = !node.has(ShopifyBulk.PARENT);
        if (isProduct) {
            prepareProduct(node);
        } else if (node.has("namespace") && !prepareMetafield(node)) {
            return;
        }
        node.path("selectedOptions").forEach(option -> metaobjects.want(linkOf(option)));
        String key = isProduct
                ? node.path("id").asText() + " 0"
                : node.path(ShopifyBulk.PARENT).asText() + " 1";
        sink.accept((key + '\n' + node).getBytes(UTF_8));
    }

    /** Writes what {@link #prepare} gave, once it is sorted, with the names of the metaobjects in it. */
    void write(Sequence<byte[]> sorted, OutputStream out) throws IOException {
        if (installation.readsMetaobjects()) {
            metaobjects.fetchWanted();
        }
        for (byte[] keyed = sorted.next(); keyed != null; keyed = sorted.next()) {
            String text = new String(keyed, UTF_8);
            String line = text.substring(text.indexOf('\n') + 1);
            out.write((line.contains(MetaobjectNames.PREFIX) ? named(line) : line).getBytes(UTF_8));
            out.write('\n');
        }
    }

    private void prepareProduct(ObjectNode product) {
        Instant published = ShopifyValues.instant(product.path("publishedAt"));
        if (published != null && published.isAfter(clock.instant().plus(CLOCK_SKEW))) {
            product.putNull("publishedAt");
        }
        // Shopify gives no address while the shop is behind a password.
        if (!product.hasNonNull("onlineStoreUrl") && !installation.storefront().isEmpty()) {
            String handle = StableIds.inUrl(product.path("handle").asText());
            product.put("onlineStoreUrl", installation.storefront() + "/products/" + handle);
        }
    }

    /** Returns false for the data that apps keep in metafields, which may be large and change all day. */
    private boolean prepareMetafield(ObjectNode metafield) {
        String namespace = metafield.path("namespace").asText();
        String type = metafield.path("type").asText();
        boolean isForPeople = metafield.hasNonNull("definition") || namespace.equals(ShopifyBulk.GOOGLE_NAMESPACE);
        if (!isForPeople || TYPES_FOR_PROGRAMS.contains(type)) {
            return false;
        }
        if (type.startsWith("list.")) {
            ArrayNode values = Json.MAPPER.createArrayNode();
            // The reader knows a list by its quotes or braces.
            elements(metafield)
                    .forEach(value -> values.add(value.isValueNode() ? values.textNode(value.asText()) : value));
            metafield.put("value", values.toString());
            if (isOfTaxonomy(metafield)) {
                values.forEach(value -> metaobjects.want(value.asText()));
            }
        }
        return true;
    }

    private String named(String line) throws IOException {
        var node = (ObjectNode) Json.MAPPER.readTree(line);
        for (JsonNode option : node.path("selectedOptions")) {
            JsonNode handle = metaobjects.get(linkOf(option)).path("handle");
            if (handle.isTextual()) {
                ((ObjectNode) option).set("handle", handle);
            }
        }
        if (isOfTaxonomy(node)) {
            ArrayNode names = Json.MAPPER.createArrayNode();
            elements(node)
                    .forEach(id -> names.add(
                            metaobjects.get(id.asText()).path("displayName").asText(id.asText())));
            node.put("value", names.toString());
        }
        return node.toString();
    }

    /** The metafields that come with a product's category, such as its colours, are all lists of metaobjects. */
    private static boolean isOfTaxonomy(JsonNode metafield) {
        return metafield.path("namespace").asText().equals("shopify")
                && metafield.path("type").asText().equals("list.metaobject_reference");
    }

    private static String linkOf(JsonNode option) {
        return option.at("/optionValue/linkedMetafieldValue").asText("");
    }

    private static List<JsonNode> elements(JsonNode metafield) {
        try {
            return Json.MAPPER
                    .readTree(metafield.path("value").asText())
                    .valueStream()
                    .toList();
        } catch (JsonProcessingException _) {
            return List.of(metafield.path("value")); // It was stored before the metafield became a list.
        }
    }
}
