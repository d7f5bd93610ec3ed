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
    /** Spryker keeps every currency in hundredths, even one that has none. */
    static long cents(double amount) {
        return Math.round(amount * 100);
    }

    /** One pass over the stored record, which builds no tree. */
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
                switch (field) {
                    case "title" -> name = hidden.covers(field) ? null : record.getText();
                    case "url" -> url = hidden.covers(field) ? null : record.getText();
                    case "cover_image" -> image = hidden.covers(field) ? null : record.getText();
                    case "sale_price" -> price = hidden.covers(field) ? null : cents(record.getDoubleValue());
                    case "original_price" ->
                        originalPrice = hidden.covers(field) ? null : cents(record.getDoubleValue());
                    default -> record.skipChildren();
                }
            }
        }
        String sku = hidden.covers(StandardField.PRODUCT_GROUP_ID.key()) ? variant.id() : variant.productKey();
        return new ProductSummary(sku, name, url, image, price, originalPrice);
    }

    /** Writes hits as a list of abstract products, and returns their SKUs. */
    static List<String> writeAll(List<ProductHit> hits, CatalogMetadata glossary, JsonGenerator json)
            throws IOException {
        var skus = new ArrayList<String>();
        json.writeStartArray();
        for (ProductHit hit : hits) {
            ProductSummary offer = of(hit.variant(), hit.projection().hidden());
            skus.add(offer.abstractSku);
            json.writeStartObject();
            json.writeStringField("abstractSku", offer.abstractSku);
            json.writeStringField("abstractName", offer.name);
            json.writeStringField("url", offer.url);
            offer.writePrices(glossary, json);
            offer.writeImages(json);
            json.writeEndObject();
        }
        json.writeEndArray();
        return skus;
    }

    /** Writes {@code price} and {@code prices} into an open object. */
    void writePrices(CatalogMetadata glossary, JsonGenerator json) throws IOException {
        json.writeFieldName("price");
        if (price == null) {
            json.writeNull();
        } else {
            json.writeNumber(price);
        }
        json.writeArrayFieldStart("prices");
        writePrice("DEFAULT", price, glossary, json);
        writePrice("ORIGINAL", originalPrice, glossary, json);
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

    private static void writePrice(String type, @Nullable Long cents, CatalogMetadata glossary, JsonGenerator json)
            throws IOException {
        if (cents != null) {
            json.writeStartObject();
            json.writeStringField("priceTypeName", type);
            json.writeFieldName("currency");
            json.writeRawValue(glossary.currencyJson());
            json.writeNumberField("grossAmount", cents);
            json.writeNumberField(type, cents);
            json.writeEndObject();
        }
    }
}
