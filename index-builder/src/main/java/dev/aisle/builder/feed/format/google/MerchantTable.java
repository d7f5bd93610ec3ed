package dev.aisle.builder.feed.format.google;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.mapping.ColumnMapping;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.mapping.MappedRowParser;
import dev.aisle.builder.feed.mapping.TableValues;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A Google Merchant feed as TSV, CSV or a workbook. Each row is one variant. */
public final class MerchantTable implements FormatReader {
    private static final Set<String> TELLING = Set.of(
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

    private final ColumnMapping layout;
    private final MappedRowParser finisher;
    private final Instant now = Instant.now();
    private final DataTable.Rows rows;

    private MerchantTable(DataTable table, ColumnMapping layout, FeedOptions options) throws IOException {
        this.layout = layout;
        finisher = TableValues.finisher(table, layout, options);
        rows = table.rows();
    }

    /** Zero unless the header has Google's {@code id}, and enough of its other names to be no accident. */
    public static int score(List<String> header) {
        Set<String> keys = header.stream().map(MerchantNames::key).collect(Collectors.toSet());
        int telling = (int) TELLING.stream().filter(keys::contains).count();
        boolean isMerchant = keys.contains("id") && telling >= 2 && !Collections.disjoint(keys, DECISIVE);
        return isMerchant ? BASE_SCORE + telling : 0;
    }

    public static FormatReader open(DataTable table, FeedOptions options) throws IOException {
        var setting = new ColumnSetting(options);
        setting.requireAmong(table.header());
        return new MerchantTable(table, ColumnMapping.of(table.header(), setting, MerchantNames::column), options);
    }

    @Override
    public @Nullable FeedEntry next() throws IOException {
        TableRow row = rows.next();
        if (row == null) {
            return null;
        }
        if (row.fault() != null) {
            return new FeedEntry.Bad(row.line(), "cells", row.fault());
        }
        MappedRow draft = MerchantItem.draft(row.line(), layout, column -> TextNode.valueOf(row.cell(column)), now);
        if (!draft.has(ColumnRole.ID)) {
            return new FeedEntry.Bad(row.line(), "id", "id is empty; give each item an id");
        }
        return finisher.later(List.of(draft), draft.size());
    }

    @Override
    public String format() {
        return "Google Merchant table";
    }

    @Override
    public Map<String, String> mapping() {
        return layout.mapping();
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
