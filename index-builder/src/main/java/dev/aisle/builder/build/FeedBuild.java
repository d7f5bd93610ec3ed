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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a feed with the writes that it cannot know of laid on top: those that were still pending when its build
 * began, and those made since it was handed in. When other builds publish first it keeps its catalog and its uploads,
 * and applies only the entries that they did, so a stream of small writes cannot starve it.
 */
final class FeedBuild implements OptimisticRetry.Round, Closeable {
    /** With more than one record in this many changed, deleted documents cost searches more than reuse saves. */
    private static final int UPDATE_SHARE = 5;

    /** Starting over costs a whole build, so a failure that has nothing to do with rivals must not repeat for long. */
    private static final int RESTARTS = 3;

    private final BuildContext tools;
    private final TrainingStep learning;
    private final BuildRequest request;
    private final Instant asOf;
    private final UploadClaim claim;
    private final long since;
    private final ProductSorter spool;
    private final FeedReport report;
    private @Nullable CandidatePublication candidate;
    private @Nullable Publication comparedWith;
    private int restarts;

    /** Reads the feeds into the spool. {@code start} was current before that. */
    FeedBuild(
            BuildContext tools,
            TrainingStep learning,
            BuildRequest request,
            Instant asOf,
            @Nullable Publication start,
            ProductSorter spool)
            throws IOException {
        this.tools = tools;
        this.learning = learning;
        this.request = request;
        this.asOf = asOf;
        this.claim = UploadClaim.lasting(start);
        this.since = lastChangeKnownToFeed(start);
        this.spool = spool;
        long total = totalSize(request.feeds());
        tools.progress().update(Phase.READING, 0, total);
        this.report = new FeedReader(
                        BuildRequest.settingsAfter(start, request.settings()), request.strict(), tools.scratch())
                .read(request.feeds(), spool::add, done -> tools.progress().update(Phase.READING, done, total));
    }

    /** Whether the request's event, or a later one, is published already. */
    static boolean isSuperseded(BuildRequest request, Publication base) {
        FeedEvent published = base.manifest().contents().feedEvent();
        return request.event() != null && published != null && !request.event().isAfter(published);
    }

    @Override
    public Optional<BuildResult> follow(@Nullable Publication base) throws IOException {
        if (base != null && isSuperseded(request, base)) {
            return superseded(base);
        }
        if (base != null
                && (claim.hasLapsedBy(base.manifest())
                        || base.manifest().epoch().logFloor() > since)) {
            throw new IOException(
                    "the build took over %d hours while index %s went on changing, and what it relies on may have been cleaned up; build again"
                            .formatted(Epoch.LENGTH.toHours(), tools.index()));
        }
        try {
            boolean first = candidate == null;
            if (candidate == null) {
                comparedWith = base;
                candidate = index(base);
            }
            // No further than it must, so that it is quicker than a rival that goes to the end of the log.
            if (first || candidate.replay().position() < Backlog.lastChangeOf(base)) {
                candidate.replay().catchUp(base);
            }
            return base != null && candidate.replay().isOvertaken()
                    ? superseded(base)
                    : candidate.offer(base, request.event(), report);
        } catch (IOException e) {
            if (restarts++ == RESTARTS) {
                throw e;
            }
            OptimisticRetry.excuse(tools, comparedWith, e);
            close();
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        try (CandidatePublication _ = candidate) {
            candidate = null;
        }
    }

    private Optional<BuildResult> superseded(Publication base) {
        return Optional.of(BuildResult.of(Outcome.SUPERSEDED, base.manifest(), 0, report, List.of()));
    }

    /** Steps back over the published entries that were written after the feed was handed in. */
    private long lastChangeKnownToFeed(@Nullable Publication start) throws IOException {
        long number = Backlog.lastChangeOf(start);
        long earliest = start == null ? 0 : start.manifest().epoch().logFloor();
        while (number > earliest
                && tools.log()
                        .entry(number)
                        .filter(entry -> entry.time().isAfter(asOf))
                        .isPresent()) {
            number--;
        }
        return number;
    }

    private CandidatePublication index(@Nullable Publication base) throws IOException {
        var working = new WorkingCatalog(tools, base == null ? null : base.manifest());
        try {
            fill(working, base);
        } catch (IOException | RuntimeException e) {
            working.close();
            throw e;
        }
        return new CandidatePublication(
                tools,
                working,
                new LogReplay(tools, working, since, new LogReplay.Feed(asOf, request.settings(), report)),
                learning,
                claim);
    }

    /** Makes the catalog equal to the feeds, by the least work. */
    private void fill(WorkingCatalog working, @Nullable Publication base) throws IOException {
        Settings settings =
                BuildRequest.settingsAfter(base, request.settings()).withFeedColumns(FeedColumns.after(base, report));
        int products = base == null ? 0 : base.manifest().contents().products();
        Catalog catalog = null;
        try {
            catalog = working.catalog();
        } catch (DamagedPublicationException damaged) {
            // The feeds hold everything, so they repair it. Only the counts are left to compare.
            refuseMassRemoval(products - count(spool.products()), products);
        }
        if (catalog != null) {
            CatalogDiff.Count changes = new CatalogDiff(spool.products(), catalog.cursor()).count();
            refuseMassRemoval(changes.removed(), products);
            if (catalog.isBuiltFor(settings) && changes.records() * UPDATE_SHARE <= catalog.variants()) {
                if (changes.records() > 0) {
                    working.update(new CatalogDiff(spool.products(), catalog.cursor()), changes.records(), settings);
                }
                return;
            }
        }
        working.rewrite(spool.products(), spool.records(), settings);
    }

    private void refuseMassRemoval(long removed, int products) {
        if (removed * 2 > products && !request.force()) {
            throw new MassRemovalException(removed, products, request.index());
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
        long total = 0;
        boolean known = true;
        for (FileSource feed : feeds) {
            long size = feed.size();
            total += size;
            known &= size > 0;
        }
        return known ? total : 0;
    }
}
