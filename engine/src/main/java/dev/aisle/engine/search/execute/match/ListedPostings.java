package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.NumberReader;
import dev.aisle.engine.index.Postings;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.apache.lucene.util.FixedBitSet;

/** Postings that are worked out from others, and held in arrays. Immutable. */
final class ListedPostings implements Postings {
    /** A pass over a set of so many variants takes about as long as finding one in a list of postings. */
    private static final int VARIANTS_PER_LOOKUP = 512;

    private static final int SHORTEST_LIMIT = 16;

    private final int[] docs;
    private final int[] payloads;

    /** Keeps the variants whose payload is not 0. Takes the arrays over. */
    private ListedPostings(int[] docs, int[] payloads) {
        int kept = 0;
        for (int i = 0; i < docs.length; i++) {
            if (payloads[i] != 0) {
                docs[kept] = docs[i];
                payloads[kept++] = payloads[i];
            }
        }
        this.docs = kept == docs.length ? docs : Arrays.copyOf(docs, kept);
        this.payloads = kept == docs.length ? payloads : Arrays.copyOf(payloads, kept);
    }

    /** Decodes and merges several lists into one, which can be used without a reader. No lists give none. */
    static List<Postings> merged(List<Postings> postings) throws IOException {
        if (postings.isEmpty() || (postings.size() == 1 && postings.getFirst() instanceof ListedPostings)) {
            return List.copyOf(postings);
        }
        LongStream.Builder read = LongStream.builder();
        for (Postings some : postings) {
            some.forEach((doc, payload) -> read.add((long) doc << Integer.SIZE | payload));
        }
        long[] entries = read.build().toArray();
        Arrays.sort(entries);
        int[] docs = new int[entries.length];
        int[] payloads = new int[docs.length];
        for (int i = 0, first = 0; i < docs.length; i++) {
            docs[i] = (int) (entries[i] >>> Integer.SIZE);
            first = docs[i] == docs[first] ? first : i;
            payloads[first] |= (int) entries[i];
        }
        return List.of(new ListedPostings(docs, payloads));
    }

    /**
     * The variants of a set, each with a payload that is worked out from its payload in each of the parts. Those that get 0
     * are dropped. Returns one list of postings, or none if no variant is left.
     */
    static List<Postings> of(FixedBitSet variants, List<List<Postings>> parts, ToIntFunction<int[]> payload)
            throws IOException {
        return of(Grouping.toArray(variants), parts, payload);
    }

    /** The same, of the variants that are in every part. */
    static List<Postings> ofAll(Catalog catalog, List<List<Postings>> parts, ToIntFunction<int[]> payload)
            throws IOException {
        List<Postings> rarest = Collections.min(parts, Comparator.comparingLong(ListedPostings::cost));
        if (!isShort(catalog, cost(rarest))) {
            FixedBitSet variants = union(catalog, rarest);
            for (List<Postings> part : parts) {
                if (!part.equals(rarest)) {
                    variants.and(union(catalog, part));
                }
            }
            return of(variants, parts, payload);
        }
        return of(docs(rarest), parts, payloads -> isInAll(payloads) ? payload.applyAsInt(payloads) : 0);
    }

    /** Whether looking so many variants up one by one is cheaper than intersecting bit sets. */
    static boolean isShort(Catalog catalog, long variants) {
        return variants <= Math.max(SHORTEST_LIMIT, catalog.variants() / VARIANTS_PER_LOOKUP);
    }

    static long cost(List<Postings> postings) {
        long cost = 0;
        for (Postings some : postings) {
            cost += some.cost();
        }
        return cost;
    }

