package dev.aisle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.index.Catalog;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.FileCache;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.users.Login;
import dev.aisle.store.users.Logins;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens a store that each release wrote. None may ever be made again: a new format gets a further one. Each holds 200 lamps,
 * two sofas and one plain lamp, with a synonym, orders of the velvet sofa, throwaway credentials and a write that is still pending.
 */
@ParameterizedClass
@ValueSource(strings = "0.1.0")
class EarlierStoresTest extends ShellTest {
    private static final String PUBLISHABLE_KEY = "pk_197ff1086715_91648c09edd28024adbefc33ac543292";

    @Parameter
    String release;

    @BeforeEach
    void unpack() throws IOException {
        shell.unpack("store-" + release + ".zip");
    }

    @Test
    void isSearchedWithItsSettingsAndWhatItLearned() throws IOException {
        assertThat(ids("couch")).containsExactly("s2", "s1");
        assertThat(search("lamps").path("total").asInt()).isEqualTo(201);
        // The best is the last in the index, so it is found only if no ceiling rules it out.
        assertThat(ids("lamp")).startsWith("z");
        assertThat(ids("velvte")).containsExactly("s2");
    }

    @Test
    void takesUpItsPendingWriteAndKeepsItsHistory() throws IOException {
        shell.run("build").succeeded();

        assertThat(ids("couch")).containsExactlyInAnyOrder("s1", "s2", "s3").startsWith("s2");
        assertThat(ids("lamp")).startsWith("z");
        assertThat(shell.run("publications", "list").succeeded().lines())
                .satisfiesOnlyOnce(line -> assertThat(line).matches("1 +feed .* - +Read a feed"));
        assertThat(shell.run("publications", "compare", 1, 3).succeeded()).contains("1 added, 0 removed, 0 changed");
    }

    @Test
    void isIndexedAgainByItsFirstChange() throws IOException {
        shell.run("build").succeeded();
        ObjectStore store = ObjectStores.folder(shell.store);
        Manifest manifest = new Publications(store, IndexName.DEFAULT, Clock.systemUTC())
                .current()
                .orElseThrow()
                .manifest();
        try (var cache = new FileCache(store, shell.store.resolveSibling("reader"));
                Checkout checkout = cache.checkout(IndexName.DEFAULT, manifest);
                Catalog catalog = Catalog.open(checkout.directory())) {
            assertThat(catalog.layout().isCurrent()).isTrue();
        }
    }

    @Test
    void admitsItsKeyAndItsUser() throws IOException {
        assertThat(shell.run("invoke", "../events/search.json", "--key", PUBLISHABLE_KEY)
                        .json()
                        .path("statusCode")
                        .asInt())
                .isEqualTo(200);
        assertThat(new Logins(ObjectStores.folder(shell.store), Clock.systemUTC())
                        .logIn("merchandiser", "correct horse battery", ""))
                .isInstanceOf(Login.Granted.class);
    }

    private JsonNode search(String q) throws IOException {
        return shell.run("search", q, "--json").json();
    }

    private List<String> ids(String q) throws IOException {
        return search(q).path("products").findValuesAsText("product_id");
    }
}
