package dev.aisle.cli.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.store.installation.Installation;
import dev.aisle.store.installation.ServingMemory;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.testing.ObservedStore;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorTest {
    @ParameterizedTest
    @CsvSource({"100, 100, true, OK", "900, 10, false, WARNING", "900, 10, true, FAULT", "400, 400, true, OK"})
    void indexesMustFitTheServingMemoryWithRoomToSwitch(
            long first, long second, boolean deployed, Finding.Level level, @TempDir Path folder) throws IOException {
        var store = ObjectStores.folder(folder);
        if (deployed) {
            new Installation(store).state(new ServingMemory(2048));
        }
        var report = new FindingCollector("size", new ArrayList<>());

        SizeCheck.run(
                store, Map.of(new IndexName("first"), first << 20, new IndexName("second"), second << 20), report);

        assertThat(report.findings()).extracting(Finding::level).containsExactly(level);
    }

    @Test
    void aBucketNeedsTheDeploymentTools() {
        var report = new FindingCollector("tools", new ArrayList<>());

        ToolCheck.run(Map.of(), true, report);

        assertThat(report.findings())
                .filteredOn(finding -> finding.level() == Finding.Level.FAULT)
                .extracting(Finding::subject)
                .containsExactly("node", "mvn", "npm");
    }

    @Test
    void aStoreThatCannotBeWrittenOrReachedIsOneFault(@TempDir Path folder) throws IOException {
        var store = new ObservedStore(ObjectStores.folder(folder));
        new Keys(store, Clock.systemUTC()).create(KeyKind.SECRET);

        for (String refused : List.of("create ", "")) {
            store.before(call -> {
                if (call.startsWith(refused)) {
                    throw new IOException("denied; check the role");
                }
            });
            assertThat(Doctor.examine(store, Map.of(), Clock.systemUTC()))
                    .filteredOn(finding -> finding.level() == Finding.Level.FAULT)
                    .containsExactly(new Finding(Finding.Level.FAULT, "store", "denied; check the role"));
        }
    }
}
