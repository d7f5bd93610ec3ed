package dev.aisle.engine.index;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.SpellingKey;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.Ids;
import dev.aisle.engine.codec.IndexLayout;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.lexicon.Lexicon;
import dev.aisle.engine.index.lexicon.Vocabulary;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.semantic.VectorFile;
import dev.aisle.engine.semantic.Vectors;
import dev.aisle.engine.settings.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * One committed catalog, memory-mapped. The heap holds eight bits a variant, a cache of frequent terms' bit sets, and
 * the global ordinals of each field that was faceted or sorted on. Thread-safe; close it only when no request uses it.
 */
public final class Catalog implements Closeable {
    private static final int TERM_BIT_SET_BYTES = 8 << 20;

    private final List<Closeable> resources;
    private final List<LeafReaderContext> segments;
    private final IndexLayout layout;
    private final Vocabulary vocabulary;
    private final @Nullable Vectors vectors;
    private final @Nullable SignalsFile signals;
    private final Set<Language> languages = EnumSet.noneOf(Language.class);
    private final FixedBitSet live;
    private final FixedBitSet soldOut;
    private final LruCache termBitSets = new LruCache(TERM_BIT_SET_BYTES);
    private final LruCache dictionaries = LruCache.ofEntries(16);
    private final Grouping grouping;
    private final Schema schema;
    private final int products;
    private final int variants;
    private final Map<String, int[]> collations = new ConcurrentHashMap<>();
    private final Map<String, GlobalOrdinals> ordinals = new ConcurrentHashMap<>();
    private final Map<String, SpellingGroups> spellingGroups = new ConcurrentHashMap<>();
    private volatile @Nullable TitleLengths titleLengths;
    private volatile @Nullable AttributeDirectory attributeDirectory;

    private Catalog(Path folder, DirectoryReader reader, List<Closeable> resources) throws IOException {
        this.resources = resources;
        segments = reader.leaves();
        layout = IndexLayout.ofCommit(reader.getIndexCommit().getUserData());
        live = new FixedBitSet(Math.max(1, reader.maxDoc()));
        List<Lexicon> lexicons = new ArrayList<>();
        for (LeafReaderContext segment : segments) {
            lexicons.add(SegmentLexicons.open(folder, (SegmentReader) segment.reader()));
            resources.addFirst(lexicons.getLast());
            languages.addAll(
                    SegmentLexicons.variantsByLanguage(segment.reader(), layout).keySet());
            addLive(segment);
        }
        vocabulary = new Vocabulary(lexicons);
        vectors = layout.model() == null ? null : openVectors(folder, layout.model());
        signals = openSignals(folder.resolve(SignalsFile.NAME));
        grouping = Grouping.read(segments, live.length());
        schema = Schema.read(segments);
        variants = reader.numDocs();
        products = grouping.count(live);
        soldOut = none();
        String availability = StandardField.AVAILABILITY.key();
        terms(Fields.VALUE)
                .find(ValueTerms.term(availability, ValueKey.of(Availability.OUT_OF_STOCK.name())))
                .addTo(soldOut);
    }

    public static Catalog open(Path folder) throws IOException {
        List<Closeable> resources = new ArrayList<>();
        try {
            Directory directory = new MMapDirectory(folder, NoLockFactory.INSTANCE);
            resources.add(directory);
            DirectoryReader reader = DirectoryReader.open(directory);
            resources.addFirst(reader);
            return new Catalog(folder, reader, resources);
        } catch (IOException | RuntimeException failure) {
            IOUtils.closeWhileHandlingException(resources);
            throw failure;
        }
    }

    public int products() {
        return products;
    }

    public int variants() {
        return variants;
    }

    /** Whether it is indexed as a build under these settings would index it now, so that it can be updated. */
    public boolean isBuiltFor(Settings settings) {
        return layout.isCurrent() && settingsThatDiffer(settings).isEmpty();
    }

    /** The keys of those settings that the catalog was not built for. */
    public List<String> settingsThatDiffer(Settings settings) {
        return layout.differences(IndexLayout.of(settings), schema.textFields());
    }

    /** The live products in the byte order of their keys. */
    public ProductCursor cursor() throws IOException {
        return new ProductCursor(this);
    }

    public IndexLayout layout() {
        return layout;
    }

    public Schema schema() {
        return schema;
    }

