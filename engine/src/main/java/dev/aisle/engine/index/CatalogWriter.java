package dev.aisle.engine.index;

import dev.aisle.engine.layout.DocumentMapper;
import dev.aisle.engine.layout.Fields;
import dev.aisle.engine.layout.IndexShape;
import dev.aisle.engine.layout.RecordCodec;
import dev.aisle.engine.lexicon.LexiconWriter;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.semantic.Vectorizer;
import dev.aisle.engine.settings.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.search.TaskExecutor;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;

/** Writes products into segments. Nothing is visible before {@link #commit}; closing without it drops the changes. */
public final class CatalogWriter implements Closeable {
    private static final double LARGEST_BUFFER_MB = 256;

    private final Path path;
    private final Directory directory;
    private final IndexWriter writer;
    private final IndexShape shape;
    private final boolean fresh;
    private final Queue<DocumentMapper> idleMappers = new ConcurrentLinkedQueue<>();

    private CatalogWriter(Path path, Settings settings, boolean fresh) throws IOException {
        this.path = path;
        this.shape = IndexShape.of(settings);
        this.fresh = fresh;
        this.directory = new MMapDirectory(path, NoLockFactory.INSTANCE);
        this.writer = new IndexWriter(directory, configuration(fresh));
    }

    /** Starts a catalog in an empty folder. It is committed as one segment. */
    public static CatalogWriter create(Path folder, Settings settings) throws IOException {
        return new CatalogWriter(folder, settings, true);
    }

    /**
     * Changes the catalog in a folder, which must be {@linkplain Catalog#isBuiltFor built for} these settings. Its files
     * may be links: they are never written to, only unlinked.
     */
    public static CatalogWriter update(Path folder, Settings settings) throws IOException {
        try (Directory directory = new MMapDirectory(folder, NoLockFactory.INSTANCE)) {
            if (!IndexShape.ofCommit(SegmentInfos.readLatestCommit(directory).getUserData())
                    .equals(IndexShape.of(settings))) {
                throw new IllegalArgumentException("these settings need every product indexed again");
            }
        }
        return new CatalogWriter(folder, settings, false);
    }

    /** Adds a product, or replaces it whole. A fresh catalog must get each key once. Thread-safe. */
    public void put(Product product) throws IOException {
        DocumentMapper mapper = Objects.requireNonNullElseGet(idleMappers.poll(), () -> new DocumentMapper(shape));
        writer.updateDocuments(fresh ? null : new Term(Fields.PRODUCT, product.key()), mapper.documents(product));
        idleMappers.add(mapper);
    }

    /** Thread-safe. */
    public void remove(String productKey) throws IOException {
        writer.deleteDocuments(new Term(Fields.PRODUCT, productKey));
    }

    /** The vectorizer is used only under settings that ask for semantic search. */
    public CatalogFiles commit(Vectorizer vectorizer) throws IOException {
        LexiconWriter lexicon = null;
        if (fresh) {
            // Lucene would write each thread's buffer in turn, on this thread.
            sideBySide(Collections.nCopies(Runtime.getRuntime().availableProcessors(), writer::flushNextBuffer));
            lexicon = mergeAndGatherWords();
        } else {
            writer.flush();
            writer.maybeMerge();
        }
        writer.setLiveCommitData(shape.commitData().entrySet());
        writer.commit();
        Set<String> names = new TreeSet<>();
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
            names.addAll(reader.getIndexCommit().getFileNames());
            for (LeafReaderContext leaf : reader.leaves()) {
                var segment = (SegmentReader) leaf.reader();
                if (lexicon != null) {
                    SegmentLexicons.write(directory, segment, lexicon);
                }
                names.add(SegmentLexicons.writeIfMissing(directory, segment, shape.language()));
                if (shape.model() != null) {
                    names.add(SegmentVectors.writeIfMissing(
                            directory, segment, shape.model(), shape.privateFields(), vectorizer));
                }
            }
        }
        try (Catalog catalog = Catalog.open(path)) {
            return new CatalogFiles(List.copyOf(names), catalog.products(), catalog.variants());
        }
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(writer, directory);
    }

    /** The merge takes one core, so another meanwhile makes the lexicon of its result. */
    private LexiconWriter mergeAndGatherWords() throws IOException {
        try (DirectoryReader unmerged = DirectoryReader.open(writer)) {
            var lexicon = new LexiconWriter();
            sideBySide(List.of(
                    () -> writer.forceMerge(1), () -> SegmentLexicons.gather(unmerged, shape.language(), lexicon)));
            return lexicon;
        }
    }

    private static void sideBySide(List<IORunnable> tasks) throws IOException {
        List<Callable<Boolean>> calls = new ArrayList<>();
        for (IORunnable task : tasks) {
            calls.add(() -> {
                task.run();
                return true;
            });
        }
        try (ExecutorService pool = Executors.newThreadPerTaskExecutor(
                Thread.ofPlatform().name("commit").factory())) {
            new TaskExecutor(pool).invokeAll(calls);
        }
    }

    /**
     * A fresh catalog is merged once, at the end. An update keeps few segments, and merges only those of like size, so
     * that a small change never rewrites a large segment.
     */
    private static IndexWriterConfig configuration(boolean fresh) {
        TieredMergePolicy merges =
                new TieredMergePolicy().setSegmentsPerTier(fresh ? 64 : 2).setFloorSegmentMB(0.1);
        merges.setMaxCFSSegmentSizeMB(2);
        return new IndexWriterConfig()
                .setOpenMode(fresh ? IndexWriterConfig.OpenMode.CREATE : IndexWriterConfig.OpenMode.APPEND)
                .setCodec(new RecordCodec())
                .setIndexSort(DocumentMapper.INDEX_ORDER)
                .setParentField(Fields.LAST_VARIANT)
                .setRAMBufferSizeMB(
                        Math.min(LARGEST_BUFFER_MB, Runtime.getRuntime().maxMemory() / 5e6))
                .setMergePolicy(merges)
                .setMergeScheduler(new SerialMergeScheduler())
                .setMaxFullFlushMergeWaitMillis(0)
                .setUseCompoundFile(!fresh)
                .setCommitOnClose(false);
    }
}
