package dev.aisle.builder.feed.format.shopify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.feed.record.StableIds;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.CurrencyMark;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.Flags;
import dev.aisle.builder.value.Html;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A product as a storefront's {@code products.json} gives it, or the Admin API in REST or GraphQL.
 *
 * @param likeExport whether it gets the ids and links that {@link ShopifyCsv} gives it, and Shopify's numbers only as
 *     attributes
 */
public record ShopifyJson(long line, JsonNode product, String handle, String url, boolean likeExport) {
    private static final List<String> DISTINCTIVE =
            List.of("body_html", "product_type", "vendor", "descriptionHtml", "productType");

    public static boolean recognizes(JsonNode product) {
        return !product.has(StandardField.PRODUCT_ID.key())
                && product.path("variants").isContainerNode()
                && (product.has("body_html")
                        || (product.has("handle")
                                && (DISTINCTIVE.stream().anyMatch(product::has)
                                        || product.path("variants").path(0).has("option1"))));
    }

    /** Makes records of one product. Called on any thread. */
    public static List<FeedEntry.Outcome> read(long line, JsonNode product, FeedOptions options) {
        return read(line, product, options, false);
    }

    /** As {@link #read}, for a product of a bulk result. */
    static List<FeedEntry.Outcome> readLikeExport(long line, JsonNode product, FeedOptions options) {
        return read(line, product, options, true);
    }

    private static List<FeedEntry.Outcome> read(long line, JsonNode product, FeedOptions options, boolean likeExport) {
        String handle = text(product, "handle");
        String url = options.baseUrl() == null
                ? text(product, "onlineStoreUrl")
                : ShopifyRules.url(options.baseUrl(), handle);
        return ProductRecords.of(line, Decimals.POINT, new ShopifyJson(line, product, handle, url, likeExport)::read);
    }

    private void read(ProductRecords records) {
        List<JsonNode> listed = list(product.path("variants"));
        List<JsonNode> variants = listed.isEmpty() ? List.of(Json.MAPPER.createObjectNode()) : listed;
        boolean published = !product.path("published_at").isNull()
                && !product.path("publishedAt").isNull()
                && product.path("published").asBoolean(true);
        String hidden = ShopifyRules.whyHidden(text(product, "status"), published);
        if (hidden != null) {
            variants.forEach(_ -> records.leaveOut(line, hidden));
            return;
        }
        String group = Stream.of(likeExport ? handle : "", id(product), handle, StableIds.slug(text(product, "title")))
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElseThrow(() -> new BadValueException("has no id, handle or title; give the product one"));
        RecordBuilder shared = product(group, records.newRecord(line));
        Map<String, String> images = imagesById();
        var ids = StableIds.distinct(
                variants,
                variant -> likeExport || id(variant).isEmpty() ? StableIds.of(group, optionKeys(variant)) : id(variant),
                variant -> text(variant, "sku"),
                variant -> variant);
        for (JsonNode variant : variants) {
            if (records.add(
                    line,
                    text(variant, "sku"),
                    () -> variant(ids.apply(variant), variant, images, shared.variant(line)))) {
                currency(variant).ifPresent(records::pricedIn);
            }
        }
    }

    /** The Storefront API names it in each price, the Admin API in the product's range, and a product's own JSON in each variant. */
    private Optional<CurrencyMark> currency(JsonNode variant) {
        return Stream.of(
                        variant.path("price"),
                        variant,
                        product.at("/priceRangeV2/minVariantPrice"),
                        product.at("/priceRange/minVariantPrice"))
                .flatMap(owner -> CurrencyMark.ofMember(owner).stream())
                .findFirst();
    }

