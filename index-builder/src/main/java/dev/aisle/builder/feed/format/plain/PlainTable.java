package dev.aisle.builder.feed.format.plain;

import dev.aisle.builder.feed.mapping.ColumnGuesser;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.IdAssigner;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.mapping.MappedRowParser;
import dev.aisle.builder.feed.mapping.TableValues;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.engine.input.Header;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table of no particular platform, read by the usual names of its columns. */
public final class PlainTable implements FormatReader {
    private static final ColumnRole[] NAMING = {
        ColumnRole.ID, ColumnRole.VARIANT_ID, ColumnRole.SKU, ColumnRole.GTIN, ColumnRole.TITLE
    };
    private static final Set<ColumnRole> OF_ANY_LIST =
            Set.of(ColumnRole.ATTRIBUTE, ColumnRole.IGNORED, ColumnRole.SHOWN, ColumnRole.CREATED, ColumnRole.LOCATION);

    private final MappedTable drafts;
    private final ParentRows families;
    private final IdAssigner ids;
    private final MappedRowParser finisher;
    private final AdjacentRows lineage = new AdjacentRows();
    private final DataTable.Rows rows;

    private PlainTable(DataTable table, MappedTable drafts, FeedOptions options) throws IOException {
        this.drafts = drafts;
        families = ParentRows.of(drafts);
        ids = IdAssigner.after(this::forEachVariant);
        finisher = TableValues.finisher(table, drafts.layout(), options);
        rows = table.rows();
    }

    /** How many different roles the names have, or 0 if they are not those of a list of products. */
    public static int score(List<String> header) {
        Set<ColumnRole> roles = header.stream()
                .map(name -> ColumnGuesser.column(name).role())
                .collect(Collectors.toCollection(HashSet::new));
        roles.removeAll(OF_ANY_LIST);
        boolean isListOfNames =
                roles.size() == 1 && header.stream().map(Header::key).anyMatch("name"::equals);
        return isListOfNames || Collections.disjoint(roles, List.of(NAMING)) ? 0 : roles.size();
    }

    public static FormatReader open(DataTable table, FeedOptions options) throws IOException {
        var setting = new ColumnSetting(options);
        setting.requireAmong(table.header());
        var drafts = new MappedTable(table, setting);
        if (!drafts.layout().has(NAMING)) {
            throw new BadFileException(
                    "no column holds an id, a SKU, a barcode or a title; map one with the setting columns");
        }
        return new PlainTable(table, drafts, options);
    }

    private void forEachVariant(Consumer<MappedRow> action) throws IOException {
        var own = new AdjacentRows();
        try (DataTable.Rows pass = drafts.rows()) {
            for (TableRow row = pass.next(); row != null; row = pass.next()) {
                MappedRow variant = row.fault() == null ? families.variant(row, own) : null;
                if (variant != null) {
                    action.accept(variant);
                }
            }
        }
    }

    @Override
    public @Nullable FeedEntry next() throws IOException {
        for (TableRow row = rows.next(); row != null; row = rows.next()) {
            if (row.fault() != null) {
                return new FeedEntry.Bad(row.line(), "cells", row.fault());
            }
            MappedRow variant = families.variant(row, lineage);
            if (variant != null) {
                ids.assign(variant);
                return finisher.later(List.of(variant), variant.size());
            }
        }
        return null;
    }

    @Override
    public String format() {
        return "plain table";
    }

    @Override
    public Map<String, String> mapping() {
        return drafts.layout().mapping();
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
