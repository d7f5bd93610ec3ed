package dev.aisle.engine.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

/**
 * What a variant takes from the product that it is nested in or belongs to. Feeds and writes both follow this rule.
 *
 * <p>A variant inherits each field that it leaves empty, and objects are merged member by member. There are three
 * exceptions. It never takes the fields that name a single variant. If it has a sale price of its own, it does not take
 * the product's original price, which would show a reduction that never was. And it always takes the product's title.
 */
public final class Inheritance {
    /** The codes that tell variants apart, and so are never the product's. */
    public static final List<String> CODES = List.of(StandardField.SKU.key(), StandardField.GTIN.key());

    private static final String TITLE = StandardField.TITLE.key();
    private static final String VARIANT_TITLE = StandardField.VARIANT_TITLE.key();

    private Inheritance() {}

    /** Whether a variant that leaves a field empty takes the product's value. */
    public static boolean passesOn(StandardField field, boolean hasOwnPrice) {
        return switch (field) {
            case PRODUCT_ID, SKU, GTIN, VARIANT_TITLE -> false;
            case SALE_PRICE, ORIGINAL_PRICE -> !hasOwnPrice;
            default -> true;
        };
    }

    /** The {@code variant_title} of a variant that has none: its own title, or nothing if that is the product's. */
    public static String variantTitle(String productTitle, String ownTitle) {
        return ownTitle.equals(productTitle) ? "" : ownTitle;
    }

    /** A new record of a variant's own fields and those that it inherits. It may share values with {@code own}. */
    public static ObjectNode variant(ObjectNode own, ObjectNode product) {
        ObjectNode inherited = product.deepCopy();
        boolean hasOwnPrice = !isEmpty(own.path(StandardField.SALE_PRICE.key()));
        inherited.properties().removeIf(member -> {
            StandardField field = StandardField.named(member.getKey());
            return field != null && !passesOn(field, hasOwnPrice);
        });
        ObjectNode variant = merge(inherited, own);
        JsonNode title = own.path(TITLE);
        if (product.has(TITLE) && (title.isTextual() || title.isNumber())) {
            variant.set(TITLE, product.get(TITLE));
            if (isEmpty(own.path(VARIANT_TITLE))) {
                variant.put(VARIANT_TITLE, variantTitle(product.path(TITLE).asText(), title.asText()));
            }
        }
        return variant;
    }

    /** Merges a variant's object into the inherited one, which it changes and returns. */
    public static ObjectNode merge(ObjectNode inherited, ObjectNode own) {
        for (Map.Entry<String, JsonNode> member : own.properties()) {
            JsonNode above = inherited.get(member.getKey());
            if (above instanceof ObjectNode outer && member.getValue() instanceof ObjectNode inner) {
                merge(outer, inner);
            } else if (above == null || !isEmpty(member.getValue())) {
                inherited.set(member.getKey(), member.getValue());
            }
        }
        return inherited;
    }

    private static boolean isEmpty(JsonNode value) {
        return RecordNormalizer.isEmpty(value) || (value.isContainerNode() && value.isEmpty());
    }
}
