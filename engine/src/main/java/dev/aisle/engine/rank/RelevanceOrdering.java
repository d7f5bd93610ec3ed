package dev.aisle.engine.rank;

import dev.aisle.engine.match.Match;
import dev.aisle.engine.match.Place;
import dev.aisle.engine.match.SearchedFields;
import dev.aisle.engine.match.Source;
import dev.aisle.engine.reply.Explanation;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.NumericUtils;
import org.jspecify.annotations.Nullable;

/**
 * The exact best matches, without scoring them all. A large set is split by where its variants hold the weightiest word:
 * in the title, elsewhere or nowhere. Each part has a ceiling on its scores, the best part is ranked first, and a part
 * whose ceiling is below the page's worst score is never read. For one thread.
 */
public final class RelevanceOrdering implements Ordering {

    private final View view;
    private final Match match;
    private final SearchedFields fields;
    private final Relevance relevance;
    private final int[] byWeight;
    private final @Nullable FixedBitSet[] inTitle;
    private final int smallSet;
    private final Scorer scorer;

    public RelevanceOrdering(View view, Match match, SearchedFields fields) throws IOException {
        this(view, match, fields, null);
    }

    /** With a {@code closeness}, meaning is blended into the score. */
    public RelevanceOrdering(View view, Match match, SearchedFields fields, @Nullable Closeness closeness)
            throws IOException {
        this.view = view;
        this.fields = fields;
        this.match = match;
        this.relevance = new Relevance(view, match, fields, closeness);
        this.byWeight = IntStream.range(0, match.words().size())
                .boxed()
                .sorted(Comparator.comparingDouble(word -> -relevance.most(word, true)))
                .mapToInt(Integer::intValue)
                .toArray();
        this.inTitle = new FixedBitSet[byWeight.length];
        this.smallSet = Math.max(Evidence.BLOCK, view.catalog().variants() / 1000);
        this.scorer = new Scorer(view, new Evidence(match, fields), relevance);
    }

    @Override
    public List<Hit> top(FixedBitSet variants, int count) throws IOException {
        BestProducts best = new BestProducts(view, count);
        float share = 0;
        for (int word : byWeight) {
            share += relevance.most(word, true);
        }
        visit(variants, 0, share, true, best);
        return best.docs().stream()
                .map(doc -> new Hit(doc, NumericUtils.sortableIntToFloat(best.keyOf(doc))))
                .toList();
    }

    /** The score of one variant. Ascending reads are the cheapest. */
    public float score(int doc) throws IOException {
        return scorer.score(doc);
    }

    /** How much of the words one variant holds, whatever its title is like. */
    public float share(int doc) throws IOException {
        return scorer.share(doc);
    }

    public Explanation.Score explain(int doc) throws IOException {
        score(doc);
        List<Explanation.Word> words = new ArrayList<>();
        for (int word = 0; word < match.words().size(); word++) {
            List<Explanation.Finding> found = new ArrayList<>();
            for (Source source : match.sources()) {
                int signal = source.standsFor(word) ? source.signal(doc) : 0;
                if (signal != 0) {
                    found.add(new Explanation.Finding(
                            fields.name(source.place(), signal),
                            source.way().name().toLowerCase(Locale.ROOT),
                            source.way().credit() * fields.weight(source.place(), signal)));
                }
            }
            words.add(new Explanation.Word(match.words().get(word).token().text(), relevance.weight(word), found));
        }
        return new Explanation.Score(words, relevance.factors());
    }

    /** {@code mayBeNamed} holds until a typed word is known to be absent from the title. */
    private void visit(FixedBitSet variants, int depth, float share, boolean mayBeNamed, BestProducts best)
            throws IOException {
        if (depth == byWeight.length || variants.cardinality() <= smallSet) {
            scorer.offerAll(variants, best);
            return;
        }
        int word = byWeight[depth];
        FixedBitSet part = variants.clone();
        part.and(inTitle(word));
        visit(part, depth + 1, share, mayBeNamed, best);
        boolean stillMay = mayBeNamed && word >= match.tokens().size();
        float without = share - relevance.most(word, true);
        float elsewhere = without + relevance.most(word, false);
        part = relevance.most(word, false) > 0 ? contenders(variants, elsewhere, stillMay, best) : null;
        if (part != null) {
            part.andNot(inTitle(word));
            part.and(match.holding(word));
            visit(part, depth + 1, elsewhere, stillMay, best);
        }
        part = contenders(variants, without, stillMay, best);
        if (part != null) {
            part.andNot(match.holding(word));
            visit(part, depth + 1, without, stillMay, best);
        }
    }

    /** A new set of the variants that could reach the page with this share: all, those that suit the shopper, or null. */
    private @Nullable FixedBitSet contenders(FixedBitSet variants, float share, boolean mayBeNamed, BestProducts best) {
        if (Scorer.canEnter(relevance.ceiling(share, 0, mayBeNamed), best)) {
            return variants.clone();
        }
        return Scorer.canEnter(relevance.ceiling(share, 1, mayBeNamed), best)
                ? view.taste().among(variants)
                : null;
    }

    private FixedBitSet inTitle(int word) throws IOException {
        FixedBitSet variants = inTitle[word];
        if (variants == null) {
            variants = match.union(word, source -> source.place() == Place.TITLE);
            inTitle[word] = variants;
        }
        return variants;
    }
}
