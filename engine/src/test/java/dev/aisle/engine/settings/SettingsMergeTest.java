package dev.aisle.engine.settings;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsMergeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'synonyms': [['a', 'b']]} | {'synonyms': [['a', 'b'], ['c', 'd']]} | {} | {'synonyms': [['c', 'd']]}
            {'ignored_words': ['a', 'b']} | {'ignored_words': ['b']} | {'ignored_words': ['z', 'a', 'b']} | {'ignored_words': ['z', 'b']}
            {'currency': 'EUR'} | {'currency': 'CHF'} | {'currency': 'GBP', 'language': 'de'} | {'currency': 'CHF', 'language': 'de'}
            {'misspellings': {'a': 'b'}} | {'misspellings': {'a': 'b', 'c': 'd'}} | {} | {'misspellings': {'c': 'd'}}
            {'allowed_filters': ['a', 'b']} | {'allowed_filters': ['a', 'b', 'c']} | {'allowed_filters': ['a']} | {'allowed_filters': ['a', 'c']}
            {'contexts': [{'name': 'A', 'facets': ['a', 'b']}]} | {'contexts': [{'name': 'A', 'facets': [{'field': 'a', 'size': 3}, 'c', 'b']}]} | {'contexts': [{'name': 'A', 'facets': [{'field': 'a', 'name': 'N'}]}]} | {'contexts': [{'name': 'A', 'facets': [{'field': 'a', 'name': 'N', 'size': 3}, 'c']}]}
            """)
    void makesOnlyTheDraftsEditsInTheLiveSettings(String base, String draft, String live, String expected)
            throws IOException {
        SettingsMerge.Merged merged = SettingsMerge.rebase(json(base), json(draft), json(live));

        assertThat(merged.settings()).isEqualTo(json(expected));
        assertThat(merged.setAside()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'name': 'A', 'hide': ['x']} | {'name': 'A', 'hide': ['x', 'y']} | {'name': 'A'} | {'name': 'A', 'hide': ['y']}
            {'name': 'A', 'pin': {'x': 0}} | {'name': 'B', 'pin': {'x': 0}} | {'name': 'A', 'pin': {'y': 1}} | {'name': 'B', 'pin': {'y': 1}}
            {'name': 'A'}, {'name': 'B'} | {'name': 'B'}, {'name': 'A'} | {'name': 'A'}, {'name': 'C'}, {'name': 'B'} | {'name': 'B'}, {'name': 'C'}, {'name': 'A'}
            {'name': 'A'} | {'name': 'N'}, {'name': 'A'}, {'name': 'M'} | {'name': 'A'}, {'name': 'C'} | {'name': 'N'}, {'name': 'A'}, {'name': 'C'}, {'name': 'M'}
            | {'name': 'A', 'hide': ['x']} | {'name': 'A', 'hide': ['y']} | {'name': 'A', 'hide': ['y', 'x']}
            {'hide': ['x']}, {'hide': ['y']} | {'hide': ['x']}, {'hide': ['y', 'z']} | {'hide': ['y']} | {'hide': ['y', 'z']}
            {'when': {'category': ['A']}} | {'when': {'category': ['A', 'B']}} | {'when': {'category': ['C']}} | {'when': {'category': ['A', 'B']}}
            {'when': {'query': 'a'}} | {'when': {'query': ['a', 'b']}} | {'when': {'query': 'c'}} | {'when': {'query': ['c', 'b']}}
            """)
    void mergesCampaignsOneByOne(String base, String draft, String live, String expected) throws IOException {
        assertThat(SettingsMerge.rebase(campaigns(base), campaigns(draft), campaigns(live))
                        .settings())
                .isEqualTo(campaigns(expected));
    }

    @Test
    void editOfACampaignThatIsGoneDoesNotBringItBack() throws IOException {
        SettingsMerge.Merged merged = SettingsMerge.rebase(
                campaigns("{'name': 'A', 'hide': ['x']}"),
                campaigns("{'name': 'A', 'hide': ['x'], 'end_time': '2027-05-31'}"),
                json("{}"));

        assertThat(merged.settings()).isEmpty();
        assertThat(merged.setAside()).map(Difference::path).containsExactly("campaigns.A.end_time");
    }

    @Test
    void oneNewWeightLeavesTheOtherDefaults() throws IOException {
        JsonNode merged = SettingsMerge.rebase(
                        json("{'searchable': {'title': 1}}"),
                        json("{'searchable': {'title': 1, 'fit': 4}}"),
                        json("{}"))
                .settings();

        assertThat(merged.at("/searchable/title").asInt()).isEqualTo(10);
        assertThat(merged.at("/searchable/fit").asInt()).isEqualTo(4);
    }

    @Test
    void editsThatNoLongerFitAreSetAside() throws IOException {
        String full = IntStream.range(0, 100).mapToObj(n -> "'f" + n + "'").collect(Collectors.joining(","));
        JsonNode live = json("{'live_fields': [" + full + "]}");

        SettingsMerge.Merged merged = SettingsMerge.rebase(json("{}"), json("{'live_fields': ['stock']}"), live);

        assertThat(merged.settings()).isEqualTo(live);
        assertThat(merged.setAside()).hasSize(1);
    }

    private static JsonNode campaigns(String entries) throws IOException {
        return json(entries == null ? "{}" : "{'campaigns': [" + entries + "]}");
    }

    private static JsonNode json(String text) throws IOException {
        return Json.MAPPER.readTree(text.replace('\'', '"'));
    }
}
