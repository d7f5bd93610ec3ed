package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.Flags;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a variant's link and image. */
final class PlatformAddresses {
    private static final Pattern COLUMN = Pattern.compile("\\{([^}]+)}");

    private final PlatformTable table;
    private final String link;
    private final Map<String, Integer> linkColumns;
    private final boolean findsImages;

    PlatformAddresses(PlatformTable table) {
        this.table = table;
        link = table.isChosen(StandardField.URL) ? "" : table.platform().link();
        linkColumns = COLUMN.matcher(link)
                .results()
                .map(column -> column.group(1))
                .distinct()
                .collect(Collectors.toMap(name -> name, table::position));
        findsImages = !table.isChosen(StandardField.COVER_IMAGE);
    }

    /** The image that is marked as the main one, or else the first. Empty if there is none. */
    String cover(PlatformProducts.ProductRows product) {
        // A product's row that is its first variant too holds that variant's image.
        TableRow head = table.platform().hasUntitledVariants() ? null : product.head();
        List<TableRow> rows = Stream.concat(
                        Stream.ofNullable(head),
                        product.details().stream().filter(row -> !PlatformRules.isRule(table, row)))
                .toList();
        return Stream.concat(
                        rows.stream().filter(row -> Flags.isYes(table.text(row, PlatformPart.IS_COVER))), rows.stream())
                .map(this::image)
                .filter(image -> !image.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The image of one of the variant's {@code rules} wins over its own. */
    void apply(PlatformVariant variant, List<TableRow> rules, String cover) {
        boolean isUntitled = table.platform().hasUntitledVariants();
        String image = Stream.concat(
                        rules.reversed().stream(), variant.hasOwnRow() || isUntitled ? variant.rows() : Stream.empty())
                .map(this::image)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(isUntitled && variant.values().has(ColumnRole.IMAGE) ? "" : cover);
        if (findsImages && !image.isEmpty()) {
            variant.values().set(ColumnRole.IMAGE, image);
        }
        TableRow head = table.platform().hasLinkedVariants() ? variant.own() : variant.head();
        String given = variant.values().text(ColumnRole.URL);
        boolean isWhole = given.startsWith("/") || given.contains("//");
        if (!link.isEmpty()
                && !isWhole
                && linkColumns.values().stream()
                        .noneMatch(position -> head.cell(position).isEmpty())) {
            String path = COLUMN.matcher(link)
                    .replaceAll(column ->
                            Matcher.quoteReplacement(head.cell(linkColumns.getOrDefault(column.group(1), -1))));
            String shop = Objects.requireNonNullElse(table.options().baseUrl(), "");
            variant.values().set(ColumnRole.URL, shop + path.replace("//", "/"));
        }
    }

    private String image(TableRow row) {
        String cell = table.positions(PlatformPart.IS_COVER).stream()
                .filter(flag -> Flags.isYes(row.cell(flag)))
                .flatMap(flag -> table.positions(PlatformPart.PICTURE).stream()
                        .filter(picture -> table.number(picture).equals(table.number(flag))))
                .map(row::cell)
                .filter(marked -> !marked.isEmpty())
                .findFirst()
                .orElseGet(() -> table.text(row, PlatformPart.PICTURE));
        return table.platform().split(cell).stream()
                .findFirst()
                .map(image -> image.contains("/") ? image : table.platform().imageFolder() + image)
                .orElse("");
    }
}
