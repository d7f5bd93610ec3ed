package dev.aisle.builder.feed;

import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.feed.shop.ShopClues;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.Printable;
import dev.aisle.builder.file.UnpackedFile;
import dev.aisle.builder.spill.OffHeapHashTable;
import dev.aisle.builder.value.CurrencyMark;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.util.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Passes the records of all feeds to the sink, each id once, and counts the rest for the report. For one thread. */
final class RecordCollector implements AutoCloseable {
    private static final int MAX_REASONS = 20;
    private static final int MAX_KINDS = 50;
    private static final String ANY_OTHER_KIND = "";

    private final boolean strict;
    private final IOConsumer<Variant> sink;
    private final OffHeapHashTable seen = OffHeapHashTable.set();
    private final ShopClues shop = new ShopClues();
    private final List<FileSummary> files = new ArrayList<>();
    private final Map<String, FeedReport.Problem> skipped = new LinkedHashMap<>();
    private final Map<String, FeedReport.Problem> notes = new LinkedHashMap<>();

    RecordCollector(boolean strict, IOConsumer<Variant> sink) {
        this.strict = strict;
        this.sink = sink;
    }

    /** Reads one file. {@code doubts} are warnings to report besides the file's own. */
    void read(UnpackedFile file, FormatReader reader, List<String> doubts) throws IOException {
        var tally = new FileCounts(file.name());
        shop.beginFile(reader.addressClues());
        ParallelParser.parse(reader, tally::take);
        List<String> signs = reader.givesWholeRecords() ? tally.check.doubts(reader.isOwnShape()) : List.of();
        Stream<String> misread = Stream.concat(signs.stream(), reader.doubts().stream())
                .map(doubt -> Printable.of(file.name() + " " + doubt));
        var summary = new FileSummary(
                file.name(),
                reader.format(),
                file.savedAs(),
                tally.records,
                reader.columnUses(),
                tally.leftOut,
                Stream.concat(misread, Stream.concat(doubts.stream(), file.doubts().stream()))
                        .toList());
        if (!tally.anyValid) {
            throw holdsNoProduct(summary, tally.firstBad);
        }
        files.add(summary);
    }

    FeedReport report(Settings settings) {
        return new FeedReport(files, List.copyOf(skipped.values()), List.copyOf(notes.values()), shop.report(settings));
    }

    private static void count(Map<String, FeedReport.Problem> byKind, String kind, RowProblem row) {
        boolean hasRoom = byKind.size() < MAX_KINDS || byKind.containsKey(kind);
        byKind.merge(
                hasRoom ? kind : ANY_OTHER_KIND,
                new FeedReport.Problem(1, List.of(row)),
                (earlier, _) -> earlier.with(row));
    }

    private static BadFileException holdsNoProduct(FileSummary file, @Nullable RowProblem firstBad) {
        if (firstBad != null) {
            return new BadFileException("%s holds no product: read as %s, its rows are bad, beginning with line %d: %s"
                    .formatted(file.name(), file.format(), firstBad.line(), firstBad.cause()));
        }
        if (!file.leftOut().isEmpty()) {
            return new AllLeftOutException(
                    "%s holds no product for shoppers: all are left out, as %s; publish some and export again"
                            .formatted(file.name(), String.join(", ", file.leftOutCounts())));
        }
        return new BadFileException(file.name() + " is empty: it holds no product; check the export that made it");
    }

    @Override
    public void close() {
        seen.close();
    }

    /** The counts of one file. */
    private final class FileCounts {
        final String file;
        final Map<String, Long> leftOut = new LinkedHashMap<>();
        final CatalogCheck check = new CatalogCheck();
        long records;
        boolean anyValid;

        @Nullable
        RowProblem firstBad;

        FileCounts(String file) {
            this.file = file;
        }

        void take(FeedEntry.Outcome outcome) throws IOException {
            switch (outcome) {
                case FeedEntry.Valid(long line, Variant variant) -> accept(line, variant);
                case FeedEntry.Bad(long line, String kind, String cause) -> skip(line, kind, cause);
                case FeedEntry.Warning(long line, String kind, String text) ->
                    count(notes, kind, new RowProblem(file, line, text));
                case FeedEntry.PricedIn(CurrencyMark mark) -> shop.add(mark);
                case FeedEntry.LeftOut(long _, String reason) -> {
                    boolean hasRoom = leftOut.size() < MAX_REASONS || leftOut.containsKey(reason);
                    leftOut.merge(hasRoom ? reason : "other", 1L, Long::sum);
                }
            }
        }

        private void accept(long line, Variant variant) throws IOException {
            anyValid = true;
            if (seen.add(variant.id())) {
                records++;
                check.add(variant);
                shop.add(variant);
                sink.accept(variant);
            } else {
                String cause = "product_id => " + Json.quote(variant.id()) + " came earlier";
                skip(line, "repeat", cause + "; give each record an id of its own");
            }
        }

        private void skip(long line, String kind, String cause) {
            var row = new RowProblem(file, line, cause);
            if (strict) {
                throw new BadFileException(row.describe());
            }
            count(skipped, kind, row);
            firstBad = firstBad == null ? row : firstBad;
        }
    }
}
