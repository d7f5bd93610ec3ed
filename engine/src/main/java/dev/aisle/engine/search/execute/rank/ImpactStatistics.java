package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.NumberReader;
import dev.aisle.engine.index.Postings;
import java.io.IOException;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.IntsRefBuilder;

/**
 * For a frequent term, where it usually occurs, and the few variants that differ. Pruning uses this to bound scores
 * without reading the postings. Shared between requests: change nothing.
 *
 * @param usual for a term outside titles, the field bits of all variants but the outliers. For a title term, 0 if it
 *     names no product but the outliers
 */
record ImpactStatistics(int usual, IntsRef outliers) {
    /** Rules nothing out. */
    static final ImpactStatistics UNKNOWN = new ImpactStatistics(-1, new IntsRef());

    /** A field is usual for a term if more than one in this many of the term's variants have it there. */
    private static final int USUAL_ONE_IN = 16;
    /** A term that names more than one in this many of its titles is a noun, and those titles are no outliers. */
    private static final int NOUN_ONE_IN = 4;
    /** More would not fit the cache. */
    private static final int MAX_OUTLIERS = 200_000;

    /** The outliers have the term in a field that is unusual for it. */
    static ImpactStatistics ofOtherTerm(Postings postings) throws IOException {
        int[] counts = new int[Integer.SIZE];
        postings.forEach((_, fieldBits) -> {
            for (int bits = fieldBits; bits != 0; bits &= bits - 1) {
                counts[Integer.numberOfTrailingZeros(bits)]++;
            }
        });
        int usual = IntStream.range(0, counts.length)
                .filter(bit -> counts[bit] > postings.cost() / USUAL_ONE_IN)
                .reduce(0, (bits, bit) -> bits | 1 << bit);
        var outliers = new IntsRefBuilder();
        postings.forEach((doc, fieldBits) -> {
            if ((fieldBits & ~usual) != 0) {
                outliers.append(doc);
            }
        });
        return outliers.length() > MAX_OUTLIERS ? UNKNOWN : new ImpactStatistics(usual, outliers.toIntsRef());
    }

    /** The outliers have the term as their title's head noun, or at the end of one of its phrases. */
    static ImpactStatistics ofTitleTerm(Postings postings, Catalog catalog) throws IOException {
        NumberReader structures = catalog.numbers(Fields.TITLE_STRUCTURE);
        var outliers = new IntsRefBuilder();
        int max = Math.min(postings.cost() / NOUN_ONE_IN, MAX_OUTLIERS);
        postings.forEach((doc, positions) -> {
            if (outliers.length() <= max && (positions & TitleStructure.namingBits(structures.get(doc))) != 0) {
                outliers.append(doc);
            }
        });
        return outliers.length() > max ? UNKNOWN : new ImpactStatistics(0, outliers.toIntsRef());
    }

    void addOutliersTo(FixedBitSet variants) {
        for (int i = 0; i < outliers.length; i++) {
            variants.set(outliers.ints[i]);
        }
    }
}
