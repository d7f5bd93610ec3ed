package dev.aisle.functions.dialect.miso;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.LookupResult;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.LookupRequest;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.engine.view.FieldAccess;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.search.AuthorizedIndex;
import java.io.IOException;
import java.util.List;

/** The calls that have a route of their own, and may also be part of a bulk request. */
enum MisoApi {
    SEARCH("search/search"),
    AUTOCOMPLETE("search/autocomplete"),
    MGET("search/mget");

    private static final String ATTRIBUTES = "attributes.";

    private final String apiName;

    MisoApi(String apiName) {
        this.apiName = apiName;
    }

    String apiName() {
        return apiName;
    }

    static MisoApi named(String name) {
        for (MisoApi api : values()) {
            if (api.apiName.equals(name)) {
                return api;
            }
        }
        throw new ApiException(
                ApiError.NOT_FOUND,
                "api_name",
                Json.quote(name) + " is not supported; use search/search, search/autocomplete or search/mget");
    }

    /** Answers an admitted body, which it changes, with the fields of the reply's {@code data}. */
    Reply answer(ObjectNode body, AuthorizedIndex index) throws IOException {
        SearchEngine engine = index.publication().engine();
        body.remove("_meta"); // Tags for Miso's dashboards.
        resolveAttributes(body.path("fl"), engine, index.caller());
        return switch (this) {
            case SEARCH -> SearchCall.answer(body, engine, index.caller());
            case AUTOCOMPLETE -> AutocompleteCall.answer(body, engine, index.caller());
            case MGET -> lookUp(body, engine, index.caller());
        };
    }

    private static Reply lookUp(ObjectNode body, SearchEngine engine, Caller caller) throws IOException {
        body.remove(List.of("user_cohort", "custom_context"));
        List<LookupResult> records = engine.lookUp(LookupRequest.parse(body), caller);
        return json -> {
            json.writeArrayFieldStart("products");
            for (LookupResult record : records) {
                json.writeStartObject();
                record.writeFields(json);
                json.writeEndObject();
            }
            json.writeEndArray();
        };
    }

    /** In {@code fl}, as in a filter, Miso lets {@code attributes} stand for {@code custom_attributes}. */
    private static void resolveAttributes(JsonNode fl, SearchEngine engine, Caller caller) throws IOException {
        if (!(fl instanceof ArrayNode names) || names.valueStream().noneMatch(MisoApi::isAttribute)) {
            return;
        }
        FieldAccess fields = engine.fields(caller);
        for (int i = names.size() - 1; i >= 0; i--) {
            String name = names.get(i).asText();
            if (isAttribute(names.get(i)) && name.contains("*")) {
                names.add("custom_" + name);
            } else if (isAttribute(names.get(i))) {
                names.set(i, fields.resolve(name));
            }
        }
    }

    private static boolean isAttribute(JsonNode name) {
        return name.asText().startsWith(ATTRIBUTES);
    }
}
