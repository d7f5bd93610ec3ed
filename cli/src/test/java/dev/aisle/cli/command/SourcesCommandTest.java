package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.store.testing.LoopbackSite;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcesCommandTest {
    private static final String FEED = "id,title,price\n1,Lamp,30\n2,Rug,90\n3,Vase,15\n";

    @AutoClose
    private LoopbackSite site;

    private TestingShell shell;
    private URI feed;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        shell = new TestingShell(folder);
        site = new LoopbackSite();
        feed = site.serve("/feed.csv", 200, FEED);
    }

    @Test
    void aFeedAndAnUpdateMayBeAddresses() throws IOException {
        String withUser = feed.toString().replace("//", "//shop:hunter-77@");
        TestingShell.Result built = shell.run("build", withUser + "?key=hunter-88", "--json");

        assertThat(built.json().path("products").asInt()).isEqualTo(3);
        assertThat(built.err()).contains(feed.toString()).doesNotContain("hunter");
        assertThat(site.requests.getFirst().getFirst("Authorization")).isEqualTo("Basic c2hvcDpodW50ZXItNzc=");
        assertThat(shell.run("update", site.serve("/stock", 200, "id,stock\n1,0\n"), "--json")
                        .json()
                        .path("updated")
                        .asInt())
                .isOne();
        shell.run("build", site.at("/gone")).failed(1, "/gone answered 404");
        assertThat(shell.temporary).isEmptyDirectory();
    }

    @Test
    void aSourceIsAddedPulledListedAndRemoved() throws IOException {
        shell.input = "{\"credentials\": {\"username\": \"shop\", \"password\": \"hunter-77\"}}".getBytes(UTF_8);
        shell.run("sources", "add", "main", "--url", feed, "--secrets", "-").succeeded();

        assertThat(shell.run("sources", "pull", "main").succeeded()).contains("Made publication 1: 3 products");
        assertThat(shell.run("sources", "pull", "main").succeeded()).contains("Nothing has changed");
        assertThat(site.requests).allMatch(headers -> headers.containsKey("Authorization"));

        site.serve("/feed.csv", 200, "id,title,price\n1,Lamp,30\n");
        shell.run("sources", "pull", "main").failed(1, "would remove 2 of the 3", "--force");
        TestingShell.Result listed = shell.run("sources", "list");
        assertThat(listed.succeeded()).contains("main", "60 min", "refused", feed.toString());
        assertThat(listed.err()).contains("would remove 2 of the 3");
        assertThat(shell.run("sources", "pull", "main", "--force", "--json")
                        .json()
                        .at("/build/products")
                        .asInt())
                .isOne();

        shell.run("sources", "remove", "main").succeeded();
        shell.run("sources", "pull", "main").failed(1, "has no source \"main\"");
    }

    @Test
    void aBadFileOfSecretsIsNotQuoted() throws IOException {
        TestingShell.Result result =
                shell.run("sources", "add", "main", "--url", feed, "--secrets", shell.file("key", "hunter-77"));

        result.failed(1, "--secrets must be JSON");
        assertThat(result.err()).doesNotContain("hunter");
    }

    @Test
    void serveBeginsAPullThatIsDueAndDoesNotWaitForItToStop() throws Exception {
        var asked = new CountDownLatch(1);
        URI stalled = site.serve("/stalled", _ -> {
            asked.countDown();
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException _) {
                Thread.currentThread().interrupt();
            }
        });
        shell.run("sources", "add", "main", "--url", stalled).succeeded();

        try (var _ = shell.start("serve", "--port", 0)) {
            assertThat(asked.await(1, TimeUnit.MINUTES)).isTrue();
        }

        assertThat(shell.run("sources", "list", "--json")
                        .json()
                        .at("/data/0/last_pull/cause")
                        .asText())
                .contains("was stopped");
    }
}
