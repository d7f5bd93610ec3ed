package dev.aisle.engine.admin.audit;

import static dev.aisle.engine.TestingShop.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.TestingShop;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleWarningsTest {
    private static final TestingShop SHOP = TestingShop.of(
            "{}",
            "j1|Blue Jacket|'sale_price': 40, 'brand': 'Aro', 'color': 'Blue', 'description': 'Warm.', 'categories': [['Clothing', 'Jackets']]",
            "j2|Rain Jacket|'sale_price': 70, 'brand': 'Bru', 'color': 'Red', 'categories': [['Clothing', 'Jackets']]",
            "t1|Dome Tent|'sale_price': 90, 'brand': 'Cy', 'categories': [['Camp']]");

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @Test
    void campaignsForACategoryAndForAWordAreNoRivals() throws IOException {
        assertThat(warnings("""
                'campaigns': [{'when': {'contains': 'jacket'}, 'pin': {'j1': 0}, 'sort': 'name_asc'},
                              {'when': {'category': ['Camp']}, 'pin': {'t1': 0}, 'sort': 'price_asc'},
                              {'when': {'query': 'tent'}, 'pin': {'t1': 0}}]""")).isEmpty();
    }

    @Test
    void rulesThatWorkHaveNoWarning() throws IOException {
        assertThat(warnings("""
                'columns': {'Paid': 'sale_price', 'Line': 'custom_attributes.line', 'Buyer': 'ignored'},
                'synonyms': [['wigwam', 'tent']], 'hypernyms': {'kit': ['tent']}, 'misspellings': {'arrow': 'aro'},
                'contexts': [{'name': 'rest', 'fallback': true, 'facets': [{'field': 'sale_price', 'ranges': [{'to': 50}, {'from': '50'}]}]},
                             {'name': 'a', 'when': {'category': ['Clothing']}, 'facets': ['color']},
                             {'name': 'b', 'when': {'category': ['Clothing', 'Jackets']}, 'facets': [{'field': 'categories', 'type': 'tree'}]}],
                'campaigns': [{'when': {'query': 'jacket'}, 'pin': {'t1': 0}, 'boost_fq': 'brand:Bru', 'sort': 'price_asc', 'end_time': '2030-01-01'},
                              {'when': {'query': 'jacket'}, 'pin': {'j1': 0}, 'sort': 'name_asc', 'start_time': '2030-01-02'},
                              {'when': {'contains': 'tent'}, 'pin': {'j2': 0}, 'hide': ['t1']},
                              {'tags': ['a'], 'tagged_only': true, 'fq': 'brand:Aro', 'pin': {'j1': 0}}]""")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'price'                                                     |            | context "c"; did you mean "sale_price"?
            'colour'                                                    |            | did you mean "color"?
            'description'                                               |            | is a long text
            'title'                                                     |            | differs from product to product
            {'field': 'brand', 'ranges': [{'to': 5}]}                   |            | holds no numbers
            {'field': 'brand', 'type': 'tree'}                          |            | has no levels
            {'field': 'brand', 'include': 'Z.*'}                        |            | has no value to show
            'categories.lvl2'                                           |            | has no value to show
            {'field': 'sale_price', 'ranges': [{'from': '€0', 'to': '€50'}]} | .ranges[0] | "€0" is not a number
            {'field': 'sale_price', 'ranges': [{'from': 100, 'to': 50}]} | .ranges[0] | runs backwards
            {'field': 'sale_price', 'ranges': [{'from': 40, 'to': 40}]} | .ranges[0] | leaves out its upper end
            {'field': 'sale_price', 'ranges': [{'from': 500}]}          | .ranges[0] | from 500 holds no product
            {'field': 'sale_price', 'ranges': [{}]}                     | .ranges[0] | neither end
            """)
    void facetThatShowsNothing(String facet, String part, String text) throws IOException {
        assertWarned(
                "'contexts': [{'name': 'c', 'fallback': true, 'facets': [" + facet + "]}]",
                "contexts[0].facets[0]" + Objects.toString(part, ""),
                text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'when': {'category': ['jacket']}                    | .when.category | did you mean "Clothing > Jackets"?
            'when': {'category': ['Clothing', 'Jakets']}        | .when.category | did you mean "Clothing > Jackets"?
            'when': {'category': ['Clothing > Jackets']}        | .when.category | a name of its own
            'when': {'category': ['clothing']}                  | .when          | since context "first" is for the same pages
            'facets': ['brand']                                 | .when          | has no condition
            'when': {'category': ['Camp']}, 'facets': ['color'] | .facets[0]     | for the products of context "c"
            """)
    void contextThatNoPageGets(String context, String part, String text) throws IOException {
        assertWarned(
                "'contexts': [{'fallback': true}, {'name': 'first', 'when': {'category': ['Clothing']}}, {'name': 'c', "
                        + context + "}]",
                "contexts[2]" + part,
                text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'when': {'query': 'tent'}                                   |                  | campaign "c" does nothing
            'banner': {'url': '/a'}                                     | .banner          | is not shown
            'boost_positions': [1]                                      | .boost_positions | boosts nothing
            'boost_fq': 'brand:Zed'                                     | .boost_fq        | no product meets
            'bury_fq': 'colour:Red'                                     | .bury_fq         | did you mean "color"?
            'fq': 'sale_price:[cheap TO 5]'                             | .fq              | "cheap" is not a number
            'when': {'query': 'tent'}, 'fq': 'brand:Aro'                | .fq              | leaves its searches empty
            'when': {'query': 'tent'}, 'sort': 'rating'                 | .sort            | cannot order by it
            'tags': ['a'], 'user_data': 1                               | .tags            | applies to every search
            'tagged_only': true, 'user_data': 1                         | .tags            | never applies
            'tagged_only': true, 'tags': ['a'], 'when': {'query': 'x'}, 'user_data': 1 | .when | does not count
            'when': {'contains': '?'}, 'user_data': 1                   | .when.contains   | has no word
            'when': {'query': 'tent', 'contains': 'dome'}, 'user_data': 1 | .when          | never applies
            'when': {'query': 'tent'}, 'pin': {'t1': 1}, 'hide': ['t1'] | .pin             | the same campaign hides it
            'when': {'category': ['Camp']}, 'pin': {'j1': 4}            | .pin             | outside the campaign's category
            'when': {'query': 'tent'}, 'pin': {'j1': 1, 'j2': 1}        |                  | taken by another pin of the same campaign
            'when': {'query': 'blue jackets'}, 'pin': {'t1': 0}         |                  | "Dome Tent", which campaign "c" pins at 1, moves down
            'when': {'query': 'jacket', 'category': ['Camp']}, 'pin': {'t1': 0} |          | moves down
            'when': {'query': 'jackets'}, 'pin': {'j1': 3}              |                  | already pinned by campaign "first"
            'pin': {'j2': 3}                                            |                  | stays hidden by campaign "first"
            'sort': 'name_asc'                                          |                  | gives way to that of campaign "first"
            'when': {'query': 'jacket'}, 'redirect': '/b'               |                  | gives way to that of campaign "first"
            """)
    void campaignThatDoesLessThanItSays(String campaign, String part, String text) throws IOException {
        String first =
                "{'name': 'first', 'when': {'contains': 'jacket'}, 'pin': {'j1': 0}, 'hide': ['j2'], 'sort': 'price_asc', 'redirect': '/a'}";

        assertWarned(
                "'campaigns': [" + first + ", {'name': 'c', " + campaign + "}]",
                "campaigns[1]" + Objects.toString(part, ""),
                text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'columns': {'Paid': 'price'}           | columns.Paid     | did you mean "sale_price"?
            'columns': {'Tone': 'Colour'}          | columns.Tone     | did you mean "color"?
            'columns': {'When': 'season'}          | columns.When     | "custom_attributes.season"
            'synonyms': [['jacket', 'Jackets']]    | synonyms[0]      | its own forms
            'synonyms': [['kayak', 'canoe']]       | synonyms[0]      | no product has "kayak" or "canoe"
            'synonyms': [['dome', 'tent']]         | synonyms[0]      | the same products without it
            'hypernyms': {'boat': ['kayak']}       | hypernyms.boat   | no product has "kayak"
            'scopes': {'s': {'fq': 'brand:Zed'}}   | scopes.s.fq      | finds nothing
            'experiments': [{'name': 'e', 'settings': {'campaigns': [{'hide': ['zz']}]}}] | experiments[0].settings.campaigns[0].hide | "zz"
            """)
    void otherSettingThatChangesNothing(String settings, String path, String text) throws IOException {
        assertWarned(settings, path, text);
    }

    private static void assertWarned(String settings, String path, String text) throws IOException {
        assertThat(warnings(settings))
                .singleElement()
                .asString()
                .startsWith(path + " => ")
                .contains(text);
    }

    private static List<String> warnings(String settings) throws IOException {
        return SettingsAudit.warnings(SHOP.catalog(), Settings.parse(json("{" + settings + "}"))).stream()
                .map(warning -> warning.fault().detail())
                .toList();
    }
}
