package dev.aisle.builder.build;

import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.build.catalog.CatalogDiff;
import dev.aisle.builder.build.catalog.ProductSorter;
import dev.aisle.builder.build.catalog.WorkingCatalog;
import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.build.context.BuildProgress.Phase;
import dev.aisle.builder.feed.FeedReader;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.publication.DamagedPublicationException;
import dev.aisle.store.publication.Epoch;
import dev.aisle.store.publication.FeedEvent;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.UploadClaim;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a feed, with the writes that the feed cannot include replayed on top: those still pending when the build
 * began, and those made since the feed was handed in. When another build publishes first, this one keeps its catalog
 * and its uploads and replays only the new log entries, so a stream of small writes cannot starve it. Only an
 * index with live fields makes it start over, after an update or another feed, whose values the log does not hold.
 */
final class FeedBuild implements OptimisticRetry.Attempt, Closeable {
    /** If over one record in this many changes, all are rewritten, since deleted documents would slow searches. */
    static final int REWRITE_RATIO = 5;

    /** Starting over costs a whole build, so a failure that no rival build caused must not be retried for long. */
    private static final int RESTARTS = 3;

    private final BuildContext context;
    private final TrainingStep training;
    private final BuildRequest request;
    private final Instant asOf;
    private final UploadClaim claim;
    private final long replayAfter;
    private final ProductSorter sorter;
    private final FeedReport report;
    private @Nullable CandidatePublication candidate;
    private @Nullable LiveValues live;
    private @Nullable Publication comparedWith;
    private int restarts;

    /** Reads the feeds into the sorter. {@code start} is the publication that was current before that. */
    FeedBuild(
            BuildContext context,
            TrainingStep training,
            BuildRequest request,
            Instant asOf,
            @Nullable Publication start,
            ProductSorter sorter)
            throws IOException {
        this.context = context;
        this.training = training;
        this.request = request;
        this.asOf = asOf;
        this.claim = UploadClaim.lasting(start);
        this.replayAfter = lastChangeKnownToFeed(start);
        this.sorter = sorter;
        long total = totalSize(request.feeds());
        context.progress().update(Phase.READING, 0, total);
        Settings settings = request.settings() == null ? context.settingsToReadWith(start) : request.settings();
        this.report = new FeedReader(settings, request.strict(), context.scratch())
                .read(
                        request.feeds(),
                        sorter::add,
                        done -> context.progress().update(Phase.READING, done, total),
                        context.progress());
    }

    /** Whether the request's event, or a later one, is published already. */
    static boolean isSuperseded(BuildRequest request, Publication base) {
        FeedEvent published = base.contents().feedEvent();
        return request.event() != null && published != null && !request.event().isAfter(published);
    }

