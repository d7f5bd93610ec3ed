package dev.aisle.builder.feed.format.plain;

import dev.aisle.builder.feed.mapping.ColumnGuesser;
import dev.aisle.builder.feed.mapping.ColumnMapping;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.IdAssigner;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.mapping.MappedTableReader;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.DataTable;
import dev.aisle.engine.input.Header;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A table of no particular platform, read by the usual names of its columns. */
public final class PlainTable {
    private static final ColumnRole[] NAMING = {
        ColumnRole.ID, ColumnRole.VARIANT_ID, ColumnRole.SKU, ColumnRole.GTIN, ColumnRole.TITLE
    };
    private static final Set<ColumnRole> OF_ANY_LIST = Set.of(
            ColumnRole.ATTRIBUTE,
            ColumnRole.IGNORED,
            ColumnRole.CURRENCY,
            ColumnRole.SHOWN,
            ColumnRole.CREATED,
            ColumnRole.LOCATION);

    private PlainTable() {}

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
        var setting = new ColumnSetting(options).requireAmong(table.header());
        int kindColumn = RowKind.column(table, setting);
        String kindName = kindColumn < 0 ? null : table.header().get(kindColumn);
        ColumnMapping mapping = ColumnMapping.of(
                table.header(),
                setting,
                name -> name.equals(kindName)
                        ? new MappedColumn(name, ColumnRole.IGNORED, 0)
                        : ColumnGuesser.column(name));
        if (!mapping.has(NAMING)) {
            throw new BadFileException(
                    "no column holds an id, a SKU, a barcode or a title; map one with the setting columns");
        }
        ParentRows parents = new ParentRows(table, mapping, kindColumn);
        // In an update, only a column of ids can hide which record a row means: by naming its product.
        boolean namesByCodes = options.isUpdate() && !mapping.has(ColumnRole.ID, ColumnRole.TITLE);
        IdAssigner ids = namesByCodes
                ? new IdAssigner(options)
                : IdAssigner.afterCounting(options, action -> {
                    var pass = new AdjacentRows();
                    table.forEachSoundRow(row -> parents.variant(row, pass).ifPresent(action));
                });
        var lastPass = new AdjacentRows();
        return new MappedTableReader("plain table", table, mapping, options, row -> {
            Optional<MappedRow> variant = parents.variant(row, lastPass);
            variant.ifPresent(ids::assign);
            return variant.orElse(null);
        });
    }
}