    private RecordBuilder product(String group, RecordBuilder record) {
        String type = text(product, "product_type", "productType", "type");
        String category = text(product.path("category"), "fullName");
        String created = text(product, "created_at", "createdAt");
        JsonNode tags = product.path("tags");
        record.put(StandardField.PRODUCT_GROUP_ID, group);
        record.put(StandardField.TITLE, text(product, "title"));
        record.put(StandardField.DESCRIPTION, Html.text(text(product, "body_html", "descriptionHtml", "description")));
        record.put(StandardField.BRAND, text(product, "vendor"));
        record.put(StandardField.TYPE, type);
        record.put(StandardField.CATEGORIES, categories(category, type));
        record.put(
                StandardField.TAGS,
                tags.isArray()
                        ? tags.valueStream().map(tag -> tag.asText("")).toList()
                        : ShopifyRules.tags(tags.asText("")));
        record.put(StandardField.URL, url);
        list(product.path("images")).stream()
                .findFirst()
                .ifPresent(image -> record.put(StandardField.COVER_IMAGE, address(image)));
        record.put(StandardField.COVER_IMAGE, image(product));
        record.putOptional(StandardField.CREATED_AT, "created_at", created, Dates.WITHOUT_CONTEXT::parse);
        putMetafields(product, record);
        record.attribute("shopify_product_id", likeExport ? id(product) : "");
        return record;
    }

    /** The export has no collections, so they follow the categories that it gives. */
    private List<List<String>> categories(String category, String type) {
        Stream<List<String>> collections = (likeExport ? list(product.path("collections")) : List.<JsonNode>of())
                .stream()
                        .map(collection -> text(collection, "title"))
                        .filter(title -> !title.isEmpty())
                        .map(List::of);
        return Stream.concat(ShopifyRules.categories(category, "", type).stream(), collections)
                .distinct()
                .toList();
    }

    private RecordBuilder variant(String id, JsonNode variant, Map<String, String> images, RecordBuilder record) {
        record.put(StandardField.PRODUCT_ID, id);
        record.prices(
                price(variant, "price"),
                price(variant, variant.has("compareAtPrice") ? "compareAtPrice" : "compare_at_price"));
        record.put(StandardField.SKU, likeExport ? StableIds.key(text(variant, "sku")) : text(variant, "sku"));
        record.putOptional(
                StandardField.GTIN,
                "barcode",
                text(variant, "barcode"),
                likeExport ? ShopifyRules::barcode : Identifiers::barcode);
        putMetafields(variant, record);
        ShopifyRules.putOptions(optionNames(variant), optionValues(variant), record);
        record.availability(availability(variant));
        list(variant.path("images")).stream()
                .findFirst()
                .ifPresent(image -> record.put(StandardField.COVER_IMAGE, address(image)));
        record.put(StandardField.COVER_IMAGE, images.getOrDefault(text(variant, "image_id"), image(variant)));
        if (likeExport) {
            record.attribute("shopify_variant_id", id(variant));
        } else if (!url.isEmpty() && !id(variant).isEmpty() && record.has(StandardField.VARIANT_TITLE)) {
            record.put(StandardField.URL, url + "?variant=" + StableIds.inUrl(id(variant)));
        }
        record.attribute("cost", variant.at("/inventoryItem/unitCost/amount").asText(text(variant, "cost")));
        return record;
    }

    private static Availability availability(JsonNode variant) {
        Boolean available = Flags.parse(text(variant, "available", "availableForSale"));
        if (available != null) {
            return available ? Availability.IN_STOCK : Availability.OUT_OF_STOCK;
        }
        boolean tracked = !variant.path("inventory_management").isNull()
                && variant.at("/inventoryItem/tracked").asBoolean(true);
        return ShopifyRules.availability(
                tracked,
                text(variant, "inventory_quantity", "inventoryQuantity"),
                text(variant, "inventory_policy", "inventoryPolicy"));
    }

    /** Prices are in cents in a theme's {@code product.js}, which is the only shape that has {@code price_min}. */
    private @Nullable BigDecimal price(JsonNode variant, String name) {
        String text = variant.path(name).isObject() ? text(variant.path(name), "amount") : text(variant, name);
        if (text.isEmpty()) {
            return null;
        }
        BigDecimal price = BadValueException.inColumn(name, () -> Decimals.POINT.parse(text));
        return product.has("price_min") && variant.path(name).isIntegralNumber() ? price.movePointLeft(2) : price;
    }

