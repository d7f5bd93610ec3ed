package dev.aisle.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import ai.djl.util.Utils;
import dev.aisle.engine.codec.IndexLayout;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.semantic.Embedder;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.VectorUtil;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class MiniLmTest {
    private static Models models;
    private static Embedder embedder;

    @BeforeAll
    static void loadTheModelThatTheSettingAsksFor() throws IOException {
        var settings = Settings.parse(Json.MAPPER.createObjectNode().put("semantic", true));
        models = Models.installed();
        embedder = models.embedder(IndexLayout.of(settings).model());
    }

    @AfterAll
    static void release() throws IOException {
        models.close();
    }

    @Test
    void textsOfLikeMeaningAreNearWithoutASharedWord() throws IOException {
        assertThat(cosine("couch", "leather sofa")).isGreaterThan(0.5f);
        assertThat(cosine("couch", "cordless drill")).isLessThan(0.3f);
    }

    @Test
    void aVectorDependsOnItsWordsAlone() throws IOException {
        float[] first = embedder.embed("Crème Desk Lamp [SEP]");
        embedder.embed("something else");

        assertThat(embedder.embed("creme desk  lamp [sep]"))
                .hasSize(Embedder.DIMENSIONS)
                .isEqualTo(first);
    }

    @Test
    void anyTextGetsAVector() throws IOException {
        for (String text :
                List.of("", " ", "a\0b", "half \ud83d", "\ude00", "😀 椅子", "x".repeat(5000), "!".repeat(5000))) {
            assertThat(VectorUtil.isZeroVector(VectorUtil.checkFinite(embedder.embed(text))))
                    .isFalse();
        }
    }

    @Test
    void loadingPutsTheTokenizerOffline() {
        assertThat(Utils.isOfflineMode()).isTrue();
    }

    private static float cosine(String one, String other) throws IOException {
        return VectorUtil.cosine(embedder.embed(one), embedder.embed(other));
    }
}
