package dev.aisle.builder.feed.format.woocommerce;

import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What a product's variations inherit, as plain text. The export and the REST API both make their records through it. */
record WooProduct(
        String id,
        String name,
        String description,
        String summary,
        List<List<String>> categories,
        List<String> tags,
        String brand,
        String url,
        List<Property> attributes) {

    /** An attribute. One that variations use is shown even if marked as hidden, since shoppers choose by it. */
    record Property(String name, List<String> values, boolean isShown) {}

    /** An attribute gets all its values, which a variation for "any" value keeps. */
    void fill(RecordBuilder record) {
        record.put(StandardField.PRODUCT_GROUP_ID, id);
        record.put(StandardField.TITLE, name);
        record.descriptions(description, summary);
        record.put(StandardField.CATEGORIES, categories);
        record.put(StandardField.TAGS, tags);
        record.put(StandardField.BRAND, brand);
        record.put(StandardField.URL, url);
        for (Property attribute : attributes) {
            if (attribute.isShown()) {
                record.attribute(attribute.name(), attribute.values());
            } else {
                record.hiddenAttribute(attribute.name(), attribute.values());
            }
        }
    }

    /** Adds a variation's own text to what it has inherited. An option's value is empty if it takes any. */
    static void fillVariation(List<Map.Entry<String, String>> options, String description, RecordBuilder record) {
        var title = new StringJoiner(" / ");
        for (Map.Entry<String, String> option : options) {
            if (!option.getValue().isEmpty()) {
                title.add(option.getValue());
                record.attribute(option.getKey(), option.getValue());
            }
        }
        record.put(StandardField.VARIANT_TITLE, title.toString());
        String inherited = record.text(StandardField.DESCRIPTION);
        if (!inherited.contains(description)) {
            record.put(StandardField.DESCRIPTION, (inherited + "\n" + description).strip());
        }
    }
}
