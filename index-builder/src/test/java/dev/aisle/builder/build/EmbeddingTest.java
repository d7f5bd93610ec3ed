package dev.aisle.builder.build;

import static dev.aisle.builder.testing.TestingShop.NO_FEED;
import static dev.aisle.builder.testing.TestingShop.lamps;
import static dev.aisle.builder.testing.TestingShop.record;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.semantic.Embedder;
import dev.aisle.engine.semantic.EmbeddingModel;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddingTest {
    private final List<String> lamps = lamps(20);
    private TestingShop shop;

    @BeforeEach
    void buildWithVectors(@TempDir Path root) throws IOException {
        shop = new TestingShop(root);
        assertThat(build(shop.request(lamps).withSettings(semantic("en")))).hasSize(22);
    }

    @Test
    void anUpdateEmbedsOnlyItsNewTexts() throws IOException {
        lamps.set(0, record("p00000", "Rug"));

        assertThat(build(shop.request(lamps))).containsExactly("load", "rug", "close");
    }

    @Test
    void aNewIndexTakesTheVectorsOfTheLastWithoutLoadingTheModel() throws IOException {
        lamps.replaceAll(record -> record.replace("}", ",\"sale_price\":5}"));

        assertThat(build(shop.request(lamps))).isEmpty();
        assertThat(build(NO_FEED.withSettings(semantic("de")))).isEmpty();
        assertThat(shop.manifest().number()).isEqualTo(3);
    }

    @Test
    void aModelThatFailsPublishesNothing() throws IOException {
        lamps.set(0, record("p00000", "Unspeakable"));

        assertThatThrownBy(() -> build(shop.request(lamps)))
                .isInstanceOf(IOException.class)
                .hasMessage("no words");
        assertThat(shop.manifest().number()).isEqualTo(1);
        assertThat(shop.scratch()).isEmptyDirectory();
    }

    /** Returns what the model was asked. */
    private List<String> build(BuildRequest request) throws IOException {
        var model = new RecordingModel(new CopyOnWriteArrayList<>());
        new IndexBuilder(shop.store(), shop.scratch(), Clock.systemUTC(), () -> new Models(List.of(model)))
                .build(request, BuildProgress.NONE);
        return model.calls();
    }

    private static Settings semantic(String language) {
        return Settings.parse(
                Json.MAPPER.createObjectNode().put("semantic", true).put("language", language));
    }

    private record RecordingModel(List<String> calls) implements EmbeddingModel, Embedder {
        @Override
        public String name() {
            return "all-minilm-l6-v2-q";
        }

        @Override
        public Embedder load() {
            calls.add("load");
            return this;
        }

        @Override
        public float[] embed(String text) throws IOException {
            if (text.equals("unspeakable")) {
                throw new IOException("no words");
            }
            calls.add(text);
            return new float[DIMENSIONS];
        }

        @Override
        public void close() {
            calls.add("close");
        }
    }
}
