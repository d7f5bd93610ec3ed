package dev.aisle.functions.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import dev.aisle.engine.request.Caller;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.access.ReadAccess;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.dialect.algolia.AlgoliaRoutes;
import dev.aisle.functions.dialect.miso.MisoRoutes;
import dev.aisle.functions.dialect.shopify.ShopifyRoutes;
import dev.aisle.functions.dialect.spryker.SprykerRoutes;
import dev.aisle.functions.http.RequestIds;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.http.Router;
import dev.aisle.functions.http.SharedCache;
import dev.aisle.functions.log.Log;
import dev.aisle.functions.openapi.OpenApiRoutes;
import dev.aisle.functions.search.IndexChoice;
import dev.aisle.functions.search.ReadContext;
import dev.aisle.functions.search.SearchRoutes;
import dev.aisle.functions.serving.Host;
import dev.aisle.functions.serving.ServedIndexes;
import dev.aisle.functions.serving.ServedKeys;
import dev.aisle.functions.serving.StoreChecks;
import dev.aisle.functions.web.WebRoutes;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.crac.Core;
import org.crac.Resource;
import org.jspecify.annotations.Nullable;

/** The search function: the read routes behind an HTTP API, in payload format 2.0. Thread-safe. */
public final class SearchHandler
        implements RequestHandler<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse>, RequestStreamHandler, Closeable {
    private static final String STORE_VARIABLE = "AISLE_STORE";
    private static final String RUNTIME_API_VARIABLE = "AWS_LAMBDA_RUNTIME_API";

    private final StoreChecks checks;
    private final AfterReplyExtension extension;
    private final ServedKeys keys;
    private final ServedIndexes indexes;
    private final Router router;
    private final Clock clock;
    private final Log log;

    /** The runtime refers to its hooks only weakly: this field keeps them alive. */
    private final SnapshotHooks hooks;

    /** For Lambda. Maps what {@code AISLE_STORE} holds, and starts even if it is empty or out of reach. */
    public SearchHandler() throws IOException {
        this(
                configuredStore(),
                Clock.systemUTC(),
                Log.json(System.out, Clock.systemUTC()),
                Host.lambda(System.getenv()),
                SharedCache.of(System.getenv()));
        mapAtInit();
        String runtimeApi = System.getenv(RUNTIME_API_VARIABLE);
        if (runtimeApi != null) {
            extension.register(runtimeApi);
        }
        Core.getGlobalContext().register(hooks);
    }

    /** Serves a store, which stays the caller's to close. Reads nothing until a request or {@link #mapPublications}. */
    public SearchHandler(ObjectStore store, Clock clock, Log log, Path scratch) throws IOException {
        this(store, clock, log, Host.local(scratch, store), SharedCache.NONE);
    }

    SearchHandler(ObjectStore store, Clock clock, Log log, Host host, SharedCache cache) throws IOException {
        this.clock = clock;
        this.log = log;
        checks = StoreChecks.on(host, clock, log);
        extension = new AfterReplyExtension(checks::finish, log);
        keys = new ServedKeys(new Keys(store, clock), checks);
        indexes = new ServedIndexes(store, host, checks, log);
        var ids = new RequestIds();
        var contexts = new ReadContext.Factory(
                new Credentials(keys, clock),
                new IndexChoice(indexes.mappings()),
                new ReadAccess(indexes),
                new ShopperAccess(keys),
                clock);
        List<Route> routes = new ArrayList<>(new SearchRoutes(contexts).routes());
        routes.addAll(new AlgoliaRoutes(contexts).routes());
        routes.addAll(new MisoRoutes(contexts).routes());
        routes.addAll(new ShopifyRoutes(contexts).routes());
        routes.addAll(new OpenApiRoutes().routes());
        routes.addAll(new SprykerRoutes(contexts).routes());
        routes.addAll(new WebRoutes().routes());
        routes.replaceAll(route -> cache.applyTo(optimistic(route)));
        router = new Router(routes, ids, log);
        hooks = new SnapshotHooks(
                store, checks, keys, indexes, ids, new Priming(routes, keys, indexes, clock, log), log);
    }

    /**
     * Reads the keys and maps the current publication of every index, so that no request waits for that. An index that
     * cannot be mapped is reported to the log.
     *
     * @return the names of the indexes that are mapped
     * @throws IOException if the store cannot be reached
     */
    public List<String> mapPublications() throws IOException {
        indexes.mapAll();
        keys.reload();
        return indexes.mapped();
    }

    @Override
    public APIGatewayV2HTTPResponse handleRequest(APIGatewayV2HTTPEvent event, @Nullable Context context) {
        try {
            return router.answer(event, null);
        } finally {
            extension.callHandled();
        }
    }

    /**
     * What Lambda calls. The runtime's own JSON binding cannot be primed, and would stay slow for hundreds of requests.
     */
    @Override
    public void handleRequest(InputStream event, OutputStream reply, @Nullable Context context) throws IOException {
        try {
            reply.write(Payloads.write(router.answer(Payloads.readEvent(event), null)));
        } finally {
            extension.callHandled();
        }
    }

    /** Answers as for a secret key, without one: for a process that can read the store anyway. */
    public APIGatewayV2HTTPResponse answerTrusted(APIGatewayV2HTTPEvent event) {
        return router.answer(event, Caller.TRUSTED);
    }

    /** The method and the path of each route that it answers. */
    public List<String> routes() {
        return router.routes();
    }

    /** Unmaps the publications and deletes the fetched files. No request may be under way. */
    @Override
    public void close() throws IOException {
        checks.close();
        indexes.close();
    }

    Resource hooks() {
        return hooks;
    }

    StoreChecks checks() {
        return checks;
    }

    void mapAtInit() {
        InitRetry.run(this::mapEverything, clock, log);
    }

    private void mapEverything() throws IOException {
        mapPublications();
        IOException failure = keys.failure() != null ? keys.failure() : indexes.failure();
        if (failure != null) {
            throw failure;
        }
    }

    /** Every route of this function only reads, so it may run before the store has confirmed what it uses. */
    private Route optimistic(Route route) {
        return route.withAction(
                request -> checks.optimistically(() -> route.action().answer(request)));
    }

    static ObjectStore configuredStore() {
        String location = System.getenv(STORE_VARIABLE);
        if (location == null) {
            throw new IllegalStateException(STORE_VARIABLE + " is not set; set it to s3://bucket/prefix or a folder");
        }
        return ObjectStores.open(location);
    }
}
