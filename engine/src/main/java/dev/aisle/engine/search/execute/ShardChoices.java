package dev.aisle.engine.search.execute;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.events.QueryText;
import dev.aisle.engine.index.signals.ChoiceTable;
import dev.aisle.engine.index.signals.PastQuery;
import dev.aisle.engine.index.signals.QueryKeys;
import dev.aisle.engine.search.execute.ChoiceEvidence.Vote;
import dev.aisle.engine.search.plan.QueryChoices;
import dev.aisle.engine.search.plan.QueryChoices.Choice;
import dev.aisle.engine.search.plan.words.Chunk;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.plan.words.WordQuery;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Looks up what people chose for a query, on the shard that holds the whole index. It backs off from the query as it is
 * spelled to its other spellings, and then to its parts. A product that the caller may not see counts for nothing, not
 * even in the others' shares. For one thread.
 */
public final class ShardChoices implements QueryChoices.Source {
    /** With this many people of its own, a spelling borrows nothing: {@code milk chocolate} is not {@code chocolate milk}. */
    private static final int SELF_SUFFICIENT = 30;

    /** What is borrowed weighs at most as much as this many people's own choices. */
    private static final int MOST_BORROWED = 5;

    /** A part of a query leaves out at most this many of its chunks. */
    private static final int MOST_FURTHER = 3;

    private final Shard shard;
    private final BehaviouralSignals signals;
    private final Language language;

    public ShardChoices(Shard shard) {
        this.shard = shard;
        this.signals = shard.scoring().signals();
        this.language = shard.context().catalog().layout().language();
    }

    @Override
    public QueryChoices of(String typed, @Nullable String corrected, WordClause full) throws IOException {
        if (signals.choices().isEmpty()) {
            return signals.choices().isAbsent()
                    ? ofPastQuery(full.query().text().text())
                    : QueryChoices.NONE;
        }
        ChoiceEvidence evidence = evidence(typed, corrected);
        Map<Integer, Choice> choices = new LinkedHashMap<>();
        evidence.choices().forEach(choice -> choices.put(choice.first(), choice));
        if (evidence.people() < MOST_BORROWED) {
            for (Choice carried : ofPart(corrected == null ? typed : corrected, full.query())) {
                choices.merge(carried.first(), carried, ShardChoices::stronger);
            }
        }
        return ordered(List.copyOf(choices.values()));
    }

    /** The choices for a whole text, without those for its parts. */
    public QueryChoices of(String typed) throws IOException {
        return signals.choices().isEmpty()
                ? QueryChoices.NONE
                : ordered(evidence(typed, null).choices());
    }

    @Override
    public boolean contradicts(String typed, WordClause asTyped, WordClause corrected) throws IOException {
        boolean finds = false;
        for (Choice choice : of(typed, null, asTyped).products()) {
            if (choice.isFound() && has(shard.matcher().visible(corrected), choice.first())) {
                return false;
            }
            finds |= choice.isFound();
        }
        return finds;
    }

    /**
     * The visible variants that choices add to some matches, or null if they add none. A product that matches already
     * gains no variant, so {@code red shirt} does not find the blue one.
     */
    public @Nullable FixedBitSet added(QueryChoices choices, FixedBitSet matches) throws IOException {
        FixedBitSet added = null;
        for (Choice choice : choices.products()) {
            if (choice.isFound() && !has(matches, choice.first())) {
                WordClause further = choice.further();
                FixedBitSet allowed = further == null
                        ? shard.context().visible()
                        : shard.matcher().visible(further);
                added = added == null ? shard.context().catalog().none() : added;
                FixedBitSet.orRange(
                        allowed, choice.first(), added, choice.first(), end(choice.first()) - choice.first());
            }
        }
        return added;
    }

    private ChoiceEvidence evidence(String typed, @Nullable String corrected) throws IOException {
        var evidence = new ChoiceEvidence();
        String text = QueryText.normalize(typed);
        if (text.isEmpty()) {
            return evidence;
        }
        ChoiceTable.Entry own = signals.choices().get(QueryKeys.spelled(text));
        evidence.add(visible(own), own.people(), own.people());
        if (own.people() < SELF_SUFFICIENT) {
            ChoiceTable.Entry pool = pool(text);
            evidence.add(visible(pool), pool.people(), Math.min(MOST_BORROWED, pool.people() - own.people()));
            ChoiceTable.Entry meant = corrected == null ? ChoiceTable.Entry.NONE : pool(QueryText.normalize(corrected));
            evidence.add(visible(meant), meant.people(), Math.min(MOST_BORROWED, meant.people()));
        }
        return evidence;
    }

