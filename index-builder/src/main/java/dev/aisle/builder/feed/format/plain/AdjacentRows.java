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

/** Follows one pass over a table, and tells how each row is linked to the head: the last row that stood alone. */
final class AdjacentRows {
    enum Link {
        /** It stands alone, or belongs to a row elsewhere. */
        NONE,
        /** It is a variant of the head, which is no variant itself. */
        CHILD,
        /** It and the head are variants of one product, which only the head describes. */
        SIBLING,
        /** It adds nothing that Aisle keeps, such as a further image. */
        DETAIL
    }

    private static final Pattern LIST = Pattern.compile("[;|]|,\\D");

    private @Nullable MappedRow head;

    /** The last row whose link was {@link Link#NONE}. */
    MappedRow head() {
        return requireNonNull(head);
    }

    Link next(MappedRow row, RowKind kind) {
        Link link = kind == RowKind.DETAIL ? Link.DETAIL : head == null ? Link.NONE : link(row, kind, head);
        if (link == Link.NONE) {
            head = row;
        }
        return link;
    }

    private static Link link(MappedRow row, RowKind kind, MappedRow head) {
        String group = row.code(ColumnRole.GROUP);
        boolean sharesGroup = !group.isEmpty() && group.equals(head.code(ColumnRole.GROUP));
        if (kind == RowKind.VARIANT
                && (group.isEmpty()
                        || codes(head).contains(group)
                        || (sharesGroup && optionNames(head).isEmpty()))) {
            return Link.CHILD;
        }
        if (!head.has(ColumnRole.GROUP) && codes(head).contains(group)) {
            return isVariantLike(head, optionNames(row)) ? Link.SIBLING : Link.CHILD;
        }
        if (row.has(ColumnRole.TITLE) || !head.has(ColumnRole.TITLE)) {
            return Link.NONE;
        }
        boolean sharesId = row.has(ColumnRole.ID) && row.code(ColumnRole.ID).equals(head.code(ColumnRole.ID));
        boolean hasChoices = !row.choices().isEmpty();
        if (!sharesGroup
                && !sharesId
                && !(group.isEmpty()
                        && hasChoices
                        && !(row.has(ColumnRole.ID) && head.choices().isEmpty()))) {
            return Link.NONE;
        }
        if (!hasChoices && !row.hasPrice() && !row.has(ColumnRole.SKU) && (sharesId || !row.has(ColumnRole.ID))) {
            return Link.DETAIL;
        }
        return hasChoices && optionNames(head).isEmpty() && !(head.hasPrice() && head.has(ColumnRole.SKU))
                ? Link.CHILD
                : Link.SIBLING;
    }

    /** The codes by which other rows may name this one as their parent. */
    static List<String> codes(MappedRow row) {
        return Stream.of(row.code(ColumnRole.ID), row.code(ColumnRole.SKU))
                .filter(key -> !key.isEmpty())
                .toList();
    }

    /** The options for which the row has exactly one value. A parent has none, or lists them all. */
    static String optionNames(MappedRow row) {
        return row.choices().entrySet().stream()
                .filter(choice -> !LIST.matcher(choice.getValue()).find())
                .map(Map.Entry::getKey)
                .collect(joining(","));
    }

    /** Some shops name the first variant as the parent of the others. It then has a price, and options like theirs. */
    private static boolean isVariantLike(MappedRow parent, String childOptions) {
        return parent.hasPrice()
                && !childOptions.isEmpty()
                && optionNames(parent).equals(childOptions);
    }
}
