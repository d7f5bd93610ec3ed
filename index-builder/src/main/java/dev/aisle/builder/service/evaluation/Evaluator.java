package dev.aisle.builder.service.evaluation;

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
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs judged queries on one memory-mapped publication. It only reads the store. For one thread. */
public final class Evaluator implements Closeable {
    private final IndexName index;
    private final Manifest manifest;
    private final Path scratch;
    private final Clock clock;
    private final FileCache cache;
    private final Checkout checkout;
    private final Catalog catalog;
    private final Models models = Models.installed();

    /** Settings to evaluate, and what to call them. */
    public record Candidate(String name, Settings settings) {}

    /** Hears how an evaluation goes. As a {@link BuildProgress} it hears of a temporary copy being indexed. */
    public interface Listener extends BuildProgress {
        /** The judgments have been looked up in the catalog. */
        void resolved(JudgedQueries queries);

        /** A run begins. If it {@code reindexes}, its settings need the products indexed again first. */
        void started(Candidate candidate, boolean reindexes);

        void searched(int done, int total);
    }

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

    /** Searches as a shopper under each candidate. With fewer than two, the published settings go first. */
    public Evaluation evaluate(Judgments judgments, List<Candidate> candidates, Listener listener) throws IOException {
        var queries = new JudgedQueries(judgments, catalog);
        listener.resolved(queries);
        var runs = new ArrayList<RunResults>();
        if (candidates.size() < 2) {
            Settings published = Settings.ofPublished(manifest.contents().settings());
            runs.add(run(queries, new Candidate("published", published), listener));
        }
        for (Candidate candidate : candidates) {
            runs.add(run(queries, candidate, listener));
        }
        return new Evaluation(manifest.number(), queries, runs);
    }

    private RunResults run(JudgedQueries queries, Candidate candidate, Listener listener) throws IOException {
        boolean reindexes = !catalog.isBuiltFor(candidate.settings());
        listener.started(candidate, reindexes);
        if (!reindexes) return search(queries, candidate, listener);
        try (ObjectStore copy = ObjectStores.folder(Files.createTempDirectory(scratch, "store-"));
                var rebuilt =
                        new Evaluator(copy, index, rebuild(copy, candidate.settings(), listener), scratch, clock)) {
            return rebuilt.search(queries, candidate, listener);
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
        List<String> names = contents.files().stream().map(PublishedFile::name).toList();
        List<PublishedFile> files =
                publications.upload(checkout.directory(), names, null).files();
        publications.publish(
                null, "copy", new Contents(files, contents.settings(), contents.products(), contents.variants()));
        new IndexBuilder(copy, scratch, clock)
                .build(BuildRequest.of(index, List.of()).withSettings(settings), progress);
        return publications.current().orElseThrow().manifest();
    }

    private RunResults search(JudgedQueries queries, Candidate candidate, Listener listener) throws IOException {
        Vectors vectors = catalog.vectors();
        var engine = new SearchEngine(
                catalog, candidate.settings(), vectors == null ? null : models.embedder(vectors.model()), clock);
        Map<String, RankingMetrics> scores = new LinkedHashMap<>();
        for (var query : queries.byQuery().entrySet()) {
            List<ProductHit> hits = requireNonNull(
                    engine.search(request(query.getKey()), Caller.SHOPPER).products());
            List<String> found =
                    hits.stream().map(hit -> hit.variant().productKey()).toList();
            scores.put(query.getKey(), query.getValue().score(found));
            listener.searched(scores.size(), queries.size());
        }
        return new RunResults(candidate.name(), scores);
    }
}
