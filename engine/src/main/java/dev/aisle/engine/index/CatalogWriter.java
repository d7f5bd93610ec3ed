package dev.aisle.engine.index;

import dev.aisle.engine.codec.DocumentMapper;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.IndexLayout;
import dev.aisle.engine.codec.RecordCodec;
import dev.aisle.engine.index.lexicon.LexiconWriter;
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
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.search.TaskExecutor;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.SetOnce;
import org.jspecify.annotations.Nullable;

/** Writes products into segments. Nothing is visible before {@link #commit}; closing without it drops the changes. */
public final class CatalogWriter implements Closeable {
    private static final double LARGEST_BUFFER_MB = 256;

    /** Segments smaller than the catalog divided by this are always merged. */
    private static final int SMALLEST_SEGMENT_SHARE = 2000;

    /** Deleted variants are merged away once they are more than one in this many. */
    private static final int MOST_DELETED_SHARE = 5;

    private final Path path;
    private final Directory directory;
    private final IndexWriter writer;
    private final IndexLayout layout;
    private final boolean fresh;
    private final @Nullable OfferWriter offers;
    private final Queue<DocumentMapper> idleMappers = new ConcurrentLinkedQueue<>();

    private CatalogWriter(Path path, Settings settings, boolean fresh, MergePolicy merges, @Nullable OfferWriter offers)
            throws IOException {
        this.offers = offers;
        this.path = path;
        this.layout = IndexLayout.of(settings);
        this.fresh = fresh;
        this.directory = new MMapDirectory(path, NoLockFactory.INSTANCE);
        this.writer = new IndexWriter(directory, configuration(fresh, merges));
    }

    /** Starts a catalog in an empty folder. It is committed as one segment. */
    public static CatalogWriter create(Path folder, Settings settings) throws IOException {
        return new CatalogWriter(folder, settings, true, mergesOfFresh(), null);
    }

    /**
     * As {@link #create}, for the products of the catalog in {@code earlier} with other {@linkplain DocumentMapper#OFFER_FIELDS offers}.
     * All else is copied from there instead of being indexed again. So each of its products must be put, with the same variants
     * and no other change, and it must be {@linkplain Catalog#isBuiltFor built for} these settings.
     */
    public static CatalogWriter withNewOffers(Path folder, Settings settings, Path earlier) throws IOException {
        var offers = new OfferWriter(earlier, folder.resolve("offers"), () -> configuration(true, mergesOfFresh()));
        try {
            return new CatalogWriter(folder, settings, true, mergesOfFresh(), offers);
        } catch (IOException | RuntimeException e) {
            IOUtils.closeWhileHandlingException(offers);
            throw e;
        }
    }

    /**
     * Changes the catalog in a folder, which must be {@linkplain Catalog#isBuiltFor built for} these settings. Its files
     * may be links: they are never written to, only unlinked.
     */
    public static CatalogWriter update(Path folder, Settings settings) throws IOException {
        int variants;
        try (Directory directory = new MMapDirectory(folder, NoLockFactory.INSTANCE);
                DirectoryReader reader = DirectoryReader.open(directory)) {
            IndexLayout built = IndexLayout.ofCommit(reader.getIndexCommit().getUserData());
            if (!built.isCurrent()) {
                throw new IllegalArgumentException("another release wrote this catalog; index every product again");
            }
            if (!built.differences(IndexLayout.of(settings), textFields(reader)).isEmpty()) {
                throw new IllegalArgumentException("these settings need every product indexed again");
            }
            variants = reader.maxDoc();
        }
        return new CatalogWriter(folder, settings, false, mergesOfUpdate(variants), null);
    }

    /** Adds a product, or replaces it whole. A fresh catalog must get each key once. Thread-safe. */
    public void put(Product product) throws IOException {
        if (offers != null) {
            offers.put(product);
            return;
        }
        DocumentMapper mapper = Objects.requireNonNullElseGet(idleMappers.poll(), () -> new DocumentMapper(layout));
        writer.updateDocuments(fresh ? null : new Term(Fields.PRODUCT, product.key()), mapper.documents(product));
        idleMappers.add(mapper);
    }

