package dev.aisle.engine.search.plan.words;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms of the index that make a {@link TermExpansion}, and how their postings are put together. */
public sealed interface IndexTerms {

    /** Any one of some words. Only the payload bits in {@code mask} count. */
    record AnyOf(Zone zone, int mask, List<String> words) implements IndexTerms {}

    /** A title word that begins with a few letters. The index has a term for each such beginning. */
    record TitlePrefix(String letters) implements IndexTerms {}

    /** A code, or with {@code isPrefix} every code that begins so. Only the payload bits in {@code mask} count. */
    record Code(String code, boolean isPrefix, int mask) implements IndexTerms {}

    /** A {@code product_id}, in any case. Its variants get this payload. */
    record Id(String id, int payload) implements IndexTerms {}

    /** Those of some terms of the title that name the product: as its head noun, or at the end of a phrase of its name. */
    record Naming(IndexTerms inTitle) implements IndexTerms {}

    /** A record field has one of some whole values. */
    record Values(String field, List<JsonNode> values) implements IndexTerms {}

    /** The same outside the title, in only the fields of {@code textBits}. Null if none of those can hold it. */
    default @Nullable IndexTerms within(int textBits) {
        return switch (this) {
            case AnyOf(Zone zone, int mask, List<String> words)
            when zone == Zone.TEXT && (mask & textBits) != 0 -> new AnyOf(zone, mask & textBits, words);
            case InOneField(List<AnyOf> parts, int fields) -> new InOneField(parts, fields & textBits);
            default -> null;
        };
    }

    /** One word of each of several parts. */
    sealed interface Several extends IndexTerms {
        List<AnyOf> parts();
    }

    /** All parts in the title: side by side if {@code isPhrase}, or else in any order. */
    record InTitle(List<AnyOf> parts, boolean isPhrase) implements Several {}

    /** All parts in the same one of some {@code fields} outside the title. Those fields have no positions. */
    record InOneField(List<AnyOf> parts, int fields) implements Several {}

    /** Each part outside the title, or as its twin in {@code titleParts} inside it. At least one stands outside. */
    record Anywhere(List<AnyOf> parts, List<AnyOf> titleParts) implements Several {}
}
