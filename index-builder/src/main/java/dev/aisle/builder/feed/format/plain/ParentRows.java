package dev.aisle.builder.feed.format.plain;

import dev.aisle.builder.feed.mapping.ColumnMapping;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.IdAssigner;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.spill.OffHeapHashTable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the parent rows of a table, and lets their variants inherit from them. A parent right above its variants costs
 * a few bytes. One that stands anywhere else, a distant parent, is held in memory.
 */
final class ParentRows {
    private static final long MOST_HELD_CHARACTERS = 32 << 20;
    /** What a held row costs beyond its text, counted in characters. */
    private static final int ROW_OVERHEAD = 300;

    private static final ColumnRole[] OF_VARIANTS = {
        ColumnRole.GROUP,
        ColumnRole.COLOR,
        ColumnRole.SIZE,
        ColumnRole.OPTION_VALUE,
        ColumnRole.OPTIONS,
        ColumnRole.VARIANT_TITLE
    };

    private final ColumnMapping mapping;
    private final int kindColumn;
    private final boolean mayHaveVariants;
    /** The lines of rows that only describe a product, and make no record. */
    private final OffHeapHashTable parents = OffHeapHashTable.compactSet();
    /** The lines of rows that describe a product and are its first variant too. */
    private final OffHeapHashTable firstVariants = OffHeapHashTable.compactSet();
    /** The codes by which other rows name those first variants. */
    private final OffHeapHashTable firstVariantCodes = OffHeapHashTable.compactSet();
    /** Each parent code in a row that is not right below that parent: alone, and with the row's option names. */
    private final OffHeapHashTable distantCodes = OffHeapHashTable.compactSet();

    private final Map<String, MappedRow> distantParents = new HashMap<>();
    private boolean anyUngrouped;
    private long heldCharacters;

    /** Takes one pass if the columns allow for variants, and a second if any row may have a distant parent. */
    ParentRows(DataTable table, ColumnMapping mapping, int kindColumn) throws IOException {
        this.mapping = mapping;
        this.kindColumn = kindColumn;
        mayHaveVariants = kindColumn >= 0 || mapping.has(OF_VARIANTS);
        if (mayHaveVariants) {
            var pass = new AdjacentRows();
            table.forEachSoundRow(row -> noteLink(mapping.row(row), RowKind.of(row.cell(kindColumn)), pass));
        }
        if (anyUngrouped && !distantCodes.isEmpty()) {
            table.forEachSoundRow(row -> holdIfDistantParent(mapping.row(row)));
        }
    }

    private void noteLink(MappedRow row, RowKind kind, AdjacentRows pass) {
        anyUngrouped |= !row.has(ColumnRole.GROUP);
        String group = row.code(ColumnRole.GROUP);
        switch (pass.next(row, kind)) {
            case CHILD -> parents.add(line(pass.head()));
            case SIBLING -> {
                firstVariants.add(line(pass.head()));
                firstVariantCodes.add(group);
            }
            case NONE -> {
                if (!group.isEmpty()) {
                    distantCodes.add(group);
                    distantCodes.add(group + '\0' + AdjacentRows.optionNames(row));
                }
            }
            case DETAIL -> {}
        }
    }

    private void holdIfDistantParent(MappedRow row) {
        if (row.has(ColumnRole.GROUP)) {
            return;
        }
        List<String> codes =
                AdjacentRows.codes(row).stream().filter(distantCodes::contains).toList();
        for (String code : codes) {
            distantParents.putIfAbsent(code, row);
            String options = AdjacentRows.optionNames(row);
            if (row.hasPrice() && !options.isEmpty() && distantCodes.contains(code + '\0' + options)) {
                firstVariants.add(line(row));
                firstVariantCodes.add(code);
            } else {
                parents.add(line(row));
            }
        }
        heldCharacters += codes.isEmpty() ? 0 : row.size() + ROW_OVERHEAD;
        if (heldCharacters > MOST_HELD_CHARACTERS) {
            throw new BadFileException(
                    "over 32 MiB of parent rows stand apart from their variants; sort the feed so that each parent is right above its variants");
        }
    }

    /** The variant that a row makes, unless it is a parent or a detail. Each pass has its own {@code pass}. */
    Optional<MappedRow> variant(TableRow cells, AdjacentRows pass) {
        MappedRow row = mapping.row(cells);
        if (!mayHaveVariants) {
            return Optional.of(row);
        }
        AdjacentRows.Link link = pass.next(row, RowKind.of(cells.cell(kindColumn)));
        if (link == AdjacentRows.Link.DETAIL || (parents.contains(line(row)) && !firstVariants.contains(line(row)))) {
            return Optional.empty();
        }
        // An unlinked row is now the pass's head, which must stay as it was read, so the variant is a copy.
        boolean isHead = link == AdjacentRows.Link.NONE;
        MappedRow variant = isHead ? mapping.row(cells) : row;
        MappedRow parent = isHead ? distantParents.get(row.code(ColumnRole.GROUP)) : pass.head();
        if (parent != null) {
            variant.inherit(parent);
        }
        if (!variant.has(ColumnRole.GROUP) && (parent != null || firstVariants.contains(line(row)))) {
            variant.set(ColumnRole.GROUP, groupOf(parent == null ? row : parent));
        }
        return Optional.of(variant);
    }

    private String groupOf(MappedRow head) {
        return AdjacentRows.codes(head).stream()
                .filter(firstVariantCodes::contains)
                .findFirst()
                .orElseGet(() -> IdAssigner.ofProduct(head));
    }

    private static String line(MappedRow row) {
        return Long.toString(row.line());
    }
}
