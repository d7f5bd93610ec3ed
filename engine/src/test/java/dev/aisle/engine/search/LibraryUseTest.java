package dev.aisle.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.TestingShop;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.CatalogWriter;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.semantic.Vectorizer;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's example for the Maven artifact, whose calls later releases must keep. */
class LibraryUseTest {
    @Test
    void aCatalogIsBuiltAndSearchedInProcess(@TempDir Path folder) throws IOException {
        Settings settings = Settings.parse(Json.MAPPER.readTree("{}"));
        try (var writer = CatalogWriter.create(folder, settings)) {
            Variant tent = Variant.parse(Json.MAPPER.readTree("{\"product_id\": \"1\", \"title\": \"Dome Tent\"}"));
            writer.put(new Product(tent.productKey(), List.of(tent)));
            writer.commit(new Vectorizer(Models.installed(), null, (_, _) -> {}));
        }
        try (Catalog catalog = Catalog.open(folder)) {
            var engine = new SearchEngine(catalog, settings, null, Clock.systemUTC());
            SearchReply reply =
                    engine.search(SearchRequest.parse(Json.MAPPER.readTree("{\"q\": \"tents\"}")), Caller.TRUSTED);

            assertThat(reply.total()).isOne();
        }
    }

    @Test
    void aNewCatalogMayLoseAProductAndBeCommittedTwice(@TempDir Path folder) throws IOException {
        Settings settings = Settings.parse(Json.MAPPER.readTree("{}"));
        var vectorizer = new Vectorizer(Models.installed(), null, (_, _) -> {});
        try (var writer = CatalogWriter.create(folder, settings)) {
            for (String record : List.of("1|Tent", "2|Stove")) {
                Variant variant = Variant.parse(TestingShop.record(record));
                writer.put(new Product(variant.productKey(), List.of(variant)));
            }
            writer.remove("2");
            writer.commit(vectorizer);
            assertThat(writer.commit(vectorizer).products()).isOne();
        }
        try (Catalog catalog = Catalog.open(folder)) {
            assertThat(FilteredReader.whole(catalog, true, LruCache.NONE)
                            .vocabulary()
                            .find("stove"))
                    .isNull();
        }
    }
}
