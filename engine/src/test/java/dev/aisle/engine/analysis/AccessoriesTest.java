package dev.aisle.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessoriesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | Long Sleeve Linen Shirt         | false
            en | Linen Shirt Short-Sleeve        | false
            en | Cable Knit Sweater              | false
            en | Strap Leather Sandals Black     | false
            en | Cover-Up Dress                  | false
            en | Cable Modem                     | false
            en | Strap Wrench, 12 in.            | false
            en | Laptop Sleeve                   | true
            en | Nova 12 Case Black              | true
            en | Silicone Case Nova 12           | true
            en | Charger Kit                     | true
            en | Replacement Filter              | true
            en | Watch Strap for Nova            | true
            de | Hülle Schwarz                   | true
            fr | Crème de protection solaire     | false
            fr | Kit de recharge                 | true
            fr | Kiln Coque Nova 12              | true
            """)
    void aNounThatOnlyQualifiesTheHeadMakesNoAccessory(String code, String title, boolean expected) {
        Language language = Language.of(code);
        assertThat(TitleStructure.isAccessory(TitleStructure.of(Tokenizer.ofRecord(title, language), language)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de | Handys und Zubehör                 | false
            de | Handys & Zubehör > Smartphones     | false
            fr | Téléphones et accessoires          | false
            es | Móviles y accesorios               | false
            sv | Mobiler och tillbehör              | false
            ru | Телефоны и аксессуары              | false
            en | Phones, Accessories                | false
            en | Phones/Accessories                 | false
            en | Accessories > Watches              | false
            en | Women > Fashion Accessories > Hats | false
            de | Handys und Zubehör > Zubehör       | true
            de | Handy- und Tabletzubehör           | true
            de | E-Bike Zubehör                     | true
            en | Cases & Accessories                | true
            en | Accessories > Chargers             | true
            en | Phone Accessories > Batteries      | true
            en | Spare Parts                        | true
            pl | Akcesoria                          | true
            """)
    void aCategoryCountsIfItHoldsNothingElse(String code, String path, boolean expected) {
        assertThat(AccessoryCategories.holdsAccessories(List.of(path.split(" > ", -1)), Language.of(code)))
                .isEqualTo(expected);
    }
}
