package dev.aisle.engine.search.plan;

import dev.aisle.engine.analysis.SizeOrder;
import dev.aisle.engine.analysis.WordLists;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.Set;

/** What a field is to a shopper, as its name tells. The constants are in the order of a page's facets. */
enum FacetRole {
    CATEGORY,
    PRICE,
    SIZE,
    COLOR,
    BRAND,
    ATTRIBUTE,
    /** Prose, codes, addresses, times and the shop's own bookkeeping, which get a facet only to show a filter. */
    NONE,
    AVAILABILITY,
    RATING,
    TAGS;

    static final WordLists WORDS = new WordLists(FacetRole.class, "facet-names.properties");
    private static final Set<String> COLORS = WORDS.set("color");
    private static final Set<String> BRANDS = WORDS.set("brand");
    private static final Set<String> INTERNAL = WORDS.set("internal");
    private static final Set<String> INTERNAL_PAIRS = WORDS.set("internal-pairs");

    static FacetRole of(String field) {
        StandardField standard = StandardField.named(field);
        if (standard == null) {
            return ofAttribute(field);
        }
        return switch (standard) {
            case CATEGORIES -> CATEGORY;
            case SALE_PRICE -> PRICE;
            case SIZE -> SIZE;
            case COLOR -> COLOR;
            case BRAND -> BRAND;
            case MATERIAL, TYPE -> ATTRIBUTE;
            case AVAILABILITY -> AVAILABILITY;
            case RATING -> RATING;
            case TAGS -> TAGS;
            default -> NONE;
        };
    }

    /** Whether shoppers look for this facet even where few hits have the field, or its values seldom repeat. */
    boolean isExpected() {
        return this != ATTRIBUTE && this != TAGS;
    }

    private static FacetRole ofAttribute(String field) {
        if (field.startsWith("_") || field.contains("._")) {
            return NONE;
        }
        List<String> words = Header.words(field);
        for (int i = 0; i < words.size(); i++) {
            if (INTERNAL.contains(words.get(i))
                    || (i > 0 && INTERNAL_PAIRS.contains(words.get(i - 1) + ' ' + words.get(i)))) {
                return NONE;
            }
        }
        if (SizeOrder.isSizeField(field)) {
            return SIZE;
        }
        if (words.stream().anyMatch(COLORS::contains)) {
            return COLOR;
        }
        return !words.isEmpty() && BRANDS.contains(words.getLast()) ? BRAND : ATTRIBUTE;
    }
}
