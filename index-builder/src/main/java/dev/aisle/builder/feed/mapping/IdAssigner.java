package dev.aisle.builder.feed.mapping;

import static java.util.stream.Collectors.joining;

import dev.aisle.builder.feed.record.CostNames;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.spill.OffHeapHashTable;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Gives each variant an id that stays the same in the next export: its own, else its SKU or barcode, else a hash of its
 * product and options. Prices and stock play no part, nor does the order of rows unless two variants are alike in all
 * else. For one thread, in feed order.
 */
public final class IdAssigner {
    /** One pass over all the variants of a feed. */
    @FunctionalInterface
    public interface Variants {
        void forEach(Consumer<MappedRow> action) throws IOException;
    }

    private static final int LONGEST_STEM = 60;

    private final OffHeapHashTable repeated = OffHeapHashTable.compactSet();
    private final OffHeapHashTable taken = OffHeapHashTable.compactSet();
    private final Map<String, Integer> duplicates = new HashMap<>();
    private final boolean trustsCodes;
    private boolean anyWithoutCode;

    /**
     * For a feed that is read once. Of the variants that share a SKU, the first keeps it as its id. In an update they all
     * do, since a code names the records that have it.
     */
    public IdAssigner(FeedOptions options) {
        trustsCodes = options.isUpdate();
    }

    /** Finds the repeated ids and codes first, in one or two passes, so that no id depends on the order of the rows. */
    public static IdAssigner afterCounting(FeedOptions options, Variants variants) throws IOException {
        var ids = new IdAssigner(options);
        var seen = OffHeapHashTable.compactSet();

        variants.forEach(row -> {
            String id = row.code(ColumnRole.ID);
            String code = code(row);
            Stream.of(id, code).distinct().filter(key -> !key.isEmpty()).forEach(key -> ids.count(key, seen));
            ids.anyWithoutCode |= id.isEmpty() && code.isEmpty();
        });
        if (!ids.repeated.isEmpty() || ids.anyWithoutCode) {
            variants.forEach(row -> ids.countDerivedIds(row, seen));
        }
        return ids;
    }

    private void countDerivedIds(MappedRow row, OffHeapHashTable seen) {
        String id = row.code(ColumnRole.ID);
        if (repeated.contains(id)) {
            count(idAndTitle(row), seen);
            count(idAndChoices(row), seen);
        }
        if ((id.isEmpty() || repeated.contains(id)) && (code(row).isEmpty() || repeated.contains(code(row)))) {
            count(derived(row, identity(row)), seen);
        }
    }

    private void count(String key, OffHeapHashTable seen) {
        if (!seen.add(key)) {
            repeated.add(key);
        }
    }

    /** Sets the row's id if it has none, or its id names the whole product. A row with no code or title gets none. */
    public void assign(MappedRow row) {
        if (hasItsProductsId(row)) {
            if (!row.has(ColumnRole.GROUP)) {
                row.set(ColumnRole.GROUP, row.text(ColumnRole.ID));
            }
            row.set(ColumnRole.ID, unusedId(row));
        } else if (row.has(ColumnRole.ID)) {
            taken.add(row.code(ColumnRole.ID));
        } else if (!stem(row).isEmpty()) {
            row.set(ColumnRole.ID, unusedId(row));
        }
    }

    /** What the variants under a parent row have as their {@code product_group_id}. */
    public static String ofProduct(MappedRow parent) {
        String code = parent.firstCode(ColumnRole.GROUP, ColumnRole.ID, ColumnRole.SKU);
        return code.isEmpty() && parent.has(ColumnRole.TITLE) ? derived(parent, brandAndTitle(parent)) : code;
    }

    /** Rows with the same id and title that differ in SKU or options are variants. Other repeated ids are mistakes. */
    private boolean hasItsProductsId(MappedRow row) {
        return repeated.contains(row.code(ColumnRole.ID))
                && repeated.contains(idAndTitle(row))
                && !repeated.contains(idAndChoices(row));
    }

    private String unusedId(MappedRow row) {
        String code = code(row);
        if (!code.isEmpty() && (trustsCodes || (!repeated.contains(code) && taken.add(code)))) {
            return code;
        }
        String id = derived(row, identity(row));
        if (repeated.contains(id) || !taken.add(id)) {
            id = derived(row, identity(row) + attributes(row));
            id = taken.add(id) ? id : id + "-" + (duplicates.merge(id, 1, Integer::sum) + 1);
        }
        if (!code.isEmpty()) {
            row.warn(
                    "repeated code",
                    "%s is not unique, so this row has the id %s; give each variant a code of its own"
                            .formatted(Json.quote(code), Json.quote(id)));
        }
        return id;
    }

    private static String code(MappedRow row) {
        return row.firstCode(ColumnRole.SKU, ColumnRole.GTIN);
    }

    private static String brandAndTitle(MappedRow row) {
        return row.text(ColumnRole.BRAND) + '\0' + row.text(ColumnRole.TITLE);
    }

    private static String idAndTitle(MappedRow row) {
        return row.code(ColumnRole.ID) + '\0' + row.text(ColumnRole.TITLE);
    }

    private static String idAndChoices(MappedRow row) {
        return row.code(ColumnRole.ID) + '\1' + code(row) + '\1' + row.choices();
    }

    /** What a derived id hashes: the options, and the product's id, or only failing that its brand and title. */
    private static String identity(MappedRow row) {
        String product = row.firstCode(ColumnRole.GROUP, ColumnRole.ID);
        return (product.isEmpty() ? brandAndTitle(row) : product) + '\0' + row.choices();
    }

    private static String attributes(MappedRow row) {
        return Stream.of(ColumnRole.TITLE, ColumnRole.GTIN, ColumnRole.MATERIAL, ColumnRole.URL, ColumnRole.ATTRIBUTE)
                .flatMap(role -> row.all(role).stream())
                .filter(cell -> !CostNames.isNamedBy(cell.column().attribute()))
                .map(MappedValue::text)
                .sorted()
                .collect(joining("\0", "\0", ""));
    }

    private static String derived(MappedRow row, String identity) {
        return stem(row) + "-" + HexFormat.of().toHexDigits(OffHeapHashTable.hash64(identity), 8);
    }

    /** The readable part of a derived id. */
    private static String stem(MappedRow row) {
        String code = row.firstCode(ColumnRole.SKU, ColumnRole.GTIN, ColumnRole.GROUP, ColumnRole.ID);
        String stem = code.isEmpty() ? String.join("-", Header.words(row.text(ColumnRole.TITLE))) : code;
        return stem.codePointCount(0, stem.length()) <= LONGEST_STEM
                ? stem
                : stem.substring(0, stem.offsetByCodePoints(0, LONGEST_STEM));
    }
}
