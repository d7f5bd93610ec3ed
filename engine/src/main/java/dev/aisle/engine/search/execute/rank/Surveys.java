package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.NumberReader;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.index.TermPostings;
import dev.aisle.engine.search.execute.match.Zone;
import java.io.IOException;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IntsRef;
import org.apache.lucene.util.IntsRefBuilder;

/**
 * Where a common term stands in this catalog, as a rule and its exceptions. A term is surveyed only if that costs
 * little beside ranking the matches, and the publication's {@link LruCache} will keep the survey.
 */
final class Surveys {
    /** Shorter postings are sooner taken as exceptions, all of them. */
    static final int SHORTEST = 256;

    /** A term is surveyed only for at least one match in so many of its variants. */
    private static final int VARIANTS_PER_MATCH = 16;
    /** A field is usual for a term if more than one in so many of the term's variants have it there. */
    private static final int USUAL_SHARE = 16;
    /** A term that names more than one title in so many is a noun, and the best matches will have it as one. */
    private static final int NOUN_SHARE = 4;

    /** More would not fit the memo. */
    private static final int MOST_EXCEPTIONS = 200_000;

    private final ScoringContext context;

    /**
     * Shared: change nothing.
     *
     * @param usual outside titles, all the bits of the other variants' signals; in titles, 0 if it names none of the others
     */
    record Survey(int usual, IntsRef exceptions) {
        /** Rules nothing out. */
        static final Survey NONE = new Survey(-1, new IntsRef());

        void addExceptionsTo(FixedBitSet variants) {
            for (int i = 0; i < exceptions.length; i++) {
                variants.set(exceptions.ints[i]);
            }
        }
    }

    private record Key(String field, BytesRef term) implements LruCache.Key<Survey> {}

    Surveys(ScoringContext context) {
        this.context = context;
    }

    /** {@code matches} is how many variants are to be ranked. */
    Survey of(Postings postings, Zone zone, int matches) throws IOException {
        if (!(postings instanceof TermPostings term)) {
            return Survey.NONE;
        }
        var key = new Key(term.field(), term.term());
        Survey survey = context.cache().get(key);
        if (survey == null
                && term.cost() <= (long) matches * VARIANTS_PER_MATCH
                && context.cache().admits()) {
            survey = zone == Zone.TITLE ? ofNaming(term) : ofFields(term);
            survey = survey.exceptions().length > MOST_EXCEPTIONS ? Survey.NONE : survey;
            context.cache().put(key, survey, (long) Integer.BYTES * survey.exceptions().length);
        }
        return survey == null ? Survey.NONE : survey;
    }

    private static Survey ofFields(Postings postings) throws IOException {
        int[] counts = new int[Integer.SIZE];
        postings.forEach((_, signal) -> {
            for (int bits = signal; bits != 0; bits &= bits - 1) {
                counts[Integer.numberOfTrailingZeros(bits)]++;
            }
        });
        int usual = IntStream.range(0, counts.length)
                .filter(bit -> counts[bit] > postings.cost() / USUAL_SHARE)
                .reduce(0, (bits, bit) -> bits | 1 << bit);
        var exceptions = new IntsRefBuilder();
        postings.forEach((doc, signal) -> {
            if ((signal & ~usual) != 0) {
                exceptions.append(doc);
            }
        });
        return new Survey(usual, exceptions.toIntsRef());
    }

    private Survey ofNaming(Postings postings) throws IOException {
        NumberReader shapes = context.catalog().numbers(Fields.TITLE_STRUCTURE);
        var named = new IntsRefBuilder();
        int most = postings.cost() / NOUN_SHARE;
        postings.forEach((doc, positions) -> {
            if (named.length() <= most && (positions & TitleStructure.namingBits(shapes.get(doc))) != 0) {
                named.append(doc);
            }
        });
        return named.length() > most ? Survey.NONE : new Survey(0, named.toIntsRef());
    }
}
