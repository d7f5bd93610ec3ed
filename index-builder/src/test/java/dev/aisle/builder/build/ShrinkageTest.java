package dev.aisle.builder.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.file.FileSource;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.IndexName;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A feed that would remove most products is refused with its likeliest cause. */
class ShrinkageTest {
    private static final String HEADER = "id,title,price,status\n";

    private IndexBuilder builder;

    @BeforeEach
    void publishAThousand(@TempDir Path root) throws IOException {
        builder = new IndexBuilder(ObjectStores.folder(root.resolve("store")), root, Clock.systemUTC());
        builder.build(feed(HEADER, 1000, n -> "m" + n + ",Mug,4,active"), BuildProgress.NONE);
    }

    @Test
    void badPricesAreNamedAndForcingIsNotAdvised() {
        assertThat(refusal(feed(HEADER, 1000, n -> "m" + n + ",Mug," + (n < 188 ? "4" : "ask") + ",active")))
                .hasMessage(
                        "812 of 1,000 rows have a price that cannot be read, such as row 190 (m188): price \"ask\" is"
                                + " not a number. Without them the feed would remove 812 of the 1,000 products in index products;"
                                + " correct those rows, and send the feed again");
    }

    @Test
    void aPullIsToldTheSame() {
        BuildRequest pull = feed(HEADER, 1000, n -> "m" + n + ",Mug," + (n < 500 ? "4" : "ask") + ",active")
                .withOrigin(BuildRequest.Origin.PULL);

        assertThat(refusal(pull))
                .hasMessageStartingWith("500 of 1,000 rows have a price")
                .hasMessageEndingWith("pull again")
                .hasMessageNotContaining("force");
    }

    @Test
    void idsFromTheWrongColumnAreToldFromAShorterFeed() {
        assertThat(refusal(feed(HEADER, 1000, n -> "x" + n + ",Mug," + (n == 0 ? "ask" : "4") + ",active")))
                .hasMessageContaining("999 products with other ids in their place, going by the column \"id\"");
        assertThat(refusal(feed("id,parent id,title\n", 1000, n -> "m" + n + ",g" + n % 3 + ",Mug")))
                .hasMessageContaining("its 1,000 rows make only 3 products, going by the column \"parent id\"");
    }

    @Test
    void draftsAreCounted() {
        MassRemovalException refusal =
                refusal(feed(HEADER, 1000, n -> "m" + n + ",Mug,4," + (n < 100 ? "active" : "draft")));

        assertThat(refusal.shrinkage()).isEqualTo("left_out");
        assertThat(refusal).hasMessageContaining("(900)");
    }

    @Test
    void aFewBadRowsAreNotBlamedForAFileThatIsCutShort() {
        assertThat(refusal(feed(HEADER, 200, n -> "m" + n + ",Mug," + (n < 20 ? "ask" : "4") + ",active")))
                .hasMessageContainingAll(
                        "remove 820 of the 1,000", "only 180 products, so it may be cut short", "--force");
        assertThat(refusal(feed(HEADER, 3, n -> "m" + n + ",Mug," + (n < 2 ? "ask" : "4") + ",active"))
                        .shrinkage())
                .isEqualTo("fewer_rows");
    }

    private MassRemovalException refusal(BuildRequest request) {
        return catchThrowableOfType(MassRemovalException.class, () -> builder.build(request, BuildProgress.NONE));
    }

    private static BuildRequest feed(String header, int rows, IntFunction<String> row) {
        String text = IntStream.range(0, rows).mapToObj(row).collect(joining("\n", header, "\n"));
        return BuildRequest.of(
                IndexName.DEFAULT, List.of(FileSource.of("feed.csv", new ByteArrayInputStream(text.getBytes(UTF_8)))));
    }
}
