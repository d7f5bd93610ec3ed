package dev.aisle.builder.feed.format.plain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedRow;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows one pass over a table, and tells how each row belongs to the product row above it. */
final class AdjacentRows {
    enum Tie {
        /** It stands alone, or belongs to a row elsewhere. */
        NONE,
        /** It is a variant of the row above, which is no variant itself. */
        CHILD,
        /** It and the row above are variants of one product, which only the first describes. */
        PEER,
        /** It adds nothing that Aisle keeps, such as a further image. */
        DETAIL
    }

    private static final Pattern LIST = Pattern.compile("[;|]|,\\D");

    private @Nullable MappedRow head;

    /** The last row that was tied to none. */
    MappedRow head() {
        return requireNonNull(head);
    }

    Tie next(MappedRow row, RowKind kind) {
        Tie tie = kind == RowKind.DETAIL ? Tie.DETAIL : head == null ? Tie.NONE : tie(row, kind, head);
        if (tie == Tie.NONE) {
            head = row;
        }
        return tie;
    }

    private static Tie tie(MappedRow row, RowKind kind, MappedRow head) {
        String group = row.code(ColumnRole.GROUP);
        boolean sharesGroup = !group.isEmpty() && group.equals(head.code(ColumnRole.GROUP));
        if (kind == RowKind.VARIANT
                && (group.isEmpty()
                        || keys(head).contains(group)
                        || (sharesGroup && shape(head).isEmpty()))) {
            return Tie.CHILD;
        }
        if (!head.has(ColumnRole.GROUP) && keys(head).contains(group)) {
            return isVariantLike(head, shape(row)) ? Tie.PEER : Tie.CHILD;
        }
        if (row.has(ColumnRole.TITLE) || !head.has(ColumnRole.TITLE)) {
            return Tie.NONE;
        }
        boolean sharesId = row.has(ColumnRole.ID) && row.code(ColumnRole.ID).equals(head.code(ColumnRole.ID));
        boolean hasChoices = !row.choices().isEmpty();
        if (!sharesGroup
                && !sharesId
                && !(group.isEmpty()
                        && hasChoices
                        && !(row.has(ColumnRole.ID) && head.choices().isEmpty()))) {
            return Tie.NONE;
        }
        if (!hasChoices && !row.hasPrice() && !row.has(ColumnRole.SKU) && (sharesId || !row.has(ColumnRole.ID))) {
            return Tie.DETAIL;
        }
        return hasChoices && shape(head).isEmpty() && !(head.hasPrice() && head.has(ColumnRole.SKU))
                ? Tie.CHILD
                : Tie.PEER;
    }

    /** The codes by which other rows may name this one as their parent. */
    static List<String> keys(MappedRow row) {
        return Stream.of(row.code(ColumnRole.ID), row.code(ColumnRole.SKU))
                .filter(key -> !key.isEmpty())
                .toList();
    }

    /** The options for which the row has exactly one value. A parent has none, or lists them all. */
    static String shape(MappedRow row) {
        return row.choices().entrySet().stream()
                .filter(choice -> !LIST.matcher(choice.getValue()).find())
                .map(Map.Entry::getKey)
                .collect(joining(","));
    }

    /** Some shops name the first variant as the parent of the others. It then has a price, and options like theirs. */
    private static boolean isVariantLike(MappedRow parent, String childShape) {
        return parent.hasPrice() && !childShape.isEmpty() && shape(parent).equals(childShape);
    }
}
