package dev.aisle.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingKeyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            color | Off-White; off white; OFF_WHITE; offwhite; Off – White
            color | Black/White; black / white; Black-White
            color | Dark Grey; dark-gray; darkgrey
            color | Multicolour; multicolor; Multi-Coloured; multi colored
            color | Weiß; weiss; WEISS
            color | Crème; creme
            color | Black & White; black&white
            tags  | 500 ml; 500ml; 500-ml
            size  | XL; X-Large; Extra Large; xlarge; X L
            size  | XXL; 2XL; XX-Large; 2X Large; Extra Extra Large
            size  | S/M; Small/Medium; s / m; S-M
            size  | M; Medium
            size  | One Size; OS; O/S; onesize
            size  | 32x34; 32 x 34
            size  | 8-10; 8 - 10
            size  | EU 38; EU38; eu-38
            """)
    void spellingsOfOneValueShareAKey(String field, String values) {
        assertThat(keys(field, values).distinct()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size  | 1.5; 15; 1,5; 1, 5; 1 5; 1/5; 1-5; -15; -1.5; +1.5
            size  | 1/2; 12; 1 1/2; 11/2
            size  | S/M; SM; S; M; XS; XXS; L; XL; 2X; 2XL; 3XL; 3L; XLT
            size  | SPH -1.5; SPH 1.5; SPH +1.5
            size  | 5"; 5 ft; 5
            tags  | A+; A; A-; A++
            tags  | C; C++; C#
            tags  | L; Large
            tags  | мой; мои
            tags  | バス; パス; ハス
            color | Black/White; White/Black
            brand | Grey; Gray
            """)
    void distinctValuesKeepTheirOwnKeys(String field, String values) {
        assertThat(keys(field, values)).doesNotHaveDuplicates();
    }

    private static Stream<String> keys(String field, String values) {
        return Stream.of(values.split("; ", -1)).map(new SpellingKey(field)::of);
    }
}
