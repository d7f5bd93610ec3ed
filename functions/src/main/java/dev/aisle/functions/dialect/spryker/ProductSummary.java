package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.engine.reply.ProductHit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a result page shows of a variant. A part that it lacks, or that the caller may not see, is null. */
record ProductSummary(
        String abstractSku,
        @Nullable String name,
        @Nullable String url,
        @Nullable String image,
        @Nullable Long price,
        @Nullable Long originalPrice) {
    /** Spryker gives every price in hundredths, even in a currency without a minor unit, such as the yen. */
    static long cents(double amount) {
        return Math.round(amount * 100);
    }

    /** Reads the stored record in one streaming pass, without building a tree. */
    static ProductSummary of(Variant variant, PrivateFields hidden) throws IOException {
        String name = null;
        String url = null;
        String image = null;
        Long price = null;
        Long originalPrice = null;
        try (JsonParser record = Json.MAPPER.createParser(variant.json())) {
            record.nextToken();
            for (String field = record.nextFieldName(); field != null; field = record.nextFieldName()) {
                record.nextToken();
                switch (StandardField.named(field)) {
                    case TITLE -> name = hidden.covers(field) ? null : record.getText();
                    case URL -> url = hidden.covers(field) ? null : record.getText();
                    case COVER_IMAGE -> image = hidden.covers(field) ? null : record.getText();
                    case SALE_PRICE -> price = hidden.covers(field) ? null : cents(record.getDoubleValue());
                    case ORIGINAL_PRICE -> originalPrice = hidden.covers(field) ? null : cents(record.getDoubleValue());
                    case null, default -> record.skipChildren();
                }
            }
        }
        String sku = hidden.covers(StandardField.PRODUCT_GROUP_ID.key()) ? variant.id() : variant.productKey();
        return new ProductSummary(sku, name, url, image, price, originalPrice);
    }

    /** Writes hits as a list of abstract products, and returns their SKUs. */
    static List<String> writeAll(List<ProductHit> hits, CatalogMetadata metadata, JsonGenerator json)
            throws IOException {
        var skus = new ArrayList<String>();
        json.writeStartArray();
        for (ProductHit hit : hits) {
            ProductSummary summary = of(hit.variant(), hit.projection().hidden());
            skus.add(summary.abstractSku);
            json.writeStartObject();
            json.writeStringField("abstractSku", summary.abstractSku);
            json.writeStringField("abstractName", summary.name);
            json.writeStringField("url", summary.url);
            summary.writePrices(metadata, json);
            summary.writeImages(json);
            json.writeEndObject();
        }
        json.writeEndArray();
        return skus;
    }

    /** Writes {@code price} and {@code prices} into an open object. */
    void writePrices(CatalogMetadata metadata, JsonGenerator json) throws IOException {
        json.writeFieldName("price");
        if (price == null) {
            json.writeNull();
        } else {
            json.writeNumber(price);
        }
        json.writeArrayFieldStart("prices");
        writePrice("DEFAULT", price, metadata, json);
        writePrice("ORIGINAL", originalPrice, metadata, json);
        json.writeEndArray();
    }

    /** Writes {@code images} into an open object. */
    void writeImages(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("images");
        if (image != null) {
            json.writeStartObject();
            json.writeStringField("externalUrlSmall", image);
            json.writeStringField("externalUrlLarge", image);
            json.writeStringField("altTextSmall", "");
            json.writeStringField("altTextLarge", "");
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writePrice(String type, @Nullable Long cents, CatalogMetadata metadata, JsonGenerator json)
            throws IOException {
        if (cents != null) {
            json.writeStartObject();
            json.writeStringField("priceTypeName", type);
            json.writeFieldName("currency");
            json.writeRawValue(metadata.currencyJson());
            json.writeNumberField("grossAmount", cents);
            json.writeNumberField(type, cents);
            json.writeEndObject();
        }
    }
}
