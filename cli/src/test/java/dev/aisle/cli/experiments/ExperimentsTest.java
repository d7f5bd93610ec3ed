package dev.aisle.cli.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Experiments through both functions and the builder. */
class ExperimentsTest extends ShopBehindFunctions {
    private static final String WORDS = "{'name': 'words', 'settings': {'synonyms': [['boot', 'wader']]}}";
    /** Visitors whom the experiment "words" draws into each arm. */
    private static final String CONTROL = "v0";

    private static final String VARIANT = "v2";

    @BeforeEach
    void startExperiment() throws IOException {
        openShop("id,title,price\nboot,Rubber Boot,40 EUR\n");
        publish("{'experiments': [" + WORDS + "]}");
    }

    @Test
    void aShopperGetsOneArmOnEveryRoute() throws IOException {
        for (String who : List.of(CONTROL, VARIANT, "")) {
            int hits = who.equals(VARIANT) ? 1 : 0;
            JsonNode arm = json("{'name': 'words', 'arm': '%s'}".formatted(hits == 1 ? "variant" : "control"));
            String body = "{'q': 'wader', 'anonymous_id': '%s'}".formatted(who);
            for (JsonNode reply : List.of(
                    send(200, "POST", "/v1/search", body),
                    send(200, "GET", "/v1/facets?q=wader&anonymous_id=" + who, ""),
                    send(200, "POST", "/v1/multi-search", "{'searches': [" + body + "]}")
                            .at("/results/0"))) {
                assertThat(reply.path("experiment")).isEqualTo(arm);
                assertThat(reply.path("total").asInt()).isEqualTo(hits);
            }
            assertThat(send(200, "POST", "/v1/autocomplete", body).path("experiment"))
                    .isEqualTo(arm);
            assertThat(send(200, "POST", "/v1/search/search", body).at("/data/products"))
                    .hasSize(hits);
            assertThat(send(200, "POST", "/1/indexes/products/query", "{'query': 'wader', 'userToken': '" + who + "'}")
                            .path("hits"))
                    .hasSize(hits);
        }
    }

    @Test
    void neitherAPreviewNorRecoveryModeHasArms() throws IOException {
        JsonNode preview = send(200, "POST", INDEX + "/preview", "{'q': 'wader', 'anonymous_id': '" + VARIANT + "'}");
        send(200, "PUT", INDEX + "/recovery", "{'active': true}");
        build();

        for (JsonNode reply : List.of(preview, find("wader", VARIANT))) {
            assertThat(reply.has("experiment")).isFalse();
            assertThat(reply.path("total").asInt()).isZero();
        }
        assertThat(report().path("paused").asBoolean()).isTrue();
    }

    @Test
    void severalExperimentsApplyTogether() throws IOException {
        publish("{'experiments': [%s, {'name': 'all', 'share': 1, 'settings': {'ignored_words': ['zebra']}}]}"
                .formatted(WORDS));

        JsonNode reply = find("zebra wader", VARIANT);

        assertThat(reply.path("experiments").findValuesAsText("arm")).containsExactly("variant", "variant");
        assertThat(reply.path("total").asInt()).isEqualTo(1);
        assertThat(find("zebra wader", CONTROL).path("experiments").findValuesAsText("arm"))
                .containsExactly("control", "variant");
    }

    @Test
    void onlyWhatFollowsASearchSinceTheStartCounts() throws IOException {
        post(
                "{'type': 'search', 'anonymous_id': 'early', 'timestamp': '2020-01-01'}",
                did("early", "checkout", 500),
                did("browser", "checkout", 500),
                did(CONTROL, "checkout", 500),
                did(CONTROL, "search", 0),
                did(VARIANT, "search", 0),
                did(VARIANT, "click", 0),
                did(VARIANT, "search", 0),
                did(VARIANT, "checkout", 40),
                did(VARIANT, "checkout", 2.5));

        assertThat(figures("control")).containsExactly(1.0, 1.0, 0.0, 0.0, 0.0);
        assertThat(figures("variant")).containsExactly(1.0, 2.0, 1.0, 1.0, 42.5);
        assertThat(report().path("currency").asText()).isEqualTo("EUR");

        send(202, "DELETE", "/v1/users/" + VARIANT, "");
        build();

        assertThat(figures("variant")).containsOnly(0.0);
    }

