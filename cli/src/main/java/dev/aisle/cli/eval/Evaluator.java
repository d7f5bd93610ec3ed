package dev.aisle.cli.eval;

import static java.util.Objects.requireNonNull;

import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.IndexBuilder;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.semantic.Vectors;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.FileCache;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.UploadedFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** One publication, mapped, on which to try settings. It only reads the store. */
public final class Evaluator implements Closeable {
    private final IndexName index;
    private final Manifest manifest;
    private final Path scratch;
    private final Clock clock;
    private final FileCache cache;
    private final Checkout checkout;
    private final Catalog catalog;
    private final Models models = Models.installed();

    /** The caller removes {@code scratch} afterwards, with whatever was indexed in it. */
    public Evaluator(ObjectStore store, IndexName index, Manifest manifest, Path scratch, Clock clock)
            throws IOException {
        this.index = index;
        this.manifest = manifest;
        this.scratch = scratch;
        this.clock = clock;
        cache = new FileCache(store, scratch);
        checkout = cache.checkout(index, manifest);
        catalog = Catalog.open(checkout.directory());
    }

    public JudgedQueries resolve(Judgments judgments) throws IOException {
        return new JudgedQueries(judgments, catalog);
    }

    /** Whether {@link #run} must first index the products again. */
    public boolean needsIndexing(Settings settings) {
        return !catalog.isBuiltFor(settings);
    }

    /** Searches as a shopper. {@code searching} hears how many queries are done. */
    public RunResults run(JudgedQueries queries, Settings settings, BuildProgress indexing, LongConsumer searching)
            throws IOException {
        if (!needsIndexing(settings)) return search(queries, settings, searching);
        try (ObjectStore copy = ObjectStores.folder(Files.createTempDirectory(scratch, "store-"));
                var rebuilt = new Evaluator(copy, index, rebuild(copy, settings, indexing), scratch, clock)) {
            return rebuilt.search(queries, settings, searching);
        }
    }

    @Override
    public void close() throws IOException {
        try (cache;
                checkout;
                models) {
            catalog.close();
        }
    }

    /** Partial matches fill a page that full ones leave short, so that a query with two hits is scored on ten. */
    static SearchRequest request(String query) {
        return SearchRequest.parse(Json.MAPPER
                .createObjectNode()
                .put("q", query)
                .put("rows", Grades.RECALL_DEPTH)
                .put("enable_partial_match", true)
                .put("enable_partial_match_threshold", Grades.PAGE - 1));
    }

    /** Publishing to a copy runs the very build that these settings would get in the store. */
    private Manifest rebuild(ObjectStore copy, Settings settings, BuildProgress progress) throws IOException {
        var publications = new Publications(copy, index, clock);
        Contents contents = manifest.contents();
        UploadedFiles upload = publications.upload(
                checkout.directory(),
                contents.files().stream().map(PublishedFile::name).toList(),
                null);
        publications.publish(
                null,
                "copy",
                new Contents(upload.files(), contents.settings(), contents.products(), contents.variants()));
        new IndexBuilder(copy, scratch, clock)
                .build(BuildRequest.of(index, List.of()).withSettings(settings), progress);
        return publications.current().orElseThrow().manifest();
    }

    private RunResults search(JudgedQueries queries, Settings settings, LongConsumer progress) throws IOException {
        Vectors vectors = catalog.vectors();
        var engine =
                new SearchEngine(catalog, settings, vectors == null ? null : models.embedder(vectors.model()), clock);
        Map<String, RankingMetrics> scores = new LinkedHashMap<>();
        for (var query : queries.byQuery().entrySet()) {
            List<ProductHit> hits = requireNonNull(
                    engine.search(request(query.getKey()), Caller.SHOPPER).products());
            scores.put(
                    query.getKey(),
                    query.getValue()
                            .score(hits.stream()
                                    .map(hit -> hit.variant().productKey())
                                    .toList()));
            progress.accept(scores.size());
        }
        return new RunResults(scores);
    }
}
