package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Postings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** A query's words, and the variants that hold each. The sets are made when first asked for. For one thread. */
public final class WordMatcher {
    private static final Comparator<Required> RAREST_FIRST = Comparator.comparingLong(Required::cost);

    private final Catalog catalog;
    private final Typed typed;
    private final List<QueryWord> words;
    private final List<ExpansionPostings> sources;
    private final List<Postings> named;
    private final @Nullable FixedBitSet[] holding;

    private record Required(int word, List<Postings> postings, long cost) {}

    WordMatcher(
            Catalog catalog,
            Typed typed,
            List<QueryWord> words,
            List<ExpansionPostings> sources,
            List<Postings> named) {
        this.catalog = catalog;
        this.typed = typed;
        this.words = words;
        this.sources = sources;
        this.named = named;
        this.holding = new FixedBitSet[words.size()];
    }

    /** The query that the offsets of words and chunks refer to. */
    public String text() {
        return typed.text();
    }

    /** The language that the query was read in. */
    public Language language() {
        return typed.language();
    }

    /** Whether the last word may go on. */
    public boolean isUnfinished() {
        return typed.unfinished();
    }

    public List<Chunk> chunks() {
        return typed.chunks();
    }

    /** The typed words, and after them the hints. */
    public List<QueryWord> words() {
        return words;
    }

    /** The typed words alone. */
    public List<Token> tokens() {
        return typed.tokens();
    }

    public List<ExpansionPostings> expansions() {
        return sources;
    }

    /** A new set of the candidates that hold every required word. */
    public FixedBitSet full(FixedBitSet candidates) throws IOException {
        List<Required> required = new ArrayList<>();
        for (int word = 0; word < words.size(); word++) {
            if (words.get(word).required()) {
                List<Postings> postings = postingsOf(word);
                required.add(new Required(word, postings, ListedPostings.cost(postings)));
            }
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
            int[] signals = ListedPostings.signals(word.postings(), docs);
            int kept = 0;
            for (int i = 0; i < docs.length; i++) {
                docs[kept] = docs[i];
                kept += signals[i] == 0 ? 0 : 1;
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

    private List<Postings> postingsOf(int word) {
        List<Postings> postings = new ArrayList<>();
        for (ExpansionPostings expansion : sources) {
            if (expansion.standsFor(word)) {
                postings.addAll(expansion.postings());
            }
        }
        return postings;
    }

    /** A new set of the candidates that hold any of the words that {@code wanted} accepts. */
    public FixedBitSet any(FixedBitSet candidates, Predicate<QueryWord> wanted) throws IOException {
        FixedBitSet any = catalog.none();
        for (int word = 0; word < words.size(); word++) {
            if (wanted.test(words.get(word))) {
                any.or(holding(word));
            }
        }
        any.and(candidates);
        return any;
    }

    /** The variants whose id, SKU or barcode is the whole query, or null if there is none. */
    public @Nullable FixedBitSet named() throws IOException {
        return named.isEmpty() ? null : ListedPostings.union(catalog, named);
    }

    /** The chunks of which a variant lacks a required word, as they were typed. */
    public List<String> missingFrom(int doc) throws IOException {
        int missing = 0;
        for (int word = 0; word < words.size(); word++) {
            missing |= words.get(word).required() && !holding(word).get(doc) ? 1 << word : 0;
        }
        List<String> texts = new ArrayList<>();
        for (Chunk chunk : chunks()) {
            if ((chunk.words() & missing) != 0) {
                texts.add(chunk.text());
            }
        }
        return texts;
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

    /** A new set of the variants that hold a word through some of its sources. */
    public FixedBitSet union(int word, Predicate<ExpansionPostings> wanted) throws IOException {
        FixedBitSet variants = catalog.none();
        for (ExpansionPostings expansion : sources) {
            if (expansion.standsFor(word) && wanted.test(expansion)) {
                expansion.addTo(variants);
            }
        }
        return variants;
    }

    /** The same words with further sources. It starts from the sets that this one has made. */
    WordMatcher with(List<ExpansionPostings> more) throws IOException {
        WordMatcher wider = new WordMatcher(
                catalog,
                typed,
                words,
                Stream.concat(sources.stream(), more.stream()).toList(),
                named);
        for (int word = 0; word < words.size(); word++) {
            FixedBitSet variants = holding(word).clone();
            for (ExpansionPostings expansion : more) {
                if (expansion.standsFor(word)) {
                    expansion.addTo(variants);
                }
            }
            wider.holding[word] = variants;
        }
        return wider;
    }
}
