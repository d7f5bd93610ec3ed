package dev.aisle.functions.behaviour;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.request.Person;
import dev.aisle.functions.access.Credential;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.access.Refusals;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.log.Log;
import dev.aisle.functions.search.IndexChoice;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Logs what shoppers do. Thread-safe. */
public final class InteractionRoutes {
    /** How long an index is assumed to still exist. The builder removes what reaches a deleted one meanwhile. */
    private static final Duration TRUSTED_FOR = Duration.ofSeconds(2);

    private final ObjectStore store;
    private final Credentials credentials;
    private final IndexChoice choice;
    private final ShopperAccess shoppers;
    private final Clock clock;
    private final Log log;

    /** When each index was last seen to exist, so that most calls cost no read. */
    private final Map<IndexName, Instant> seen = new ConcurrentHashMap<>();

    public InteractionRoutes(
            ObjectStore store,
            Credentials credentials,
            IndexChoice choice,
            ShopperAccess shoppers,
            Clock clock,
            Log log) {
        this.store = store;
        this.credentials = credentials;
        this.choice = choice;
        this.shoppers = shoppers;
        this.clock = clock;
        this.log = log;
    }

    public List<Route> routes() {
        return List.of(new Route("POST", "/v1/interactions", this::answer));
    }

    private Response answer(Request request) {
        Credential credential = credentials.identify(request);
        if (credential.isAbsent()) {
            throw Refusals.keyNeeded();
        }
        if (credential.level() == Credential.Level.VIEWER) {
            throw new NotAllowedException("token", "is a viewer's, who changes nothing; send a key");
        }
        ObjectNode body = request.body();
        String name = choice.take(new RequestBuilder(body), credential);
        credential.scope().require(name);
        try {
            Inbox inbox = Inbox.of(store, existing(name));
            return new Submission(body, event -> read(event, credential, name)).postTo(inbox, clock.instant());
        } catch (IOException e) {
            log.problem(String.valueOf(e.getMessage()));
            throw Refusals.unavailable();
        }
    }

    private LogItem read(ObjectNode event, Credential credential, String index) {
        Person person = shoppers.actor(credential, event, index);
        return new LogItem.Acted(person.key(), Input.read(event, "event", Interaction::read));
    }

    private IndexName existing(String name) throws IOException {
        IndexName index = IndexName.isValid(name) ? new IndexName(name) : null;
        if (index == null || !exists(index)) {
            throw ManagedIndexes.noSuchIndex("engine_id", name);
        }
        return index;
    }

    private boolean exists(IndexName index) throws IOException {
        Instant now = clock.instant();
        Instant last = seen.get(index);
        if (last != null && Duration.between(last, now).abs().compareTo(TRUSTED_FOR) < 0) {
            return true;
        }
        // The pointer alone settles it for a published index, in one round trip.
        boolean exists = new Publications(store, index, clock).pointer().isPresent()
                || new ChangeLog(store, index, clock).backlog(null).exists();
        if (exists) {
            seen.put(index, now);
        }
        return exists;
    }
}
