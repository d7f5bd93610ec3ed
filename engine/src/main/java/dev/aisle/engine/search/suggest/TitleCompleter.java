package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.TitleColumn;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.LazyList;
import dev.aisle.engine.reply.Projection;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.search.execute.Boosts;
import dev.aisle.engine.search.execute.ShardChoices;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.IndexOrdering;
import dev.aisle.engine.search.execute.rank.LayeredOrdering;
import dev.aisle.engine.search.execute.rank.LayeredOrdering.Layer;
import dev.aisle.engine.search.execute.rank.Ordering;
import dev.aisle.engine.search.plan.QueryChoices;
import dev.aisle.engine.search.plan.words.HeadNoun;
import dev.aisle.engine.search.plan.words.MatchType;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.ShoppingVocabulary;
import dev.aisle.engine.search.plan.words.WordClause;
import dev.aisle.engine.search.reduce.FixedPositions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Completes titles. Nothing is scored: {@link Layer}s partition the matches, and within a part the index order puts
 * popular products first, so only the records of the page are read. For one use.
 */
final class TitleCompleter {
    private static final Set<MatchType> WHOLE =
            EnumSet.of(MatchType.EXACT, MatchType.INFLECTED, MatchType.JOINED, MatchType.SPLIT, MatchType.CODE);
    private static final Set<MatchType> INDIRECT =
            EnumSet.of(MatchType.SYNONYM, MatchType.HYPONYM, MatchType.DERIVED, MatchType.COMPOUND, MatchType.PART);

    private static final List<StandardField> SHORT_FIELDS = List.of(
            StandardField.CATEGORIES,
            StandardField.COLOR,
            StandardField.SIZE,
            StandardField.BRAND,
            StandardField.MATERIAL,
            StandardField.TYPE,
            StandardField.VARIANT_TITLE);
    /** An input of fewer letters is likelier a prefix than a whole word. */
    private static final int SHORTEST_WHOLE = 3;

    /** How many titles are read to find those that begin with the input apart from accents and punctuation. */
    private static final int MOST_COMPARED = 24;

    /** Each takes a set of its own, and leaves less room for what the input may go on to be. */
    private static final int MOST_LEADERS = 3;

    private final SuggestContext context;
    private final CompletionRequest request;
    private final TitleColumn titles;
    private final CompletionInput input;

    /** {@code rule} names the boost that gave a hit its position. */
    private record Listed(Hit hit, @Nullable String rule) {}

    TitleCompleter(SuggestContext context, CompletionRequest request) throws IOException {
        this.context = context;
        this.request = request;
        this.titles = context.catalog().titles();
        this.input = CompletionInput.of(context, searchedFields(), request);
    }

    /** The words that titles are looked up by. */
    String corrected() {
        return input.match().text();
    }

    List<Completion> complete(CompletionScope scope) throws IOException {
        FixedBitSet matches = input.variants();
        var source = new ShardChoices(context.shard());
        QueryChoices choices = choices(source, matches);
        FixedBitSet chosen = source.added(choices, matches);
        if (chosen != null) {
            matches.or(chosen);
        }
        matches.and(scope.all());
        if (matches.scanIsEmpty()) {
            return List.of();
        }
        List<Layer> layers = new ArrayList<>(scope.preferences());
        if (request.filtering().unavailable() == Filtering.Unavailable.BURY) {
            layers.add(new Layer("out of stock", context.catalog().soldOut(), false));
        }
        addLeaders(choices, layers);
        int before = layers.size();
        addBeginning(input.match(), matches, layers);
        WordClause named =
                HeadNoun.namingTitles(context.planning(), input.match().query());
        if (named != null) {
            // After the title that is the input, and before those that only begin with it: "Laptop Sleeve".
            layers.add(
                    Math.max(before, layers.size() - 1),
                    new Layer("is named by the input", context.shard().matcher().visible(named), true));
        }
        addExactness(input.match(), layers);

        DistinctTitles distinct = new DistinctTitles(context.scoring(), titles);
        Projection projection = new Projection(request.fl(), context.fields().hidden());

        List<Listed> page =
                page(new LayeredOrdering(context.search().grouping(), layers, distinct), matches, scope.boosts());
        return new LazyList<>(page.size(), i -> {
            Listed placed = page.get(i);
            DistinctTitles.Titled titled = distinct.taken(placed.hit());
            List<String> rules = scope.boosts().namesFor(placed.hit().doc(), placed.rule());
            return new Completion.OfProduct(
                    titled.title(),
                    input.markup().of(titled.title()),
                    titled.variant(),
                    projection,
                    rules.isEmpty() ? null : rules);
        });
    }

    /**
     * What people chose for the input. Its parts cost more to look up, so they are asked only where the words find nothing,
     * and not beside a price or a size, which what they add need not meet.
     */
    private QueryChoices choices(ShardChoices source, FixedBitSet matches) throws IOException {
        if (context.planning().settings().isInRecovery()) {
            return QueryChoices.NONE;
        }
        return matches.scanIsEmpty() && input.conditions().isEmpty()
                ? source.of(request.q(), null, input.match().query().allRequired())
                : source.of(request.q());
    }

