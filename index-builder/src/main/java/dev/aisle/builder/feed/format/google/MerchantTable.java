package dev.aisle.builder.feed.format.google;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.mapping.ColumnMapping;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.mapping.MappedTableReader;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.input.Header;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A Google Merchant feed as TSV, CSV or a workbook. Each row is one variant. */
public final class MerchantTable {
    /** A Merchant feed has at least one of the decisive names, and two of those and the supporting ones together. */
    private static final Set<String> DECISIVE = Set.of("link", "imagelink", "itemgroupid", MerchantNames.TAXONOMY);

    private static final Set<String> SUPPORTING =
            Header.keys("additional_image_link,availability,condition,product_type,identifier_exists,age_group,mpn");
    /** Above what a plain table scores. */
    private static final int BASE_SCORE = 100;

    private MerchantTable() {}

    /** Zero unless the header has Google's {@code id}, and enough of its other names to be no accident. */
    public static int score(List<String> header) {
        Set<String> keys = header.stream().map(MerchantNames::key).collect(Collectors.toSet());
        long decisive = DECISIVE.stream().filter(keys::contains).count();
        long distinctive = decisive + SUPPORTING.stream().filter(keys::contains).count();
        return keys.contains("id") && decisive > 0 && distinctive >= 2 ? BASE_SCORE + (int) distinctive : 0;
    }

    public static FormatReader open(DataTable table, FeedOptions options) throws IOException {
        var setting = new ColumnSetting(options).requireAmong(table.header());
        ColumnMapping mapping = ColumnMapping.of(table.header(), setting, MerchantNames::column);
        Instant now = Instant.now();
        return new MappedTableReader("Google Merchant table", table, mapping, options, row -> {
            MappedRow item = MerchantItem.map(row.line(), mapping, column -> TextNode.valueOf(row.cell(column)), now);
            if (!item.has(ColumnRole.ID)) {
                throw new BadValueException("id is empty; give each item an id");
            }
            return item;
        });
    }
}
