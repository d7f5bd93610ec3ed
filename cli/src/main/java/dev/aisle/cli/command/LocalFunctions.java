package dev.aisle.cli.command;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import dev.aisle.cli.gateway.ConcurrencyLimiter;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.store.object.ObjectStore;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three functions in one process, wired as the CDK stack wires them. Thread-safe. */
final class LocalFunctions implements RequestHandler<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse>, Closeable {
    private final Shell shell;
    private final ObjectStore store;
    private final Scratch scratch;
    private final SearchHandler search;
    private final BackgroundBuilder builder;
    private final ConcurrencyLimiter limiter = new ConcurrencyLimiter();
    private @Nullable WriteHandler write;

    LocalFunctions(Shell shell, ObjectStore store, Scratch scratch) throws IOException {
        this.shell = shell;
        this.store = store;
        this.scratch = scratch;
        this.search = new SearchHandler(store, shell.clock(), shell.log(), scratch.folder("publications"));
        this.builder = new BackgroundBuilder(shell, store, scratch);
    }

    /** Maps the indexes and returns their names, and sets about the pending changes. */
    List<String> start() throws IOException {
        List<String> mapped = search.mapPublications();
        builder.start();
        return mapped;
    }

    @Override
    public APIGatewayV2HTTPResponse handleRequest(APIGatewayV2HTTPEvent event, @Nullable Context context) {
        if (!WriteHandler.answers(event.getRawPath())) return limiter.take(() -> search.handleRequest(event, context));
        APIGatewayV2HTTPResponse reply = write().handleRequest(event, context);
        boolean mayHaveLogged = !event.getRequestContext().getHttp().getMethod().equals("GET")
                && !event.getRawPath().startsWith("/v1/interactions");
        if (mayHaveLogged) builder.wake();
        return reply;
    }

    @Override
    public synchronized void close() throws IOException {
        try (search;
                WriteHandler _ = write) {
            builder.close();
        }
    }

    /** Made by the first request for it, so that searches need not wait for its classes. */
    private synchronized WriteHandler write() {
        try {
            if (write == null) write = new WriteHandler(store, shell.clock(), shell.log(), scratch.folder("managed"));
            return write;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
