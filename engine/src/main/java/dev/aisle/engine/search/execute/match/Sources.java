package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.index.Slice;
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
    private static final List<Place> WORD_PLACES = List.of(Place.TITLE, Place.TEXT, Place.PRIVATE);

    private final Catalog catalog;
    private final Slice slice;
    private final SearchedFields fields;
    private final Map<String, TermLookup> lookups;
    private List<Source> gathered = new ArrayList<>();

    Sources(View view, SearchedFields fields) {
        this(view.catalog(), view.slice(), fields, new HashMap<>());
    }

    private Sources(Catalog catalog, Slice slice, SearchedFields fields, Map<String, TermLookup> lookups) {
        this.catalog = catalog;
        this.slice = slice;
        this.fields = fields;
        this.lookups = lookups;
    }

    /** Hands over what has been gathered, and starts afresh. */
    List<Source> take() {
        List<Source> sources = gathered;
        gathered = new ArrayList<>();
        return sources;
    }

    /** An empty gathering, which finds terms through this one's lookups. */
    Sources apart() {
        return new Sources(catalog, slice, fields, lookups);
    }

    /** A source of single terms. */
    void add(int bits, Place place, Way way, List<String> terms, List<Postings> postings) throws IOException {
        add(bits, 1, place, way, terms, postings);
    }

    /** A source that only hidden variants have is left out, or its terms would be highlighted in others. */
    void add(int bits, int span, Place place, Way way, List<String> terms, List<Postings> postings) throws IOException {
        if (!postings.isEmpty() && fields.heaviest(place) > 0 && (slice.isWhole() || anyIsVisible(postings))) {
            gathered.add(new Source(bits, span, place, way, terms, postings));
        }
    }

    /** Any one of the words. */
    void addWords(int bits, Way way, List<Word> words) throws IOException {
        if (!words.isEmpty()) {
            addWords(bits, way, words, texts(words));
        }
    }

    void addWords(int bits, Way way, List<Word> words, List<String> terms) throws IOException {
        for (Place place : WORD_PLACES) {
            add(bits, place, way, terms, postings(words, place));
        }
    }

    /** One word of each part: side by side in the title, or together in one of {@code slots}. */
    void addPhrase(int bits, Way way, List<List<Word>> parts, int slots) throws IOException {
        List<String> terms = texts(parts.stream().flatMap(List::stream).toList());
        add(bits, parts.size(), Place.TITLE, way, terms, joint(parts, Place.TITLE, Sources::sideBySide));
        add(
                bits,
                parts.size(),
                Place.TEXT,
                way,
                terms,
                joint(parts, Place.TEXT, signals -> Arrays.stream(signals).reduce(slots, (a, b) -> a & b)));
    }

    /** One word of each part, anywhere: all in the title, or else at least one outside it. */
    void addAll(int bits, Way way, List<List<Word>> parts) throws IOException {
        List<Word> all = parts.stream().flatMap(List::stream).toList();
        FixedBitSet variants = catalog.all();
        for (List<Word> part : parts) {
            List<Postings> anywhere = new ArrayList<>(postings(part, Place.TITLE));
            anywhere.addAll(postings(part, Place.TEXT));
            variants.and(ListedPostings.union(catalog, anywhere));
        }
        add(
                bits,
                parts.size(),
                Place.TITLE,
                way,
                texts(all),
                joint(parts, Place.TITLE, signals -> Arrays.stream(signals).reduce(0, (a, b) -> a | b)));
        add(
                bits,
                parts.size(),
                Place.TEXT,
                way,
                texts(all),
                ListedPostings.of(variants, List.of(postings(all, Place.TEXT)), signals -> signals[0]));
    }

    Postings find(Place place, BytesRef term) throws IOException {
        String field = switch (place) {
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

    private List<Postings> joint(List<List<Word>> parts, Place place, ToIntFunction<int[]> signal) throws IOException {
        List<List<Postings>> postings = new ArrayList<>();
        for (List<Word> part : parts) {
            postings.add(postings(part, place));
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

    private List<Postings> postings(List<Word> words, Place place) throws IOException {
        List<Postings> postings = new ArrayList<>(words.size());
        if (fields.heaviest(place) == 0) {
            return postings;
        }
        for (Word word : words) {
            int frequency = place == Place.TITLE
                    ? word.inTitles()
                    : place == Place.TEXT ? word.inOtherFields() : word.inPrivateFields();
            if (frequency > 0) {
                postings.add(find(place, new BytesRef(word.text())));
            }
        }
        int mask = fields.mask(place);
        return mask == -1 ? postings : ListedPostings.masked(catalog, postings, mask);
    }

    private static List<String> texts(List<Word> words) {
        List<String> texts = new ArrayList<>(words.size());
        words.forEach(word -> texts.add(word.text()));
        return texts;
    }
}
