package dev.aisle.builder.feed.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.TableRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RowGroupsTest {
    @Property(tries = 20, seed = "7")
    void givesBackEachKeysRowsInOrder(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int keys)
            throws IOException {
        var random = new Random(seed);
        var expected = new LinkedHashMap<String, List<TableRow>>();
        try (var groups = new RowGroups(Path.of(System.getProperty("java.io.tmpdir")))) {
            for (int line = 1; line <= 3000; line++) {
                String key = "ключ" + random.nextInt(keys);
                var row = new TableRow(line, List.of(key + line, "", "é".repeat(random.nextInt(9))), null);
                groups.add(key, row);
                expected.computeIfAbsent(key, _ -> new ArrayList<>()).add(row);
            }
            var found = new LinkedHashMap<String, List<TableRow>>();
            for (RowGroups.Group group = groups.next(); group != null; group = groups.next()) {
                assertThat(found.put(group.key(), group.rows())).isNull();
                assertThat(groups.values(group.key())).hasSameSizeAs(group.rows());
            }
            assertThat(found).containsExactlyEntriesOf(expected);
            assertThat(groups.values("absent")).isEmpty();
        }
    }

    @Example
    void refusesAProductTooLargeToHold() throws IOException {
        try (var groups = new RowGroups(Path.of(System.getProperty("java.io.tmpdir")))) {
            for (int line = 1; line <= 17; line++) {
                groups.add("one", new TableRow(line, List.of("x".repeat(1 << 20)), null));
            }
            assertThatThrownBy(() -> groups.values("one"))
                    .isInstanceOf(BadFileException.class)
                    .hasMessageContaining("16 MiB");
        }
    }
}
