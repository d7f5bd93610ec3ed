package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.index.lexicon.Word;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** Gathers a query's sources: it finds the postings of words and phrases in the searched fields. For one thread. */
final class Sources {
    private static final List<Zone> WORD_PLACES = List.of(Zone.TITLE, Zone.TEXT, Zone.PRIVATE);

    private final Catalog catalog;
    private final FilteredReader slice;
    private final SearchedFields fields;
    private final Map<String, TermLookup> lookups;
    private List<ExpansionPostings> gathered = new ArrayList<>();

    Sources(View view, SearchedFields fields) {
        this(view.catalog(), view.reader(), fields, new HashMap<>());
    }

    private Sources(Catalog catalog, FilteredReader slice, SearchedFields fields, Map<String, TermLookup> lookups) {
        this.catalog = catalog;
        this.slice = slice;
        this.fields = fields;
        this.lookups = lookups;
    }

    /** Hands over what has been gathered, and starts afresh. */
    List<ExpansionPostings> take() {
        List<ExpansionPostings> sources = gathered;
        gathered = new ArrayList<>();
        return sources;
    }

    /** An empty gathering, which finds terms through this one's lookups. */
    Sources apart() {
        return new Sources(catalog, slice, fields, lookups);
    }

    /** A source of single terms. */
    void add(int bits, Zone zone, MatchType type, List<String> terms, List<Postings> postings) throws IOException {
        add(bits, 1, zone, type, terms, postings);
    }

    /** A source that only hidden variants have is left out, or its terms would be highlighted in others. */
    void add(int bits, int span, Zone zone, MatchType type, List<String> terms, List<Postings> postings)
            throws IOException {
        if (!postings.isEmpty() && fields.heaviest(zone) > 0 && (slice.isWhole() || anyIsVisible(postings))) {
            gathered.add(new ExpansionPostings(bits, span, zone, type, terms, postings));
        }
    }

    /** Any one of the words. */
    void addWords(int bits, MatchType type, List<Word> words) throws IOException {
        if (!words.isEmpty()) {
            addWords(bits, type, words, texts(words));
        }
    }

    void addWords(int bits, MatchType type, List<Word> words, List<String> terms) throws IOException {
        for (Zone zone : WORD_PLACES) {
            add(bits, zone, type, terms, postings(words, zone));
        }
    }

    /** One word of each part: side by side in the title, or together in one of {@code slots}. */
    void addPhrase(int bits, MatchType type, List<List<Word>> parts, int slots) throws IOException {
        List<String> terms = texts(parts.stream().flatMap(List::stream).toList());
        add(bits, parts.size(), Zone.TITLE, type, terms, joint(parts, Zone.TITLE, Sources::sideBySide));
        add(
                bits,
                parts.size(),
                Zone.TEXT,
                type,
                terms,
                joint(parts, Zone.TEXT, signals -> Arrays.stream(signals).reduce(slots, (a, b) -> a & b)));
    }

    /** One word of each part, anywhere: all in the title, or else at least one outside it. */
    void addAll(int bits, MatchType type, List<List<Word>> parts) throws IOException {
        List<Word> all = parts.stream().flatMap(List::stream).toList();
        FixedBitSet variants = catalog.all();
        for (List<Word> part : parts) {
            List<Postings> anywhere = new ArrayList<>(postings(part, Zone.TITLE));
            anywhere.addAll(postings(part, Zone.TEXT));
            variants.and(ListedPostings.union(catalog, anywhere));
        }
        add(
                bits,
                parts.size(),
                Zone.TITLE,
                type,
                texts(all),
                joint(parts, Zone.TITLE, signals -> Arrays.stream(signals).reduce(0, (a, b) -> a | b)));
        add(
                bits,
                parts.size(),
                Zone.TEXT,
                type,
                texts(all),
                ListedPostings.of(variants, List.of(postings(all, Zone.TEXT)), signals -> signals[0]));
    }

    Postings find(Zone zone, BytesRef term) throws IOException {
        String field = switch (zone) {
            case TITLE -> Fields.TITLE;
            case TEXT -> Fields.TEXT;
            case PRIVATE -> Fields.PRIVATE_TEXT;
            case CODE -> Fields.CODE;
        };
        return lookup(field).find(term);
    }

    TermLookup lookup(String field) throws IOException {
        TermLookup lookup = lookups.get(field);
        if (lookup == null) {
            lookup = catalog.terms(field);
            lookups.put(field, lookup);
        }
        return lookup;
    }

    private boolean anyIsVisible(List<Postings> postings) throws IOException {
        for (Postings some : postings) {
            if (some.firstIn(slice.variants()) >= 0) {
                return true;
            }
        }
        return false;
    }

    private List<Postings> joint(List<List<Word>> parts, Zone zone, ToIntFunction<int[]> signal) throws IOException {
        List<List<Postings>> postings = new ArrayList<>();
        for (List<Word> part : parts) {
            postings.add(postings(part, zone));
            if (postings.getLast().isEmpty()) {
                return List.of();
            }
        }
        return ListedPostings.ofAll(catalog, postings, signal);
    }

    /** The positions at which the parts follow each other. A unit shares its number's, and late positions are all one. */
    private static int sideBySide(int[] positions) {
        int ends = positions[0];
        for (int part = 1; part < positions.length; part++) {
            ends = ((ends & ~1) << 1 | ends) & positions[part];
        }
        int covered = ends;
        for (int part = positions.length - 2; part >= 0; part--) {
            ends = (ends >>> 1 | ends) & positions[part];
            covered |= ends;
        }
        return covered;
    }

    private List<Postings> postings(List<Word> words, Zone zone) throws IOException {
        List<Postings> postings = new ArrayList<>(words.size());
        if (fields.heaviest(zone) == 0) {
            return postings;
        }
        for (Word word : words) {
            int frequency = zone == Zone.TITLE
                    ? word.inTitles()
                    : zone == Zone.TEXT ? word.inOtherFields() : word.inPrivateFields();
            if (frequency > 0) {
                postings.add(find(zone, new BytesRef(word.text())));
            }
        }
        int mask = fields.mask(zone);
        return mask == -1 ? postings : ListedPostings.masked(catalog, postings, mask);
    }

    private static List<String> texts(List<Word> words) {
        List<String> texts = new ArrayList<>(words.size());
        words.forEach(word -> texts.add(word.text()));
        return texts;
    }
}
