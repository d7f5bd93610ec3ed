package dev.aisle.functions.search;

import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.view.TimeBudget;
import dev.aisle.functions.access.Credential;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.access.ReadAccess;
import dev.aisle.functions.access.Refusals;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.installation.MappingTable;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * What one request to a read route may read, in any dialect: it has the verified credential, and opens indexes for it.
 * Each index's publication is held until the context is closed, so that all of a request's results agree. For one thread.
 */
public final class ReadContext implements AutoCloseable {
    private final Factory factory;
    private final Credential credential;
    private final Map<String, MappedPublication> publications = new HashMap<>();

    /** Opens a context for each request. Thread-safe. */
    public record Factory(
            Credentials credentials, IndexChoice choice, ReadAccess access, ShopperAccess shoppers, Clock clock) {

        /** Verifies the request's credential. The caller closes the context. */
        public ReadContext open(Request request) {
            return new ReadContext(this, credentials.identify(request));
        }

        /** The same for a dialect that has found a key in a header or a parameter of its own. */
        public ReadContext open(Request request, String dialectKey) {
            return new ReadContext(this, credentials.identify(request, dialectKey));
        }
    }

    private ReadContext(Factory factory, Credential credential) {
        this.factory = factory;
        this.credential = credential;
    }

    /** Removes the properties that name the index and the shopper from a request, and checks the right to both. */
    public AuthorizedIndex authorize(RequestBuilder request) {
        String index = factory.choice.take(request, credential);
        MappedPublication publication =
                publications.computeIfAbsent(index, _ -> factory.access.open(index, credential));
        return new AuthorizedIndex(publication, factory.shoppers.take(credential, request, index));
    }

    /** Whether an index has this name, and the caller may read it. */
    public boolean canRead(String index) {
        return factory.access.offers(index, credential);
    }

    /** The index mappings, for a dialect that chooses among them itself. Tell the caller only of what they may read. */
    public MappingTable mappings() {
        return factory.choice.mappings();
    }

    /** Starts a batch's clock. Refuses a request that has no credential and has opened no public index. */
    TimeBudget startBudget(Duration limit) {
        if (credential.isAbsent() && publications.isEmpty()) {
            factory.access.requireServing();
            throw Refusals.keyNeeded();
        }
        return new TimeBudget(factory.clock, limit);
    }

    /** Streams a 200. The log names the publication that answered, if there was exactly one. */
    public Response respond(Reply body) throws IOException {
        var source = publications.size() == 1
                ? publications.values().iterator().next().source()
                : null;
        return Response.streamed(source, body);
    }

    @Override
    public void close() {
        publications.values().forEach(MappedPublication::close);
    }
}
