package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.lambda.BuildHandler;
import dev.aisle.builder.lambda.PullHandler;
import dev.aisle.cli.gateway.LocalContext;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.lambda.Payloads;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.store.object.ObjectStore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "invoke", header = "Replay a Lambda event through the deployed handler.")
final class InvokeCommand extends Subcommand {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(15);

    @Parameters(paramLabel = "EVENT")
    Path file = Path.of("");

    @Mixin
    StoreOption location = new StoreOption();

    @Option(names = "--key", paramLabel = "KEY")
    private @Nullable String key;

    @Option(names = "--pull")
    boolean forPullFunction;

    @Override
    void run() throws IOException {
        try (ObjectStore store = location.open(shell);
                var scratch = new Scratch(shell)) {
            JsonNode event = JsonFiles.readObject(shell, file);
            var context = new LocalContext(TIME_LIMIT);
            if (forPullFunction && !BuildHandler.accepts(event)) {
                throw new CommandFailure("--pull takes an S3 or scheduled event, and " + file + " is neither");
            }
            if (forPullFunction || PullHandler.isAboutASource(event)) {
                call(
                        new PullHandler(store, scratch.folder("pulls"), shell.clock(), shell.environment()),
                        event,
                        context);
            } else if (BuildHandler.accepts(event)) {
                try (var handler = new BuildHandler(store, scratch.folder("builds"), shell.clock())) {
                    call(handler, event, context);
                }
            } else if (event.at("/requestContext/http").isObject()) {
                APIGatewayV2HTTPEvent request = gatewayEvent(event);
                try (var search = new SearchHandler(store, shell.clock(), shell.log(), scratch.folder("publications"));
                        var write = new WriteHandler(store, shell.clock(), shell.log(), scratch.folder("managed"))) {
                    var handler = WriteHandler.answers(requireNonNullElse(request.getRawPath(), "")) ? write : search;
                    byte[] reply = Payloads.write(handler.handleRequest(request, context));
                    shell.terminal().printJson(new String(reply, UTF_8));
                }
            } else {
                throw new CommandFailure(
                        file
                                + " is neither an HTTP API event (payload 2.0) nor an S3 or scheduled event; events/ has samples");
            }
        }
    }

    private void call(RequestStreamHandler handler, JsonNode event, LocalContext context) throws IOException {
        var reply = new ByteArrayOutputStream();
        handler.handleRequest(new ByteArrayInputStream(Json.MAPPER.writeValueAsBytes(event)), reply, context);
        shell.print(Json.MAPPER.readTree(reply.toByteArray()));
    }

    private APIGatewayV2HTTPEvent gatewayEvent(JsonNode json) throws IOException {
        APIGatewayV2HTTPEvent event;
        try {
            event = Payloads.readEvent(new ByteArrayInputStream(Json.MAPPER.writeValueAsBytes(json)));
        } catch (JsonProcessingException e) {
            throw new CommandFailure(file + " is not a valid HTTP API event: " + e.getOriginalMessage(), e);
        }
        if (key != null) {
            Map<String, String> headers = event.getHeaders() == null ? new HashMap<>() : event.getHeaders();
            headers.put("x-api-key", key);
            event.setHeaders(headers);
        }
        return event;
    }
}