    private List<String> optionNames(JsonNode variant) {
        return (variant.has("selectedOptions") ? variant.path("selectedOptions") : product.path("options"))
                .valueStream()
                .map(option -> option.isTextual() ? option.asText() : text(option, "name"))
                .toList();
    }

    private List<String> optionValues(JsonNode variant) {
        return options(variant, "value");
    }

    /** What an id is made of. For an option that is linked to a metaobject, the export has that object's handle. */
    private List<String> optionKeys(JsonNode variant) {
        return options(variant, "handle", "value");
    }

    private List<String> options(JsonNode variant, String... members) {
        Stream<String> values;
        if (variant.has("selectedOptions")) {
            values = variant.path("selectedOptions").valueStream().map(option -> text(option, members));
        } else if (likeExport && !variant.has("option1")) {
            values = Stream.of(text(variant, "title").split(" / ", 3));
        } else {
            values = Stream.of("option1", "option2", "option3").map(name -> text(variant, name));
        }
        return values.map(ShopifyRules::optionValue).toList();
    }

    /**
     * Where a bulk query asked for definitions, a metafield without one is left out, as in the export. One that storefronts
     * may not read is private.
     */
    private void putMetafields(JsonNode owner, RecordBuilder record) {
        for (JsonNode entry : list(owner.path("metafields"))) {
            String namespace = text(entry, "namespace");
            String key = text(entry, "key");
            JsonNode definition = likeExport ? entry.path("definition") : MissingNode.getInstance();
            JsonNode access = definition.path("access").path("storefront");
            Metafield google = likeExport ? Metafield.ofGoogle(namespace, key) : null;
            Metafield metafield = definition.isNull() ? null : Metafield.of(namespace, key);
            if (google != null) {
                google.put(text(entry, "value"), record);
            } else if (metafield != null
                    && (access.isMissingNode() || access.asText().equals("PUBLIC_READ"))) {
                metafield.put(text(entry, "value"), record);
            } else if (metafield != null) {
                metafield.putHidden(text(entry, "value"), record);
            }
        }
    }

    private Map<String, String> imagesById() {
        var images = new HashMap<String, String>();
        list(product.path("images")).forEach(image -> images.put(id(image), address(image)));
        images.remove("");
        return images;
    }

    private static String image(JsonNode owner) {
        return Stream.of("featured_image", "featuredImage", "featuredMedia", "image")
                .map(name -> address(owner.path(name)))
                .filter(address -> !address.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The address of an image, or of the image in a media object. */
    private static String address(JsonNode image) {
        if (image.hasNonNull("image") || image.hasNonNull("preview")) {
            return address(image.hasNonNull("image") ? image.path("image") : image.path("preview"));
        }
        String address = image.isTextual() ? image.asText() : text(image, "src", "url");
        return address.startsWith("//") ? "https:" + address : address;
    }

    /** The numeric id, also out of {@code gid://shopify/Product/1}, so that REST and GraphQL give the same ids. */
    private static String id(JsonNode node) {
        String id = text(node, "id");
        return id.substring(id.lastIndexOf('/') + 1);
    }

    /** An array's elements, or the nodes of a GraphQL connection. */
    private static List<JsonNode> list(JsonNode list) {
        if (list.has("edges")) {
            return list.path("edges")
                    .valueStream()
                    .map(edge -> edge.path("node"))
                    .toList();
        }
        return (list.isArray() ? list : list.path("nodes")).valueStream().toList();
    }

    /** The text of the first of these members that has any, or an empty string. */
    private static String text(JsonNode node, String... names) {
        for (String name : names) {
            String text = node.path(name).asText("").strip();
            if (!text.isEmpty()) {
                return text;
            }
        }
        return "";
    }
}
