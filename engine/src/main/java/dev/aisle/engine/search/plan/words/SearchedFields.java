package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.codec.Codes;
import dev.aisle.engine.codec.FieldBits;
import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.TextQuery;
import dev.aisle.engine.settings.Searchable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The fields in which one query matches words, and their weights from 0 to 1.
 *
 * @param textFields the field that each payload bit of {@link Zone#TEXT} stands for
 * @param textWeights the weight of each of those
 * @param textMask the bits of those that are searched and have any text
 * @param isAllText whether every field that has text is searched
 * @param codeFields the fields in which codes and ids are found
 * @param codeMask the same as payload bits of {@link Zone#CODE}
 */
public record SearchedFields(
        float titleWeight,
        float privateWeight,
        List<String> textFields,
        List<Float> textWeights,
        int textMask,
        boolean isAllText,
        float heaviestText,
        Set<String> codeFields,
        int codeMask) {
    private static final String TITLE = StandardField.TITLE.key();
    private static final String SKU = StandardField.SKU.key();
    private static final String GTIN = StandardField.GTIN.key();
    private static final String ID = StandardField.PRODUCT_ID.key();

    /** Parts of a text that other search APIs let a request exclude. A catalog need not have them. */
    private static final Set<String> PROSE_PARTS =
            Set.of("subtitle", "short_description", "paragraphs", "headers", "anchors");

    public static SearchedFields all(PlanningContext context) {
        return of(context, _ -> true);
    }

    public static SearchedFields only(PlanningContext context, String field) {
        return of(context, field::equals);
    }

    /** All but the description and the tags, which say much that a product is not. */
    public static SearchedFields outsideProse(PlanningContext context) {
        return of(
                context,
                field -> !field.equals(StandardField.DESCRIPTION.key()) && !field.equals(StandardField.TAGS.key()));
    }

    /** The {@code wanted} fields, or all if there are none, less the {@code excluded} ones. */
    public static SearchedFields of(PlanningContext context, List<String> wanted, List<String> excluded) {
        Set<String> kept = indexedAs(context, wanted, TextQuery.SEARCH_FIELDS.name());
        Set<String> dropped = indexedAs(context, excluded, TextQuery.EXCLUDE_FIELDS_FROM_SEARCH.name());
        return of(context, field -> (wanted.isEmpty() || kept.contains(field)) && !dropped.contains(field));
    }

    private static SearchedFields of(PlanningContext context, Predicate<String> asked) {
        IndexStatistics index = context.index();
        Searchable searchable = context.settings().searchable();
        Predicate<String> wanted =
                asked.and(field -> !index.maskedFields().names().contains(field));
        Function<String, Float> weight = field -> wanted.test(field) ? searchable.weight(field) : 0;
        List<String> textFields = new FieldBits(index.layout()).fields();
        List<Float> weights = new ArrayList<>(textFields.size());
        Set<String> codeFields = new HashSet<>();
        int mask = 0;
        float heaviest = 0;
        boolean isAll = true;
        for (String field : textFields) {
            float own = weight.apply(field);
            boolean isAttributes = field.equals(Searchable.OTHER_ATTRIBUTES);
            if (isAttributes || index.schema().hasText(field)) {
                mask |= own > 0 ? 1 << weights.size() : 0;
                heaviest = Math.max(heaviest, own);
                isAll &= own > 0;
            }
            weights.add(own);
            if (isAttributes || Codes.source(field) != 0) {
                codeFields.add(field);
            }
        }
        Collections.addAll(codeFields, SKU, GTIN, ID);
        codeFields.removeIf(field -> !wanted.test(field) || !searchable.findsCodesIn(field));
        float title = weight.apply(TITLE);
        int codes = (title > 0 ? Codes.IN_TITLE : 0)
                | (codeFields.contains(SKU) ? Codes.IN_SKU : 0)
                | (codeFields.contains(GTIN) ? Codes.IN_GTIN : 0)
                | (codeFields.contains(Searchable.OTHER_ATTRIBUTES) ? Codes.IN_ATTRIBUTE : 0);
        float privateWeight = index.isTrusted() ? weight.apply(Searchable.OTHER_ATTRIBUTES) : 0;
        return new SearchedFields(
                title,
                privateWeight,
                textFields,
                weights,
                mask,
                isAll,
                heaviest,
                codeFields,
                codes | codes << Codes.WHOLE_SHIFT);
    }

    /** Attributes that have no weight of their own share their postings, so they can be named only all together. */
    private static Set<String> indexedAs(PlanningContext context, List<String> fields, String where) {
        List<String> named = context.index().layout().namedAttributes();
        Set<String> indexed = new HashSet<>();
        for (String field : fields) {
            boolean isShared =
                    field.startsWith("custom_attributes") || context.fields().isVisible(field);
            if (field.equals("custom_attributes") || field.equals("custom_attributes.*")) {
                indexed.add(Searchable.OTHER_ATTRIBUTES);
                indexed.addAll(named);
            } else if (isShared
                    && StandardField.named(field) == null
                    && !(named.contains(field) && context.fields().isVisible(field))) {
                throw new InvalidInputException(
                        where,
                        Json.quote(field) + " has no weight of its own; give it one in the searchable setting,"
                                + " or name custom_attributes whole");
            } else if (!PROSE_PARTS.contains(field)) {
                context.fields().requireVisible(field, where);
                indexed.add(field);
            }
        }
        return indexed;
    }

    /** Whether words or codes are matched in a record field. */
    public boolean includes(String field) {
        boolean isAttribute = StandardField.named(field) == null && !textFields.contains(field);
        String indexed = isAttribute ? Searchable.OTHER_ATTRIBUTES : field;
        if (Codes.source(field) != 0) {
            return codeFields.contains(indexed);
        }
        int bit = textFields.indexOf(indexed);
        return indexed.equals(TITLE) ? titleWeight > 0 : bit >= 0 && textWeights.get(bit) > 0;
    }

    /** The weight of a word that was found with this payload. In several fields it has that of the heaviest. */
    public float weight(Zone zone, int payload) {
        return switch (zone) {
            case TITLE -> titleWeight;
            case PRIVATE -> privateWeight;
            case CODE -> codeMask == 0 ? 0 : 1;
            case TEXT -> (payload & textMask) == 0 ? 0 : textWeights.get(heaviestBit(payload));
        };
    }

    /** The name of the field that gives a word its {@link #weight}. */
    public String name(Zone zone, int payload) {
        return switch (zone) {
            case TITLE -> TITLE;
            case PRIVATE -> "private fields";
            case CODE -> "codes";
            case TEXT -> textFields.get(heaviestBit(payload)).replace(Searchable.OTHER_ATTRIBUTES, "attributes");
        };
    }

    /** The most that {@link #weight} can give for a zone. */
    public float heaviest(Zone zone) {
        return zone == Zone.TEXT ? heaviestText : weight(zone, 1);
    }

    /** The payload bits that count in a zone, or -1 if all do. */
    public int mask(Zone zone) {
        if (zone == Zone.CODE) {
            return codeMask;
        }
        return zone == Zone.TEXT && !isAllText ? textMask : -1;
    }

    /** The title, and those of these fields that have one of some {@link FieldBits}. */
    SearchedFields within(int textBits) {
        int mask = textMask & textBits;
        return new SearchedFields(
                titleWeight, 0, textFields, textWeights, mask, false, mask == 0 ? 0 : heaviestText, Set.of(), 0);
    }

    boolean hasDescriptions() {
        return (textMask & FieldBits.DESCRIPTION) != 0;
    }

    /** Equal for all choices of fields under which a word has the same expansions. */
    long cacheKey() {
        int searched = (titleWeight > 0 ? 1 : 0) | (heaviestText > 0 ? 2 : 0) | (privateWeight > 0 ? 4 : 0);
        return (long) mask(Zone.TEXT) << Integer.SIZE | searched;
    }

    boolean findsIds() {
        return codeFields.contains(ID);
    }

    private int heaviestBit(int payload) {
        int heaviest = Integer.numberOfTrailingZeros(payload & textMask);
        for (int bits = payload & textMask & ~(1 << heaviest); bits != 0; bits &= bits - 1) {
            int bit = Integer.numberOfTrailingZeros(bits);
            heaviest = textWeights.get(bit) > textWeights.get(heaviest) ? bit : heaviest;
        }
        return heaviest;
    }
}
