package dev.aisle.cli.command;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import dev.aisle.builder.service.BuildService;
import dev.aisle.builder.service.PollingSchedule;
import dev.aisle.cli.gateway.ConcurrencyLimiter;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.source.Source;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The four functions in one process, wired as the CDK stack wires them. Thread-safe. */
final class LocalFunctions implements RequestHandler<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse>, Closeable {
    private static final Pattern FOR_THE_PULLER =
            Pattern.compile("/v1/indexes/([^/]+)/sources/([^/]+)/(pulls|webhook)/?");

    private final Shell shell;
    private final ObjectStore store;
    private final Scratch scratch;
    private final SearchHandler search;
    private final BuildService builds;
    private final Ticker builder;
    private final BackgroundPuller puller;
    private final ConcurrencyLimiter limiter = new ConcurrencyLimiter();
    private @Nullable WriteHandler write;

    LocalFunctions(Shell shell, ObjectStore store, Scratch scratch) throws IOException {
        this.shell = shell;
        this.store = store;
        this.scratch = scratch;
        this.search = new SearchHandler(store, shell.clock(), shell.log(), scratch.folder("publications"));
        this.builds = new BuildService(store, scratch.folder("builds"), shell.clock(), null);
        var schedule = new PollingSchedule(builds, store, shell.clock(), shell::warn);
        this.builder = new Ticker("builder", PollingSchedule.INTERVAL, schedule::poll);
        this.puller = new BackgroundPuller(shell, store, scratch, builder::wake);
    }

    /** Maps the indexes and returns their names, and sets about the pending changes and the sources. */
    List<String> start() throws IOException {
        List<String> mapped = search.mapPublications();
        builder.start();
        puller.start();
        return mapped;
    }

    @Override
    public APIGatewayV2HTTPResponse handleRequest(APIGatewayV2HTTPEvent event, @Nullable Context context) {
        if (!WriteHandler.answers(event.getRawPath())) return limiter.take(() -> search.handleRequest(event, context));
        APIGatewayV2HTTPResponse reply = write().handleRequest(event, context);
        boolean mayHaveLogged = !event.getRequestContext().getHttp().getMethod().equals("GET")
                && !event.getRawPath().startsWith("/v1/interactions");
        Matcher call = FOR_THE_PULLER.matcher(event.getRawPath());
        if (call.matches()) {
            if (reply.getStatusCode() < 300 && IndexName.isValid(call.group(1)) && IndexName.isValid(call.group(2))) {
                puller.wake(
                        new Source(store, new IndexName(call.group(1)), call.group(2)),
                        call.group(3).equals("pulls"));
            }
        } else if (mayHaveLogged) {
            builder.wake();
        }
        return reply;
    }

    @Override
    public synchronized void close() throws IOException {
        try (search;
                WriteHandler _ = write;
                builds;
                builder) {
            puller.close();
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
