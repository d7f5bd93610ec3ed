package dev.aisle.builder.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.engine.record.Availability;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueParsingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1.299,50 €      | 1299.50
            $1,299.50       | 1299.50
            CHF 1'299.–     | 1299
            19,-            | 19
            1 299,5 kr      | 1299.5
            ₹1,23,456.00    | 123456.00
            Rs. 499         | 499
            R$ 12,90        | 12.90
            USD12           | 12
            15.00 usd       | 15.00
            0,125           | 0.125
            1.234.567       | 1234567
            $1,299          | 1299
            1.299 KWD       | 1.299
            -€5             | -5
            .5              | 0.5
            '12.00          | 12.00
            1.2995E+03      | 1299.5
            4.299E+001      | 42.99
            """)
    void readsNumbers(String text, BigDecimal expected) {
        assertThat(Decimals.POINT.parse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "ask us", "10-20", "12 kg", "1,2,3", "from 5", "12 34", "50%", "4.00638E+12", "1.299 €"})
    void refusesWhatIsNotOneNumber(String text) {
        assertThatThrownBy(() -> Decimals.POINT.parse(text)).isInstanceOf(BadValueException.class);
    }

    @Property(seed = "7", tries = 300)
    void readsWhatEachLocaleWritesAsMoney(
            @ForAll @IntRange(max = 999_999_999) int cents, @ForAll @IntRange(max = 9) int place) {
        Locale locale = Locale.forLanguageTag(
                List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pl-PL", "pt-BR", "en-IN", "nl-NL", "cs-CZ")
                        .get(place));
        BigDecimal price = BigDecimal.valueOf(cents, 2);

        assertThat(Decimals.POINT.parse(NumberFormat.getCurrencyInstance(locale).format(price)))
                .isEqualTo(price);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-01-31                      | 2026-01-31
            2026-01-31 09:05:00 -0500       | 2026-01-31T09:05:00-05:00
            2026/1/2                        | 2026-01-02
            20260102                        | 2026-01-02
            01.02.2026                      | 2026-02-01
            31/01/26                        | 2026-01-31
            1/31/2026 3:04 PM               | 2026-01-31T15:04:00
            Jan 2nd, 2026                   | 2026-01-02
            02-Jan-26                       | 2026-01-02
            3. März 2026                    | 2026-03-03
            5 de enero de 2026              | 2026-01-05
            Sat, 31 Jan 2026 10:00:00 GMT   | 2026-01-31T10:00:00Z
            1767225600                      | 2026-01-01T00:00:00Z
            46023                           | 2026-01-01
            """)
    void readsDates(String text, String iso) {
        assertThat(Dates.WITHOUT_CONTEXT.parse(text)).isEqualTo(iso);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01/02/2026", "31.02.2026", "soon", "2026-01-31 25:00"})
    void refusesWhatIsNotOneDate(String text) {
        assertThatThrownBy(() -> Dates.WITHOUT_CONTEXT.parse(text)).isInstanceOf(BadValueException.class);
    }

    @Test
    void codesLoseTheirGuardsAndKeepTheirZeros() {
        assertThat(Stream.of("'0012", "=\"0012\"", "1E10", "4.006381333931E+12").map(Identifiers::clean))
                .containsExactly("0012", "0012", "1E10", "4006381333931");
        assertThat(Identifiers.barcode("4006381333931.0")).isEqualTo("4006381333931");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4.00638E+12", "4,00638E+12", "4E+12", "4006380000000"})
    void refusesARoundedBarcode(String text) {
        assertThatThrownBy(() -> Identifiers.barcode(text)).hasMessageContaining("spreadsheet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p>Soft</p><p>and&nbsp;warm</p><script>x()</script> | Soft and warm
            &lt;b&gt;Bold&lt;/b&gt;                             | Bold
            Salt &amp; pepper                                   | Salt & pepper
            3 < 5, R&D, size <XL>                               | 3 < 5, R&D, size <XL>
            """)
    void takesOutMarkupAlone(String html, String text) {
        assertThat(Html.text(html)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12                            | IN_STOCK
            1.200                         | IN_STOCK
            10+                           | IN_STOCK
            0,00                          | OUT_OF_STOCK
            -3                            | OUT_OF_STOCK
            Nein                          | OUT_OF_STOCK
            Épuisé                        | OUT_OF_STOCK
            https://schema.org/PreOrder   | PRE_ORDER
            500 g                         |
            """)
    void readsStock(String text, Availability expected) {
        assertThat(Stock.parse(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cost per item    | cost
            wholesalePrice   | cost.wholesale_price
            EK-Preis         | cost.ek_preis
            Prix d’achat HT  | cost.prix_d_achat_ht
            Margin %         | cost.margin
            Shipping cost    | shipping_cost
            Costume          | costume
            Länge (cm)       | länge_cm
            """)
    void namesAttributesAndPutsCostsUnderCost(String column, String name) {
        assertThat(AttributeNames.of(column)).isEqualTo("custom_attributes." + name);
    }
}
