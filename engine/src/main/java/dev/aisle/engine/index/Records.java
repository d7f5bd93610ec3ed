package dev.aisle.engine.index;

import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Reads stored records. Each costs a few microseconds, so only the hits of a page are read. For one thread. */
public final class Records {
    private final List<LeafReaderContext> segments;
    private final @Nullable StoredFields[] stored;
    private final Visitor visitor = new Visitor();

    Records(List<LeafReaderContext> segments) {
        this.segments = segments;
        this.stored = new StoredFields[segments.size()];
    }

    public Variant get(int doc) throws IOException {
        LeafReaderContext segment = segments.get(ReaderUtil.subIndex(doc, segments));
        StoredFields fields = stored[segment.ord];
        if (fields == null) {
            fields = segment.reader().storedFields();
            stored[segment.ord] = fields;
        }
        fields.document(doc - segment.docBase, visitor);
        return Variant.ofStored(visitor.json);
    }

    /** The records of the product that begins at this variant. */
    List<Variant> ofProduct(int first, Grouping grouping) throws IOException {
        List<Variant> variants = new ArrayList<>();
        for (int doc = first; doc <= grouping.last(first); doc++) {
            variants.add(get(doc));
        }
        return variants;
    }

    private static final class Visitor extends StoredFieldVisitor {
        private byte[] json = BytesRef.EMPTY_BYTES;

        @Override
        public Status needsField(FieldInfo field) {
            return Status.YES;
        }

        @Override
        public void binaryField(FieldInfo field, byte[] value) {
            json = value;
        }
    }
}
