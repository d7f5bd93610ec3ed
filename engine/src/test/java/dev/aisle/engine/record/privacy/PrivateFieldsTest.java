package dev.aisle.engine.record.privacy;

import static dev.aisle.engine.TestingShop.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.settings.RollbackGuard;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrivateFieldsTest {
    @Test
    void aListAddsToTheDefaults() {
        PrivateFields hidden = of("{'private_fields': ['shelf']}");

        assertThat(List.of("custom_attributes.shelf", "custom_attributes.cost", "cost_price", "supplier.name"))
                .allMatch(hidden::covers);
        assertThat(hidden.covers("custom_attributes.shelf_life")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Brand,                   brand
            BRAND,                   custom_attributes.brand
            SKU,                     sku
            Price,                   sale_price
            Price,                   original_price
            Colour,                  color
            Shelf Life,              custom_attributes.shelf_life
            attributes.fit,          custom_attributes.fit
            Custom_Attributes.Fit,   custom_attributes.fit
            Größe (EU),              custom_attributes.größe_eu
            depot,                   depot.address.city
            Shelf*,                  custom_attributes.shelf_life
            custom_attributes.*,     custom_attributes.fit
            Regal,                   custom_attributes.shelf
            variant sku,             sku
            """)
    void aFieldIsReachedByAnyOfItsNames(String name, String field) {
        Settings settings = Settings.parse(
                json("{'private_fields': ['" + name + "'], 'columns': {'Regal': 'custom_attributes.shelf'}}"));
        PrivateFields hidden = settings.withFeedColumns(Map.of("Variant SKU", "product_id and sku"))
                .privateFields();

        assertThat(hidden.covers(field)).isTrue();
        assertThat(List.of("title", "product_id")).noneMatch(hidden::covers);
    }

    @Test
    void aPublicNameOpensOnlyWhatItMeans() {
        PrivateFields hidden = of("{'public_fields': ['Cost', 'Batch', 'supplier', 'fit'], 'private_fields': ['fit']}");

        assertThat(List.of("custom_attributes.cost", "custom_attributes.internal.batch", "supplier.name"))
                .noneMatch(hidden::covers);
        assertThat(List.of("custom_attributes.cost.margin", "custom_attributes.internal.lot", "supplier.price", "fit"))
                .allMatch(hidden::covers);
    }

    @Test
    void aPublicMemberOfAPrivateObjectIsShownAlone() throws IOException {
        try (var shop = TestingShop.of(
                "{'public_fields': ['supplier.country']}",
                "a|Anvil|'supplier': {'country': 'NO', 'name': 'Brightco'}, 'costs': {'net': 3}")) {
            JsonNode hit = shop.search("{'fl': ['*']}", Caller.SHOPPER).at("/products/0");

            assertThat(hit.path("supplier")).isEqualTo(json("{'country': 'NO'}"));
            assertThat(hit.has("costs")).isFalse();
        }
    }

    @Test
    void aVariantsTitleIsPrivateWithTheColourThatItRepeats() {
        assertThat(of("{'private_fields': ['color']}").covers("variant_title")).isTrue();
        assertThat(of("{'private_fields': ['color'], 'public_fields': ['Variant title']}")
                        .covers("variant_title"))
                .isFalse();
        assertThat(of("{}").covers("variant_title")).isFalse();
    }

    @Test
    void onlyAFieldWithWordsNeedsIndexingAgain() throws IOException {
        try (var shop = TestingShop.of("{}", "a|Anvil|'weight': 3, 'finish': 'matt'")) {
            assertThat(List.of("{'private_fields': ['weight', 'absent']}", "{'public_fields': ['cost']}"))
                    .allMatch(settings -> shop.catalog().isBuiltFor(Settings.parse(json(settings))));
            assertThat(shop.catalog().isBuiltFor(Settings.parse(json("{'private_fields': ['Finish']}"))))
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'synonyms': []}                          | {}                                         | {'synonyms': []}
            {'private_fields': ['a']}                 | {'private_fields': ['b']}                  | {'private_fields': ['a', 'b']}
            {'public_fields': ['Supplier', 'cost']}   | {'public_fields': ['custom_attributes.supplier']} | {'public_fields': ['Supplier']}
            {}                                        | {'public_fields': ['cost']}                | {}
            {'public_fields': ['*']}                  | {'public_fields': ['cost']}                | {'public_fields': ['cost']}
            {'access': 'public'}                      | {}                                         | {'access': 'key'}
            {}                                        | {'allowed_filters': ['size']}              | {'allowed_filters': ['size']}
            {'allowed_filters': ['size', 'x.*']}      | {'allowed_filters': ['brand', 'x.a']}      | {'allowed_filters': ['x.a']}
            {} | {'private_fields': ['Regal'], 'columns': {'Regal': 'custom_attributes.shelf'}} | {'private_fields': ['Regal', 'custom_attributes.shelf']}
            {} | {'columns': {'X1': 'custom_attributes.cost', 'X2': 'ignored', 'X3': 'brand'}} | {'private_fields': ['custom_attributes.x1', 'custom_attributes.x2']}
            {'columns': {'X1': 'custom_attributes.a'}} | {'columns': {'X1': 'ignored'}} | {'columns': {'X1': 'custom_attributes.a'}, 'private_fields': ['custom_attributes.a']}
            """)
    void earlierSettingsComeBackShowingNoMoreThanTodays(String earlier, String today, String expected) {
        assertThat(RollbackGuard.limit(Settings.parse(json(earlier)), Settings.parse(json(today)))
                        .json())
                .isEqualTo(json(expected));
    }

    private static PrivateFields of(String settings) {
        return Settings.parse(json(settings)).privateFields();
    }
}
