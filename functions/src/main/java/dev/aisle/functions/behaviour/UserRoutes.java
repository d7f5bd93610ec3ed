package dev.aisle.functions.behaviour;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.events.Traits;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.Person;
import dev.aisle.functions.access.Credential;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Inbox;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;

/** Describes shoppers for cohorts, and erases them. Both hold for every index. Thread-safe. */
public record UserRoutes(ObjectStore store, ShopperAccess shoppers, Clock clock) {

    public List<Route> routes(StaffAccess staff) {
        return List.of(
                staff.forAdmins("POST", "/v1/users", this::describe),
                staff.forAdmins("DELETE", "/v1/users", (request, _) -> erase(request)),
                staff.forAdmins("DELETE", "/v1/users/{id+}", (request, _) -> erase(request)));
    }

    private Response describe(Request request, Caller caller) throws IOException {
        var submission = new Submission(request.body(), user -> {
            Person person = shoppers.actor(Credential.of(caller), user, /* index= */ null);
            return new LogItem.Described(person.key(), Traits.ofPerson(user));
        });
        return submission.postTo(Inbox.shared(store), clock.instant());
    }

    /** Erases both the user and the visitor with this id: erasing too much is harmless, and too little is not. */
    private Response erase(Request request) throws IOException {
        String id = request.subjectId();
        if (id == null) {
            throw new InvalidInputException(Request.ID, "is missing; name the person, as in /v1/users?id=c-1042");
        }
        List<ObjectNode> erasures = Stream.of(Person.Kind.values())
                .map(kind -> new LogItem.Erased(new Person(kind, id).key()).json())
                .toList();
        Inbox.shared(store).post(clock.instant(), erasures);
        return Response.of(
                202, Json.MAPPER.createObjectNode().put("message", "the next build of each index erases this person"));
    }
}
