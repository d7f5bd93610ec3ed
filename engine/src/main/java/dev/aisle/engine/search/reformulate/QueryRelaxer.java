package dev.aisle.engine.search.reformulate;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.reply.Markup;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.plan.words.Chunk;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.suggest.SuggestContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;

/** Drops as few of a query's chunks as it takes to find more. A set of chunks is the bits of an int. For one use. */
final class QueryRelaxer {
    private static final int MOST_QUERIES = 5;

    private final SuggestContext context;
    private final SearchedFields fields;
    private final WordMatcher match;
    private final List<Chunk> chunks;
    private final FixedBitSet domain;

    QueryRelaxer(SuggestContext context, SearchedFields fields, WordMatcher match, FixedBitSet domain) {
        this.context = context;
        this.fields = fields;
        this.match = match;
        this.chunks = match.query().text().chunks();
        this.domain = domain;
    }

    /** Those that keep the most words come first, and then those with the most hits. */
    List<RelaxedQuery> findingMoreThan(int found) throws IOException {
        Map<Integer, Integer> totals = new LinkedHashMap<>();
        for (int first = 0; first < chunks.size() && !context.budget().isSpent(); first++) {
            keepFrom(first, found, totals);
        }
        List<Integer> choices = totals.keySet().stream()
                .filter(this::saysSomething)
                .sorted(Comparator.comparingInt(Integer::bitCount)
                        .thenComparing(totals::get)
                        .reversed())
                .toList();
        List<RelaxedQuery> relaxations = new ArrayList<>();
        for (int i = 0;
                i < choices.size()
                        && relaxations.size() < MOST_QUERIES
                        && !context.budget().isSpent();
                i++) {
            RelaxedQuery relaxed = searched(withStopWords(choices.get(i)));
            if (relaxed.total() > found) {
                relaxations.add(relaxed);
            }
        }
        return relaxations;
    }

    /**
     * Greedy search: goes once round the chunks and keeps each that leaves enough hits. Started from every chunk, this
     * finds each query that drops just one, and some that must drop more, without trying every subset.
     */
    private void keepFrom(int first, int found, Map<Integer, Integer> totals) throws IOException {
        FixedBitSet variants = domain;
        int kept = 0;
        for (int step = 0; step < chunks.size(); step++) {
            int chunk = (first + step) % chunks.size();
            FixedBitSet fewer = variants.clone();
            for (int word : requiredWords(chunk)) {
                fewer.and(match.holding(word));
            }
            if (requiredWords(chunk).length > 0 && context.count(fewer) > found) {
                variants = fewer;
                kept |= 1 << chunk;
            }
        }
        totals.put(kept, context.count(variants));
    }

    /** A number or a letter alone is no query. */
    private boolean saysSomething(int kept) {
        return IntStream.range(0, chunks.size())
                .filter(chunk -> has(kept, chunk))
                .flatMap(chunk -> Arrays.stream(requiredWords(chunk)))
                .anyMatch(word -> match.words().get(word).isTelling());
    }

    /** Puts optional chunks back: a unit if the chunk before it is kept, and a stop word if both neighbours are. */
    private int withStopWords(int kept) {
        int all = kept;
        for (int chunk = 0; chunk < chunks.size(); chunk++) {
            int next = chunk;
            while (next < chunks.size() && requiredWords(next).length == 0) {
                next++;
            }
            Token token = match.tokens()
                    .get(Integer.numberOfTrailingZeros(chunks.get(chunk).words()));
            boolean nextStays = token.kind() == Token.Kind.UNIT || next == chunks.size() || has(kept, next);
            if (next > chunk && nextStays && (chunk == 0 || has(all, chunk - 1))) {
                all |= 1 << chunk;
            }
        }
        return all;
    }

    /** Searches anew, since a word may match differently beside other words. */
    private RelaxedQuery searched(int kept) throws IOException {
        StringJoiner query = new StringJoiner(" ");
        BitSet struck = new BitSet();
        for (int i = 0; i < chunks.size(); i++) {
            if (has(kept, i)) {
                query.add(chunks.get(i).text());
            } else {
                struck.set(chunks.get(i).start(), chunks.get(i).end());
            }
        }
        WordMatcher reduced = context.match(
                fields, query.toString(), match.query().text().unfinished() && has(kept, chunks.size() - 1));
        FixedBitSet variants = reduced.full(domain);
        return new RelaxedQuery(reduced, Markup.of(match.text(), struck, "strike"), variants, context.count(variants));
    }

    private int[] requiredWords(int chunk) {
        return IntStream.range(0, match.tokens().size())
                .filter(word -> has(chunks.get(chunk).words(), word)
                        && match.words().get(word).required())
                .toArray();
    }

    private static boolean has(int bits, int bit) {
        return (bits >>> bit & 1) != 0;
    }
}
