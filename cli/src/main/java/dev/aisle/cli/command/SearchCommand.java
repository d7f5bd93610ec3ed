package dev.aisle.cli.command;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.cli.terminal.Text;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.HttpApiEvents;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "search", header = "Search an index.")
final class SearchCommand extends Subcommand {

    @Parameters(paramLabel = "QUERY")
    String query = "";

    @Mixin
    StoreOption location = new StoreOption();

    @Mixin
    IndexOption index = new IndexOption();

    @Option(names = "--json")
    boolean json;

    @Override
    void run() throws IOException {
        APIGatewayV2HTTPResponse response;
        try (ObjectStore store = location.open(shell);
                var scratch = new Scratch(shell);
                var handler = new SearchHandler(store, shell.clock(), shell.log(), scratch.folder("publications"))) {
            // The handler would only say that it is unavailable; the store says why.
            index.published(shell, store);
            response = handler.answerTrusted(request());
        }
        JsonNode reply = Json.MAPPER.readTree(response.getBody());
        if (reply.has("errors")) throw new CommandFailure(reply.path("message").asText());
        if (json) {
            shell.terminal().printJson(response.getBody());
        } else {
            printHits(reply);
        }
    }

    private APIGatewayV2HTTPEvent request() {
        JsonNode body = Json.MAPPER.createObjectNode().put("q", query).put("engine_id", index.name.value());
        return HttpApiEvents.of("POST", "/v1/search", "", body.toString());
    }

    private void printHits(JsonNode reply) throws IOException {
        JsonNode hits = reply.path("products");
        if (reply.at("/spellcheck/auto_spelling_correction").asBoolean()) {
            shell.note(
                    "Corrected to: " + reply.at("/spellcheck/corrected_query").asText());
        }
        if (hits.isEmpty()) {
            shell.note("No product matches.");
            return;
        }
        var table = new TextTable("ID", "TITLE", "BRAND", "PRICE", "");
        for (JsonNode hit : hits) {
            table.add(
                    hit.path("product_id").asText(),
                    hit.path("title").asText(""),
                    hit.path("brand").asText(""),
                    hit.path("sale_price").asText(""),
                    hit.path("availability").asText().equals("OUT_OF_STOCK") ? "sold out" : "");
        }
        table.printTo(shell.terminal());
        shell.terminal().flush();
        shell.note(hits.size() + " of " + Text.count(reply.path("total").asLong(), "product") + ".");
    }
}
