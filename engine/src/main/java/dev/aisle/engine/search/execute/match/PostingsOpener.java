package dev.aisle.engine.search.execute.match;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.codec.Codes;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.Ids;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.index.TermPostings;
import dev.aisle.engine.search.plan.words.IndexTerms;
import dev.aisle.engine.search.plan.words.MatchType;
import dev.aisle.engine.search.plan.words.TermExpansion;
import dev.aisle.engine.search.plan.words.Zone;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** Opens the postings of term expansions on one shard. For one thread. */
final class PostingsOpener {
    /** A beginning of a code reaches so many codes of each segment. */
    private static final int MOST_COMPLETED_CODES = 2000;

    /** A code of this length may be a barcode, whose leading zeros do not count. */
    private static final int SHORTEST_BARCODE = 8;

    private final FilteredReader reader;
    private final Catalog catalog;
    private final Map<String, TermLookup> lookups = new HashMap<>();

    PostingsOpener(FilteredReader reader) {
        this.reader = reader;
        this.catalog = reader.catalog();
    }

    /** Whole words go through the cache. Codes and unfinished words seldom come again, and values are cheap. */
    List<Postings> open(TermExpansion expansion) throws IOException {
        if (expansion.zone() == Zone.CODE
                || expansion.type() == MatchType.BEGUN
                || expansion.terms() instanceof IndexTerms.Values) {
            return open(expansion.terms());
        }
        var key = new CachedPostings.Key(expansion.terms());
        CachedPostings cached = reader.cache().get(key);
        if (cached == null) {
            List<Postings> postings = open(expansion.terms());
            if (postings.isEmpty() || !reader.cache().admits()) {
                return postings;
            }
            cached = CachedPostings.of(postings);
            reader.cache().put(key, cached, cached.bytes(expansion.spellings().size()));
        }
        List<Postings> postings = new ArrayList<>(cached.decoded());
        for (BytesRef term : cached.commonTerms()) {
            postings.add(lookup(expansion.zone()).find(term));
        }
        return postings;
    }

    private List<Postings> open(IndexTerms terms) throws IOException {
        return switch (terms) {
            case IndexTerms.AnyOf any -> words(any);
            case IndexTerms.TitlePrefix(String letters) ->
                List.of(lookup(Fields.PREFIX).find(new BytesRef(letters)));
            case IndexTerms.Code(String code, boolean isPrefix, int mask) ->
                ListedPostings.masked(catalog, isPrefix ? codesBeginning(code) : code(code), mask);
            case IndexTerms.Id(String id, int payload) -> {
                FixedBitSet variants = catalog.none();
                lookup(Fields.ID).addRange(Ids.firstSpelling(id), Ids.beyondSpellings(id), variants);
                yield ListedPostings.of(variants, List.of(), _ -> payload);
            }
            case IndexTerms.InTitle(List<IndexTerms.AnyOf> parts, boolean isPhrase) ->
                conjunction(
                        parts,
                        isPhrase
                                ? PostingsOpener::sideBySide
                                : bits -> Arrays.stream(bits).reduce(0, (a, b) -> a | b));
            case IndexTerms.InOneField(List<IndexTerms.AnyOf> parts, int fields) ->
                conjunction(parts, bits -> Arrays.stream(bits).reduce(fields, (a, b) -> a & b));
            case IndexTerms.Anywhere anywhere -> anywhere(anywhere);
            case IndexTerms.Naming(IndexTerms inTitle) ->
                // Where nouns are compounded, a title's first noun qualifies no other: "Sneaker Court".
                ListedPostings.naming(
                        open(inTitle),
                        catalog.numbers(Fields.TITLE_STRUCTURE),
                        reader.language().compounds() ? TitleStructure.bit(0) : 0);
            case IndexTerms.Values(String field, List<JsonNode> values) -> values(field, values);
        };
    }

    private List<Postings> words(IndexTerms.AnyOf any) throws IOException {
        List<Postings> postings = new ArrayList<>(any.words().size());
        for (String word : any.words()) {
            postings.add(lookup(any.zone()).find(new BytesRef(word)));
        }
        return any.mask() == -1 ? postings : ListedPostings.masked(catalog, postings, any.mask());
    }

