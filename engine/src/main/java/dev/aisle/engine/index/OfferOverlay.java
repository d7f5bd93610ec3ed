package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.codec.DocumentMapper;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueTerms;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.ParallelLeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A segment of variants as it reads with the records, fingerprints, prices and availability of a segment of offers, whose
 * documents are numbered alike. It is only for a merge, which walks terms and never seeks one. For one thread.
 */
final class OfferOverlay extends FilterLeafReader {
    private static final Set<String> COLUMNS =
            DocumentMapper.OFFER_FIELDS.stream().map(Fields::column).collect(Collectors.toSet());

    private final CodecReader offers;

    /** Closing it leaves both open. */
    OfferOverlay(LeafReader variants, CodecReader offers) throws IOException {
        super(aligned(variants, offers));
        this.offers = offers;
    }

    /** The variants, with the field infos of any column that only the offers have. */
    private static LeafReader aligned(LeafReader variants, LeafReader offers) throws IOException {
        SortedDocValues keys = DocValues.getSorted(variants, Fields.PRODUCT);
        SortedDocValues offered = DocValues.getSorted(offers, Fields.PRODUCT);
        while (keys.nextDoc() != NO_MORE_DOCS) {
            if (offered.nextDoc() != keys.docID() || offered.ordValue() != keys.ordValue()) {
                throw new IllegalStateException("the offers are not in the order of their variants");
            }
        }
        return new ParallelLeafReader(false, variants, offers);
    }

    @Override
    public @Nullable Terms terms(String field) throws IOException {
        Terms earlier = in.terms(field);
        if (!field.equals(Fields.VALUE)) {
            return earlier;
        }
        return new FilterTerms(earlier) {
            @Override
            public TermsEnum iterator() throws IOException {
                return new OverlaidTerms(earlier.iterator(), offers.terms(field).iterator());
            }
        };
    }

    @Override
    public @Nullable SortedSetDocValues getSortedSetDocValues(String field) throws IOException {
        return COLUMNS.contains(field) ? DocValues.getSortedSet(offers, field) : in.getSortedSetDocValues(field);
    }

    @Override
    public @Nullable NumericDocValues getNumericDocValues(String field) throws IOException {
        return (field.equals(Fields.FINGERPRINT) ? offers : in).getNumericDocValues(field);
    }

    /** The offers' records, under this reader's number for their field. */
    @Override
    public StoredFields storedFields() throws IOException {
        FieldInfo record = getFieldInfos().fieldInfo(Fields.RECORD);
        StoredFields inOrder = offers.getFieldsReader().getMergeInstance();
        return new StoredFields() {
            @Override
            public void document(int doc, StoredFieldVisitor visitor) throws IOException {
                visitor.binaryField(record, inOrder.document(doc).getBinaryValue(Fields.RECORD).bytes);
            }
        };
    }

    @Override
    public @Nullable CacheHelper getCoreCacheHelper() {
        return null;
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
        return null;
    }

    /** The offers' terms, merged with the variants' terms of all other fields. No term is in both. */
    private static final class OverlaidTerms extends FilterTermsEnum {
        private final TermsEnum offered;
        private @Nullable BytesRef nextKept;
        private @Nullable BytesRef nextOffered;
        private TermsEnum current;

        OverlaidTerms(TermsEnum earlier, TermsEnum offered) throws IOException {
            super(earlier);
            this.offered = offered;
            nextOffered = offered.next();
            current = earlier;
        }

        @Override
        public @Nullable BytesRef next() throws IOException {
            if (current.equals(offered)) {
                nextOffered = nextOffered == null ? null : offered.next();
            } else {
                do {
                    nextKept = in.next();
                } while (nextKept != null && DocumentMapper.OFFER_FIELDS.contains(ValueTerms.fieldOf(nextKept)));
            }
            boolean isKept = nextKept != null && (nextOffered == null || nextKept.compareTo(nextOffered) < 0);
            current = isKept ? in : offered;
            return isKept ? nextKept : nextOffered;
        }

        @Override
        public BytesRef term() throws IOException {
            return current.term();
        }

        @Override
        public int docFreq() throws IOException {
            return current.docFreq();
        }

        @Override
        public long totalTermFreq() throws IOException {
            return current.totalTermFreq();
        }

        /** Never reuses postings, which may be the other segment's. */
        @Override
        public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) throws IOException {
            return current.postings(null, flags);
        }
    }
}