    /** Titles alone, and if several words or a word of shopping were typed, then also the colour, the size and the other short fields. */
    private List<SearchedFields> searchedFields() {
        SearchedFields title = SearchedFields.only(context.planning(), StandardField.TITLE.key());
        return (request.q().strip().indexOf(' ') < 0 && !isShoppingWord(request.q()))
                        || title.titleWeight() == 0
                        || !hasShortFields()
                ? List.of(title)
                : List.of(title, SearchedFields.outsideProse(context.planning()));
    }

    private boolean hasShortFields() {
        for (StandardField field : SHORT_FIELDS) {
            if (context.search().reader().schema().hasText(field.key())) {
                return true;
            }
        }
        return false;
    }

    /** Such as {@code ladies}, or a compound of two: {@code damenjacke}. */
    private boolean isShoppingWord(String text) {
        String letters = Tokenizer.lettersAndDigits(text);
        ShoppingVocabulary.Section section =
                ShoppingVocabulary.of(context.language()).sectionOf(letters);
        return section == ShoppingVocabulary.Section.THINGS
                || section == ShoppingVocabulary.Section.PEOPLE
                || (context.language().compounds() && letters.length() > 2 * SHORTEST_WHOLE);
    }

    /** Boosted titles take their fixed positions, and the others fill the gaps. It changes {@code left}. */
    private List<Listed> page(Ordering ordering, FixedBitSet left, Boosts boosts) throws IOException {
        var fixed = new FixedPositions<Listed>();
        for (Boosts.Rule rule : boosts.rules()) {
            int wanted = rule.positions().size();
            List<Hit> hits =
                    wanted == 0 ? List.of() : ordering.top(CompletionScope.both(rule.variants(), left), wanted);
            for (int i = 0; i < hits.size(); i++) {
                fixed.put(rule.positions().get(i), new Listed(hits.get(i), rule.name()));
                context.search().grouping().removeProduct(left, hits.get(i).doc());
            }
        }
        List<Hit> others = ordering.top(left, request.rows());
        return fixed.around(others.stream().map(hit -> new Listed(hit, null)).toList(), request.rows());
    }

    /** Prefers the products that people chose for the input, in the order of their shares. */
    private void addLeaders(QueryChoices choices, List<Layer> layers) {
        for (QueryChoices.Choice choice :
                choices.products().subList(0, Math.min(choices.products().size(), MOST_LEADERS))) {
            if (choice.lead() > 0) {
                FixedBitSet variants = context.catalog().none();
                context.catalog().grouping().addProduct(variants, choice.first());
                layers.add(new Layer("often chosen for the input", variants, true));
            }
        }
    }

    /** Prefers the title that equals the input, and then those that begin with it. */
    private void addBeginning(WordMatcher match, FixedBitSet matches, List<Layer> layers) throws IOException {
        String first = match.tokens().getFirst().spelled();
        FixedBitSet opening = context.catalog().none();
        String start = Fields.TITLE_START + first.substring(0, Math.min(first.length(), Fields.LONGEST_PREFIX));
        context.catalog().terms(Fields.PREFIX).find(new BytesRef(start)).addTo(opening);
        if (match.text().length() < SHORTEST_WHOLE && match.text().length() == first.length()) {
            layers.add(new Layer("begins with the input", opening, true));
            return;
        }
        opening.and(matches);
        FixedBitSet beginning = context.catalog().none();
        FixedBitSet equal = context.catalog().none();
        titles.find(match.text(), opening, beginning, equal);
        if (context.count(beginning) < request.rows()) {
            opening.andNot(beginning);
            addSpelledOtherwise(Tokenizer.lettersAndDigits(match.text()), opening, beginning);
        }
        layers.add(new Layer("is the input", equal, true));
        layers.add(new Layer("begins with the input", beginning, true));
    }

    private void addSpelledOtherwise(String letters, FixedBitSet others, FixedBitSet beginning) throws IOException {
        for (Hit hit : new IndexOrdering(context.scoring()).top(others, MOST_COMPARED)) {
            if (Tokenizer.lettersAndDigits(titles.text(hit.doc())).startsWith(letters)) {
                beginning.set(hit.doc());
            }
        }
    }

    /** Prefers the typed words to synonyms and related forms, and the last word whole to its completions. */
    private static void addExactness(WordMatcher match, List<Layer> layers) throws IOException {
        int last = match.tokens().size() - 1;
        FixedBitSet direct = null;
        for (int word = 0; word <= last; word++) {
            if (match.words().get(word).required() && isHeldIndirectly(match, word)) {
                FixedBitSet holding = match.union(word, expansion -> !INDIRECT.contains(expansion.type()));
                direct = direct == null ? holding : CompletionScope.both(direct, holding);
            }
        }
        if (direct != null) {
            layers.add(new Layer("holds the typed words", direct, true));
        }
        if (match.query().text().unfinished()
                && match.tokens().get(last).spelled().length() >= SHORTEST_WHOLE) {
            layers.add(new Layer(
                    "holds the last word whole",
                    match.union(last, expansion -> WHOLE.contains(expansion.type())),
                    true));
        }
    }

    private static boolean isHeldIndirectly(WordMatcher match, int word) {
        return match.expansions().stream()
                .anyMatch(expansion -> expansion.standsFor(word) && INDIRECT.contains(expansion.type()));
    }
}
