package dev.aisle.builder.feed.format.plain;

import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.IdAssigner;
import dev.aisle.builder.feed.mapping.KeySet;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Knows which rows of a table are parents, and hands their values down. A parent right above its variants costs a few
 * bytes. One that stands elsewhere is held in memory.
 */
final class ParentRows {
    private static final long MOST_HELD_CHARACTERS = 32 << 20;
    /** What a held row costs beyond its text, as so many characters. */
    private static final int ROW_OVERHEAD = 300;

    private final MappedTable drafts;
    /** Rows by line, and what the rows right under them make of them. */
    private final KeySet parents = new KeySet();

    private final KeySet firstVariants = new KeySet();
    /** The groups of rows that stand apart from any parent, alone and with those rows' shapes. */
    private final KeySet namedFromAfar = new KeySet();

    private final Map<String, MappedRow> distantParents = new HashMap<>();
    /** For a row that is a variant and is named as a parent: the name. */
    private final KeySet namesOfPeers = new KeySet();

    private ParentRows(MappedTable drafts) {
        this.drafts = drafts;
    }

    static ParentRows of(MappedTable drafts) throws IOException {
        var families = new ParentRows(drafts);
        if (drafts.mayHaveFamilies() && families.findTies()) {
            families.holdDistantParents();
        }
        return families;
    }

    /** Returns whether any row could be the distant parent of another. */
    private boolean findTies() throws IOException {
        var lineage = new AdjacentRows();
        boolean anyUngrouped = false;
        try (DataTable.Rows rows = drafts.rows()) {
            for (TableRow row = rows.next(); row != null; row = rows.next()) {
                if (row.fault() == null) {
                    MappedRow draft = drafts.of(row);
                    anyUngrouped |= !draft.has(ColumnRole.GROUP);
                    record(draft, lineage.next(draft, drafts.kind(row)), lineage);
                }
            }
        }
        return anyUngrouped && !namedFromAfar.isEmpty();
    }

    private void record(MappedRow draft, AdjacentRows.Tie tie, AdjacentRows lineage) {
        String group = draft.code(ColumnRole.GROUP);
        switch (tie) {
            case CHILD -> parents.add(line(lineage.head()));
            case PEER -> {
                firstVariants.add(line(lineage.head()));
                namesOfPeers.add(group);
            }
            case NONE -> {
                if (!group.isEmpty()) {
                    namedFromAfar.add(group);
                    namedFromAfar.add(group + '\0' + AdjacentRows.shape(draft));
                }
            }
            case DETAIL -> {}
        }
    }

    private void holdDistantParents() throws IOException {
        long held = 0;
        try (DataTable.Rows rows = drafts.rows()) {
            for (TableRow row = rows.next(); row != null; row = rows.next()) {
                MappedRow draft = drafts.of(row);
                if (row.fault() == null && !draft.has(ColumnRole.GROUP) && holdIfParent(draft)) {
                    held += draft.size() + ROW_OVERHEAD;
                }
                if (held > MOST_HELD_CHARACTERS) {
                    throw new BadFileException(
                            "over 32 MiB of parent rows stand apart from their variants; sort the feed so that each parent is right above its variants");
                }
            }
        }
    }

    private boolean holdIfParent(MappedRow draft) {
        List<String> names = AdjacentRows.keys(draft).stream()
                .filter(namedFromAfar::contains)
                .toList();
        for (String name : names) {
            distantParents.putIfAbsent(name, draft);
            String shape = AdjacentRows.shape(draft);
            if (draft.hasPrice() && !shape.isEmpty() && namedFromAfar.contains(name + '\0' + shape)) {
                firstVariants.add(line(draft));
                namesOfPeers.add(name);
            } else {
                parents.add(line(draft));
            }
        }
        return !names.isEmpty();
    }

    /** Returns the variant that a row makes, or null if it is a parent or a detail. {@code lineage} is the pass's own. */
    @Nullable
    MappedRow variant(TableRow row, AdjacentRows lineage) {
        MappedRow draft = drafts.of(row);
        if (!drafts.mayHaveFamilies()) {
            return draft;
        }
        AdjacentRows.Tie tie = lineage.next(draft, drafts.kind(row));
        if (tie == AdjacentRows.Tie.DETAIL || (parents.contains(line(draft)) && !firstVariants.contains(line(draft)))) {
            return null;
        }
        // The lineage keeps a head as it was read, and other threads will finish what is returned.
        MappedRow variant = tie == AdjacentRows.Tie.NONE ? drafts.of(row) : draft;
        MappedRow parent =
                tie == AdjacentRows.Tie.NONE ? distantParents.get(draft.code(ColumnRole.GROUP)) : lineage.head();
        if (parent != null) {
            variant.inherit(parent);
        }
        if (!variant.has(ColumnRole.GROUP) && (parent != null || firstVariants.contains(line(draft)))) {
            variant.set(ColumnRole.GROUP, groupOf(parent == null ? draft : parent));
        }
        return variant;
    }

    private String groupOf(MappedRow head) {
        return AdjacentRows.keys(head).stream()
                .filter(namesOfPeers::contains)
                .findFirst()
                .orElseGet(() -> IdAssigner.ofProduct(head));
    }

    private static String line(MappedRow draft) {
        return Long.toString(draft.line());
    }
}
