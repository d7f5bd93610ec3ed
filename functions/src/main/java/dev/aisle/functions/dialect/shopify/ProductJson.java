package dev.aisle.functions.dialect.shopify;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.HitVariant;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Projection;
import dev.aisle.engine.reply.Reply;
import dev.aisle.functions.dialect.VendorReplies;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A hit as Shopify's product. Prices and stock cover all variants; only those that the query names are listed. */
record ProductJson(ProductHit hit, ShopLinks links) implements Reply {
    private static final FieldPatterns OFFER = new FieldPatterns(List.of(
            StandardField.SALE_PRICE.key(), StandardField.ORIGINAL_PRICE.key(), StandardField.AVAILABILITY.key()));
    private static final String VARIANT = "?variant=";

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        var shown = new Projection(ResourceJson.SHOWN, hit.projection().hidden());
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
            add(variant.path(StandardField.SALE_PRICE.key()), prices);
            add(variant.path(StandardField.ORIGINAL_PRICE.key()), formerPrices);
            available |= VendorReplies.isAvailable(variant);
            if (sibling.bestMatch()) {
                isNamed = true;
                writeVariant(variant, json);
            }
        }
        json.writeEndArray();

        String url = links.of(record, "products");
        ResourceJson.writeHeading(record, json);
        json.writeStringField("url", isNamed || !url.contains(VARIANT) ? url : url.substring(0, url.indexOf(VARIANT)));
        json.writeStringField("vendor", record.path(StandardField.BRAND.key()).asText(""));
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
        String id = ShopLinks.ownId(
                variant,
                ShopLinks.OWN_VARIANT_ID,
                variant.path(StandardField.PRODUCT_ID.key()).asText());
        String url = links.of(variant, "products");
        JsonNode formerPrice = variant.path(StandardField.ORIGINAL_PRICE.key());
        json.writeStartObject();
        json.writeNumberField("id", ShopLinks.number(id));
        json.writeStringField("title", title(variant));
        json.writeStringField(
                "url", ShopLinks.isNumber(id) && !url.contains("?") && !url.contains("#") ? url + VARIANT + id : url);
        writeAvailable(VendorReplies.isAvailable(variant), json);
        json.writeStringField(
                "price", price(variant.path(StandardField.SALE_PRICE.key()).doubleValue()));
        json.writeStringField("compare_at_price", formerPrice.isNumber() ? money(formerPrice.doubleValue()) : null);
        ResourceJson.writeImages(variant, json);
        json.writeEndObject();
    }

    /** If stock is private this is null, since a default would tell shoppers that a sold-out product can be had. */
    private void writeAvailable(boolean available, JsonGenerator json) throws IOException {
        if (hit.projection().hidden().covers(StandardField.AVAILABILITY.key())) {
            json.writeNullField("available");
        } else {
            json.writeBooleanField("available", available);
        }
    }

    /** A private price is null, since 0.00 would tell shoppers that the product is free. */
    private @Nullable String price(double amount) {
        return hit.projection().hidden().covers(StandardField.SALE_PRICE.key()) ? null : money(amount);
    }

    /** Without a title of its own a variant is named by its options, as Shopify would name it. */
    private static String title(JsonNode variant) {
        if (variant.hasNonNull(StandardField.VARIANT_TITLE.key())) {
            return variant.path(StandardField.VARIANT_TITLE.key()).asText();
        }
        List<String> options = Stream.of(
                        variant.path(StandardField.COLOR.key()), variant.path(StandardField.SIZE.key()))
                .flatMap(option -> option.isArray() ? option.valueStream() : Stream.of(option))
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .toList();
        return options.isEmpty() ? "Default Title" : String.join(" / ", options);
    }

    private static String type(JsonNode record) {
        JsonNode path = record.path(StandardField.CATEGORIES.key()).path(0);
        return record.path(StandardField.TYPE.key())
                .asText(path.path(path.size() - 1).asText(""));
    }

    private static void add(JsonNode price, DoubleSummaryStatistics prices) {
        if (price.isNumber()) {
            prices.accept(price.doubleValue());
        }
    }

    /** With no prices the minimum and the maximum are infinite. Shopify shows 0.00 then. */
    private static String money(double amount) {
        return BigDecimal.valueOf(Double.isFinite(amount) ? amount : 0)
                .setScale(2, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
