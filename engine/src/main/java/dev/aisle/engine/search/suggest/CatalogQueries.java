package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.index.lexicon.Word;
import dev.aisle.engine.reply.CountedQuery;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.Zone;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/**
 * Draws queries from the products that match some words. A sample of their records proposes phrases, and the likeliest
 * are searched for, so every total is exact and every word comes from a record that the request may see. It never gives
 * two queries of the same words. For one request.
 */
public final class CatalogQueries {
    private static final int SAMPLED_BY_TITLE = 48;
    private static final int SAMPLED_BY_ANY_FIELD = 16;

    /** A sample ranks phrases only roughly, so this many more are counted than are wanted. */
    private static final int SPARE = 5;

    private static final Comparator<CountedQuery> MOST_HITS_FIRST = Comparator.comparingInt(CountedQuery::total)
            .reversed()
            .thenComparingInt(query -> query.query().length())
            .thenComparing(CountedQuery::query);

    private final SuggestContext context;
    private final SearchedFields fields;
    private final FixedBitSet domain;
    private final Set<Set<String>> given = new HashSet<>();

    /** Totals are counted within {@code domain}. */
    public CatalogQueries(SuggestContext context, SearchedFields fields, FixedBitSet domain) {
        this.context = context;
        this.fields = fields;
        this.domain = domain;
    }

    /** No query of these words will be given. */
    public void exclude(String query) {
        given.add(meaning(query));
    }

    /** Queries that finish a match's last word or add another, as the records in {@code sources} have them. */
    public List<CountedQuery> draw(WordMatcher match, FixedBitSet sources, int count) throws IOException {
        if (count == 0 || sources.scanIsEmpty()) {
            return List.of();
        }
        List<Word> common = match.query().text().unfinished()
                ? commonestBegun(match.tokens().getLast(), count + SPARE)
                : List.of();
        Proposals proposals = new Proposals(
                match,
                context.language(),
                field -> fields.includes(field) && context.search().fields().isVisible(field));
        Records records = context.search().catalog().records();
        for (int doc : sample(match, sources, common)) {
            proposals.read(records.get(doc));
        }
        Map<Set<String>, CountedQuery> counted = new HashMap<>();
        count(proposals.finished(), count + SPARE + common.size(), counted);
        count(proposals.longer(), count + SPARE, counted);
        List<CountedQuery> best = counted.values().stream()
                .filter(query -> query.total() > 0)
                .sorted(MOST_HITS_FIRST)
                .limit(count)
                .toList();
        best.forEach(query -> exclude(query.query()));
        return best;
    }

    private void count(List<String> phrases, int limit, Map<Set<String>, CountedQuery> counted) throws IOException {
        for (int i = 0, left = limit;
                i < phrases.size() && left > 0 && !context.search().budget().isSpent();
                i++) {
            String phrase = phrases.get(i);
            Set<String> meaning = meaning(phrase);
            if (!given.contains(meaning) && !counted.containsKey(meaning)) {
                counted.put(
                        meaning,
                        new CountedQuery(
                                phrase,
                                context.search()
                                        .grouping()
                                        .count(context.match(fields, phrase, false)
                                                .full(domain))));
                left--;
            }
        }
    }

    private List<Word> commonestBegun(Token begun, int count) {
        return context.search().reader().vocabulary().startingWith(begun.spelled(), false).stream()
                .filter(word -> !context.language().isStopWord(word.text()))
                .sorted(Comparator.comparingInt(Word::frequency).reversed())
                .limit(count)
                .toList();
    }

    /** Variants from all over the set, and one for each of the common words, which chance might leave out. */
    private SortedSet<Integer> sample(WordMatcher match, FixedBitSet sources, List<Word> common) throws IOException {
        SortedSet<Integer> sample = new TreeSet<>();
        FixedBitSet byTitle = match.union(match.tokens().size() - 1, expansion -> expansion.zone() == Zone.TITLE);
        byTitle.and(sources);
        spread(byTitle, SAMPLED_BY_TITLE, sample);
        spread(sources, SAMPLED_BY_ANY_FIELD, sample);
        TermLookup titles = context.search().catalog().terms(Fields.TITLE);
        TermLookup texts = context.search().catalog().terms(Fields.TEXT);
        for (Word word : common) {
            int doc = titles.find(new BytesRef(word.text())).firstIn(sources);
            sample.add(doc >= 0 ? doc : texts.find(new BytesRef(word.text())).firstIn(sources));
        }
        return sample.tailSet(0);
    }

    /** It steps through the members, not the numbers, between which lie variants that the caller may not see. */
    private static void spread(FixedBitSet variants, int count, Set<Integer> sample) {
        int step = Math.max(1, Math.ceilDiv(variants.cardinality(), count));
        long[] words = variants.getBits();
        int skip = 0;
        for (int i = 0; i < words.length; i++) {
            int members = Long.bitCount(words[i]);
            for (; skip < members; skip += step) {
                sample.add(i * Long.SIZE + Long.numberOfTrailingZeros(Long.expand(1L << skip, words[i])));
            }
            skip -= members;
        }
    }

    /** The same for queries that differ only in word order, connectives, plurals, accents and signs. */
    private Set<String> meaning(String query) {
        Set<String> stems = new HashSet<>();
        for (Piece piece : Piece.allOf(query, context.language())) {
            if (!context.language().isStopWord(piece.letters())) {
                stems.add(context.language().stem(piece.letters()));
            }
        }
        return stems;
    }
}
