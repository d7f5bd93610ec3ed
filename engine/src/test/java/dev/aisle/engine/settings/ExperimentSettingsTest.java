package dev.aisle.engine.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentSettingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'language': 'de'                            | language => needs a new index
            'semantic': true                            | semantic => needs a new index
            'searchable': {'custom_attributes.fit': 2}  | searchable => needs a new index
            'private_fields': []                        | private_fields => governs privacy
            'public_fields': ['cost']                   | public_fields => governs privacy
            'access': 'public'                          | access => governs privacy
            'allowed_filters': null                     | allowed_filters => governs privacy
            'retention_days': 1                         | retention_days => governs privacy
            'columns': {'Cost': 'title'}                | columns => describes the feeds
            'experiments': []                           | experiments => cannot be part
            'synonyms': 3                               | synonyms => must be a list
            'synonym': []                               | synonym => is not a known field
            'campaigns': [{'when': {'scope': 'sale'}}]  | campaigns[0].when.scope =>
            """)
    void whatCannotBeTriedIsRefusedByName(String member, String fault) {
        assertThatThrownBy(() -> Settings.parse(json("{'experiments': [{'name': 'a', 'settings': {" + member + "}}]}")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("experiments[0].settings." + fault);
    }

    @Test
    void twoExperimentsShareNeitherANameNorAKey() throws IOException {
        Settings draft = Settings.ofDraft(json("""
                {'experiments': [{'name': 'a', 'settings': {'interpret': false}},
                                 {'name': 'a', 'settings': {'interpret': true}}]}"""));

        assertThat(draft.problems())
                .map(Problem::rule)
                .containsExactly(Problem.Rule.DUPLICATE_NAME, Problem.Rule.SHARED_SETTING);
    }

    @Test
    void variantsMustAlsoBeValidTogether() throws IOException {
        Settings draft = Settings.ofDraft(json("""
                {'scopes': {'sale': {'fq': 'tags:sale'}},
                 'experiments': [{'name': 'a', 'settings': {'scopes': null}},
                                 {'name': 'b', 'settings': {'campaigns': [{'when': {'scope': 'sale'}}]}}]}"""));

        assertThat(draft.problems()).map(Problem::rule).containsExactly(Problem.Rule.UNKNOWN_SCOPE);
    }

    @Test
    void aVariantKeepsAllButItsOwnKeys() throws IOException {
        Settings control = Settings.ofPublished(json("""
                {'inferred': {'currency': 'NOK'}, 'private_fields': ['brand'], 'semantic': true, 'interpret': false,
                 'ignored_words': ['cheap'],
                 'experiments': [{'name': 'a', 'settings': {'semantic': false, 'interpret': null, 'searchable': {'title': 1}}}]}"""));

        Settings variant = control.variant(1);

        assertThat(control.problems()).isEmpty();
        assertThat(variant.isSemantic()).isFalse();
        assertThat(variant.interprets()).isTrue();
        assertThat(variant.searchable().weight("brand")).isZero();
        assertThat(variant.currency()).isEqualTo("NOK");
        assertThat(variant.privateFields().covers("brand")).isTrue();
        assertThat(variant.dictionaries().ignoredWords()).containsExactly("cheap");
    }

    private static JsonNode json(String text) throws IOException {
        return Json.MAPPER.readTree(text.replace('\'', '"'));
    }
}