    /** Thread-safe. */
    public void remove(String productKey) throws IOException {
        writer.deleteDocuments(new Term(Fields.PRODUCT, productKey));
    }

    /** The vectorizer is used only under settings that ask for semantic search. */
    public CatalogFiles commit(Vectorizer vectorizer) throws IOException {
        if (offers != null) {
            offers.addTo(writer);
        }
        IOFunction<IndexReader, LexiconWriter> lexicons = fresh ? mergeFresh() : mergeUpdate();
        try (DirectoryReader written = DirectoryReader.open(writer)) {
            writer.setLiveCommitData(layout.commitData(textFields(written)).entrySet());
        }
        writer.commit();
        Set<String> names = new TreeSet<>();
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
            names.addAll(reader.getIndexCommit().getFileNames());
            for (LeafReaderContext leaf : reader.leaves()) {
                var segment = (SegmentReader) leaf.reader();
                byte[] id = segment.getSegmentInfo().info.getId();
                names.add(writeIfMissing(
                        SegmentLexicons.fileName(segment),
                        out -> lexicons.apply(segment).write(out, id)));
                if (layout.model() != null) {
                    names.add(writeIfMissing(
                            SegmentVectors.fileName(segment),
                            out -> SegmentVectors.write(out, segment, layout, vectorizer)));
                }
            }
        }
        try (Catalog catalog = Catalog.open(path)) {
            return new CatalogFiles(List.copyOf(names), catalog.products(), catalog.variants());
        }
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(writer, directory, offers);
    }

    /** Writes a sidecar file, unless an earlier commit did. Returns its name. */
    private String writeIfMissing(String name, IOConsumer<IndexOutput> content) throws IOException {
        if (!List.of(directory.listAll()).contains(name)) {
            try (IndexOutput out = directory.createOutput(name, IOContext.DEFAULT)) {
                content.accept(out);
            }
        }
        return name;
    }

    private static Stream<String> textFields(DirectoryReader reader) throws IOException {
        return Schema.read(reader.leaves()).textFields();
    }

    private IOFunction<IndexReader, LexiconWriter> mergeUpdate() throws IOException {
        writer.flush();
        IndexWriter.DocStats variants = writer.getDocStats();
        if (variants.maxDoc - variants.numDocs > variants.maxDoc / MOST_DELETED_SHARE) {
            writer.forceMergeDeletes();
        }
        writer.maybeMerge();
        return this::gatherWords;
    }

    /** Merges to one segment. That takes one core, so another builds the lexicon meanwhile if nothing was deleted. */
    private IOFunction<IndexReader, LexiconWriter> mergeFresh() throws IOException {
        // Flush in parallel: opening a reader would flush each thread's buffer in turn.
        inParallel(Collections.nCopies(Runtime.getRuntime().availableProcessors(), writer::flushNextBuffer));
        try (DirectoryReader unmerged = DirectoryReader.open(writer)) {
            if (unmerged.leaves().size() < 2 || unmerged.hasDeletions()) {
                writer.forceMerge(1);
                return this::gatherWords;
            }
            var lexicon = new SetOnce<LexiconWriter>();
            inParallel(List.of(() -> writer.forceMerge(1), () -> lexicon.set(gatherWords(unmerged))));
            return _ -> lexicon.get();
        }
    }

    private LexiconWriter gatherWords(IndexReader segments) throws IOException {
        return SegmentLexicons.gather(segments, layout);
    }

    private static void inParallel(List<IORunnable> tasks) throws IOException {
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

    /** A fresh catalog is merged once, at the end. */
    private static MergePolicy mergesOfFresh() {
        return new TieredMergePolicy().setSegmentsPerTier(64);
    }

    /**
     * Each segment costs every search a few lookups, so an update merges any two of similar size (a log merge policy
     * with factor 2). A small change then seldom rewrites a large segment.
     */
    private static MergePolicy mergesOfUpdate(int variants) {
        var merges = new LogDocMergePolicy();
        merges.setMergeFactor(2);
        merges.setMinMergeDocs(Math.max(1, variants / SMALLEST_SEGMENT_SHARE));
        return merges;
    }

    private static IndexWriterConfig configuration(boolean fresh, MergePolicy merges) {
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
