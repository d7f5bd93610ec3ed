package dev.aisle.builder.feed;

import static java.util.Objects.requireNonNull;

import dev.aisle.builder.feed.format.plain.PlainTable;
import dev.aisle.builder.feed.mapping.ColumnGuesser;
import dev.aisle.builder.feed.mapping.ColumnMapping;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.PersonalDataCheck;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.feed.shop.ShopReport;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.FileOptions;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.file.Printable;
import dev.aisle.builder.file.UnpackedFile;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.apache.lucene.util.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file of stock or prices with the readers of feeds. As with {@link FeedReader}, bad and repeated rows are
 * skipped and reported, and a caller must not act on the rows before the read returns. For one thread and one file.
 */
public final class UpdateReader {
    private static final String EXPECTED =
            "a file of stock or prices: a table with an id, a SKU or a barcode and columns such as stock and price, or JSON";

    private final Settings settings;
    private final String currency;
    private final Path scratch;
    private @Nullable StatedFields current;
    private boolean statedAny;

    /** {@code currency} is the catalog's, whether set or inferred, and chooses among a row's prices. */
    public UpdateReader(Settings settings, String currency, Path scratch) {
        this.currency = currency;
        this.settings = settings;
        this.scratch = scratch;
    }

    /**
     * Gives {@code sink} each row in the form that {@link UpdateRow#of} reads.
     *
     * @throws BadFileException if the file is missing, damaged or cut off, or gives nothing to update
     */
    public FeedReport read(FileSource source, IOConsumer<byte[]> sink, LongConsumer progress, ReadListener listener)
            throws IOException {
        var options = new FileOptions(EXPECTED, scratch, settings.feeds().encoding());
        try (var collector = new RecordCollector(false, row -> sink.accept(patchOf(row)), listener, scratch)) {
            new FeedFiles(options, file -> current = open(file), collector, listener).read(source, progress);
            if (!statedAny) {
                throw new BadFileException(Printable.of(source.name())
                        + " gives no value to update; add a column such as stock or price, and fill it");
            }
            FeedReport report = collector.report(settings);
            return new FeedReport(report.files(), report.problems(), report.notes(), ShopReport.NONE);
        }
    }

    private byte[] patchOf(Variant row) throws IOException {
        statedAny = statedAny || StatedFields.statesAny(row);
        return requireNonNull(current).patchOf(row);
    }

    private StatedFields open(UnpackedFile file) throws IOException {
        FeedOptions all = FeedOptions.of(settings, scratch).forUpdate(currency);
        if (file.kind() != UnpackedFile.Kind.TABLE) {
            return StatedFields.ofDocument(Formats.open(file, all));
        }
        var setting = new ColumnSetting(all);
        DataTable table = file.table(header -> score(header, setting));
        new PersonalDataCheck(table.header(), setting).refuse(file.name());
        ColumnMapping mapping = ColumnMapping.of(table.header(), setting, ColumnGuesser::column);
        if (!mapping.has(ColumnRole.ID, ColumnRole.SKU, ColumnRole.GTIN)) {
            throw new BadFileException(
                    file.name() + " has no column of ids, SKUs or barcodes; map one with the setting columns");
        }
        FeedOptions options = all.withColumns(among(table.header()));
        // A platform's reader needs a whole export. A few columns that were cut out of one are a plain table.
        FormatReader reader =
                mapping.has(ColumnRole.TITLE) ? Formats.open(file, options) : PlainTable.open(table, options);
        return StatedFields.ofTable(reader, table, mapping);
    }

    private static int score(List<String> header, ColumnSetting setting) {
        return PlainTable.score(header)
                + (int) header.stream()
                        .filter(name -> setting.fieldOf(name) != null)
                        .count();
    }

    /** The setting {@code columns} describes the whole feed, of whose columns an update has only a few. */
    private Map<String, String> among(List<String> header) {
        List<String> keys = header.stream().map(Header::key).toList();
        var columns = new HashMap<>(settings.feeds().columns());
        columns.keySet().removeIf(column -> !keys.contains(Header.key(column)));
        return columns;
    }
}
