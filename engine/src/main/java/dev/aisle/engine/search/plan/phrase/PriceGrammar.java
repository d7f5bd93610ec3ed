package dev.aisle.engine.search.plan.phrase;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a price or a range of prices: {@code under $50}, {@code 20-50 €}, {@code between 20 and 50}, {@code $50 or less}. */
record PriceGrammar(String text, List<Lexeme> query, Cues cues, Language language) {
    private static final int LONGEST_NUMBER = 15;
    private static final BigDecimal ABOUT_BELOW = new BigDecimal("0.8");
    private static final BigDecimal ABOUT_ABOVE = new BigDecimal("1.2");

    private record Amount(BigDecimal value, boolean hasCurrency, int end) {}

    /** The phrase that begins at {@code first}, or null. */
    @Nullable
    Phrase read(int first) {
        int at = cues.skip(Cue.PRICE, query, first);
        boolean isPrice = at > first;
        at += isPrice && Lexeme.at(query, at).is(":") ? 1 : 0;
        Phrase range = range(first, at, isPrice);
        if (range != null) {
            return range;
        }
        for (Cue cue : Lexeme.at(query, at).isNumber()
                ? List.<Cue>of()
                : List.of(Cue.AT_MOST, Cue.AT_LEAST, Cue.ABOUT, Cue.WEAK_AT_MOST, Cue.WEAK_AT_LEAST)) {
            Amount amount = cues.has(cue, query, at) ? amount(cues.skip(cue, query, at)) : null;
            boolean isWeak = cue == Cue.WEAK_AT_MOST || cue == Cue.WEAK_AT_LEAST;
            if (amount != null && (amount.hasCurrency() || isPrice || !(isWeak || isAge(first, amount)))) {
                return bounded(first, amount, cue);
            }
        }
        Amount amount = amount(at);
        return amount == null ? null : trailing(first, amount, isPrice || amount.hasCurrency());
    }

    private @Nullable Phrase range(int first, int at, boolean isPrice) {
        int from = cues.skip(Cue.BETWEEN, query, at);
        Amount low = amount(from);
        if (low == null || !cues.has(Cue.RANGE_LINK, query, low.end())) {
            return null;
        }
        Amount high = amount(cues.skip(Cue.RANGE_LINK, query, low.end()));
        if (high == null) {
            return null;
        }
        boolean isInWords = Lexeme.at(query, low.end()).isWord() && low.value().compareTo(high.value()) < 0;
        boolean isLikely =
                from > at || (isInWords && !Lexeme.at(query, low.end()).isGlued() && high.end() == query.size());
        if (!isPrice && !low.hasCurrency() && !high.hasCurrency() && (!isLikely || isAge(first, high))) {
            return null;
        }
        var range =
                new Phrase.PriceRange(low.value().min(high.value()), low.value().max(high.value()));
        return new Phrase(first, high.end(), range);
    }

    /** An amount with nothing before it. Alone, as in {@code $50 jacket}, it is the most that the shopper will pay. */
    private @Nullable Phrase trailing(int first, Amount amount, boolean isPrice) {
        for (Cue cue : List.of(Cue.OR_LESS, Cue.OR_MORE)) {
            int end = cues.skip(cue, query, amount.end());
            boolean isOneWord = end == amount.end() + 1;
            if (end > amount.end() && (isPrice || !(isOneWord || isAge(first, amount)))) {
                return bounded(first, new Amount(amount.value(), isPrice, end), cue);
            }
        }
        return isPrice ? bounded(first, amount, Cue.AT_MOST) : null;
    }

    private static Phrase bounded(int first, Amount amount, Cue cue) {
        BigDecimal value = amount.value();
        Phrase.PriceRange range = switch (cue) {
            case ABOUT -> new Phrase.PriceRange(value.multiply(ABOUT_BELOW), value.multiply(ABOUT_ABOVE));
            case AT_LEAST, WEAK_AT_LEAST, OR_MORE -> new Phrase.PriceRange(value, null);
            default -> new Phrase.PriceRange(null, value);
        };
        return new Phrase(first, amount.end(), range);
    }

    /** {@code kids under 5} are young, but {@code kids under 50} is about money. */
    private boolean isAge(int first, Amount amount) {
        return cues.has(Cue.AGED, query, first - 1) && amount.value().intValue() <= 18;
    }

    /** A number with its currency, if any. Null if it counts or measures something else. */
    private @Nullable Amount amount(int first) {
        int at = cues.skip(Cue.CURRENCY, query, first);
        boolean hasCurrency = at > first;
        Cues.Match inWords = cues.find(Cue.NUMBER, query, at);
        Lexeme digits = Lexeme.at(query, at);
        if (inWords == null && (!digits.isNumber() || digits.text().length() > LONGEST_NUMBER)) {
            return null;
        }
        BigDecimal value = inWords == null ? digits.number() : new BigDecimal(inWords.value());
        at = inWords == null ? at + 1 : inWords.end();
        Lexeme next = Lexeme.at(query, at);
        if (next.is("000") || (next.is("k") && next.isGlued() && (hasCurrency || first > 0) && !isResolution(value))) {
            value = value.movePointRight(3);
            at++;
        }
        if (Lexeme.at(query, at).is(",") && Lexeme.at(query, at + 1).is("-")) {
            return new Amount(value, true, cues.skip(Cue.CURRENCY, query, at + 2)); // 50,-
        }
        if (cues.has(Cue.CENTS, query, at)) {
            return new Amount(value.movePointLeft(2), true, cues.skip(Cue.CENTS, query, at));
        }
        int end = cues.skip(Cue.CURRENCY, query, at);
        boolean startsAnother =
                Lexeme.at(query, end).isNumber() && Lexeme.at(query, end).isGlued();
        if (end > at && !startsAnother) {
            return new Amount(value, true, end);
        }
        boolean goesOn = Lexeme.at(query, at).isGlued()
                && (Lexeme.at(query, at).isWord() || Lexeme.at(query, at).is("/"));
        return (goesOn && !cues.has(Cue.RANGE_LINK, query, at)) || (!hasCurrency && measures(at))
                ? null
                : new Amount(value, hasCurrency, at);
    }

    private static boolean isResolution(BigDecimal thousands) {
        return thousands.compareTo(BigDecimal.valueOf(4)) == 0 || thousands.compareTo(BigDecimal.valueOf(8)) == 0;
    }

    /** Whether a unit or a counted thing stands here. {@code in} is no inch before a further word: {@code under 50 in red}. */
    private boolean measures(int at) {
        Lexeme next = Lexeme.at(query, at);
        if (at >= query.size() || (next.is("in") && Lexeme.at(query, at + 1).isWord())) {
            return false;
        }
        List<Token> tokens =
                Tokenizer.ofQuery((next.isGlued() ? "1" : "1 ") + text.substring(next.start(), next.end()), language);
        return cues.has(Cue.COUNTED, query, next.is("-") ? at + 1 : at)
                || tokens.getLast().kind() == Token.Kind.UNIT;
    }
}
