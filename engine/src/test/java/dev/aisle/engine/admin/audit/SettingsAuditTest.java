package dev.aisle.engine.admin.audit;

import static dev.aisle.engine.TestingShop.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.TestingShop;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsAuditTest {
    private static TestingShop shop;

    @BeforeAll
    static void open() throws IOException {
        shop = TestingShop.of(
                "{}",
                """
                LMP-1|Desk Lamp|'product_group_id': 'lamp', 'sku': 'LMP-1', 'brand': 'Nila', 'color': 'Red', 'sale_price': 30,
                'variant_title': 'Red', 'categories': [['Home', 'Lighting']], 'dimmable': true, 'location': {'lat': 1, 'lon': 2},
                'custom_attributes': {'shelf': 'Rack Q7', 'supplier': 'Brightco', 'width': 3}""",
                "LMP-2|Desk Lamp|'product_group_id': 'lamp', 'sku': 'LMP-2', 'brand': 'Nila'",
                "tent|Tent|'brand': 'Fjell', 'custom_attributes': {'width': 'wide'}",
                "gone|Gone|'former': 'yes'");
        shop.update(List.of(), List.of("gone"));
    }

    @AfterAll
    static void close() throws IOException {
        shop.close();
    }

    @Test
    void settingsThatReachTheirAimHaveNoWarning() throws IOException {
        assertThat(warnings("""
                {'private_fields': ['Shelf', 'Price', 'color'], 'public_fields': ['Supplier'], 'allowed_filters': ['brand', 'custom_attributes.*'],
                 'live_fields': ['availability', 'custom_attributes.shelf', 'custom_attributes'],
                 'searchable': {'title': 1, 'custom_attributes.width': 1}, 'scopes': {'s': {'fq': 'attributes.width:3 OR categories.lvl0:Home'}},
                 'contexts': [{'name': 'all', 'fallback': true, 'facets': ['brand', 'attributes.width', '*']}],
                 'campaigns': [{'when': {'category': ['home', 'Lighting']}, 'pin': {'lamp': 0}, 'hide': ['tent']}]}""")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'private_fields': ['shlef']}              | unknown_field private_fields[0] | did you mean "shelf"
            {'private_fields': ['Brand, SKU']}         | unknown_field private_fields[0] | an entry of its own
            {'private_fields': ['former']}             | unknown_field private_fields[0] | hides nothing
            {'private_fields': ['gtin']}               | unknown_field private_fields[0] | hides nothing
            {'private_fields': ['Product ID']}         | no_effect private_fields[0]     | every hit carries
            {'private_fields': ['SKU']}                | copied_value private_fields     | can read it in "product_id"
            {'public_fields': ['Brand']}               | no_effect public_fields[0]      | public anyway
            {'public_fields': ['supplier'], 'private_fields': ['supplier']} | no_effect public_fields[0] | stays private
            {'private_fields': ['color'], 'public_fields': ['variant_title']} | copied_value private_fields | in "variant_title"
            {'live_fields': ['Price']}                 | unknown_field live_fields[0]    | did you mean "sale_price"
            {'live_fields': ['product_group_id']}      | no_effect live_fields[0]        | follows the feed
            {'live_fields': ['custom_attributes.*']}   | no_effect live_fields[0]        | name each field
            {'allowed_filters': ['Price']}             | unknown_field allowed_filters[0] | did you mean "sale_price"
            {'searchable': {'title': 1, 'shelf': 1}}   | unknown_field searchable        | "custom_attributes.shelf"
            {'scopes': {'s': {'fq': 'bradn:Nila'}}}    | unknown_field scopes.s.fq       | did you mean "brand"
            {'contexts': [{'name': 'c', 'fallback': true, 'facets': ['colour']}]} | unknown_field contexts[0].facets[0] | "color"
            {'contexts': [{'name': 'c', 'fallback': true, 'facets': ['attributes.supplier']}]} | no_effect contexts[0].facets[0] | is private
            {'campaigns': [{'when': {'category': ['Lighting']}, 'hide': ['tent']}]} | unknown_category campaigns[0].when.category | "Home > Lighting"
            {'campaigns': [{'pin': {'gone': 0}}]}      | unknown_product campaigns[0].pin | "gone"
            """)
    void aSettingThatMissesItsAimIsNamedWithItsRemedy(String settings, String ruleAndPath, String text)
            throws IOException {
        assertThat(warnings(settings))
                .singleElement()
                .asString()
                .startsWith(ruleAndPath + " => ")
                .contains(text);
    }

    @Test
    void anInternalNameInAListOfPairsIsWarnedOfUntilItsValuesArePrivate() throws IOException {
        try (var pairs = TestingShop.of(
                "{}",
                "a|Lamp|'specs': [{'name': 'Fit', 'value': 'slim'}, {'name': 'Cost', 'value': 12}]",
                "b|Tent|'facts': [{'key': 'Shipping cost', 'value': 3}]")) {
            assertThat(warnings(pairs, "{}"))
                    .singleElement()
                    .asString()
                    .startsWith("internal_pair private_fields => ")
                    .contains("\"Cost\" in \"specs.value\"");
            assertThat(warnings(pairs, "{'private_fields': ['specs']}")).isEmpty();
        }
    }

    @Test
    void eachFieldOfALiveRecordIsSummedUp() throws IOException {
        assertThat(FieldSummary.allOf(shop.catalog()))
                .extracting(field ->
                        "%s %s %d %s".formatted(field.name(), field.type(), field.products(), field.examples()))
                .contains(
                        "availability TEXT 2 [\"IN_STOCK\"]",
                        "brand TEXT 2 [\"Nila\", \"Fjell\"]",
                        "categories TEXT 1 [\"Home > Lighting\"]",
                        "custom_attributes.width MIXED 2 [3, \"wide\"]",
                        "dimmable BOOLEAN 1 [true]",
                        "location LOCATION 1 [{\"lat\":1,\"lon\":2}]",
                        "sale_price NUMBER 1 [30]")
                .noneMatch(line -> line.matches("(former|gtin|location\\.).*"));
    }

    private static List<String> warnings(String settings) throws IOException {
        return warnings(shop, settings);
    }

    private static List<String> warnings(TestingShop audited, String settings) throws IOException {
        return SettingsAudit.warnings(audited.catalog(), Settings.parse(json(settings))).stream()
                .map(warning -> warning.kind().key() + " " + warning.fault().detail())
                .toList();
    }
}
