package dev.aisle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With the real model, which the command finds on its class path. */
class SemanticSearchTest {
    private static final String FEED = """
            {"product_id": "sofa", "title": "Leather Sofa"}
            {"product_id": "drill", "title": "Cordless Drill"}
            """;

    @Test
    void theSettingAloneTurnsItOnAndOff(@TempDir Path folder) throws IOException {
        var shell = new TestingShell(folder);
        shell.run("build", shell.file("feed.jsonl", FEED)).succeeded();

        shell.run("build", "--settings", shell.file("on.json", "{\"semantic\": true, \"built_in_synonyms\": false}"))
                .succeeded();
        assertThat(shell.run("search", "couch").succeeded())
                .contains("Leather Sofa")
                .doesNotContain("Drill");

        shell.run("build", "--settings", shell.file("off.json", "{\"built_in_synonyms\": false}"))
                .succeeded();
        assertThat(shell.run("search", "couch").succeeded()).doesNotContain("Sofa");
    }
}
