package dev.aisle.functions.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import dev.aisle.engine.request.Caller;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.access.KeyRoutes;
import dev.aisle.functions.access.LoginRoutes;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.admin.EffectRoutes;
import dev.aisle.functions.admin.ExperimentRoutes;
import dev.aisle.functions.admin.FeedRoutes;
import dev.aisle.functions.admin.IndexRoutes;
import dev.aisle.functions.admin.MappingRoutes;
import dev.aisle.functions.admin.PublicationRoutes;
import dev.aisle.functions.admin.SettingsRoutes;
import dev.aisle.functions.admin.UploadRoutes;
import dev.aisle.functions.behaviour.AnalyticsRoutes;
import dev.aisle.functions.behaviour.InteractionRoutes;
import dev.aisle.functions.behaviour.RankingModelRoutes;
import dev.aisle.functions.behaviour.UserRoutes;
import dev.aisle.functions.http.RequestIds;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.http.Router;
import dev.aisle.functions.log.Log;
import dev.aisle.functions.products.ProductRoutes;
import dev.aisle.functions.search.IndexChoice;
import dev.aisle.functions.service.FeedActivity;
import dev.aisle.functions.service.ManagedExperiments;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.functions.service.SettingsDrafts;
import dev.aisle.functions.service.effects.CampaignStates;
import dev.aisle.functions.service.effects.SynonymStates;
import dev.aisle.functions.service.products.ProductService;
import dev.aisle.functions.service.sources.ManagedSources;
import dev.aisle.functions.serving.Host;
import dev.aisle.functions.serving.ServedKeys;
import dev.aisle.functions.serving.ServedMappings;
import dev.aisle.functions.serving.StoreChecks;
import dev.aisle.functions.sources.SourceRoutes;
import dev.aisle.functions.sources.WebhookRoutes;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.users.Logins;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.crac.Core;
import org.crac.Resource;
import org.jspecify.annotations.Nullable;

/** The write function: the routes that change a store or show its insides, in payload format 2.0. Thread-safe. */
public final class WriteHandler implements RequestHandler<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse>, Closeable {
    /** The gateway sends these paths, and all below them, to this function. */
    public static final List<String> PATHS = List.of(
            "/v1/indexes",
            "/v1/index-mappings",
            "/v1/keys",
            "/v1/interactions",
            "/v1/users",
            "/dynamic-entity",
            "/access-tokens",
            "/refresh-tokens",
            "/token");

    private final ManagedIndexes indexes;
    private final ProductService products;
    private final Router router;

    /** The runtime refers to its hooks only weakly: this field keeps them alive. */
    private final WriteHooks hooks;

    /** For Lambda. {@code AISLE_STORE} names the store. */
    public WriteHandler() throws IOException {
        this(
                SearchHandler.configuredStore(),
                Clock.systemUTC(),
                Log.json(System.out, Clock.systemUTC()),
                Host.lambda(System.getenv()));
        Core.getGlobalContext().register(hooks);
    }

    /** Manages a store, which stays the caller's to close. Reads nothing until a request. */
    public WriteHandler(ObjectStore store, Clock clock, Log log, Path scratch) throws IOException {
        this(store, clock, log, Host.local(scratch));
    }

    private WriteHandler(ObjectStore store, Clock clock, Log log, Host host) throws IOException {
        indexes = new ManagedIndexes(store, host, clock, log);
        // A write waits for the store anyway, so it waits for the keys too once they are two seconds old.
        var checks = StoreChecks.inline(clock, log);
        var keys = new ServedKeys(new Keys(store, clock), checks);
        var credentials = new Credentials(keys, clock);
        var staff = new StaffAccess(credentials, log);
        var shoppers = new ShopperAccess(keys);
        var routes = new ArrayList<Route>();
        routes.addAll(new LoginRoutes(new Logins(store, clock), credentials, keys, clock, log).routes());
        routes.addAll(new KeyRoutes(new Keys(store, clock), keys).routes(staff));

        var drafts = new SettingsDrafts(store, indexes);
        routes.addAll(new SettingsRoutes(drafts, indexes, shoppers).routes(staff));
        routes.addAll(new EffectRoutes(new CampaignStates(drafts, indexes, clock), new SynonymStates(drafts, indexes))
                .routes(staff));
        routes.addAll(new ExperimentRoutes(new ManagedExperiments(drafts, indexes)).routes(staff));
        routes.addAll(new PublicationRoutes(indexes).routes(staff));
        routes.addAll(new MappingRoutes(store, indexes).routes(staff));
        products = new ProductService(indexes, ProductService.MOST_PENDING_BYTES);
        routes.addAll(new ProductRoutes(products).routes(staff));
        routes.addAll(new IndexRoutes(indexes).routes(staff));
        var choice = new IndexChoice(new ServedMappings(store, checks));
        routes.addAll(new InteractionRoutes(store, credentials, choice, shoppers, clock, log).routes());
        routes.addAll(new UserRoutes(store, shoppers, clock).routes(staff));
        routes.addAll(new AnalyticsRoutes(store, indexes, clock).routes(staff));
        routes.addAll(new RankingModelRoutes(indexes).routes(staff));
        routes.addAll(new UploadRoutes(store, clock).routes(staff));
        routes.addAll(new FeedRoutes(new FeedActivity(store, indexes, clock)).routes(staff));
        routes.addAll(new SourceRoutes(new ManagedSources(store, clock)).routes(staff));
        routes.addAll(new WebhookRoutes(store, clock, log).routes());
        var ids = new RequestIds();
        router = new Router(routes, ids, log);
        hooks = new WriteHooks(store, keys, ids, router, clock, log);
    }

    /** Whether the gateway sends a path to this function. */
    public static boolean answers(String path) {
        for (String prefix : PATHS) {
            if (path.startsWith(prefix) && (path.length() == prefix.length() || path.charAt(prefix.length()) == '/')) {
                return true;
            }
        }
        return false;
    }

    @Override
    public APIGatewayV2HTTPResponse handleRequest(APIGatewayV2HTTPEvent event, @Nullable Context context) {
        return router.answer(event, null);
    }

    /** Answers as for a secret key, without one: for a process that can write to the store anyway. */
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
        try (indexes) {
            products.close();
        }
    }

    Resource hooks() {
        return hooks;
    }
}
