package dev.aisle.builder.feed;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.StoredJson;
import dev.aisle.engine.record.Variant;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks at one file's records for the signs that it was misread, although each is valid. It costs nothing more once it
 * has seen a title, a price, something in stock and its sample of categories. For one thread.
 */
final class CatalogCheck {
    private static final int SAMPLE = 1000;
    private static final String REMEDY =
            "name the column that holds it with the setting columns, as {\"Column\": \"%s\"}";

    private long records;
    private boolean anyTitle;
    private boolean anyPrice;
    private boolean anyOnOffer;
    private int withCategoryNames;
    private int withCategoryIds;
    private String categoryId = "";

    void add(Variant variant) {
        if (records++ < SAMPLE) {
            addCategories(variant.tree().path(StandardField.CATEGORIES.key()));
        }
        if (anyTitle && anyPrice && anyOnOffer) {
            return;
        }
        boolean isSoldOut = false;
        var json = new StoredJson(variant.json());
        for (json.enter(); json.hasNext(); ) {
            StandardField field = StandardField.named(json.name());
            anyTitle |= field == StandardField.TITLE;
            anyPrice |= field == StandardField.SALE_PRICE;
            if (field == StandardField.AVAILABILITY) {
                isSoldOut = json.text().equals(Availability.OUT_OF_STOCK.name());
            } else {
                json.skip();
            }
        }
        anyOnOffer |= !isSoldOut;
    }

    private void addCategories(JsonNode paths) {
        if (paths.isEmpty()) {
            return;
        }
        if (paths.valueStream()
                .flatMap(JsonNode::valueStream)
                .allMatch(level -> Identifiers.looksGenerated(level.asText()))) {
            withCategoryIds++;
            categoryId = paths.path(0).path(0).asText();
        } else {
            withCategoryNames++;
        }
    }

    /**
     * Warnings, worded to follow the file's name. Records in Aisle's own shape were not guessed at, and may lack a title or
     * a price on purpose.
     */
    List<String> doubts(boolean isOwnShape) {
        var doubts = new ArrayList<String>();
        if (records > 0 && !isOwnShape && !anyTitle) {
            doubts.add("gives no product a title; " + REMEDY.formatted(StandardField.TITLE.key()));
        }
        if (records > 0 && !isOwnShape && !anyPrice) {
            doubts.add("gives no product a price; " + REMEDY.formatted(StandardField.SALE_PRICE.key()));
        }
        if (records > 1 && !anyOnOffer) {
            doubts.add("has only products that are sold out; if the shop does not count its stock,"
                    + " map the column that gives availability to \"ignored\" with the setting columns");
        }
        if (withCategoryIds > withCategoryNames) {
            doubts.add(
                    "has categories that look like ids, such as " + Json.quote(categoryId)
                            + ", which shoppers would see; export their names, or map the column to \"ignored\" with the setting columns");
        }
        return doubts;
    }
}
