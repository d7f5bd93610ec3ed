package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.index.lexicon.Word;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.CountedQuery;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.plan.phrase.Segmenter;
import dev.aisle.engine.search.plan.words.CatalogNames;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.Zone;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/**
 * Suggests queries without a query log, by mining phrases from a sample of the matching records. The likeliest are
 * searched for, so every total is exact and every word comes from a record that the request may see. It never gives two
 * queries of the same words. For one request.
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
    /** What was typed beside the words, such as a price. Each query ends in it. */
    private String conditions = "";

    /** Totals are counted within {@code domain}. */
    public CatalogQueries(SuggestContext context, SearchedFields fields, FixedBitSet domain) {
        this.context = context;
        this.fields = fields;
        this.domain = domain;
    }

    /** Completes the input to queries, drawn from the most preferred products first. */
    static List<Completion> complete(SuggestContext context, CompletionRequest request, CompletionScope scope)
            throws IOException {
        SearchedFields fields = SearchedFields.all(context.planning());
        CompletionInput input = CompletionInput.of(context, List.of(fields), request);
        CatalogQueries queries = new CatalogQueries(context, fields, scope.all());
        queries.conditions = input.conditions();
        List<Completion> completions = new ArrayList<>();
        for (FixedBitSet tier : scope.tiers()) {
            FixedBitSet sources = CompletionScope.both(tier, input.variants());
            for (CountedQuery query : queries.draw(input.match(), sources, request.rows() - completions.size())) {
                completions.add(input.markup().completion(query.query(), query.total()));
            }
        }
        return completions;
    }

    /** No query of these words will be given. */
    public void exclude(String query) {
        given.add(stemsOf(query));
    }

    /** Queries that finish a match's last word or add another, mined from the records in {@code sources}. */
    public List<CountedQuery> draw(WordMatcher match, FixedBitSet sources, int count) throws IOException {
        if (count == 0 || sources.scanIsEmpty()) {
            return List.of();
        }
        List<Word> common = match.query().text().unfinished()
                ? commonestBegun(match.tokens().getLast(), count + SPARE)
                : List.of();
        PhraseMiner miner = new PhraseMiner(
                match,
                context.language(),
                field -> fields.includes(field) && context.fields().isVisible(field),
                namesAColor(match));
        Records records = context.catalog().records();
        for (int doc : sample(match, sources, common)) {
            miner.read(records.get(doc));
        }
        Map<Set<String>, CountedQuery> counted = new HashMap<>();
        List<String> finished = miner.finished();
        // No record may spell the typed words, when they match by a synonym or a size.
        count(
                finished.isEmpty() && miner.isLastWordWhole()
                        ? List.of(match.text().strip().toLowerCase(Locale.ROOT))
                        : finished,
                count + SPARE + common.size(),
                counted);
        count(miner.longer(), count + SPARE, counted);
        List<CountedQuery> best = counted.values().stream()
                .filter(query -> query.total() > 0)
                .sorted(MOST_HITS_FIRST)
                .limit(count)
                .toList();
        best.forEach(query -> exclude(query.query()));
        return best;
    }

    private boolean namesAColor(WordMatcher match) throws IOException {
        for (Token token : match.tokens()) {
            if (CatalogNames.fieldOf(context.planning(), token.text()) == StandardField.COLOR) {
                return true;
            }
        }
        return false;
    }

    private void count(List<String> phrases, int limit, Map<Set<String>, CountedQuery> counted) throws IOException {
        int end = counted.size() + limit;
        for (int i = 0;
                i < phrases.size() && counted.size() < end && !context.budget().isSpent();
                i++) {
            String phrase = phrases.get(i) + conditions;
            Set<String> stems = stemsOf(phrase);
            if (!given.contains(stems) && !counted.containsKey(stems) && !endsInOpenPhrase(phrase)) {
                int total = context.count(context.hits(fields, phrase, domain));
                counted.put(stems, new CountedQuery(phrase, total));
            }
        }
    }

    /** {@code jacket without} is half a query. */
    private boolean endsInOpenPhrase(String phrase) {
        return conditions.isEmpty() && Segmenter.endsInOpenPhrase(context.planning(), phrase);
    }

    private List<Word> commonestBegun(Token begun, int count) {
        return context.search().reader().vocabulary().startingWith(begun.spelled(), false).stream()
                .filter(word -> !context.language().isStopWord(word.text()))
                .sorted(Comparator.comparingInt(Word::frequency).reversed())
                .limit(count)
                .toList();
    }

    /** An even sample of the set, and a variant for each of the common words, which the sample might miss. */
    private SortedSet<Integer> sample(WordMatcher match, FixedBitSet sources, List<Word> common) throws IOException {
        SortedSet<Integer> sample = new TreeSet<>();
        FixedBitSet byTitle = match.union(match.tokens().size() - 1, expansion -> expansion.zone() == Zone.TITLE);
        byTitle.and(sources);
        spread(byTitle, SAMPLED_BY_TITLE, sample);
        spread(sources, SAMPLED_BY_ANY_FIELD, sample);
        TermLookup titles = context.catalog().terms(Fields.TITLE);
        TermLookup texts = context.catalog().terms(Fields.TEXT);
        for (Word word : common) {
            int doc = titles.find(new BytesRef(word.text())).firstIn(sources);
            sample.add(doc >= 0 ? doc : texts.find(new BytesRef(word.text())).firstIn(sources));
        }
        return sample.tailSet(0);
    }

    /** Takes every n-th member. Stepping by document number would let hidden variants change the sample. */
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

    /** A key that ignores word order, stop words, plurals, accents and punctuation. */
    private Set<String> stemsOf(String query) {
        Set<String> stems = new HashSet<>();
        for (SurfaceWord surface : SurfaceWord.allOf(query, context.language())) {
            if (!context.language().isStopWord(surface.letters())) {
                stems.add(context.language().stem(surface.letters()));
            }
        }
        return stems;
    }
}
