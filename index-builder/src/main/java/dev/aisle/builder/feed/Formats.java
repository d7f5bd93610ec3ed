package dev.aisle.builder.feed;

import dev.aisle.builder.feed.format.google.MerchantTable;
import dev.aisle.builder.feed.format.google.MerchantXml;
import dev.aisle.builder.feed.format.json.JsonFeed;
import dev.aisle.builder.feed.format.magento.MagentoCsv;
import dev.aisle.builder.feed.format.plain.PlainTable;
import dev.aisle.builder.feed.format.platform.Platform;
import dev.aisle.builder.feed.format.shopify.ShopifyCsv;
import dev.aisle.builder.feed.format.woocommerce.WooCommerceCsv;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.PersonalDataCheck;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.UnpackedFile;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Lists the feed formats, and chooses one by a file's content. */
final class Formats {
    /** The format with the highest score for the header reads the table. In a tie, the first one does. */
    private static final List<TableFormat> TABLES = Stream.concat(
                    Stream.of(
                            new TableFormat(ShopifyCsv::score, ShopifyCsv::open),
                            new TableFormat(WooCommerceCsv::score, WooCommerceCsv::open),
                            new TableFormat(MagentoCsv::score, MagentoCsv::open),
                            new TableFormat(PlainTable::score, PlainTable::open),
                            new TableFormat(MerchantTable::score, MerchantTable::open)),
                    Platform.ALL.stream().map(platform -> new TableFormat(platform::score, platform::open)))
            .toList();

    private Formats() {}

    static FormatReader open(UnpackedFile file, FeedOptions options) throws IOException {
        return switch (file.kind()) {
            case JSON -> JsonFeed.open(file.name(), file.utf8(), options);
            case XML -> new MerchantXml(file.name(), file.utf8(), options);
            case TABLE -> openTable(file, options);
        };
    }

    private static FormatReader openTable(UnpackedFile file, FeedOptions options) throws IOException {
        DataTable table = file.table(header -> score(header, options));
        new PersonalDataCheck(table.header(), new ColumnSetting(options)).refuse(file.name());
        return TABLES.stream()
                .filter(format -> format.score().applyAsInt(table.header()) > 0)
                .max(Comparator.comparingInt(format -> format.score().applyAsInt(table.header())))
                .map(TableFormat::opener)
                .orElse(PlainTable::open) // Only the settings know its columns.
                .open(table, options);
    }

    /**
     * How much a row looks like a header. A column that the settings map counts even if no format knows it. A header of
     * orders or customers counts too, so that the file is refused with the message for those.
     */
    private static int score(List<String> header, FeedOptions options) {
        int known = TABLES.stream()
                .mapToInt(format -> format.score().applyAsInt(header))
                .max()
                .orElse(0);
        var setting = new ColumnSetting(options);
        int mapped = (int)
                header.stream().filter(name -> setting.fieldOf(name) != null).count();
        return known + mapped == 0 && new PersonalDataCheck(header, setting).isRecognized() ? 1 : known + mapped;
    }

    private record TableFormat(ToIntFunction<List<String>> score, Opener opener) {}

    private interface Opener {
        FormatReader open(DataTable table, FeedOptions options) throws IOException;
    }
}