    LruCache dictionaries() {
        return dictionaries;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Null unless the catalog was built for semantic search. */
    public @Nullable Vectors vectors() {
        return vectors;
    }

    /** The behavioural signals that were learned from shoppers, if the folder holds them. */
    public @Nullable SignalsFile signals() {
        return signals;
    }

    /** The languages that records are written in. */
    Set<Language> languages() {
        return Collections.unmodifiableSet(languages);
    }

    public Grouping grouping() {
        return grouping;
    }

    /** A new set of all live variants. */
    public FixedBitSet all() {
        return live.clone();
    }

    /** All live variants. Shared: do not change it. */
    FixedBitSet live() {
        return live;
    }

    /** A new empty set of variants. */
    public FixedBitSet none() {
        return new FixedBitSet(live.length());
    }

    /** The variants that are out of stock. Shared: do not change it. */
    public FixedBitSet soldOut() {
        return soldOut;
    }

    public TermLookup terms(String field) throws IOException {
        return new TermLookup(segments, field, termBitSets);
    }

    public NumberReader numbers(String field) {
        return new NumberReader(segments, field);
    }

    public TitleColumn titles() {
        return new TitleColumn(segments);
    }

    /** The first call takes one pass over their doc values. */
    public TitleLengths titleLengths() throws IOException {
        TitleLengths lengths = titleLengths;
        if (lengths == null) {
            lengths = new TitleLengths(segments, live.length());
            titleLengths = lengths; // Threads that race here have made the same.
        }
        return lengths;
    }

    /** The first call takes a look-up for each attribute of each segment. */
    public AttributeDirectory attributeDirectory() throws IOException {
        AttributeDirectory directory = attributeDirectory;
        if (directory == null) {
            directory = new AttributeDirectory(segments);
            attributeDirectory = directory; // Threads that race here have made the same.
        }
        return directory;
    }

    public Records records() {
        return new Records(segments);
    }

    /** The variant with exactly this id, or -1. */
    public int find(String id) throws IOException {
        return terms(Fields.ID).find(Ids.term(id)).firstIn(live);
    }

    /** The key of the product that a variant's id or a product's key names, tried in that order; null if neither. */
    public @Nullable String productKeyOf(String id) throws IOException {
        int doc = find(id);
        if (doc >= 0) {
            return records().get(doc).productKey();
        }
        return firstWithKey(id) >= 0 ? id : null;
    }

    /** The first variant of the product with exactly this key, or -1. */
    public int firstWithKey(String key) throws IOException {
        return terms(Fields.PRODUCT).find(new BytesRef(key)).firstIn(live);
    }

    /** The records of the product with exactly this key, in their order. */
    public List<Variant> variantsOf(String key) throws IOException {
        int first = firstWithKey(key);
        return first < 0 ? List.of() : records().ofProduct(first, grouping);
    }

    /** Reads a record field's values. The first call for a field builds its global ordinals, in one pass. */
    public ColumnReader column(String field) {
        GlobalOrdinals global = ordinals.computeIfAbsent(field, _ -> {
            try {
                return GlobalOrdinals.build(field, segments, live);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        });
        return new ColumnReader(global, segments, null);
    }

    /** For each ordinal of a {@link #column}, its rank in alphabetical order. Shared: do not change it. */
    public int[] collationRanks(String field) {
        return collations.computeIfAbsent(field, _ -> {
            try {
                return Collation.ranks(column(field), layout.language().alphabet());
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        });
    }

    /** Which ordinals of a {@link #column} spell one value. The first call for a field reads each of its texts. */
    public SpellingGroups spellingGroups(String field) {
        return spellingGroups.computeIfAbsent(field, _ -> {
            try {
                return new SpellingGroups(column(field), new SpellingKey(field));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        });
    }

    /** The index sort across segments, by which all ties are broken. For one request. */
    public IndexOrder order() {
        return new IndexOrder(segments);
    }

    List<LeafReaderContext> segments() {
        return segments;
    }

    boolean isLive(int doc) {
        return live.get(doc);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(resources);
    }

    private Vectors openVectors(Path folder, String model) throws IOException {
        List<VectorFile> files = new ArrayList<>();
        for (LeafReaderContext segment : segments) {
            files.add(SegmentVectors.open(folder, (SegmentReader) segment.reader()));
            resources.addFirst(files.getLast());
        }
        return new Vectors(model, files);
    }

    private @Nullable SignalsFile openSignals(Path path) throws IOException {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return null;
        }
        SignalsFile file = SignalsFile.open(path);
        resources.addFirst(file::close);
        return file;
    }

    private void addLive(LeafReaderContext segment) {
        FixedBitSet own = new FixedBitSet(segment.reader().maxDoc());
        own.set(0, own.length());
        Bits liveDocs = segment.reader().getLiveDocs();
        if (liveDocs != null) {
            liveDocs.applyMask(own, 0);
        }
        FixedBitSet.orRange(own, 0, live, segment.docBase, own.length());
    }
}
