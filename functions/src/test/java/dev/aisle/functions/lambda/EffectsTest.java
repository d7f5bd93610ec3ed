package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.store.publication.Contents;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the write function says that shoppers get, beside what the search function gives them. */
class EffectsTest extends ManagedShopTest {
    private static final String HIDES_MUG = "{'name': 'Mug', 'when': {'query': 'mug'}, 'hide': ['m1']}";
    private static final String BEAKER = "{'synonyms': [['mug', 'beaker'], ['anvil', 'amboss'], ['linen', 'shirt']]}";

    @Test
    void aCampaignRunsOnlyOnceItsBuildHasEnded() throws IOException {
        serve("{}");
        draft(campaigns(HIDES_MUG));
        assertThat(states()).containsExactly("not_published");

        manage("POST", INDEX + "/publications", "");
        assertThat(states()).containsExactly("waiting");
        assertThat(shop.get("/v1/search?q=mug").ids()).containsExactly("m1");

        serve(campaigns(HIDES_MUG));
        assertThat(states()).containsExactly("running");
        assertThat(shop.get("/v1/search?q=mug").ids()).isEmpty();
    }

    @Test
    void anEditedCampaignSaysWhatItsPublishedVersionDoes() throws IOException {
        serve(campaigns(HIDES_MUG, "{'name': 'Gone', 'hide': ['s1'], 'redirect': null}", "{'hide': ['s2']}"));
        draft(campaigns("{'hide': ['s2']}", "{'name': 'Mug', 'hide': ['m1']}", "{'name': 'Bad', 'bury_fq': 'a:('}"));

        assertThat(report()).isEqualTo(json("""
                {'data': [{'name': '', 'state': 'running'},
                          {'name': 'Mug', 'state': 'other_version', 'live_state': 'running'},
                          {'name': 'Bad', 'state': 'broken'}],
                 'live_only': [{'campaign': {'name': 'Gone', 'hide': ['s1']}, 'state': 'running', 'leaving': false}]}"""));

        draft("{}");
        manage("POST", INDEX + "/publications", "");
        assertThat(report().findValuesAsText("leaving")).containsExactly("true", "true", "true");
    }

    @Test
    void schedulesGoByTheServersClock() throws IOException {
        Instant now = shop.clock.instant();
        serve(campaigns("{'hide': ['m1'], 'start_time': '%s', 'end_time': '%s'}"
                .formatted(now.plus(Duration.ofHours(1)), now.plus(Duration.ofHours(3)))));

        for (String state : List.of("scheduled", "running", "ended")) {
            assertThat(states()).containsExactly(state);
            shop.clock.advance(Duration.ofHours(2));
        }
    }

    @Test
    void aPublishedCampaignThatCannotWorkIsNotCalledRunning() throws IOException {
        serve(campaigns(
                "{'name': 'Nowhere', 'when': {'category': ['Jackets']}, 'hide': ['m1']}",
                "{'name': 'Idle'}",
                "{'name': 'Ghost', 'pin': {'gone': 0}, 'boost_fq': 'colour:Red'}",
                "{'name': 'Half', 'pin': {'gone': 0, 's1': 1}}",
                "{'name': 'Tagged', 'tags': ['home'], 'tagged_only': true, 'hide': ['s2']}",
                "{'name': 'Untagged', 'tagged_only': true, 'hide': ['s2']}",
                "{'name': 'Everywhere', 'tags': ['home'], 'boost_fq': 'brand:Kiln'}"));

        assertThat(states())
                .containsExactly("broken", "broken", "broken", "running_in_part", "tagged_only", "broken", "running");
    }

    @Test
    void anExperimentOnCampaignsIsNamed() throws IOException {
        serve("{'campaigns': [" + HIDES_MUG + "], 'experiments': [{'name': 'bare', 'settings': {'campaigns': []}}]}");

        assertThat(report().path("experiment").asText()).isEqualTo("bare");
    }

    @Test
    void recoveryModeTurnsCampaignsAndSynonymsOff() throws IOException {
        Contents was = serve("{'synonyms': [['shirt', 'blouse']], 'campaigns': [" + HIDES_MUG + "]}");
        shop.publish(
                "products",
                new Contents(
                        was.files(), was.settings(), was.products(), was.variants(), 0, null, true, null, Map.of()));

        assertThat(states()).containsExactly("off_in_recovery");
        assertThat(synonymState("blouse")).isEqualTo("off_in_recovery");
    }

    @Test
    void aSynonymWorksOnlyIfItIsPublishedAndFindsMore() throws IOException {
        serve("{}");
        assertThat(synonymState("beaker")).isEqualTo("none");

        draft(BEAKER);
        assertThat(synonymState("beaker")).isEqualTo("not_published");
        assertThat(synonymState("amboss")).isEqualTo("finds_nothing");

        manage("POST", INDEX + "/publications", "");
        assertThat(synonymState("beaker")).isEqualTo("waiting");

        serve(BEAKER);
        assertThat(synonymState("Beakers")).isEqualTo("working");
        assertThat(synonymState("amboss")).isEqualTo("finds_nothing");
        assertThat(synonymState("shirt")).isEqualTo("changes_nothing");
        assertThat(synonymState("")).isEqualTo("none");
    }

    private static String campaigns(String... campaigns) {
        return "{'campaigns': [" + String.join(", ", campaigns) + "]}";
    }

    private Contents serve(String settings) throws IOException {
        Contents contents = shop.publish("products", settings.replace('\'', '"'), TestingShop.CATALOG)
                .contents();
        shop.pause();
        return contents;
    }

    private void draft(String settings) {
        assertThat(manage("PUT", INDEX + "/settings", settings).status()).isEqualTo(200);
    }

    private JsonNode report() {
        return manage("GET", INDEX + "/campaign-states", "").json();
    }

    private List<String> states() {
        return report().path("data").findValuesAsText("state");
    }

    private String synonymState(String query) {
        return manage("GET", INDEX + "/synonym-state?q=" + query, "")
                .json()
                .path("state")
                .asText();
    }
}
