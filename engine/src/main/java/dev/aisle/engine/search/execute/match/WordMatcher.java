package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.search.plan.words.QueryWord;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.plan.words.WordQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** A word query on one shard: the variants that hold each word. A set is made when it is first asked for. For one thread. */
public final class WordMatcher {
    private static final Comparator<Required> RAREST_FIRST = Comparator.comparingLong(Required::cost);

    private final FilteredReader reader;
    private final Catalog catalog;
    private final WordQuery query;
    private final List<ExpansionPostings> expansions;
    private final List<Postings> ownCodes;
    private final @Nullable FixedBitSet[] holding;

    /** The results of {@link #visible}, by the clause without its query. */
    private final Map<ClauseKey, FixedBitSet> visible = new HashMap<>();

    private record ClauseKey(int words, int some, int atLeast) {}

    private record Required(int word, List<Postings> postings, long cost) {}

    WordMatcher(FilteredReader reader, WordQuery query, List<ExpansionPostings> expansions, List<Postings> ownCodes) {
        this.reader = reader;
        this.catalog = reader.catalog();
        this.query = query;
        this.expansions = expansions;
        this.ownCodes = ownCodes;
        this.holding = new FixedBitSet[query.words().size()];
    }

    public WordQuery query() {
        return query;
    }

    /** The query that the offsets of words and chunks refer to. */
    public String text() {
        return query.text().text();
    }

    /** The language that the query was read in. */
    public Language language() {
        return query.text().language();
    }

    /** The typed words, and after them the hints. */
    public List<QueryWord> words() {
        return query.words();
    }

    /** The typed words alone. */
    public List<Token> tokens() {
        return query.tokens();
    }

    /** For each word, its share of a score, in a new array. */
    public float[] weights() {
        float[] weights = new float[holding.length];
        for (int word = 0; word < weights.length; word++) {
            weights[word] = query.weights().get(word);
        }
        return weights;
    }

    public List<ExpansionPostings> expansions() {
        return expansions;
    }

    /** A new set of the candidates that hold every required word. */
    public FixedBitSet full(FixedBitSet candidates) throws IOException {
        return all(query.allRequired().words(), candidates);
    }

    /** The visible variants that meet a clause of this query. Shared: do not change it. */
    FixedBitSet visible(WordClause clause) throws IOException {
        if (clause.words() == 0 && clause.atLeast() == 0) {
            return reader.variants();
        }
        var key = new ClauseKey(clause.words(), clause.some(), clause.atLeast());
        FixedBitSet variants = visible.get(key);
        if (variants == null) {
            variants = clause.atLeast() == 0
                    ? all(clause.words(), reader.variants())
                    : atLeast(clause, visible(new WordClause(query, clause.words(), clause.some(), 0)));
            visible.put(key, variants);
        }
        return variants;
    }

    /** The variants whose id, SKU or barcode is the whole query, or null if there is none. */
    public @Nullable FixedBitSet named() throws IOException {
        return ownCodes.isEmpty() ? null : ListedPostings.union(catalog, ownCodes);
    }

    /** The chunks of which a variant lacks a required word, as they were typed. */
    public List<String> missingFrom(int doc) throws IOException {
        int missing = 0;
        for (int word = 0; word < holding.length; word++) {
            missing |= words().get(word).required() && !holding(word).get(doc) ? 1 << word : 0;
        }
        return query.text().chunksWith(missing);
    }

    /** The variants that hold a word, deleted and hidden ones too. Shared: do not change it. */
    public FixedBitSet holding(int word) throws IOException {
        FixedBitSet variants = holding[word];
        if (variants == null) {
            variants = union(word, _ -> true);
            holding[word] = variants;
        }
        return variants;
    }

    /** A new set of the variants that hold a word through some of its expansions. */
    public FixedBitSet union(int word, Predicate<ExpansionPostings> wanted) throws IOException {
        return ListedPostings.union(catalog, postingsOf(word, wanted));
    }

    /** A conjunction, led by its rarest word. */
    private FixedBitSet all(int words, FixedBitSet candidates) throws IOException {
        List<Required> required = new ArrayList<>();
        for (int bits = words; bits != 0; bits &= bits - 1) {
            int word = Integer.numberOfTrailingZeros(bits);
            List<Postings> postings = postingsOf(word, _ -> true);
            required.add(new Required(word, postings, ListedPostings.cost(postings)));
        }
        required.sort(RAREST_FIRST);
        if (!required.isEmpty()
                && ListedPostings.isShort(catalog, required.getFirst().cost())) {
            return lookUp(required, candidates);
        }
        FixedBitSet full = candidates.clone();
        for (int i = 0; i < required.size() && !full.scanIsEmpty(); i++) {
            full.and(holding(required.get(i).word()));
        }
        return full;
    }

    /** Looks each variant of the first word up in the others, whose sets then need not be made. */
    private FixedBitSet lookUp(List<Required> required, FixedBitSet candidates) throws IOException {
        int[] docs = ListedPostings.docs(required.getFirst().postings());
        for (Required word : required.subList(1, required.size())) {
            int[] payloads = ListedPostings.payloads(word.postings(), docs);
            int kept = 0;
            for (int i = 0; i < docs.length; i++) {
                docs[kept] = docs[i];
                kept += payloads[i] == 0 ? 0 : 1;
            }
            docs = Arrays.copyOf(docs, kept);
        }
        FixedBitSet full = catalog.none();
        for (int doc : docs) {
            if (candidates.get(doc)) {
                full.set(doc);
            }
        }
        return full;
    }

    /** Minimum should match, 64 candidates at a time: {@code reached[n]} has those that hold n of the words so far. */
    private FixedBitSet atLeast(WordClause clause, FixedBitSet candidates) throws IOException {
        long[][] sets = new long[Integer.bitCount(clause.some())][];
        for (int bits = clause.some(), i = 0; bits != 0; bits &= bits - 1) {
            sets[i++] = holding(Integer.numberOfTrailingZeros(bits)).getBits();
        }
        FixedBitSet meeting = candidates.clone();
        long[] blocks = meeting.getBits();
        long[] reached = new long[clause.atLeast() + 1];
        for (int block = 0; block < blocks.length; block++) {
            if (blocks[block] != 0) {
                Arrays.fill(reached, 0);
                reached[0] = blocks[block];
                for (long[] set : sets) {
                    for (int n = clause.atLeast(); n > 0; n--) {
                        reached[n] |= reached[n - 1] & set[block];
                    }
                }
                blocks[block] = reached[clause.atLeast()];
            }
        }
        return meeting;
    }

    private List<Postings> postingsOf(int word, Predicate<ExpansionPostings> wanted) {
        List<Postings> postings = new ArrayList<>();
        for (ExpansionPostings expansion : expansions) {
            if (expansion.standsFor(word) && wanted.test(expansion)) {
                postings.addAll(expansion.postings());
            }
        }
        return postings;
    }
}
