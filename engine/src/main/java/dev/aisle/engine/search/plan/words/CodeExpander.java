package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.codec.Codes;
import dev.aisle.engine.index.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Expands runs of a query's chunks to the SKUs, barcodes, model numbers and ids that they spell, whole or in part. */
final class CodeExpander {
    private static final int MOST_CHUNKS = 5;
    private static final int SHORTEST_MIXED = 4;
    private static final int SHORTEST_NUMBER = 5;
    private static final int SHORTEST_LETTERS = 6;
    private static final int WHOLE = -1 << Codes.WHOLE_SHIFT;
    private static final int PARTS = Codes.IN_SKU | Codes.IN_ATTRIBUTE;
    private static final int OWN = (Codes.IN_SKU | Codes.IN_GTIN) << Codes.WHOLE_SHIFT;

    private CodeExpander() {}

    /** Adds the expansions, and returns those by which the whole text is a variant's own code. */
    static List<TermExpansion> add(ExpansionList into, AnalyzedText typed, SearchedFields fields, Schema schema)
            throws IOException {
        List<TermExpansion> own = new ArrayList<>();
        List<Chunk> chunks = typed.chunks();
        int searched = fields.mask(Zone.CODE);
        if (!schema.hasCodeFields() && chunks.size() == typed.tokens().size() && hasOnlyWords(typed)) {
            return own; // The codes of titles all have a number.
        }
        for (int first = 0; first < chunks.size(); first++) {
            int bits = 0;
            String code = "";
            for (int last = first; last < Math.min(chunks.size(), first + MOST_CHUNKS); last++) {
                bits |= chunks.get(last).words();
                code = code.concat(Tokenizer.lettersAndDigits(chunks.get(last).text()));
                boolean isCode = looksLikeCode(code, typed.tokens(), bits, first == last);
                boolean isAll = first == 0 && last == chunks.size() - 1;
                if (isCode || isAll) {
                    into.add(bits, MatchType.CODE, List.of(code), new IndexTerms.Code(code, false, WHOLE & searched));
                }
                if (!isCode && first == last && mayBeWholePart(code, typed.tokens(), bits, isAll, into)) {
                    into.add(
                            bits,
                            MatchType.CODE_PART,
                            List.of(code),
                            new IndexTerms.Code(code, false, PARTS & searched));
                }
                if (isCode) {
                    into.add(bits, MatchType.CODE_PART, List.of(code), new IndexTerms.Code(code, true, searched));
                }
                if (isCode && isAll) {
                    own.add(new TermExpansion(
                            bits, MatchType.CODE, List.of(), new IndexTerms.Code(code, false, OWN & searched)));
                    if (fields.findsIds() && typed.text().chars().anyMatch(Character::isDigit)) {
                        var id = new IndexTerms.Id(typed.text().strip(), OWN);
                        into.add(bits, MatchType.CODE, List.of(), id);
                        own.add(new TermExpansion(bits, MatchType.CODE, List.of(), id));
                    }
                }
            }
        }
        return own;
    }

    /**
     * Whether a chunk that is too short to begin a code may be a whole part of one, as {@code 2044} is of
     * {@code QT-2044}. Three digits must be the whole query. So must letters, and no product may have them as a word.
     */
    private static boolean mayBeWholePart(
            String code, List<Token> tokens, int bits, boolean isAll, ExpansionList found) {
        int first = Integer.numberOfTrailingZeros(bits);
        Token token = tokens.get(first);
        if (token.kind() != Token.Kind.NUMBER || !token.text().equals(code)) {
            return isAll && found.isEmpty();
        }
        boolean isMeasure = first + 1 < tokens.size() && tokens.get(first + 1).kind() == Token.Kind.UNIT;
        return isAll || (code.length() >= SHORTEST_MIXED && !isMeasure);
    }

    private static boolean hasOnlyWords(AnalyzedText typed) {
        for (Token token : typed.tokens()) {
            if (!token.isWord()) {
                return false;
            }
        }
        return true;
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
