package dev.aisle.builder.feed.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.Inheritance;
import dev.aisle.engine.record.StandardField;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One record under construction, which is what every format fills. Blank text, an empty list and a null number change
 * nothing, so a reader can pass on any cell, and what a variant inherited stays. For one thread.
 */
public final class RecordBuilder {
    private final long line;
    private final ObjectNode fields;
    private final Decimals decimals;
    private final ProductRecords product;

    RecordBuilder(long line, ObjectNode fields, Decimals decimals, ProductRecords product) {
        this.line = line;
        this.fields = fields;
        this.decimals = decimals;
        this.product = product;
    }

    /** Starts a variant of the product that this record describes, with all that {@link Inheritance} passes on. */
    public RecordBuilder variant(long line) {
        return new RecordBuilder(line, Inheritance.variant(fields.objectNode(), fields), decimals, product);
    }

    public boolean has(StandardField field) {
        return fields.has(field.key());
    }

    /** The field's text so far, or an empty string. */
    public String text(StandardField field) {
        return fields.path(field.key()).asText();
    }

    public void put(StandardField field, String text) {
        if (!text.isBlank()) {
            fields.put(field.key(), text);
        }
    }

    /** Sets a list of strings, or of paths. */
    public void put(StandardField field, List<?> values) {
        if (!values.isEmpty()) {
            fields.set(field.key(), Json.MAPPER.valueToTree(values));
        }
    }

    public void put(StandardField field, @Nullable BigDecimal number) {
        if (number != null) {
            fields.put(field.key(), number);
        }
    }

    /** Sets a field that a record can do without, such as a barcode. A bad value gives a warning with its column. */
    public void putOptional(StandardField field, String column, String text, UnaryOperator<String> parser) {
        if (!text.isEmpty()) {
            warnIfBad(() -> put(field, BadValueException.inColumn(column, () -> parser.apply(text))));
        }
    }

    /** Runs a step that the record can do without. If it meets a bad value, the record is kept with a warning. */
    public void warnIfBad(Runnable step) {
        try {
            step.run();
        } catch (BadValueException e) {
            product.warn(line, e.getMessage() + " (the product is kept without it)");
        }
    }

    /** Sets a field such as {@code brand} or {@code custom_attributes.fit} to a value as it is, even an empty one. */
    public void set(String field, JsonNode value) {
        if (field.startsWith(AttributeNames.PREFIX)) {
            attributes().set(field.substring(AttributeNames.PREFIX.length()), value);
        } else {
            fields.set(field, value);
        }
    }

    public void setIfAbsent(StandardField field, JsonNode value) {
        fields.putIfAbsent(field.key(), value);
    }

    /** Adds to a field that is a list, such as {@code tags}. */
    public void addAll(StandardField field, ArrayNode values) {
        fields.withArrayProperty(field.key()).addAll(values);
    }

    /** As {@link #set}, but a further value of an attribute that has one makes it a list. */
    public void add(String field, JsonNode value) {
        if (!field.startsWith(AttributeNames.PREFIX)) {
            set(field, value);
            return;
        }
        JsonNode earlier = attributes().get(field.substring(AttributeNames.PREFIX.length()));
        if (earlier == null) {
            set(field, value.isArray() ? value.deepCopy() : value);
        } else if (earlier instanceof ArrayNode list) {
            list.add(value);
        } else if (!earlier.equals(value)) {
            set(field, fields.arrayNode().add(earlier).add(value));
        }
    }

    /** Sets the description. The short one stands in if it is empty, and is an attribute if it says something else. */
    public void descriptions(String full, String brief) {
        put(StandardField.DESCRIPTION, full.isEmpty() ? brief : full);
        attribute("short description", full.isEmpty() || full.contains(brief) ? "" : brief);
    }

    public void availability(@Nullable Availability availability) {
        put(StandardField.AVAILABILITY, availability == null ? "" : availability.name());
    }

    /** Sets what is paid, and the former price if that is higher. */
    public void prices(@Nullable BigDecimal paid, @Nullable BigDecimal former) {
        if (!Inheritance.passesOn(StandardField.ORIGINAL_PRICE, paid != null)) {
            fields.remove(StandardField.ORIGINAL_PRICE.key());
        }
        put(StandardField.SALE_PRICE, paid);
        if (paid != null && former != null && former.compareTo(paid) > 0) {
            put(StandardField.ORIGINAL_PRICE, former);
        }
    }

    /** Sets {@code color}, {@code size} or {@code material} if the name means one of them, and else an attribute. */
    public void option(String name, List<String> values) {
        if (!name.isBlank() && !values.isEmpty()) {
            set(AttributeNames.ofOption(name), oneOrList(values));
        }
    }

    public void option(String name, String value) {
        option(name, value.isBlank() ? List.of() : List.of(value));
    }

    /** As {@link #option}, but a name that means a brand or a barcode sets that field, and a cost becomes a number. */
    public void attribute(String name, List<String> values) {
        if (values.isEmpty()) {
            return;
        }
        StandardField field = AttributeNames.brandOrBarcode(name);
        if (field == StandardField.BRAND) {
            put(field, values.getFirst());
        } else if (field == StandardField.GTIN) {
            putOptional(field, name, values.getFirst(), Identifiers::barcode);
        } else if (values.size() == 1 && CostNames.isNamedBy(name)) {
            set(AttributeNames.ofOption(name), numberOrText(values.getFirst()));
        } else {
            option(name, values);
        }
    }

    public void attribute(String name, String value) {
        attribute(name, value.isBlank() ? List.of() : List.of(value));
    }

    /** Sets an attribute that the platform does not show to shoppers, under a name that is private. */
    public void hiddenAttribute(String name, List<String> values) {
        if (CostNames.isNamedBy(name)) {
            attribute(name, values);
        } else if (!name.isBlank() && !values.isEmpty()) {
            set(AttributeNames.hidden(name), oneOrList(values));
        }
    }

    FeedEntry.Outcome build() {
        return FeedEntry.validate(line, fields);
    }

    private ObjectNode attributes() {
        return fields.withObjectProperty(AttributeNames.PARENT);
    }

    private static JsonNode oneOrList(List<String> values) {
        return values.size() == 1 ? TextNode.valueOf(values.getFirst()) : Json.MAPPER.valueToTree(values);
    }

    private JsonNode numberOrText(String text) {
        try {
            return text.endsWith("%") ? TextNode.valueOf(text) : DecimalNode.valueOf(decimals.parse(text));
        } catch (BadValueException _) {
            return TextNode.valueOf(text);
        }
    }
}
