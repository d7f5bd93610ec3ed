package dev.aisle.engine.search.plan.phrase;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some lexemes of a query, from {@link #first} up to but without {@link #end}, and what their wording seems to ask for. */
record Phrase(int first, int end, Meaning meaning) {
    /** What a phrase asks for. */
    sealed interface Meaning {}

    /** Both ends are included, and one may be open. */
    record PriceRange(@Nullable BigDecimal from, @Nullable BigDecimal to) implements Meaning {}

    record Reduced() implements Meaning {}

    /** {@code isNamed} says that the word "size" stands beside it. */
    record InSize(TypedSize size, boolean isNamed) implements Meaning {}

    /** {@code marker} is the word for "without", and each of {@code words} is a word or a name to leave out. */
    record Excluding(String marker, List<String> words) implements Meaning {}

    record Filler() implements Meaning {}
}
