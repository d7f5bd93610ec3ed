package dev.aisle.engine.index;

import dev.aisle.engine.codec.DocumentMapper;
import dev.aisle.engine.record.Product;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;

/**
 * Gives a catalog's variants new prices and availability without analysing their text again. It indexes the offers alone,
 * under the catalog's index sort, so that each gets the number of its variant once both are one segment without deletions.
 * An {@link OfferOverlay} then lays the one over the other.
 */
final class OfferWriter implements Closeable {
    private final Path earlier;
    private final Path scratch;
    private final Supplier<IndexWriterConfig> configuration;
    private final Directory directory;
    private final IndexWriter writer;

    /** Creates the folder {@code scratch}, and deletes it when it is closed. */
    OfferWriter(Path earlier, Path scratch, Supplier<IndexWriterConfig> configuration) throws IOException {
        this.earlier = earlier;
        this.scratch = scratch;
        this.configuration = configuration;
        directory = open(scratch.resolve("new"));
        writer = new IndexWriter(directory, configuration.get());
    }

    /** Thread-safe. */
    void put(Product product) throws IOException {
        writer.addDocuments(DocumentMapper.offers(product));
    }

    /** Adds the earlier catalog with the new offers to an empty index, as one segment. */
    void addTo(IndexWriter catalog) throws IOException {
        writer.forceMerge(1);
        try (DirectoryReader offers = DirectoryReader.open(writer);
                Directory folder = open(earlier);
                DirectoryReader variants = DirectoryReader.open(folder)) {
            if (variants.leaves().size() == 1 && !variants.hasDeletions()) {
                overlay(variants, offers, catalog);
                return;
            }
            try (Directory mergedFolder = open(scratch.resolve("merged"));
                    var merger = new IndexWriter(mergedFolder, configuration.get())) {
                merger.addIndexes(variants.leaves().stream()
                        .map(leaf -> (CodecReader) leaf.reader())
                        .toArray(CodecReader[]::new));
                merger.forceMerge(1);
                try (DirectoryReader merged = DirectoryReader.open(merger)) {
                    overlay(merged, offers, catalog);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(writer, directory, () -> IOUtils.rm(scratch));
    }

    private static void overlay(DirectoryReader variants, DirectoryReader offers, IndexWriter catalog)
            throws IOException {
        if (variants.maxDoc() != offers.maxDoc()) {
            throw new IllegalStateException(
                    offers.maxDoc() + " offers were put for " + variants.maxDoc() + " variants");
        }
        if (variants.maxDoc() > 0) {
            try (var overlay = new OfferOverlay(variants.leaves().getFirst().reader(), (CodecReader)
                    offers.leaves().getFirst().reader())) {
                catalog.addIndexes(SlowCodecReaderWrapper.wrap(overlay));
            }
        }
    }

    private static Directory open(Path folder) throws IOException {
        return new MMapDirectory(folder, NoLockFactory.INSTANCE);
    }
}
