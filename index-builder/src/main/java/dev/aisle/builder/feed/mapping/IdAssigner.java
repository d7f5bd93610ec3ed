package dev.aisle.builder.feed.mapping;

import static java.util.stream.Collectors.joining;

import dev.aisle.builder.feed.record.CostNames;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Gives each variant an id that the next export gives it again: its own, else its SKU or barcode, else one derived from
 * what the variant is. Prices, stock and the order of rows play no part unless two variants are alike in all else. For
 * one thread, in feed order.
 */
public final class IdAssigner {
    /** One pass over all the variants of a feed. */
    @FunctionalInterface
    public interface Variants {
        void forEach(Consumer<MappedRow> action) throws IOException;
    }

    private static final int LONGEST_STEM = 60;

    private final KeySet repeated = new KeySet();
    private final KeySet taken = new KeySet();
    private final Map<String, Integer> twins = new HashMap<>();
    private boolean anyWithoutCode;

    /** For a feed that is read once. Of the variants that share a SKU, the first keeps it as its id. */
    public IdAssigner() {}

    /** Looks for repeats beforehand, so that no variant's id depends on which comes first. */
    public static IdAssigner after(Variants variants) throws IOException {
        var ids = new IdAssigner();
        var seen = new KeySet();

        variants.forEach(draft -> {
            String id = draft.code(ColumnRole.ID);
            String code = code(draft);
            Stream.of(id, code).distinct().filter(key -> !key.isEmpty()).forEach(key -> ids.count(key, seen));
            ids.anyWithoutCode |= id.isEmpty() && code.isEmpty();
        });
        if (!ids.repeated.isEmpty() || ids.anyWithoutCode) {
            variants.forEach(draft -> ids.countLikenesses(draft, seen));
        }
        return ids;
    }

    private void countLikenesses(MappedRow draft, KeySet seen) {
        String id = draft.code(ColumnRole.ID);
        if (repeated.contains(id)) {
            count(idAndTitle(draft), seen);
            count(idAndChoices(draft), seen);
        }
        if ((id.isEmpty() || repeated.contains(id)) && (code(draft).isEmpty() || repeated.contains(code(draft)))) {
            count(derived(draft, identity(draft)), seen);
        }
    }

    private void count(String key, KeySet seen) {
        if (!seen.add(key)) {
            repeated.add(key);
        }
    }

    /** Sets the draft's id if it lacks one, or if what it has is its product's. Leaves a nameless draft without. */
    public void assign(MappedRow draft) {
        if (hasItsProductsId(draft)) {
            if (!draft.has(ColumnRole.GROUP)) {
                draft.set(ColumnRole.GROUP, draft.text(ColumnRole.ID));
            }
            draft.set(ColumnRole.ID, free(draft));
        } else if (draft.has(ColumnRole.ID)) {
            taken.add(draft.code(ColumnRole.ID));
        } else if (!stem(draft).isEmpty()) {
            draft.set(ColumnRole.ID, free(draft));
        }
    }

    /** What the variants under a parent row have as their {@code product_group_id}. */
    public static String ofProduct(MappedRow parent) {
        return Stream.of(ColumnRole.GROUP, ColumnRole.ID, ColumnRole.SKU)
                .map(parent::code)
                .filter(code -> !code.isEmpty())
                .findFirst()
                .orElseGet(() -> parent.has(ColumnRole.TITLE)
                        ? derived(parent, parent.text(ColumnRole.BRAND) + '\0' + parent.text(ColumnRole.TITLE))
                        : "");
    }

    /** Rows with one id and one title that differ in SKU or options are variants. Other repeats are mistakes. */
    private boolean hasItsProductsId(MappedRow draft) {
        return repeated.contains(draft.code(ColumnRole.ID))
                && repeated.contains(idAndTitle(draft))
                && !repeated.contains(idAndChoices(draft));
    }

    private String free(MappedRow draft) {
        String code = code(draft);
        if (!code.isEmpty() && !repeated.contains(code) && taken.add(code)) {
            return code;
        }
        String id = derived(draft, identity(draft));
        if (repeated.contains(id) || !taken.add(id)) {
            id = derived(draft, identity(draft) + attributes(draft));
            id = taken.add(id) ? id : id + "-" + (twins.merge(id, 1, Integer::sum) + 1);
        }
        if (!code.isEmpty()) {
            draft.note(
                    "repeated code",
                    "%s is not unique, so this row has the id %s; give each variant a code of its own"
                            .formatted(Json.quote(code), Json.quote(id)));
        }
        return id;
    }

    private static String code(MappedRow draft) {
        String sku = draft.code(ColumnRole.SKU);
        return sku.isEmpty() ? draft.code(ColumnRole.GTIN) : sku;
    }

    private static String idAndTitle(MappedRow draft) {
        return draft.code(ColumnRole.ID) + '\0' + draft.text(ColumnRole.TITLE);
    }

    private static String idAndChoices(MappedRow draft) {
        return draft.code(ColumnRole.ID) + '\1' + code(draft) + '\1' + draft.choices();
    }

    /** A product's own id stands for it where there is one, since a title may be edited. */
    private static String identity(MappedRow draft) {
        String product =
                draft.code(ColumnRole.GROUP).isEmpty() ? draft.code(ColumnRole.ID) : draft.code(ColumnRole.GROUP);
        return (product.isEmpty() ? draft.text(ColumnRole.BRAND) + '\0' + draft.text(ColumnRole.TITLE) : product)
                + '\0'
                + draft.choices();
    }

    private static String attributes(MappedRow draft) {
        return Stream.of(ColumnRole.TITLE, ColumnRole.GTIN, ColumnRole.MATERIAL, ColumnRole.URL, ColumnRole.ATTRIBUTE)
                .flatMap(role -> draft.all(role).stream())
                .filter(cell -> !CostNames.isNamedBy(cell.column().attribute()))
                .map(MappedValue::text)
                .sorted()
                .collect(joining("\0", "\0", ""));
    }

    private static String derived(MappedRow draft, String identity) {
        return stem(draft) + "-" + HexFormat.of().toHexDigits(KeySet.hash(identity), 8);
    }

    /** The readable part of a derived id. */
    private static String stem(MappedRow draft) {
        String stem = Stream.of(code(draft), draft.code(ColumnRole.GROUP), draft.code(ColumnRole.ID))
                .filter(code -> !code.isEmpty())
                .findFirst()
                .orElseGet(() -> String.join("-", Header.words(draft.text(ColumnRole.TITLE))));
        return stem.codePointCount(0, stem.length()) <= LONGEST_STEM
                ? stem
                : stem.substring(0, stem.offsetByCodePoints(0, LONGEST_STEM));
    }
}
