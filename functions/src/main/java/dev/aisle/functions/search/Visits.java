package dev.aisle.functions.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.request.Caller;
import dev.aisle.functions.access.Credential;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.access.ReadAccess;
import dev.aisle.functions.access.Refusals;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.log.RequestSummary;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.installation.MappingTable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The way into the engine for every read route, native or not: a request gives a {@link Visit}, and each native body of
 * that request a publication and a caller. Thread-safe.
 */
public final class Visits {
    private final Credentials credentials;
    private final IndexChoice choice;
    private final ReadAccess access;
    private final ShopperAccess people;

    /** One body's way in. The publication may be used until its visit is closed. */
    public record Admission(MappedPublication publication, Caller caller) {}

    public Visits(Credentials credentials, IndexChoice choice, ReadAccess access, ShopperAccess people) {
        this.credentials = credentials;
        this.choice = choice;
        this.access = access;
        this.people = people;
    }

    /** Verifies the request's credential. The caller closes the visit. */
    public Visit begin(Request request) {
        return new Visit(credentials.identify(request));
    }

    /** The same for a dialect, which may have found a key in a place of its own. */
    public Visit begin(Request request, String dialectKey) {
        return new Visit(credentials.identify(request, dialectKey));
    }

    /** Refuses the request if nothing is mapped and the store cannot be read. */
    void requireServing() {
        access.requireServing();
    }

    /** One request's reading. It holds each index's publication throughout, so that its results agree. For one thread. */
    public final class Visit implements AutoCloseable {
        private final Credential credential;
        private final Map<String, MappedPublication> publications = new HashMap<>();

        private Visit(Credential credential) {
            this.credential = credential;
        }

        /** Removes the fields that name the index and the shopper, checks both, and leaves a body for the engine. */
        public Admission admit(ObjectNode body) {
            return admit(new RequestBuilder(body));
        }

        /** The same for a request that a dialect is building. */
        public Admission admit(RequestBuilder request) {
            String index = choice.take(request, credential);
            MappedPublication publication = publications.computeIfAbsent(index, _ -> access.open(index, credential));
            return new Admission(publication, people.take(credential, request, index));
        }

        /** Whether an index is mapped to this very source. Tell the caller only what {@link #admit} then allows. */
        public boolean hasSource(String source, String store, String locale) {
            return choice.hasSource(source, store, locale);
        }

        /** Whether an index has this name, and the caller may read it. */
        public boolean offers(String index) {
            return access.offers(index, credential);
        }

        /** The index mappings, for a dialect that chooses among them itself. */
        public MappingTable mappings() {
            return choice.mappings();
        }

        /** Refuses a request that has no credential, and has been admitted to no index. */
        public void requireAdmitted() {
            if (credential.isAbsent() && publications.isEmpty()) {
                access.requireServing();
                throw Refusals.keyNeeded();
            }
        }

        /** The publication that answered, for the log, or null unless there was exactly one. */
        public RequestSummary.@Nullable Source source() {
            return publications.size() == 1
                    ? publications.values().iterator().next().source()
                    : null;
        }

        @Override
        public void close() {
            publications.values().forEach(MappedPublication::close);
        }
    }
}
