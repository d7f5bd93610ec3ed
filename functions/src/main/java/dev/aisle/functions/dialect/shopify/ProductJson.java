package dev.aisle.functions.dialect.shopify;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.reply.HitVariant;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Projection;
import dev.aisle.engine.reply.Reply;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A hit as Shopify shows a product: prices and stock over all its variants, but only those listed that the words name. */
record ProductJson(ProductHit hit, ShopLinks links) implements Reply {
    private static final FieldPatterns OFFER =
            new FieldPatterns(List.of("sale_price", "original_price", "availability"));
    private static final FieldPatterns SHOWN = new FieldPatterns(List.of(
            "product_group_id",
            "title",
            "variant_title",
            "description",
            "brand",
            "type",
            "categories",
            "tags",
            "color",
            "size",
            "url",
            "cover_image",
            "sale_price",
            "original_price",
            "availability"));
    private static final String VARIANT = "?variant=";

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        var shown = new Projection(SHOWN, hit.projection().hidden());
        var offer = new Projection(OFFER, hit.projection().hidden());
        JsonNode record = shown.tree(hit.variant());
        var prices = new DoubleSummaryStatistics();
        var formerPrices = new DoubleSummaryStatistics();
        boolean available = false;
        boolean isNamed = false;

        json.writeArrayFieldStart("variants");
        for (HitVariant sibling : Objects.requireNonNull(hit.variants())) {
            JsonNode variant = sibling.variant().id().equals(hit.variant().id())
                    ? record
                    : (sibling.bestMatch() ? shown : offer).tree(sibling.variant());
            add(variant.path("sale_price"), prices);
            add(variant.path("original_price"), formerPrices);
            available |= isAvailable(variant);
            if (sibling.bestMatch()) {
                isNamed = true;
                writeVariant(variant, json);
            }
        }
        json.writeEndArray();

        String url = links.of(record, "products");
        ResourceJson.writeHeading(record, json);
        json.writeStringField("url", isNamed || !url.contains(VARIANT) ? url : url.substring(0, url.indexOf(VARIANT)));
        json.writeStringField("vendor", record.path("brand").asText(""));
        json.writeStringField("type", type(record));
        writeAvailable(available, json);
        json.writeStringField("price", price(prices.getMin()));
        json.writeStringField("price_min", price(prices.getMin()));
        json.writeStringField("price_max", price(prices.getMax()));
        json.writeStringField("compare_at_price_min", money(formerPrices.getMin()));
        json.writeStringField("compare_at_price_max", money(formerPrices.getMax()));
        ResourceJson.writeTags(record, json);
        ResourceJson.writeImages(record, json);
    }

    private void writeVariant(JsonNode variant, JsonGenerator json) throws IOException {
        String id = variant.path("product_id").asText();
        String url = links.of(variant, "products");
        JsonNode formerPrice = variant.path("original_price");
        json.writeStartObject();
        json.writeNumberField("id", ShopLinks.number(id));
        json.writeStringField("title", title(variant));
        json.writeStringField(
                "url", ShopLinks.isNumber(id) && !url.contains("?") && !url.contains("#") ? url + VARIANT + id : url);
        writeAvailable(isAvailable(variant), json);
        json.writeStringField("price", price(variant.path("sale_price").doubleValue()));
        json.writeStringField("compare_at_price", formerPrice.isNumber() ? money(formerPrice.doubleValue()) : null);
        ResourceJson.writeImages(variant, json);
        json.writeEndObject();
    }

    /** Private stock is null, where a default would tell shoppers that a sold-out product can be had. */
    private void writeAvailable(boolean available, JsonGenerator json) throws IOException {
        if (hit.projection().hidden().covers("availability")) {
            json.writeNullField("available");
        } else {
            json.writeBooleanField("available", available);
        }
    }

    /** A private price is null, where nought would tell shoppers that the product is free. */
    private @Nullable String price(double amount) {
        return hit.projection().hidden().covers("sale_price") ? null : money(amount);
    }

    /** Without a title of its own a variant is named by its options, as Shopify would name it. */
    private static String title(JsonNode variant) {
        if (variant.hasNonNull("variant_title")) {
            return variant.path("variant_title").asText();
        }
        List<String> options = Stream.of(variant.path("color"), variant.path("size"))
                .flatMap(option -> option.isArray() ? option.valueStream() : Stream.of(option))
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .toList();
        return options.isEmpty() ? "Default Title" : String.join(" / ", options);
    }

    private static String type(JsonNode record) {
        JsonNode path = record.path("categories").path(0);
        return record.path("type").asText(path.path(path.size() - 1).asText(""));
    }

    private static boolean isAvailable(JsonNode variant) {
        return !variant.path("availability").asText().equals(Availability.OUT_OF_STOCK.name());
    }

    private static void add(JsonNode price, DoubleSummaryStatistics prices) {
        if (price.isNumber()) {
            prices.accept(price.doubleValue());
        }
    }

    /** The least and the greatest of no prices are infinite, and Shopify shows them as nought. */
    private static String money(double amount) {
        return BigDecimal.valueOf(Double.isFinite(amount) ? amount : 0)
                .setScale(2, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