    private List<Postings> values(String field, List<JsonNode> values) throws IOException {
        List<Postings> postings = new ArrayList<>(values.size());
        for (JsonNode value : values) {
            postings.add(lookup(Fields.VALUE).find(ValueTerms.term(field, ValueKey.of(value))));
        }
        return postings;
    }

    private List<Postings> code(String code) throws IOException {
        List<Postings> found = new ArrayList<>();
        for (String spelling : new TreeSet<>(
                List.of(code, code.length() >= SHORTEST_BARCODE ? Codes.withoutLeadingZeros(code) : code))) {
            Postings postings = lookup(Zone.CODE).find(new BytesRef(spelling));
            if (postings.cost() > 0) {
                found.add(postings);
            }
        }
        return found;
    }

    private List<Postings> codesBeginning(String code) throws IOException {
        FixedBitSet among = reader.isWhole() ? null : reader.variants();
        return new ArrayList<>(lookup(Zone.CODE).startingWith(new BytesRef(code), MOST_COMPLETED_CODES, among));
    }

    /** The variants that hold every part, each with a payload that is made of its payloads in the parts. */
    private List<Postings> conjunction(List<IndexTerms.AnyOf> parts, ToIntFunction<int[]> payload) throws IOException {
        List<List<Postings>> postings = new ArrayList<>();
        for (IndexTerms.AnyOf part : parts) {
            postings.add(words(part));
            if (postings.getLast().isEmpty()) {
                return List.of();
            }
        }
        return ListedPostings.ofAll(catalog, postings, payload);
    }

    private List<Postings> anywhere(IndexTerms.Anywhere terms) throws IOException {
        FixedBitSet variants = catalog.all();
        List<Postings> outsideTitle = new ArrayList<>();
        for (int part = 0; part < terms.parts().size(); part++) {
            List<Postings> postings = new ArrayList<>(words(terms.parts().get(part)));
            outsideTitle.addAll(postings);
            postings.addAll(words(terms.titleParts().get(part)));
            variants.and(ListedPostings.union(catalog, postings));
        }
        return ListedPostings.of(variants, List.of(outsideTitle), payloads -> payloads[0]);
    }

    /**
     * The title positions at which the parts follow each other, as bits. Two parts may share a position, because a unit
     * has that of its number, and all positions past the last bit are one.
     */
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

    private TermLookup lookup(Zone zone) throws IOException {
        return lookup(
                switch (zone) {
                    case TITLE -> Fields.TITLE;
                    case TEXT -> Fields.TEXT;
                    case PRIVATE -> Fields.PRIVATE_TEXT;
                    case CODE -> Fields.CODE;
                });
    }

    private TermLookup lookup(String field) throws IOException {
        TermLookup lookup = lookups.get(field);
        if (lookup == null) {
            lookup = catalog.terms(field);
            lookups.put(field, lookup);
        }
        return lookup;
    }

    /**
     * The postings of an expansion, in a form that later requests can use. Short lists are held decoded and merged into one.
     * Of a long list only the term is held. Immutable.
     */
    private record CachedPostings(List<Postings> decoded, List<BytesRef> commonTerms) {
        private static final int LONGEST_DECODED = 256;
        private static final int TERM_BYTES = 64;

        /** What it is cached under. */
        record Key(IndexTerms terms) implements LruCache.Key<CachedPostings> {}

        static CachedPostings of(List<Postings> all) throws IOException {
            List<Postings> decoded = new ArrayList<>();
            List<BytesRef> common = new ArrayList<>();
            for (Postings postings : all) {
                if (postings instanceof TermPostings term && term.cost() > LONGEST_DECODED) {
                    common.add(term.term());
                } else {
                    decoded.add(postings);
                }
            }
            return new CachedPostings(ListedPostings.merged(decoded), common);
        }

        /** Its size, with a key of so many terms. */
        long bytes(int terms) {
            return (long) TERM_BYTES * (terms + commonTerms.size()) + 2L * Integer.BYTES * ListedPostings.cost(decoded);
        }
    }
}
