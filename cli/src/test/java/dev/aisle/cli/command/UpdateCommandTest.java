package dev.aisle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UpdateCommandTest extends ShellTest {

    @BeforeEach
    void build() throws IOException {
        Path settings = shell.file(
                "settings.json",
                "{\"live_fields\": [\"availability\"], \"columns\": {\"Nr\": \"sku\", \"Text\": \"title\"}}");
        shell.run("build", shell.file("feed.csv", "ID,Nr,Text,Stock\n1,V-3,Vase,9\n"), "--settings", settings)
                .succeeded();
    }

    @Test
    void itCountsWhatItUpdatedAndWhatItDoesNotKnow() throws IOException {
        Path stock = shell.file("stock.csv", "Nr;Stock\nV-3;0\nX-9;5\n");

        assertThat(shell.run("update", stock, "--json").succeeded())
                .isEqualToIgnoringWhitespace("{\"updated\":1,\"unknown\":1}");
        assertThat(shell.run("search", "vase", "--json").succeeded()).contains("OUT_OF_STOCK");
        assertThat(shell.run("update", stock).succeeded())
                .contains("Updated 0 records (1 unchanged, 1 unknown). Nothing changed since publication 2");
        shell.run("doctor").succeeded();
    }

    @Test
    void aFileOfWhatIsSoldOutIsNotTakenForAMisreadFeed() throws IOException {
        var run = shell.run("update", shell.file("stock.csv", "Nr,Stock\nV-3,0\nV-4,0\n"));

        assertThat(run.succeeded()).contains("Updated 1 ");
        assertThat(run.toString()).contains("stock.csv").doesNotContain("no product a", "sold out");
    }

    @Test
    void itMakesNoIndex() throws IOException {
        shell.run("update", shell.file("stock.csv", "SKU,Stock\nV-3,0\n"), "--index", "outlet")
                .failed(1, "no catalog yet");

        assertThat(shell.run("indexes", "list").succeeded()).doesNotContain("outlet");
    }
}
