package dev.aisle.engine.search.fetch;

import dev.aisle.engine.codec.Codes;
import dev.aisle.engine.codec.FieldBits;
import dev.aisle.engine.codec.IndexLayout;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.search.execute.match.ExpansionPostings;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.plan.words.Chunk;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.Zone;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Tells the variants of one product apart by the words of a query that name them. For one thread. */
final class VariantWords {
    private static final List<StandardField> NAMING =
            List.of(StandardField.VARIANT_TITLE, StandardField.COLOR, StandardField.SIZE);
    private static final int OWN_CODES = Codes.IN_SKU | Codes.IN_GTIN;

    private final WordMatcher match;
    private final int textMask;
    private final int codeMask;

    VariantWords(IndexLayout layout, WordMatcher match) {
        SearchedFields fields = match.query().fields();
        FieldBits bits = new FieldBits(layout);
        int naming = 0;
        for (StandardField field : NAMING) {
            naming |= bits.bit(field.key());
        }
        this.match = match;
        this.textMask = naming & fields.mask(Zone.TEXT);
        this.codeMask = (OWN_CODES | OWN_CODES << Codes.WHOLE_SHIFT) & fields.mask(Zone.CODE);
    }

    /**
     * For each of some ascending variants, how many typed words its own name, colour, size or codes hold and its title
     * does not. It opens postings anew, so ask only for a page's hits.
     */
    int[] counts(int[] docs) throws IOException {
        int[] words = held(docs, Zone.TEXT, textMask);
        int[] inCodes = held(docs, Zone.CODE, codeMask);
        int typed = Chunk.bits(0, match.tokens().size());
        Arrays.setAll(words, i -> (words[i] | inCodes[i]) & typed);
        if (Arrays.stream(words).anyMatch(own -> own != 0)) {
            int[] inTitle = held(docs, Zone.TITLE, -1);
            Arrays.setAll(words, i -> Integer.bitCount(words[i] & ~inTitle[i]));
        }
        return words;
    }

    /** For each variant, a bit for each word that it holds in a zone. */
    private int[] held(int[] docs, Zone zone, int mask) throws IOException {
        int[] words = new int[docs.length];
        for (ExpansionPostings expansion : match.expansions()) {
            if (expansion.zone() == zone && mask != 0) {
                int[] payloads = new int[docs.length];
                for (Postings some : expansion.postings()) {
                    some.cursor().read(docs, docs.length, payloads);
                }
                Arrays.setAll(words, i -> (payloads[i] & mask) == 0 ? words[i] : words[i] | expansion.words());
            }
        }
        return words;
    }
}