    @Test
    void theStartSurvivesPublicationsUntilTheExperimentChanges() throws IOException {
        post(did(VARIANT, "search", 0));
        JsonNode started = report().path("started_at");

        publish("{'interpret': false, 'experiments': [" + WORDS.replace("'settings'", "'share': 0.5, 'settings'")
                + "]}");
        post(did(VARIANT, "search", 0));

        assertThat(report().path("started_at")).isEqualTo(started);
        assertThat(figures("variant")).startsWith(1.0, 2.0);

        publish("{'experiments': [" + WORDS.replace("'settings'", "'share': 0.6, 'settings'") + "]}");

        assertThat(report().path("started_at")).isNotEqualTo(started);
        assertThat(figures("variant")).containsOnly(0.0);
    }

    @Test
    void startingMovesTheDraftsEditsIntoTheVariant() throws IOException {
        publish("{'synonyms': [['boot', 'wader']]}");
        assertThat(send(422, "POST", INDEX + "/experiments", "{'name': 'words'}")
                        .toString())
                .contains("is the same as the published settings");
        send(200, "PUT", INDEX + "/settings", "{'language': 'de'}");
        assertThat(send(422, "POST", INDEX + "/experiments", "{'name': 'words'}")
                        .toString())
                .contains("language => needs a new index");
        assertThat(send(200, "GET", INDEX + "/settings", "")).isEqualTo(json("{'language': 'de'}"));

        send(200, "PUT", INDEX + "/settings", "{}");
        send(202, "POST", INDEX + "/experiments", "{'name': 'words'}");
        publish(send(200, "GET", INDEX + "/settings", "").toString());

        assertThat(find("wader", CONTROL).path("total").asInt()).isEqualTo(1);
        assertThat(find("wader", VARIANT).path("total").asInt()).isZero();
    }

    @Test
    void endingPublishesOneArmAndNoEditOfTheDraft() throws IOException {
        var draft = (ObjectNode) send(200, "GET", INDEX + "/settings", "");
        send(
                200,
                "PUT",
                INDEX + "/settings",
                draft.set("hypernyms", json("{'shoe': ['boot']}")).toString());

        send(202, "POST", INDEX + "/experiments/words/end", "{'keep': 'variant'}");
        build();

        assertThat(find("wader", CONTROL).path("total").asInt()).isEqualTo(1);
        assertThat(send(200, "GET", INDEX + "/settings/validation", "").findValuesAsText("path"))
                .containsExactly("hypernyms.shoe");
        send(404, "GET", INDEX + "/experiments/words", "");
        send(404, "POST", INDEX + "/experiments/words/end", "{'keep': 'control'}");
    }

    private static String did(String who, String type, double revenue) {
        return "{'type': '%s', 'anonymous_id': '%s', 'product_ids': ['boot'], 'revenue': %s}"
                .formatted(type, who, revenue);
    }

    private void post(String... events) throws IOException {
        send(200, "POST", "/v1/interactions", "{'data': [" + String.join(",", events) + "]}");
        build();
    }

    private List<Double> figures(String arm) throws IOException {
        JsonNode figures = report().path("arms").path(arm);
        List<Double> values = new ArrayList<>();
        for (String name : List.of("shoppers", "searches", "click_rate", "conversion_rate", "revenue")) {
            values.add(figures.required(name).asDouble());
        }
        return values;
    }

    private JsonNode report() throws IOException {
        return send(200, "GET", INDEX + "/experiments/words", "");
    }

    private JsonNode find(String query, String who) throws IOException {
        return send(200, "POST", "/v1/search", "{'q': '%s', 'anonymous_id': '%s'}".formatted(query, who));
    }
}