    @Override
    public Optional<BuildResult> publishAfter(@Nullable Publication base) throws IOException {
        if (base != null && isSuperseded(request, base)) {
            return superseded(base);
        }
        if (base != null
                && (claim.hasLapsedBy(base.manifest())
                        || base.manifest().epoch().logFloor() > replayAfter)) {
            throw new IOException(
                    "the build took over %d hours while index %s went on changing, and what it relies on may have been cleaned up; build again"
                            .formatted(Epoch.LENGTH.toHours(), context.index()));
        }
        if (base != null && mayHaveNewLiveValues(base)) {
            close();
        }
        try {
            boolean first = candidate == null;
            if (candidate == null) {
                comparedWith = base;
                live = new LiveValues(context, base);
                var feed = new LogReplay.Feed(asOf, request.settings(), report, live);
                candidate = new CandidatePublication(context, training, claim, base, replayAfter, feed);
                index(candidate.working(), candidate.replay().summary(), base, live);
            }
            // A retry replays only if the winner got further in the log, so that it is quicker than the next rival.
            if (first || candidate.replay().position() < Backlog.lastChangeOf(base)) {
                candidate.replay().catchUp(base);
            }
            return base != null && candidate.replay().isFeedSuperseded()
                    ? superseded(base)
                    : candidate.tryPublish(base, request.event(), request.origin(), report);
        } catch (IOException e) {
            if (restarts++ == RESTARTS) {
                throw e;
            }
            OptimisticRetry.rethrowUnlessReplaced(context, comparedWith, e);
            close();
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        try (CandidatePublication _ = candidate;
                LiveValues _ = live) {
            candidate = null;
            live = null;
        }
    }

    private boolean mayHaveNewLiveValues(Publication winner) {
        long known = comparedWith == null ? 0 : comparedWith.manifest().lastLoad();
        return winner.manifest().lastLoad() != known
                && !BuildRequest.settingsAfter(winner, null)
                        .liveFields()
                        .names()
                        .isEmpty();
    }

    private Optional<BuildResult> superseded(Publication base) {
        return Optional.of(BuildResult.of(Outcome.SUPERSEDED, base.manifest(), report));
    }

    /** The last published log entry that was written before the feed was handed in. Later ones are replayed. */
    private long lastChangeKnownToFeed(@Nullable Publication start) throws IOException {
        long number = Backlog.lastChangeOf(start);
        long earliest = start == null ? 0 : start.manifest().epoch().logFloor();
        while (number > earliest
                && context.log()
                        .entry(number)
                        .filter(entry -> entry.time().isAfter(asOf))
                        .isPresent()) {
            number--;
        }
        return number;
    }

    /** Makes the catalog equal to the feeds: by indexing the difference if that is small, or else everything. */
    private void index(WorkingCatalog working, ChangeSummary summary, @Nullable Publication base, LiveValues values)
            throws IOException {
        Settings settings =
                BuildRequest.settingsAfter(base, request.settings()).withFeedColumns(FeedColumns.after(base, report));
        values.load(settings.liveFields());
        Catalog catalog = null;
        try {
            catalog = working.catalog();
        } catch (DamagedPublicationException damaged) {
            // The feeds are the whole catalog, so a rewrite repairs it. Only the product counts can be compared.
            refuseMassRemoval(base, base == null ? 0 : base.contents().products() - count(sorter.products()), 0);
            working.reset(null);
        }
        summary.fedAnew();
        if (catalog != null) {
            CatalogDiff.Size changes = new CatalogDiff(values.over(sorter.products()), catalog.cursor()).size();
            refuseMassRemoval(base, changes.removed(), changes.added());
            summary.fed(changes.added(), changes.changed(), changes.removed());
            if (catalog.isBuiltFor(settings) && changes.records() * REWRITE_RATIO <= catalog.variants()) {
                if (changes.records() > 0) {
                    var diff = new CatalogDiff(values.over(sorter.products()), catalog.cursor());
                    working.update(diff, changes.records(), settings);
                }
                working.mark(values.takeMarks());
                return;
            }
        }
        working.rewrite(values.over(sorter.products()), sorter.records(), settings);
        working.mark(values.takeMarks());
    }

    private void refuseMassRemoval(@Nullable Publication base, long removed, long added) {
        if (base == null) return;
        int products = base.contents().products();
        // Nobody watches a pull, so it is refused at exactly half too, unless that is a single product.
        boolean isPulled = request.origin() == BuildRequest.Origin.PULL;
        if ((removed * 2 > products || (isPulled && removed > 1 && removed * 2 == products)) && !request.force()) {
            throw new Shrinkage(
                            request.index(),
                            isPulled,
                            report,
                            products,
                            base.contents().variants(),
                            removed,
                            added)
                    .refusal();
        }
    }

    private static long count(Sequence<Product> products) throws IOException {
        long count = 0;
        while (products.next() != null) {
            count++;
        }
        return count;
    }

    /** The feeds' size together, or 0 if one does not know its own. */
    private static long totalSize(List<FileSource> feeds) throws IOException {
        var sizes = new LongSummaryStatistics();
        for (FileSource feed : feeds) {
            sizes.accept(feed.size());
        }
        return sizes.getMin() > 0 ? sizes.getSum() : 0;
    }
}
