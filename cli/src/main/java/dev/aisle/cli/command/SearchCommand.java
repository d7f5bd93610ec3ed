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
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "search",
        header = "Search an index.",
        description = "Shows what a secret key would see. It needs no key and no running server.",
        footer = {
            "",
            "Examples:",
            "  aisle search \"red rain jacket\" --store shop",
            "  aisle search tent --store shop --json | jq .total"
        })
final class SearchCommand implements Callable<Integer> {
    private final Shell shell;

    @Parameters(paramLabel = "QUERY", description = "The words to find; \"\" finds everything.")
    String query = "";

    @Mixin
    StoreOption location = new StoreOption();

    @Mixin
    IndexOption index = new IndexOption();

    @Option(names = "--json", description = "Print the reply of /v1/search in place of a table.")
    boolean json;

    SearchCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        APIGatewayV2HTTPResponse response;
        try (ObjectStore store = location.open(shell);
                var scratch = new Scratch(shell);
                SearchHandler handler = Handlers.search(shell, store, scratch)) {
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
        return ExitCode.OK;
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
