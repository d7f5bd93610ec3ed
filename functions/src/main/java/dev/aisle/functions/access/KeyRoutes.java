package dev.aisle.functions.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.serving.ServedKeys;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists, creates and revokes API keys. Thread-safe.
 *
 * @param served read again after each change, so that this instance goes by it at once
 */
public record KeyRoutes(Keys keys, ServedKeys served) {
    private static final String PATH = "/v1/keys";

    public List<Route> routes(StaffAccess staff) {
        return List.of(
                staff.forViewers("GET", PATH, (_, _) -> list()),
                staff.forAdmins("POST", PATH, (request, _) -> create(request)),
                staff.forViewers("GET", PATH + "/{id}", (request, _) -> show(request)),
                staff.forAdmins("DELETE", PATH + "/{id}", (request, _) -> revoke(request)));
    }

    private Response list() throws IOException {
        ArrayNode all = Json.MAPPER.createArrayNode();
        keys.list().forEach(key -> all.add(key.json()));
        return reply(200, all);
    }

    private Response show(Request request) throws IOException {
        return reply(200, find(request.segment("id")).json());
    }

    private Response create(Request request) throws IOException {
        ObjectNode body = request.body();
        NewKey wanted = Input.read(
                body, "body", in -> body.has("data") ? in.get("data").object(NewKey::read) : NewKey.read(in));
        String text = keys.create(wanted.kind(), wanted.name(), wanted.indexes());
        served.reload();
        ApiKey key = find(ApiKey.idIn(text));
        return reply(201, key.json().put("key", text)).withHeader("location", PATH + "/" + key.id());
    }

    private Response revoke(Request request) throws IOException {
        if (!keys.revoke(request.segment("id"))) {
            throw noSuchKey();
        }
        served.reload();
        return Response.noContent();
    }

    private ApiKey find(String id) throws IOException {
        return keys.list().stream().filter(key -> key.id().equals(id)).findAny().orElseThrow(KeyRoutes::noSuchKey);
    }

    private record NewKey(KeyKind kind, @Nullable String name, List<IndexName> indexes) {
        static NewKey read(Input in) {
            return new NewKey(
                    in.get("kind").required().choice(KeyKind.PUBLISHABLE),
                    readName(in.get("name")),
                    readIndexes(in.get("indexes")));
        }

        private static @Nullable String readName(Input in) {
            String name = in.isPresent() ? in.text(ApiKey.LONGEST_NAME) : "";
            return name.isBlank() ? null : name;
        }

        /** An empty list is refused, since whoever sends one by mistake does not want a key to every index. */
        private static List<IndexName> readIndexes(Input in) {
            if (in.node().isArray() && in.node().isEmpty()) {
                in.fault("must name an index; leave it out for a key that reaches them all");
            }
            return in.list(ApiKey.MOST_INDEXES, index -> {
                String name = index.string(IndexName.DEFAULT.value());
                if (IndexName.isValid(name)) {
                    return new IndexName(name);
                }
                index.fault("must be " + IndexName.RULE);
                return IndexName.DEFAULT;
            });
        }
    }

    /** What was sent is not repeated, in case it is a whole key. */
    private static ApiException noSuchKey() {
        return ApiError.NOT_FOUND.of("id", "no key has this id; GET " + PATH + " lists them");
    }

    private static Response reply(int status, JsonNode data) {
        return Response.of(status, Json.MAPPER.createObjectNode().set("data", data));
    }
}
