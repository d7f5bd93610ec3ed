package dev.aisle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublicationsCommandTest {
    @TempDir
    Path folder;

    private TestingShell shell;

    @BeforeEach
    void publishTwice() throws IOException {
        shell = new TestingShell(folder);
        String sofa = "{\"product_id\": \"sofa\", \"title\": \"Velvet Sofa\"}\n";
        String rug = "{\"product_id\": \"rug\", \"title\": \"Wool Rug\"}\n";
        Path settings = shell.file("settings.json", "{\"synonyms\": [[\"sofa\", \"divano\"]]}");
        shell.run("build", shell.file("first.jsonl", sofa)).succeeded();
        shell.run("build", shell.file("second.jsonl", sofa + rug), "--settings", settings)
                .succeeded();
    }

    @Test
    void listsAndCompares() throws IOException {
        assertThat(shell.run("publications", "list").succeeded().lines().map(line -> line.split(" ", 2)[0]))
                .containsExactly("NUMBER", "2", "1");
        assertThat(shell.run("publications", "compare", 1, 2).succeeded())
                .contains("Added the synonyms “sofa” and “divano”.", "1 added, 0 removed, 0 changed");
        assertThat(shell.run("publications", "compare", 2, 1, "--json")
                        .json()
                        .at("/products/removed")
                        .asInt())
                .isOne();

        assertThat(shell.run("publications", "list").succeeded())
                .contains("the command line  Added the synonyms “sofa” and “divano”; read a feed: 1 product added");
        shell.run("publications", "compare", 1, 9).failed(1, "keeps no publication 9");
        shell.run("publications", "list", "--index", "other").failed(1, "no index named other");
        shell.run("publications", "reactivate", "last").failed(2, "last");
    }

    @Test
    void reactivatesWithNoServerRunning() throws IOException {
        assertThat(shell.run("publications", "reactivate", 1).succeeded()).startsWith("Publication 3 ");
        assertThat(List.of(total("divano"), total("rug"))).containsExactly(0, 1);

        assertThat(shell.run("publications", "reactivate", 1, "--with-catalog", "--json")
                        .json()
                        .path("products")
                        .asInt())
                .isOne();
        assertThat(total("")).isOne();
    }

    private int total(String query) throws IOException {
        return shell.run("search", query, "--json").json().path("total").asInt();
    }
}
