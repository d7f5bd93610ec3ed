package dev.aisle.engine.admin.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Difference;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentencesTest {
    private static final Map<String, String> TITLES = Map.of("j", "Rain Jacket", "p.1", "Parka");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            | 'hide': ['j'] | Hid Rain Jacket in the campaign “v1.2”
            'hide': ['j'] | 'hide': ['p.1', 'x'] | Hid Parka and the product “x”, and stopped hiding Rain Jacket in the campaign “v1.2”
            | 'pin': {'j': 0, 'p.1': 2} | Pinned Rain Jacket at position 1 and Parka at position 3 in the campaign “v1.2”
            'pin': {'p.1': 0} | 'pin': {'p.1': 1} | Moved Parka from position 1 to 2 in the campaign “v1.2”
            'pin': {'j': 0, 'p.1': 1} | 'pin': {'j': 0} | Unpinned Parka in the campaign “v1.2”
            | 'boost_positions': [0, 4] | Set the boosted positions of the campaign “v1.2” to 1 and 5
            | 'end_time': '2027-05-31T18:00:00Z' | Set the end of the campaign “v1.2” to 2027-05-31 at 18:00 UTC
            | 'when': {'contains': ['rain', 'wet']} | Changed the campaign “v1.2” so that it is for searches that contain “rain” or “wet”
            'when': {'category': ['A']} | 'when': {'category': ['A', 'B']} | Changed the category of the campaign “v1.2” from “A” to “A > B”
            'fq': 'brand:Tarn' | | Removed the filter of the campaign “v1.2”, which was “brand:Tarn”
            | 'banner': {'title': 'Sale', 'url': '/sale'} | Set the banner of the campaign “v1.2” to “Sale”
            'banner': {'url': '/a'} | 'banner': {'url': '/b'} | Changed the banner link of the campaign “v1.2” from “/a” to “/b”
            | 'user_data': {'slot': 2, 'tags': ['a', 'b']} | Set the data for your site of the campaign “v1.2” to “{"slot":2,"tags":["a","b"]}”
            | 'sort': 'price_asc' | Set the order of the campaign “v1.2” to “Lowest price”
            'sort': 'rating' | 'sort': 'sale' | Changed the order of the campaign “v1.2” from “Best rated” to “On sale first”
            | 'banner': {'url': '/sale', 'image': '/sale.png'} | Set the banner of the campaign “v1.2” to “/sale.png”
            | 'tagged_only': true | Limited the campaign “v1.2” to pages with one of its tags
            | 'later_key': 3 | Set the setting “later key” of the campaign “v1.2” to 3
            """)
    void wordsAnEditOfACampaign(String from, String to, String expected) throws IOException {
        assertThat(sentences(campaign(from), campaign(to))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {} | {'campaigns': [{'name': 'Spring', 'pin': {'j': 0}, 'when': {'query': 'coat'}, 'hide': ['p.1']}]} | Added the campaign “Spring”, which is for the search “coat”, pins Rain Jacket at position 1, and hides Parka
            {'campaigns': [{'hide': ['j']}, {'hide': ['p.1']}]} | {'campaigns': [{'hide': ['p.1']}]} | Removed the campaign number 1, which hides Rain Jacket
            {'campaigns': [{'name': 'A', 'hide': ['j']}]} | {'campaigns': [{'name': 'B', 'hide': ['j']}]} | Renamed the campaign “A” to “B”
            {'campaigns': [{'name': 'A', 'hide': ['j'], 'tags': ['t']}]} | {'campaigns': [{'name': 'B', 'hide': ['j'], 'tags': ['t'], 'end_time': '2027-05-31'}]} | Renamed the campaign “A” to “B” / Set the end of the campaign “B” to 2027-05-31
            {'campaigns': [{'name': 'A'}, {'name': 'B'}, {'name': 'C'}]} | {'campaigns': [{'name': 'C'}, {'name': 'A'}, {'name': 'B'}]} | Reordered the campaigns: “C” now comes before “A”
            {'campaigns': [{'name': 'A'}, {'name': 'B'}, {'name': 'C'}]} | {'campaigns': [{'name': 'B'}, {'name': 'C'}, {'name': 'A'}]} | Reordered the campaigns: “A” now comes after “C”
            {'contexts': [{'name': 'Shoes', 'facets': ['brand', 'size']}]} | {'contexts': [{'name': 'Shoes', 'facets': [{'field': 'size', 'name': 'Fit'}, 'color'], 'auto_facets': true}]} | Added the facet “color”, removed the facet “brand”, and set the name of the facet “size” to “Fit” in the context “Shoes” / Added the automatic facets to the context “Shoes”
            {} | {'synonyms': [['sofa', 'settee']], 'misspellings': {'addidas': 'adidas'}} | Added the synonyms “sofa” and “settee” / Set the correction of “addidas” to “adidas”
            {'private_fields': []} | {'private_fields': ['shelf'], 'access': 'public', 'semantic': true} | Made “shelf” private / Let anyone search without a key / Turned on search by meaning
            {'searchable': {'title': 10.0}} | {'searchable': {'title': 5}} | Changed the search weight of “title” from 10 to 5
            {} | {'later_setting': {'a': 1}} | Set the setting “later setting, a” to 1
            """)
    void wordsOtherDifferences(String from, String to, String expected) throws IOException {
        assertThat(sentences(from, to)).isEqualTo(expected);
    }

    private static String campaign(String members) {
        return "{'campaigns': [{'name': 'v1.2'" + (members == null ? "" : ", " + members) + "}]}";
    }

    private static String sentences(String from, String to) throws IOException {
        var sentences = new Sentences(id -> TITLES.getOrDefault(id, ProductNames.IDS.of(id)));
        var found = new ArrayList<String>();
        for (Difference difference : Difference.between(json(from), json(to))) {
            found.add(sentences.of(difference));
        }
        return String.join(" / ", found);
    }

    private static JsonNode json(String text) throws IOException {
        return Json.MAPPER.readTree(text.replace('\'', '"'));
    }
}
