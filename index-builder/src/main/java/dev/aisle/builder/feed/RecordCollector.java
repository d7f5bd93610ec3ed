package dev.aisle.builder.feed;

import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.feed.record.RowName;
import dev.aisle.builder.feed.shop.ShopClues;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.Printable;
import dev.aisle.builder.file.UnpackedFile;
import dev.aisle.builder.spill.OffHeapHashTable;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.builder.value.CurrencyMark;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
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
    private static final int LONGEST_KIND = 200;

    private final boolean strict;
    private final IOConsumer<Variant> sink;
    private final OffHeapHashTable seen = OffHeapHashTable.set();
    private final ShopClues shop = new ShopClues();
    private final List<FileSummary> files = new ArrayList<>();
    private final ProblemTally skipped = new ProblemTally();
    private final ProblemTally notes = new ProblemTally();
    private final ReadListener listener;
    private final Path scratch;
    private long skips;
    private long told;

    RecordCollector(boolean strict, IOConsumer<Variant> sink, ReadListener listener, Path scratch) {
        this.strict = strict;
        this.sink = sink;
        this.listener = listener;
        this.scratch = scratch;
    }

    /** Reads one file. {@code doubts} are warnings to report besides the file's own. */
    void read(UnpackedFile file, FormatReader reader, List<String> doubts) throws IOException {
        FileCounts tally;
        shop.beginFile(reader.addressClues());
        try (var findings = new RowFindings(scratch)) {
            tally = new FileCounts(file, findings);
            ParallelParser.parse(reader, tally::take);
            listener.columns(reader.columnUses().keySet());
            tally.locateFindings(reader.columnUses());
        }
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
        return new FeedReport(files, skipped.problems(), notes.problems(), shop.report(settings));
    }

    private static BadFileException holdsNoProduct(FileSummary file, @Nullable RowProblem firstBad) {
        if (firstBad != null) {
            return new BadFileException("%s holds no product: read as %s, its rows are bad, beginning with %s: %s"
                    .formatted(file.name(), file.format(), firstBad.place(), firstBad.cause()));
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
        final UnpackedFile file;
        final RowFindings findings;
        final Map<String, Long> leftOut = new LinkedHashMap<>();
        final CatalogCheck check = new CatalogCheck();
        long records;
        long item;
        boolean anyValid;

        @Nullable
        RowProblem firstBad;

        FileCounts(UnpackedFile file, RowFindings findings) {
            this.file = file;
            this.findings = findings;
        }

        void take(FeedEntry.Outcome outcome) throws IOException {
            switch (outcome) {
                case FeedEntry.Item(long number) -> item = number;
                case FeedEntry.Valid(long line, Variant variant) -> accept(line, variant);
                case FeedEntry.Bad bad -> skip(bad);
                case FeedEntry.Warning warning -> note(warning);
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
                skip(new FeedEntry.Bad(
                        line,
                        FeedReport.REPEAT,
                        cause + "; give each record an id of its own",
                        RowName.of(variant.tree())));
            }
        }

        private void note(FeedEntry.Warning warning) throws IOException {
            String kind = Printable.shortened(warning.kind(), LONGEST_KIND);
            if (notes.count(kind)) {
                findings.add(new RowFindings.Finding(warning.line(), item, false, kind, RowName.NONE, warning.text()));
            }
        }

        private void skip(FeedEntry.Bad bad) throws IOException {
            String kind = Printable.shortened(bad.kind(), LONGEST_KIND);
            boolean isListed = ++skips <= ReadListener.MOST_SKIPPED;
            if (!skipped.count(kind) && !isListed) {
                return;
            }
            var finding = new RowFindings.Finding(bad.line(), item, true, kind, bad.name(), bad.cause());
            if (strict) {
                try (var locator = new RowLocator(file, Map.of())) {
                    throw new BadFileException(locator.locate(finding).describe());
                }
            }
            findings.add(finding);
        }

        void locateFindings(Map<String, String> columnUses) throws IOException {
            try (var locator = new RowLocator(file, columnUses)) {
                Sequence<RowFindings.Finding> sorted = findings.sorted();
                for (var finding = sorted.next(); finding != null; finding = sorted.next()) {
                    RowProblem row = locator.locate(finding);
                    (finding.isSkipped() ? skipped : notes).offer(finding.kind(), row);
                    if (finding.isSkipped() && ++told <= ReadListener.MOST_SKIPPED) {
                        listener.skipped(row);
                    }
                    firstBad = firstBad == null && finding.isSkipped() ? row : firstBad;
                }
            }
        }
    }
}
