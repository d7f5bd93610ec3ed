package dev.aisle.builder.service;

import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.testing.ManualClock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeadlineTest {
    @Test
    void workThatCannotBeStoppedIsLeftBehindAndCutOffFromTheStore(@TempDir Path folder) {
        var deadline = new Deadline(new ManualClock(), Duration.ofMillis(100));
        var merged = new Semaphore(0);
        var publication = new FutureTask<>(() -> {
            merged.acquire();
            return new FencedStore(ObjectStores.folder(folder), deadline).create(new ObjectKey("late"), new byte[1]);
        });

        assertThatIOException().isThrownBy(() -> deadline.await(Executors.callable(publication)));
        merged.release();

        assertThatThrownBy(publication::get).hasRootCauseMessage("the builder's time is up");
    }
}
