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
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A Google Merchant feed as TSV, CSV or a workbook. Each row is one variant. */
public final class MerchantTable {
    private static final Set<String> DISTINCTIVE = Set.of(
            "link",
            "imagelink",
            "additionalimagelink",
            "itemgroupid",
            "availability",
            "condition",
            "producttype",
            MerchantNames.TAXONOMY,
            "identifierexists",
            "agegroup",
            "mpn");
    private static final Set<String> DECISIVE = Set.of("link", "imagelink", "itemgroupid", MerchantNames.TAXONOMY);
    /** Above what a plain table scores. */
    private static final int BASE_SCORE = 100;

    private MerchantTable() {}

    /** Zero unless the header has Google's {@code id}, and enough of its other names to be no accident. */
    public static int score(List<String> header) {
        Set<String> keys = header.stream().map(MerchantNames::key).collect(Collectors.toSet());
        int distinctive = (int) DISTINCTIVE.stream().filter(keys::contains).count();
        boolean isMerchant = keys.contains("id") && distinctive >= 2 && !Collections.disjoint(keys, DECISIVE);
        return isMerchant ? BASE_SCORE + distinctive : 0;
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
