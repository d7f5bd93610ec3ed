package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.serving.Host;
import dev.aisle.functions.serving.ServedIndexes;
import dev.aisle.functions.serving.StoreChecks;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.SavedDraft;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.testing.Race;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DraftTest extends ManagedShopTest {
    private static final String SETTINGS = INDEX + "/settings";
    private static final String SYNONYMS = "{'synonyms': [['mug', 'beaker']]}";

    @BeforeEach
    void publishCatalog() throws IOException {
        shop.publish(TestingShop.CATALOG);
    }

    @Test
    void draftIsPreviewedAndThenLogged() throws IOException {
        assertThat(manage("PUT", SETTINGS, SYNONYMS).json()).isEqualTo(json(SYNONYMS));

        assertThat(shop.get("/v1/search?q=beaker").ids()).isEmpty();
        Answer preview = manage("POST", INDEX + "/preview", "{'q': 'beaker', 'explain': true, 'locale': 'en'}");
        assertThat(preview.ids()).containsExactly("m1");
        assertThat(preview.json().at("/products/0/_explanation")).isNotEmpty();
        assertThat(preview.json().has("inexact")).isFalse();
        assertThat(validation().at("/changes")).isEqualTo("1");

        assertThat(manage("POST", INDEX + "/publications", "").status()).isEqualTo(202);
        assertThat(logged()).containsExactly(new Change.Publish(json(SYNONYMS)));
        assertThat(validation().json())
                .isEqualTo(json("{'valid': true, 'problems': [], 'warnings': [], 'changes': 0}"));
    }

    @Test
    void previewAsAShopperHasNoPrivateFieldsButIsStillExplained() {
        String search = "{'q': 'mug', 'explain': true, 'as': '%s'}";

        assertThat(manage("POST", INDEX + "/preview", search.formatted("caller"))
                        .json()
                        .toString())
                .contains("cost");
        assertThat(manage("POST", INDEX + "/preview", search.formatted("shopper"))
                        .json()
                        .toString())
                .contains("m1", "_explanation")
                .doesNotContain("cost");
        assertRefused(manage("POST", INDEX + "/preview", search.formatted("guest")), 422, "as");
    }

    @Test
    void previewOfThePublishedSettingsIgnoresEvenAnInvalidDraft() {
        manage("PUT", SETTINGS, "{'currency': 'SEK', 'campaigns': [{'hide': ['m1']}]}");
        Answer draft = manage("POST", INDEX + "/preview", "{'q': 'mug'}");
        manage("PUT", SETTINGS, "{'hypernyms': {'dog': ['cat'], 'cat': ['dog']}}");
        Answer published = manage("POST", INDEX + "/preview", "{'q': 'mug', 'of': 'published'}");

        assertThat(draft.ids()).isEmpty();
        assertThat(draft.at("/currency")).isEqualTo("SEK");
        assertThat(published.ids()).containsExactly("m1");
        assertThat(published.at("/currency")).isEqualTo(shop.get("/v1/search").at("/currency"));
    }

    @Test
    void membersSentAsNullAreAbsentFromTheDraft() throws IOException {
        Answer saved = manage("PUT", SETTINGS, "{'encoding': null, 'ignored_words': ['please']}");

        assertThat(saved.json()).isEqualTo(json("{'ignored_words': ['please']}"));
        assertThat(draft().json()).isEqualTo(saved.json());
    }

    @Test
    void fieldsAndWarningsShowWhatADraftWouldHide() throws IOException {
        manage("PUT", SETTINGS, "{'private_fields': ['Brand', 'Brnad']}");

        assertThat(validation().at("/valid")).isEqualTo("true");
        assertThat(validation().at("/warnings/0/detail")).startsWith("private_fields[1] => ");
        assertThat(manage("GET", INDEX + "/fields", "").json().path("data"))
                .filteredOn(field -> field.path("name").asText().equals("brand"))
                .singleElement()
                .satisfies(brand -> {
                    assertThat(brand.path("private").asBoolean()).isFalse();
                    assertThat(brand.path("draft"))
                            .isEqualTo(
                                    json(
                                            "{'private': true, 'reason': 'setting', 'private_names': ['Brand'], 'public_names': []}"));
                });
    }

    @Test
    void invalidDraftIsSavedButNeitherPreviewedNorPublished() throws IOException {
        assertThat(manage("PUT", SETTINGS, "{'hypernyms': {'dog': ['cat'], 'cat': ['dog']}}")
                        .status())
                .isEqualTo(200);

        assertThat(validation().at("/valid")).isEqualTo("false");
        for (String route : List.of("/preview", "/publications")) {
            Answer refusal = manage("POST", INDEX + route, "");
            assertRefused(refusal, 422, "hypernyms");
            assertThat(refusal.json().at("/problems/0/rule").asText()).isEqualTo("cycle");
        }
        assertThat(logged()).isEmpty();
    }

    @Test
    void badRequestsChangeNothing() throws IOException {
        assertRefused(manage("PUT", SETTINGS, "{'synonym': []}"), 422, "synonym");
        assertRefused(manage("PUT", "/v1/indexes/other/settings", "{}"), 404, "index");
        assertRefused(manage("POST", INDEX + "/publications", SYNONYMS), 422, "body");
        assertRefused(manage("POST", INDEX + "/preview", "{'engine_id': 'other'}"), 422, "engine_id");

        assertThat(draft().json()).isEmpty();
        assertThat(logged()).isEmpty();
    }

    @Test
    void oneOfManyEditorsWinsEvenWithTheSameEdit() throws Exception {
        String seen = draft().header("etag");

        assertThat(Race.run(6, _ -> manage("PUT", SETTINGS, SYNONYMS, seen).status()))
                .containsExactlyInAnyOrder(200, 412, 412, 412, 412, 412);
        assertRefused(manage("POST", INDEX + "/publications", "", seen), 412, "If-Match");
    }

    @Test
    void tagMayBeWeakListedOrAnyAndOutlivesPublishing() {
        String tag = manage("PUT", SETTINGS, "{}", "*").header("etag");
        tag = manage("PUT", SETTINGS, SYNONYMS, "\"old\", W/" + tag).header("etag");

        assertThat(manage("POST", INDEX + "/publications", "", tag).status()).isEqualTo(202);
        assertThat(draft().header("etag")).isEqualTo(tag);
    }

    @Test
    void saveWhoseAnswerIsLostIsNotTakenForAnothersEdit() {
        String seen = draft().header("etag");
        shop.store.after(call -> {
            if (call.startsWith("create")) {
                throw new IOException("timed out");
            }
        });

        assertThat(manage("PUT", SETTINGS, SYNONYMS, seen).status()).isEqualTo(200);
    }

    @Test
    void draftFollowsTheLiveSettingsInAllButItsEdits() throws IOException {
        String seen = draft().header("etag");
        shop.publish("products", TestingShop.PUBLIC, TestingShop.CATALOG);
        assertThat(draft().json()).isEqualTo(json(TestingShop.PUBLIC));
        assertRefused(manage("PUT", SETTINGS, SYNONYMS, seen), 412, "If-Match");

        manage("PUT", SETTINGS, SYNONYMS);
        manage("POST", INDEX + "/publications/1/reactivate", "");
        assertThat(draft().json()).isEqualTo(json(SYNONYMS));

        manage("POST", INDEX + "/publications", "");
        manage("POST", INDEX + "/publications/2/reactivate", "");
        // That publication was public, and going back to it opens nothing.
        assertThat(draft().json()).isEqualTo(json("{'access': 'key'}"));
    }

    @Test
    void rollbackIsNotUndoneByPublishingAnEarlierEdit() throws IOException {
        shop.publish("products", "{\"campaigns\": [{\"name\": \"Bad\", \"hide\": [\"m1\"]}]}", TestingShop.CATALOG);
        String seen = manage(
                        "PUT",
                        SETTINGS,
                        "{'campaigns': [{'name': 'Bad', 'hide': ['m1', 's1']}], 'synonyms': [['mug', 'beaker']]}")
                .header("etag");

        manage("POST", INDEX + "/publications/1/reactivate", "");

        assertThat(draft().json()).isEqualTo(json(SYNONYMS));
        assertThat(validation().at("/set_aside/0/sentence")).isEqualTo("Hid Linen Shirt in the campaign “Bad”");
        assertRefused(manage("POST", INDEX + "/publications", "", seen), 412, "If-Match");
        manage("POST", INDEX + "/publications", "");
        assertThat(logged()).last().isEqualTo(new Change.Publish(json(SYNONYMS)));
        assertThat(validation().json().has("set_aside")).isFalse();
    }

    @Test
    void draftOfTheFirstReleaseFollowsARollbackToo() throws IOException {
        shop.publish("products", "{\"ignored_words\": [\"shirt\"]}", TestingShop.CATALOG);
        SavedDraft.of(shop.folder, IndexName.DEFAULT, 0)
                .overwrite(new SavedDraft(
                        "r", json("{'ignored_words': ['shirt'], 'synonyms': [['mug', 'beaker']]}"), true, null));

        manage("POST", INDEX + "/publications/1/reactivate", "");

        assertThat(draft().json()).isEqualTo(json(SYNONYMS));
    }

    @Test
    void discardedDraftIsTheLiveSettingsAgain() throws IOException {
        shop.publish("products", TestingShop.PUBLIC, TestingShop.CATALOG);
        String seen = draft().header("etag");
        manage("PUT", SETTINGS, SYNONYMS);

        assertRefused(manage("DELETE", SETTINGS, "", seen), 412, "If-Match");
        assertThat(manage("DELETE", SETTINGS, "").json()).isEqualTo(json(TestingShop.PUBLIC));
        assertThat(validation().at("/changes")).isEqualTo("0");
    }

    @Test
    void slowPublisherDoesNotUndoANewerDraft() throws IOException {
        manage("PUT", SETTINGS, "{'currency': 'EUR'}");
        shop.store.before(call -> {
            if (call.startsWith("create") && call.endsWith(".change.json")) {
                shop.restoreStore();
                manage("PUT", SETTINGS, SYNONYMS);
                manage("POST", INDEX + "/publications", "");
            }
        });

        assertThat(manage("POST", INDEX + "/publications", "").status()).isEqualTo(202);
        assertThat(logged()).hasSize(2).containsOnly(new Change.Publish(json(SYNONYMS)));
    }

    @Test
    void previewSaysWhichSettingsNeedANewIndex() {
        manage("PUT", SETTINGS, "{'language': 'de', 'semantic': true, 'searchable': {'title': 1, 'fit': 2}}");

        Answer preview = manage("POST", INDEX + "/preview", "{'q': 'mug'}");

        assertThat(preview.ids()).containsExactly("m1");
        assertThat(preview.json().at("/inexact/settings")).isEqualTo(json("['language', 'searchable', 'semantic']"));
    }

    @Test
    void previewHidesWhatIsPrivateInEitherTheDraftOrThePublication() throws Exception {
        Settings draft = Settings.parse(json("{'private_fields': ['brand']}"));
        try (var indexes = new ServedIndexes(
                        shop.store,
                        Host.local(root.resolve("served")),
                        StoreChecks.inline(shop.clock, shop.jsonLog()),
                        shop.jsonLog());
                var publication = indexes.acquire("products").orElseThrow()) {
            Reply reply =
                    publication.engineUnder(draft).search(SearchRequest.parse(json("{'q': 'mug'}")), Caller.SHOPPER);

            assertThat(Response.streamed(null, reply).body()).contains("m1").doesNotContain("cost", "Kiln");
        }
    }

    private Answer draft() {
        return manage("GET", SETTINGS, "");
    }

    private Answer validation() {
        return manage("GET", SETTINGS + "/validation", "");
    }
}
