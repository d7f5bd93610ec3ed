package dev.aisle.builder.feed.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.export.ExportTable;
import dev.aisle.builder.feed.mapping.HiddenAttributes;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.Inheritance;
import dev.aisle.engine.record.StandardField;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A record being filled. Empty values change nothing, so that what a variant inherited stays. */
public final class RecordBuilder {
    private static final Set<String> BRANDS = Set.of(
            "brand",
            "brands",
            "manufacturer",
            "marke",
            "hersteller",
            "marque",
            "marca",
            "merk",
            "marka",
            "producent",
            "varumarke",
            "бренд",
            "производитель");
    private static final Set<String> BARCODES = Set.of("gtin", "ean", "ean13", "eancode", "upc", "barcode");

    private final long line;
    private final ObjectNode fields;
    private final ProductRecords records;

    RecordBuilder(long line, ObjectNode fields, ProductRecords records) {
        this.line = line;
        this.fields = fields;
        this.records = records;
    }

    /** Starts one of this product's variants with all that it may inherit. */
    public RecordBuilder variant(long line) {
        return new RecordBuilder(line, Inheritance.variant(fields.objectNode(), fields), records);
    }

    public boolean has(StandardField field) {
        return fields.has(field.key());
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

    /** Adds a variant's own text to the description that it inherited. */
    public void describeFurther(String text) {
        String inherited = fields.path(StandardField.DESCRIPTION.key()).asText();
        if (!inherited.contains(text)) {
            put(StandardField.DESCRIPTION, (inherited + "\n" + text).strip());
        }
    }

    public void availability(Availability availability) {
        put(StandardField.AVAILABILITY, availability.name());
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

    /** Sets {@code color}, {@code size}, {@code material} or an attribute, to one value or a list. */
    public void option(String name, List<String> values) {
        if (!name.isBlank() && !values.isEmpty()) {
            option(name, oneOrList(values));
        }
    }

    private void option(String name, JsonNode value) {
        StandardField field = OptionNames.field(name);
        if (field == null) {
            fields.withObjectProperty(AttributeNames.PARENT).set(AttributeNames.name(name), value);
        } else {
            fields.set(field.key(), value);
        }
    }

    /** As {@link #option}, and also knows a brand, a barcode and a cost by their names. */
    public void attribute(String name, List<String> values, Decimals decimals) {
        if (values.isEmpty()) {
            return;
        }
        String key = Header.key(name);
        if (BRANDS.contains(key)) {
            put(StandardField.BRAND, values.getFirst());
        } else if (BARCODES.contains(key)) {
            ifReadable(() -> put(StandardField.GTIN, ExportTable.read(name, values.getFirst(), Identifiers::barcode)));
        } else if (values.size() == 1 && CostNames.isNamedBy(name)) {
            option(name, numberOrText(values.getFirst(), decimals));
        } else {
            option(name, values);
        }
    }

    public void attribute(String name, String value, Decimals decimals) {
        attribute(name, value.isBlank() ? List.of() : List.of(value), decimals);
    }

    /** Sets an attribute that the platform does not show to shoppers, under a name that is private. */
    public void internal(String name, List<String> values, Decimals decimals) {
        if (CostNames.isNamedBy(name)) {
            attribute(name, values, decimals);
        } else if (!name.isBlank() && !values.isEmpty()) {
            fields.withObjectProperty(AttributeNames.PARENT).set(HiddenAttributes.name(name), oneOrList(values));
        }
    }

    /** The field that {@link #attribute} fills, for the report. */
    public static String fieldOf(String name) {
        StandardField field = OptionNames.field(name);
        if (field != null) {
            return field.key();
        }
        if (BRANDS.contains(Header.key(name))) {
            return StandardField.BRAND.key();
        }
        return BARCODES.contains(Header.key(name))
                ? StandardField.GTIN.key()
                : AttributeNames.PARENT + "." + AttributeNames.name(name);
    }

    /** Runs a step that the record can do without. If its value is bad, the record is kept with a warning. */
    public void ifReadable(Runnable step) {
        try {
            step.run();
        } catch (BadValueException e) {
            records.note(line, e.getMessage() + " (the product is kept without it)");
        }
    }

    public ObjectNode fields() {
        return fields;
    }

    private static JsonNode oneOrList(List<String> values) {
        return values.size() == 1 ? TextNode.valueOf(values.getFirst()) : Json.MAPPER.valueToTree(values);
    }

    private static JsonNode numberOrText(String text, Decimals decimals) {
        try {
            return text.endsWith("%") ? TextNode.valueOf(text) : DecimalNode.valueOf(decimals.parse(text));
        } catch (BadValueException _) {
            return TextNode.valueOf(text);
        }
    }
}
