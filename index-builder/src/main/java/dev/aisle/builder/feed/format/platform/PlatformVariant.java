package dev.aisle.builder.feed.format.platform;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.file.TableRow;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.stream.Stream;

/**
 * A record in the making, with the rows that it comes from.
 *
 * @param own the variant's row, which is {@code head} if the product has no rows of variants
 * @param head the product's row
 * @param details the rows between its own and the next variant's
 */
record PlatformVariant(MappedRow values, TableRow own, TableRow head, List<TableRow> details) {
    boolean hasOwnRow() {
        return own.line() != head.line();
    }

    /** Its own row, and those that go on with it. */
    Stream<TableRow> rows() {
        return Stream.concat(Stream.of(own), details.stream());
    }

    /** Adds an attribute, or the field that its name means. It does not tell variants apart, and an option wins over it. */
    void addAttribute(String name, List<String> texts) {
        if (name.isEmpty() || texts.isEmpty()) {
            return;
        }
        if (Header.key(name).equals("category")) {
            values.add(new MappedColumn(name, ColumnRole.CATEGORY, 0), Json.MAPPER.valueToTree(texts));
            return;
        }
        boolean isBrand = AttributeNames.ofAttribute(name).equals(StandardField.BRAND.key());
        values.add(
                new MappedColumn(
                        name, isBrand ? ColumnRole.BRAND : ColumnRole.ATTRIBUTE, 0, AttributeNames.ofOption(name)),
                texts.size() == 1 ? TextNode.valueOf(texts.getFirst()) : Json.MAPPER.valueToTree(texts));
    }

    void warnOfDropped(String column, String cause) {
        values.warn("value of " + column, column + " " + cause + ". The record is kept without it");
    }
}
