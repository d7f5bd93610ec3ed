package dev.aisle.functions.dialect.miso;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.LookupResult;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.HitDetails;
import dev.aisle.engine.request.LookupRequest;
import dev.aisle.engine.request.Personalization;
import dev.aisle.engine.view.FieldAccess;
import dev.aisle.functions.dialect.QueryParameters;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.search.AuthorizedIndex;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The calls that have a route of their own, and may also be part of a bulk request. */
enum MisoApi {
    SEARCH,
    AUTOCOMPLETE,
    MGET;

    private static final String ATTRIBUTES = "attributes.";

    String apiName() {
        return "search/" + QueryParameters.lowerCase(this);
    }

    static MisoApi named(String name) {
        for (MisoApi api : values()) {
            if (api.apiName().equals(name)) {
                return api;
            }
        }
        throw ApiError.NOT_FOUND.of(
                "api_name",
                Json.quote(name) + " is not supported; use search/search, search/autocomplete or search/mget");
    }

    /** Answers a body, which it changes, with the fields of the reply's {@code data}. */
    Reply answer(ObjectNode body, AuthorizedIndex index) throws IOException {
        body.remove("_meta"); // Tags for Miso's dashboards.
        var request = new RequestBuilder(body);
        Property<List<String>> fl = this == AUTOCOMPLETE ? CompletionRequest.FL : HitDetails.FL;
        if (body.path(fl.name()).valueStream().anyMatch(name -> name.asText().startsWith(ATTRIBUTES))) {
            FieldAccess fields = index.fields();
            request.update(fl, names -> resolve(names, fields));
        }
        return switch (this) {
            case SEARCH -> SearchCall.answer(body, request, index);
            case AUTOCOMPLETE -> AutocompleteCall.answer(body, request, index);
            case MGET -> lookUp(body, request, index);
        };
    }

    /** Accepts a second name for a property, as some of the examples in Miso's documentation use. */
    static void acceptAlias(ObjectNode body, String alias, Property<?> property) {
        if (!body.has(property.name()) && body.has(alias)) {
            body.set(property.name(), body.remove(alias));
        }
    }

    private static Reply lookUp(ObjectNode body, RequestBuilder request, AuthorizedIndex index) throws IOException {
        body.remove(List.of(Personalization.USER_COHORT.name(), Personalization.CUSTOM_CONTEXT.name()));
        List<LookupResult> records = index.engine().lookUp(request.build(LookupRequest.TYPE), index.caller());
        return json -> JsonFields.objects(json, "products", records);
    }

    /** In {@code fl}, as in a filter, Miso lets {@code attributes} stand for {@code custom_attributes}. */
    private static List<String> resolve(List<String> names, FieldAccess fields) {
        return names.stream()
                .flatMap(name -> name.startsWith(ATTRIBUTES) && name.contains("*")
                        ? Stream.of(name, "custom_" + name)
                        : Stream.of(fields.resolve(name)))
                .toList();
    }
}
