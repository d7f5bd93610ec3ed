package dev.aisle.engine.index;

import dev.aisle.engine.codec.IndexLayout;
import dev.aisle.engine.semantic.ProductText;
import dev.aisle.engine.semantic.VectorFile;
import dev.aisle.engine.semantic.Vectorizer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.store.IndexOutput;

/** Derives a segment's vectors from its stored records. They are a sidecar file, which lives as long as the segment. */
final class SegmentVectors {
    private SegmentVectors() {}

    static VectorFile open(Path folder, SegmentReader segment) throws IOException {
        return VectorFile.open(
                folder.resolve(fileName(segment)), segment.getSegmentInfo().info.getId());
    }

    static void write(IndexOutput out, SegmentReader segment, IndexLayout layout, Vectorizer vectorizer)
            throws IOException {
        Grouping grouping = Grouping.read(segment.leaves(), segment.maxDoc());
        int[] ends = IntStream.rangeClosed(1, segment.maxDoc())
                .filter(doc -> grouping.last(doc - 1) < doc)
                .toArray();
        Records records = new Records(segment.leaves());
        vectorizer.write(
                out,
                segment.getSegmentInfo().info.getId(),
                Objects.requireNonNull(layout.model()),
                ends,
                first -> ProductText.of(records.get(first).tree(), layout.isPrivate()));
    }

    static String fileName(SegmentReader segment) {
        return "vectors" + segment.getSegmentName();
    }
}