    /** The choices for the longest run of the query's chunks that has any among the products that hold its other words. */
    private List<Choice> ofPart(String text, WordQuery query) throws IOException {
        List<Chunk> chunks = query.text().chunks();
        // Where a price or a size was read out of the text, all of its words are only a part of it.
        int longest = chunks.size() - (query.text().text().strip().equals(text.strip()) ? 1 : 0);
        for (int length = longest; length >= Math.max(1, chunks.size() - MOST_FURTHER); length--) {
            List<Choice> best = List.of();
            int most = BehaviouralSignals.FEWEST_PEOPLE - 1;
            for (int start = 0; start + length <= chunks.size(); start++) {
                int from = Integer.numberOfTrailingZeros(chunks.get(start).words());
                int to = Integer.SIZE
                        - Integer.numberOfLeadingZeros(
                                chunks.get(start + length - 1).words());
                ChoiceTable.Entry entry = pool(query.tokens().subList(from, to));
                List<Choice> held = entry.people() > most ? carried(entry, query, Chunk.bits(from, to)) : List.of();
                if (!held.isEmpty()) {
                    best = held;
                    most = entry.people();
                }
            }
            if (!best.isEmpty()) {
                return best;
            }
        }
        return List.of();
    }

    /** The further words must stand outside the description, which mentions many things that a product is not. */
    private List<Choice> carried(ChoiceTable.Entry entry, WordQuery query, int part) throws IOException {
        var further =
                new WordClause(query.outsideDescriptions(), query.allRequired().words() & ~part, 0, 0);
        FixedBitSet holding = shard.matcher().visible(further);
        var evidence = new ChoiceEvidence();
        evidence.add(visible(entry), entry.people(), 1);
        return evidence.carried(further).stream()
                .filter(choice -> has(holding, choice.first()))
                .toList();
    }

    /** A signals file of release 0.1.0 has only these weights, until the next training run. */
    private QueryChoices ofPastQuery(String text) throws IOException {
        PastQuery past = signals.pastQuery(text);
        List<Choice> choices = new ArrayList<>();
        for (int i = 0; past != null && i < past.chosen().size(); i++) {
            int first = signals.firstVariant(past.chosen().product(i));
            if (first >= 0) {
                float boost = QueryChoices.MOST_BOOST * past.chosen().weight(i);
                choices.add(new Choice(first, boost, 0, false, null));
            }
        }
        return ordered(choices);
    }

    private ChoiceTable.Entry pool(String normalized) throws IOException {
        return pool(Tokenizer.ofQuery(normalized, language));
    }

    /** Of the pools that a spelling is in, the one of the most people. */
    private ChoiceTable.Entry pool(List<Token> tokens) throws IOException {
        ChoiceTable.Entry largest = ChoiceTable.Entry.NONE;
        for (String key : QueryKeys.pooled(tokens, language)) {
            ChoiceTable.Entry entry = signals.choices().get(key);
            largest = entry.people() > largest.people() ? entry : largest;
        }
        return largest;
    }

    private List<Vote> visible(ChoiceTable.Entry entry) {
        List<Vote> visible = new ArrayList<>();
        for (ChoiceTable.Votes votes : entry.votes()) {
            int first = signals.firstVariant(votes.product());
            if (first >= 0 && has(shard.context().visible(), first)) {
                visible.add(new Vote(first, votes.people(), votes.strength()));
            }
        }
        return visible;
    }

    private boolean has(FixedBitSet variants, int first) {
        return variants.nextSetBit(first, end(first)) != NO_MORE_DOCS;
    }

    private int end(int first) {
        return shard.context().catalog().grouping().last(first) + 1;
    }

    private static Choice stronger(Choice own, Choice carried) {
        Choice finding = own.isFound() ? own : carried;
        return new Choice(
                own.first(), Math.max(own.boost(), carried.boost()), own.lead(), finding.isFound(), finding.further());
    }

    private static QueryChoices ordered(List<Choice> choices) {
        return choices.isEmpty()
                ? QueryChoices.NONE
                : new QueryChoices(choices.stream()
                        .sorted(Comparator.comparingDouble(choice -> -choice.lead()))
                        .toList());
    }
}
