package dev.aisle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.store.keys.ApiKey;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class IndexesCommandTest extends ShellTest {
    private Path feed;

    @BeforeEach
    void buildTwoIndexes() throws IOException {
        feed = shell.file("feed.csv", "id,title\n1,Mug\n");
        shell.run("build", feed).succeeded();
        shell.run("build", feed, "--index", "outlet").succeeded();
    }

    @Test
    void aDeletedIndexIsGoneUntilItIsBuiltAgain() throws IOException {
        assertThat(shell.run("indexes", "list").succeeded()).containsPattern("outlet +1 +1 +0");

        shell.run("indexes", "delete", "outlet").succeeded();

        assertThat(shell.run("indexes", "list").succeeded())
                .contains("products")
                .doesNotContain("outlet");
        assertThat(shell.run("doctor").succeeded()).contains("was deleted");
        shell.run("search", "mug", "--index", "outlet").failed(1, "outlet");
        shell.run("indexes", "delete", "outlet").failed(1, "no index named outlet");
        shell.run("interactions", shell.file("orders.csv", "user_id,product_id\nu,1\n"), "--index", "outlet")
                .failed(1, "has been deleted");

        shell.run("build", feed, "--index", "outlet").succeeded();
        assertThat(shell.run("search", "mug", "--index", "outlet").succeeded()).contains("Mug");
        assertThat(shell.run("doctor").succeeded()).doesNotContain("was deleted");
    }

    @Test
    void aKeyIsListedWithItsNameAndIndexesAndNamedWhenOneIsDeleted() {
        TestingShell.Result made = shell.run(
                "keys",
                "create",
                "--kind",
                "writer",
                "--name",
                "the warehouse",
                "--index",
                "outlet",
                "--index",
                "outlte");

        assertThat(made.succeeded()).startsWith("wk_");
        assertThat(made.err()).contains("no index named outlte").doesNotContain("named outlet");
        assertThat(shell.run("keys", "list").succeeded()).containsPattern("writer .* outlet,outlte +the warehouse");
        assertThat(shell.run("indexes", "delete", "outlet").err()).contains("key " + ApiKey.idIn(made.out()));
    }
}
