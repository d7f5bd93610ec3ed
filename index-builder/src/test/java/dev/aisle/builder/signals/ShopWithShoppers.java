package dev.aisle.builder.signals;

import static dev.aisle.builder.testing.TestingShop.NO_FEED;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.events.QueryText;
import dev.aisle.engine.events.analytics.AnalyticsFile;
import dev.aisle.engine.events.analytics.AnalyticsReport;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.Person;
import dev.aisle.engine.request.RecommendationRequest;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.FileCache;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** The fixture of the tests of signals: a small shop, what its shoppers do, and the replies that they then get. */
abstract class ShopWithShoppers {
    final Instant now = Instant.now();
    final List<LogItem> items = new ArrayList<>();
    Settings settings = Settings.DEFAULT;
    TestingShop shop;

    /** Builds three kinds of product in three brands each, and the records given. */
    void openShop(Path root, String... more) throws IOException {
        shop = new TestingShop(root);
        var records = new ArrayList<>(List.of(more));
        for (String kind : List.of("jeans", "belt", "cap")) {
            for (String brand : List.of("acme", "bolt", "core")) {
                records.add("{'product_id':'%s-%s','title':'%2$s %1$s','brand':'%2$s'}".formatted(kind, brand));
            }
        }
        records.replaceAll(record -> record.replace('\'', '"'));
        shop.build(shop.request(records).withSettings(settings));
    }

    void did(String user, String type, int daysAgo, String... ids) {
        log(
                user,
                "{'type':'%s','product_ids':['%s'],'timestamp':'%s'}"
                        .formatted(type, String.join("','", ids), now.minus(Duration.ofDays(daysAgo))));
    }

    void log(String user, String interaction) {
        items.add(new LogItem.Acted(user(user).key(), Input.read(json(interaction), "interaction", Interaction::read)));
    }

    void post() throws IOException {
        Inbox.of(shop.store(), IndexName.DEFAULT)
                .post(Instant.now(), items.stream().map(LogItem::json).toList());
        items.clear();
    }

    void train() throws IOException {
        post();
        shop.build(NO_FEED);
    }

    void searched(String user, String query, int total) {
        items.add(new LogItem.Acted(
                user(user).key(),
                new Interaction(Action.SEARCH, List.of(), now, QueryText.normalize(query), total, 0, List.of())));
    }

    static Caller trusted(String id) {
        return new Caller(true, null, user(id));
    }

    JsonNode report() throws IOException {
        var files = new ArrayList<InputStream>();
        for (PublishedFile file : shop.manifest().contents().learned().files()) {
            if (AnalyticsFile.NAMES.contains(file.name())) {
                files.add(shop.store().open(StoreLayout.file(IndexName.DEFAULT, file)));
            }
        }
        var report = new AnalyticsReport(LocalDate.ofInstant(now, ZoneOffset.UTC), 30, 10);
        report.read(files);
        return report.json();
    }

    static Person user(String id) {
        return new Person(Person.Kind.USER, id);
    }

    List<String> ids(String body, Caller caller) throws IOException {
        return search(body, caller).path("products").findValuesAsText("product_id");
    }

    JsonNode search(String body, Caller caller) throws IOException {
        return ask((engine, out) ->
                engine.search(SearchRequest.parse(json(body)), caller).writeFields(out));
    }

    JsonNode complete(String body, Caller caller) throws IOException {
        return ask((engine, out) ->
                engine.complete(CompletionRequest.parse(json(body)), caller).writeFields(out));
    }

    List<String> recommended(String body, Caller caller) throws IOException {
        return ask((engine, out) -> engine.recommend(RecommendationRequest.parse(json(body)), caller)
                        .writeFields(out))
                .findValuesAsText("product_id");
    }

    private JsonNode ask(Question question) throws IOException {
        var text = new StringWriter();
        try (var cache = new FileCache(shop.store(), shop.root().resolve("reader"));
                Checkout checkout = cache.checkout(
                        IndexName.DEFAULT, shop.manifest().contents().servedFiles());
                Catalog catalog = Catalog.open(checkout.directory());
                JsonGenerator out = Json.MAPPER.createGenerator(text)) {
            out.writeStartObject();
            question.ask(new SearchEngine(catalog, settings, null, Clock.systemUTC()), out);
        }
        return Json.MAPPER.readTree(text.toString());
    }

    static JsonNode json(String text) {
        try {
            return Json.MAPPER.readTree(text.replace('\'', '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private interface Question {
        void ask(SearchEngine engine, JsonGenerator out) throws IOException;
    }
}
