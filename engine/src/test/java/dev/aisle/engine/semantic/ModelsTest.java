package dev.aisle.engine.semantic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.engine.TestingModel;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ModelsTest {
    private final AtomicInteger loads = new AtomicInteger();
    private final Models models = new Models(List.of(new EmbeddingModel() {
        @Override
        public String name() {
            return "small";
        }

        @Override
        public Embedder load() {
            loads.incrementAndGet();
            return new TestingModel();
        }
    }));

    @Test
    void aModelIsLoadedOnceAndNotBeforeItIsUsed() throws IOException {
        models.require("small");
        assertThat(loads).hasValue(0);

        assertThat(models.embedder("small")).isSameAs(models.embedder("small"));
        assertThat(loads).hasValue(1);
    }

    @Test
    void anotherModelNeverStandsIn() {
        assertThatThrownBy(() -> models.embedder("large"))
                .isInstanceOf(MissingModelException.class)
                .hasMessageContaining("large");
    }
}