    /** The variants of any of the postings, in order. For short lists. */
    static int[] docs(List<Postings> postings) throws IOException {
        if (postings.size() == 1) {
            return postings.getFirst().docs();
        }
        int[] docs = new int[(int) cost(postings)];
        int count = 0;
        for (Postings some : postings) {
            int[] own = some.docs();
            System.arraycopy(own, 0, docs, count, own.length);
            count += own.length;
        }
        Arrays.sort(docs, 0, count);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (distinct == 0 || docs[i] != docs[distinct - 1]) {
                docs[distinct++] = docs[i];
            }
        }
        return Arrays.copyOf(docs, distinct);
    }

    private static boolean isInAll(int[] payloads) {
        for (int payload : payloads) {
            if (payload == 0) {
                return false;
            }
        }
        return true;
    }

    private static List<Postings> of(int[] docs, List<List<Postings>> parts, ToIntFunction<int[]> payload)
            throws IOException {
        int[][] payloadsOfParts = new int[parts.size()][];
        for (int part = 0; part < parts.size(); part++) {
            payloadsOfParts[part] = payloads(parts.get(part), docs);
        }
        int[] payloads = new int[docs.length];
        int[] ofVariant = new int[payloadsOfParts.length];
        for (int i = 0; i < docs.length; i++) {
            for (int part = 0; part < ofVariant.length; part++) {
                ofVariant[part] = payloadsOfParts[part][i];
            }
            payloads[i] = payload.applyAsInt(ofVariant);
        }
        Postings listed = new ListedPostings(docs, payloads);
        return listed.cost() == 0 ? List.of() : List.of(listed);
    }

    /** The variants whose payload has one of the mask's bits. */
    static List<Postings> masked(Catalog catalog, List<Postings> postings, int mask) throws IOException {
        return postings.isEmpty() ? postings : ofAll(catalog, List.of(postings), payloads -> payloads[0] & mask);
    }

    /** Of some postings of the title, those at a position that names the product, or at one of {@code alsoAt}. */
    static List<Postings> naming(List<Postings> inTitle, NumberReader structures, int alsoAt) throws IOException {
        int[] docs = docs(inTitle);
        int[] positions = payloads(inTitle, docs);
        for (int i = 0; i < docs.length; i++) {
            long structure = structures.get(docs[i]);
            positions[i] &= (TitleStructure.namingBits(structure) | alsoAt) & TitleStructure.nameBits(structure);
        }
        return List.of(new ListedPostings(docs, positions));
    }

    static FixedBitSet union(Catalog catalog, List<? extends Postings> postings) throws IOException {
        FixedBitSet variants = catalog.none();
        for (Postings some : postings) {
            some.addTo(variants);
        }
        return variants;
    }

    /** For each variant its payload in any of the postings, or 0. */
    static int[] payloads(List<? extends Postings> postings, int[] docs) throws IOException {
        int[] payloads = new int[docs.length];
        for (int i = 0; i < postings.size() && docs.length > 0; i++) {
            postings.get(i).read(docs, payloads);
        }
        return payloads;
    }

    @Override
    public int cost() {
        return docs.length;
    }

    @Override
    public void addTo(FixedBitSet variants) {
        for (int doc : docs) {
            variants.set(doc);
        }
    }

    @Override
    public int[] docs() {
        return docs.clone();
    }

    @Override
    public int firstIn(FixedBitSet variants) {
        return Arrays.stream(docs).filter(variants::get).findFirst().orElse(-1);
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        for (int i = 0; i < docs.length; i++) {
            visitor.visit(docs[i], payloads[i]);
        }
    }

    @Override
    public Cursor cursor() {
        return (wanted, count, found) -> {
            boolean any = false;
            int size = docs.length;
            int at = count == 0 ? size : Arrays.binarySearch(docs, wanted[0]);
            at = at < 0 ? -at - 1 : at;
            for (int i = 0; i < count && at < size; i++) {
                while (at < size && docs[at] < wanted[i]) {
                    at++;
                }
                if (at < size && docs[at] == wanted[i]) {
                    found[i] |= payloads[at];
                    any = true;
                }
            }
            return any;
        };
    }
}
