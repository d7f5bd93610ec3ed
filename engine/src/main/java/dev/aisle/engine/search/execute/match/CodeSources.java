package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.codec.Codes;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.Ids;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** Finds the SKUs, barcodes, model numbers and ids that runs of a query's chunks spell, whole or in part. For one thread. */
final class CodeSources {
    private static final int MOST_CHUNKS = 5;
    private static final int SHORTEST_MIXED = 4;
    private static final int SHORTEST_NUMBER = 5;
    private static final int SHORTEST_LETTERS = 6;
    private static final int MOST_COMPLETED = 2000;
    private static final int WHOLE = -1 << Codes.WHOLE_SHIFT;
    private static final int OWN = (Codes.IN_SKU | Codes.IN_GTIN) << Codes.WHOLE_SHIFT;

    private final Catalog catalog;
    private final FilteredReader slice;
    private final SearchedFields fields;
    private final Sources sources;

    CodeSources(View view, SearchedFields fields, Sources sources) {
        this.catalog = view.catalog();
        this.slice = view.reader();
        this.fields = fields;
        this.sources = sources;
    }

    /** Adds the sources, and returns the variants whose own code is the whole query. */
    List<Postings> add(Typed typed) throws IOException {
        List<Postings> named = new ArrayList<>();
        List<Chunk> chunks = typed.chunks();
        for (int first = 0; first < chunks.size(); first++) {
            int bits = 0;
            String code = "";
            for (int last = first; last < Math.min(chunks.size(), first + MOST_CHUNKS); last++) {
                bits |= chunks.get(last).words();
                code = code.concat(Tokenizer.lettersAndDigits(chunks.get(last).text()));
                boolean isCode = looksLikeCode(code, typed.tokens(), bits, first == last);
                boolean isAll = first == 0 && last == chunks.size() - 1;
                List<Postings> exact = isCode || isAll ? exact(code) : List.of();
                sources.add(bits, Zone.CODE, MatchType.CODE, List.of(code), masked(exact, WHOLE));
                if (isCode) {
                    sources.add(bits, Zone.CODE, MatchType.CODE_PART, List.of(code), masked(beginning(code), -1));
                }
                if (isCode && isAll) {
                    named.addAll(masked(exact, OWN));
                    named.addAll(addId(typed.text().strip(), bits));
                }
            }
        }
        return named;
    }

    private List<Postings> addId(String id, int bits) throws IOException {
        if (!fields.findsIds() || id.chars().noneMatch(Character::isDigit)) {
            return List.of();
        }
        FixedBitSet variants = catalog.none();
        sources.lookup(Fields.ID).addRange(Ids.firstSpelling(id), Ids.beyondSpellings(id), variants);
        List<Postings> found = ListedPostings.of(variants, List.of(), _ -> OWN);
        sources.add(bits, Zone.CODE, MatchType.CODE, List.of(), found);
        return found;
    }

    private List<Postings> exact(String code) throws IOException {
        List<Postings> found = new ArrayList<>();
        for (String spelling :
                new TreeSet<>(List.of(code, code.length() >= 8 ? Codes.withoutLeadingZeros(code) : code))) {
            Postings postings = sources.lookup(Fields.CODE).find(new BytesRef(spelling));
            if (postings.cost() > 0) {
                found.add(postings);
            }
        }
        return found;
    }

    private List<Postings> beginning(String code) throws IOException {
        return new ArrayList<>(sources.lookup(Fields.CODE)
                .startingWith(new BytesRef(code), MOST_COMPLETED, slice.isWhole() ? null : slice.variants()));
    }

    private List<Postings> masked(List<Postings> postings, int mask) throws IOException {
        return ListedPostings.masked(catalog, postings, mask & fields.mask(Zone.CODE));
    }

    /** Short numbers and measures such as {@code 6.5 mm} would begin too many codes by chance. */
    private static boolean looksLikeCode(String code, List<Token> tokens, int bits, boolean isOneChunk) {
        int first = Integer.numberOfTrailingZeros(bits);
        List<Token> run = tokens.subList(first, first + Integer.bitCount(bits));
        int digits = 0;
        for (int i = 0; i < code.length(); i++) {
            digits += Character.isDigit(code.charAt(i)) ? 1 : 0;
        }
        if (digits == 0) {
            return isOneChunk && run.size() > 1 && code.length() >= SHORTEST_LETTERS;
        }
        boolean hasWord = run.stream().anyMatch(Token::isWord);
        return hasWord ? code.length() >= SHORTEST_MIXED : digits >= SHORTEST_NUMBER;
    }
}
