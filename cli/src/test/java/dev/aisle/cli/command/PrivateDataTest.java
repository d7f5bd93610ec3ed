package dev.aisle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a publishable key gets of a shop's own columns, from the command line to the reply. */
class PrivateDataTest extends ShellTest {
    private static final String SHEET = """
            SKU,Name,Hersteller,Price,Cost,Supplier,Internal notes,Shelf
            L-1,Desk Lamp,Nila,30,11.37,Brightco,faulty batch,Rack Q7
            """;

    private Path sheet;

    @BeforeEach
    void prepare() throws IOException {
        sheet = shell.file("sheet.csv", SHEET);
    }

    @Test
    void aBuildSaysWhatItKeptPrivateAndWhatIsNewlyPublic() throws IOException {
        assertThat(shell.run("build", sheet).err())
                .contains(
                        "Kept private: custom_attributes.cost, custom_attributes.internal_notes, custom_attributes.supplier")
                .containsPattern("Newly public: .*custom_attributes.shelf");
        assertThat(shopperGets("")).contains("Rack Q7").doesNotContain("11.37", "Brightco", "faulty");

        Path wider =
                shell.file("wider.csv", SHEET.replace("Shelf", "Shelf,Rebate").replace("Q7", "Q7,5"));
        JsonNode result = shell.run("build", wider, "--json", "--settings", settings("{'public_fields': ['Supplier']}"))
                .json();

        assertThat(result.path("newly_public_fields"))
                .extracting(JsonNode::asText)
                .containsExactly("custom_attributes.rebate", "custom_attributes.supplier");
        assertThat(shopperGets("brightco")).contains("Desk Lamp");
    }

    @Test
    void aFeedsColumnNamesItsFieldEvenAfterTheFeedHasRenamedIt() throws IOException {
        shell.run("build", sheet).succeeded();

        String warnings = shell.run("build", "--settings", settings("{'private_fields': ['Hersteller', 'Shlef']}"))
                .err();

        assertThat(warnings).contains("warning: private_fields[1] => no record has a field \"Shlef\"");
        assertThat(shopperGets("")).contains("Desk Lamp").doesNotContain("Nila");
        shell.run(
                        "build",
                        shell.file(
                                "later.csv",
                                SHEET.replace("Hersteller", "Marke").replace("30", "31")))
                .succeeded();
        assertThat(shopperGets("nila")).doesNotContain("Desk Lamp");
    }

    @Test
    void goingBackKeepsAFieldPrivate() throws IOException {
        shell.run("build", sheet, "--settings", settings("{'public_fields': ['Supplier']}"))
                .succeeded();
        shell.run("build", "--settings", settings("{'private_fields': ['Shelf']}"))
                .succeeded();

        shell.run("publications", "reactivate", 1, "--with-catalog").succeeded();

        assertThat(shopperGets("")).contains("Desk Lamp").doesNotContain("Rack Q7", "Brightco");
        assertThat(shopperGets("rack")).doesNotContain("Desk Lamp");
    }

    /** Release 0.1.0 built this store from the sheet and a column {@code Finish}, with the shelf as its only private field. */
    @Test
    void anEarlierStoreHidesItsSuppliersAtOnceAndIsIndexedAgainByItself() throws Exception {
        shell.unpack("store-0.1.0-suppliers.zip");

        assertThat(shopperGets("lamp")).contains("Nila").doesNotContain("11.37", "Brightco", "faulty", "Rack Q7");
        assertThat(shopperGets("brightco")).doesNotContain("Desk Lamp");
        assertThat(shopperGets("brightko")).doesNotContain("Desk Lamp", "brightco");
        assertThat(shell.run("search", "brightco").succeeded()).contains("Desk Lamp");

        String key =
                shell.run("keys", "create", "--kind", "publishable").succeeded().strip();
        try (var serve = shell.start("serve", "--port", 0);
                var http = HttpClient.newHttpClient()) {
            var request = HttpRequest.newBuilder(URI.create(serve.address() + "/v1/search?q=brushed&api_key=" + key));
            String reply = "";
            for (int attempt = 0; attempt < 600 && !reply.contains("Desk Lamp"); attempt++) {
                Thread.sleep(100);
                reply = http.send(request.build(), HttpResponse.BodyHandlers.ofString())
                        .body();
            }
            assertThat(reply).as("a public attribute is searched again").contains("Desk Lamp");
        }
        assertThat(shopperGets("brightco")).doesNotContain("Desk Lamp");
        assertThat(shell.run("build").succeeded()).startsWith("Nothing changed since publication 2");
    }

    private Path settings(String json) throws IOException {
        return shell.file("settings.json", json.replace('\'', '"'));
    }

    private String shopperGets(String q) throws IOException {
        String key =
                shell.run("keys", "create", "--kind", "publishable").succeeded().strip();
        Path event = shell.file("event.json", """
                {"rawPath": "/v1/search", "rawQueryString": "q=%s", "requestContext": {"http": {"method": "GET"}}}""".formatted(q));
        JsonNode reply = shell.run("invoke", event, "--key", key).json();
        assertThat(reply.path("statusCode").asInt()).isEqualTo(200);
        return Json.MAPPER.readTree(reply.path("body").asText()).toString();
    }
}
