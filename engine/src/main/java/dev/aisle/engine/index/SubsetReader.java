package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.lexicon.FilteredDocFreqs;
import dev.aisle.engine.index.lexicon.Vocabulary;
import dev.aisle.engine.index.lexicon.Word;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Some of a catalog's variants, without their private words. It counts a word, a field or a spelling again from the
 * postings when that is first asked for, and remembers the result, so keep it for the next caller with the same filter.
 * Thread-safe.
 */
public final class SubsetReader implements FilteredReader {
    private final Catalog catalog;
    private final FixedBitSet variants;
    private final MaskedFields closed;
    private final int size;
    private final Schema schema;
    private final Set<Language> languages = EnumSet.noneOf(Language.class);
    private final FilteredDocFreqs docFreqs = new FilteredDocFreqs();
    private final LruCache dictionaries = LruCache.ofEntries(16);
    private final SubsetSpellings spellings;
    private final Map<BytesRef, Boolean> existing = new ConcurrentHashMap<>();

    /** Takes over a set of live variants. {@code declared} are fields whether or not one of them has a value. */
    public SubsetReader(Catalog catalog, FixedBitSet variants, Set<String> declared, MaskedFields closed)
            throws IOException {
        this.closed = closed;
        this.catalog = catalog;
        this.variants = variants;
        this.size = variants.cardinality();
        this.schema = catalog.schema().within(this::hasValue, declared);
        this.spellings = new SubsetSpellings(catalog.segments(), variants);
        for (LeafReaderContext segment : catalog.segments()) {
            var own = new FixedBitSet(segment.reader().maxDoc());
            FixedBitSet.orRange(variants, segment.docBase, own, 0, own.length());
            SegmentLexicons.variantsByLanguage(segment.reader(), catalog.layout())
                    .forEach((language, written) -> {
                        if (written.intersects(own)) {
                            languages.add(language);
                        }
                    });
        }
    }

    @Override
    public Catalog catalog() {
        return catalog;
    }

    @Override
    public boolean isTrusted() {
        return false;
    }

    @Override
    public LruCache cache() {
        return LruCache.NONE;
    }

    @Override
    public LruCache dictionaries() {
        return dictionaries;
    }

    @Override
    public boolean isWhole() {
        return false;
    }

    @Override
    public FixedBitSet variants() {
        return variants;
    }

    @Override
    public MaskedFields maskedFields() {
        return closed;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public Vocabulary vocabulary() {
        return catalog.vocabulary().within(docFreqs, new WordCounter());
    }

    @Override
    public Set<Language> languages() {
        return Collections.unmodifiableSet(languages);
    }

    @Override
    public float highestRank() throws IOException {
        return catalog.order().highestRankOf(variants);
    }

    @Override
    public ColumnReader column(String field) {
        return catalog.column(field).within(spellings);
    }

    private boolean hasValue(String field, ValueTerms.Type type) {
        return existing.computeIfAbsent(ValueTerms.exists(field, type), term -> {
            try {
                return catalog.terms(Fields.VALUE).find(term).firstIn(variants) >= 0;
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        });
    }

    /** Opens a segment's terms once for all the words that it counts. For one thread. */
    private final class WordCounter implements FilteredDocFreqs.Counter {
        private final Map<String, @Nullable TermsEnum[]> terms = new HashMap<>();

        @Override
        public Word recount(int segment, Word word) throws IOException {
            var text = new BytesRef(word.text());
            return new Word(
                    word.text(),
                    word.inTitles() == 0 || closed.names().contains(StandardField.TITLE.key())
                            ? 0
                            : count(segment, Fields.TITLE, text, 0),
                    word.inOtherFields() == 0 ? 0 : count(segment, Fields.TEXT, text, closed.textBits()),
                    0);
        }

        /** A variant counts unless the word stands only in {@code closedBits}. */
        private int count(int ord, String field, BytesRef text, int closedBits) throws IOException {
            LeafReaderContext segment = catalog.segments().get(ord);
            @Nullable
            TermsEnum[] ofSegments = terms.computeIfAbsent(
                    field, _ -> new TermsEnum[catalog.segments().size()]);
            TermsEnum own = ofSegments[ord];
            if (own == null) {
                own = Terms.getTerms(segment.reader(), field).iterator();
                ofSegments[ord] = own;
            }
            if (!own.seekExact(text)) {
                return 0;
            }
            PostingsEnum postings = own.postings(null, closedBits == 0 ? PostingsEnum.NONE : PostingsEnum.FREQS);
            int count = 0;
            while (TermPostings.nextIn(postings, segment, variants) != NO_MORE_DOCS) {
                count += closedBits == 0 || (postings.freq() & ~closedBits) != 0 ? 1 : 0;
            }
            return count;
        }
    }
}
