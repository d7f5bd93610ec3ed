package dev.aisle.engine.request.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.aisle.engine.input.InvalidInputException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterParserTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "->", quoteCharacter = '`', textBlock = """
            brand:(Fjell            -> 7  -> never closed
            brand:Fjell)            -> 12 -> never opened
            brand:"Fjell            -> 7  -> never closed
            brand:                  -> 7  -> expected a value
            brand:a AND             -> 12 -> expected a clause
            brand:a OR OR brand:b   -> 12 -> expected a clause
            brand:()                -> 8  -> expected a value
            brand:Nila Home         -> 12 -> has no field
            a:1 and b:2             -> 5  -> in capitals
            a:[1 2]                 -> 6  -> expected TO
            a:[1 TO 2               -> 10 -> expected ] or }
            [1 TO 2]                -> 1  -> needs a field
            a:b\\                   -> 4  -> backslash
            a:b~1                   -> 4  -> not supported
            a:/b.*/                 -> 3  -> not supported
            a:-b                    -> 3  -> minus
            full_text:*ing          -> 11 -> can only end a word
            😀:1 x                  -> 5  -> has no field
            """)
    void pointsAtTheFault(String text, int character, String problem) {
        assertThatThrownBy(() -> Expression.parse(text, "boost_fq"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("boost_fq => at character " + character + " (")
                .hasMessageContaining(problem);
    }

    @Test
    void boundsLevelsClausesAndValues() {
        assertThat(parse("(".repeat(32) + "a:1" + ")".repeat(32))).isEqualTo(parse("a:1"));
        assertThatThrownBy(() -> parse("(".repeat(1_000_000))).hasMessageContainingAll("character 33 ", "32 levels");
        assertThat(parse("a:[1 TO 2] ".repeat(1024)).leaves()).hasSize(1024);
        assertThatThrownBy(() -> parse("a:(" + "1 ".repeat(1025) + ")")).hasMessageContaining("1024 clauses");
        assertThatThrownBy(() -> parse("a:" + "x".repeat(1025))).hasMessageContaining("1024 characters");
        assertThat(parse("NOT ".repeat(1_000_000) + "a:1")).isEqualTo(parse("a:1"));
    }

    @Property(seed = "1", tries = 2000)
    void anyTextParsesOrIsRefusedWithItsPlace(@ForAll("texts") String text) {
        assertThat(catchThrowable(() -> parse(text)))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown)
                                .isInstanceOf(InvalidInputException.class)
                                .hasMessageStartingWith("fq => at character "));
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of("a: title: b 1 ( ) [ ] { } \" \\ * ? - + ! ^ ~ / && || AND OR NOT TO : 😀".split(" ", -1))
                .flatMap(piece -> Arbitraries.of(piece, piece + ' '))
                .list()
                .ofMaxSize(8)
                .map(pieces -> String.join("", pieces));
    }

    private static Filter parse(String text) {
        return Expression.parse(text, "fq").filter();
    }
}
