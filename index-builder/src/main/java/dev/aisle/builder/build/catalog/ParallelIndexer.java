package dev.aisle.builder.build.catalog;

import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.build.context.ProgressCounter;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.index.CatalogWriter;
import dev.aisle.engine.record.Product;
import dev.aisle.store.object.ThreadFailure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Indexes product updates on one thread per core. Threads take batches in turn, so each sees ascending keys. */
final class ParallelIndexer {
    private static final int BATCH_RECORDS = 256;
    private static final int BATCH_BYTES = 1 << 20;

    /** Each thread writes a segment of its own, which does not pay for fewer records than this. */
    private static final int RECORDS_PER_THREAD = 2000;

    private final Sequence<ProductUpdate> updates;
    private final CatalogWriter writer;
    private final ProgressCounter counter;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private boolean exhausted;

    private ParallelIndexer(Sequence<ProductUpdate> updates, CatalogWriter writer, ProgressCounter counter) {
        this.updates = updates;
        this.writer = writer;
        this.counter = counter;
    }

    /** Returns or throws only once every thread has stopped. The first failure stops the others. */
    static void apply(Sequence<ProductUpdate> updates, long records, CatalogWriter writer, BuildProgress progress)
            throws IOException {
        var indexer = new ParallelIndexer(
                updates, writer, new ProgressCounter(progress, BuildProgress.Phase.INDEXING, records));
        int threads =
                Math.clamp(records / RECORDS_PER_THREAD, 1, Runtime.getRuntime().availableProcessors());
        try (ExecutorService pool = Executors.newThreadPerTaskExecutor(
                Thread.ofPlatform().name("indexer-", 1).factory())) {
            for (int i = 0; i < threads; i++) {
                pool.execute(indexer::work);
            }
        }
        if (indexer.failure.get() != null) {
            throw ThreadFailure.rethrown(indexer.failure.get());
        }
    }

    private void work() {
        try {
            for (List<ProductUpdate> batch = nextBatch(); !batch.isEmpty(); batch = nextBatch()) {
                for (ProductUpdate update : batch) {
                    switch (update) {
                        case ProductUpdate.Put(Product product) -> writer.put(product);
                        case ProductUpdate.Remove(String key) -> writer.remove(key);
                    }
                }
                counter.add(batch.stream().mapToLong(ProductUpdate::records).sum());
            }
        } catch (IOException | RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private synchronized List<ProductUpdate> nextBatch() throws IOException {
        var batch = new ArrayList<ProductUpdate>();
        int records = 0;
        int bytes = 0;
        while (!exhausted && failure.get() == null && records < BATCH_RECORDS && bytes < BATCH_BYTES) {
            ProductUpdate update = updates.next();
            if (update == null) {
                exhausted = true;
                break;
            }
            batch.add(update);
            records += update.records();
            if (update instanceof ProductUpdate.Put(Product product)) {
                for (var variant : product.variants()) {
                    bytes += variant.json().length;
                }
            }
        }
        return batch;
    }
}
