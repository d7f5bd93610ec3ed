package dev.aisle.functions.dialect.shopify;

import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.view.FieldAccess;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a theme can ask to have searched, and the record fields that each stands for. */
enum SearchedField {
    AUTHOR("author"),
    BODY("body", StandardField.DESCRIPTION),
    PRODUCT_TYPE("product_type", StandardField.TYPE, StandardField.CATEGORIES),
    TAG("tag", StandardField.TAGS),
    TITLE("title", StandardField.TITLE),
    BARCODE("variants.barcode", StandardField.GTIN),
    SKU("variants.sku", StandardField.SKU),
    VARIANT_TITLE("variants.title", StandardField.VARIANT_TITLE, StandardField.COLOR, StandardField.SIZE),
    VENDOR("vendor", StandardField.BRAND);

    static final Set<SearchedField> DEFAULTS = Set.of(TITLE, PRODUCT_TYPE, VARIANT_TITLE, VENDOR);

    private final String parameter;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<StandardField> fields;

    SearchedField(String parameter, StandardField... fields) {
        this.parameter = parameter;
        this.fields = List.of(fields);
    }

    String parameter() {
        return parameter;
    }

    /** The fields to leave out of a search. A private one is never searched anyway, and must not be named. */
    static List<String> allBut(Set<SearchedField> wanted, FieldAccess access) {
        var others = new ArrayList<>(List.of(StandardField.PRODUCT_ID, StandardField.MATERIAL));
        Stream.of(values()).filter(field -> !wanted.contains(field)).forEach(field -> others.addAll(field.fields));
        return Stream.concat(
                        Stream.of(StandardField.CUSTOM_ATTRIBUTES),
                        others.stream().map(StandardField::key).filter(access::isVisible))
                .toList();
    }
}
