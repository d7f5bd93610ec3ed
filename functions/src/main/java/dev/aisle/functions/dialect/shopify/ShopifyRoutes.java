package dev.aisle.functions.dialect.shopify;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.Page;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.search.ReadContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Shopify's predictive search, with or without a locale before its path. Thread-safe. */
public record ShopifyRoutes(ReadContext.Factory contexts) {
    private static final String PATH = "/search/suggest.json";
    private static final Pattern LOCALE = Pattern.compile("[a-zA-Z]{2,3}(-[a-zA-Z0-9]{1,20}){0,2}");
    private static final Map<String, String> PARAMETERS =
            Map.of(Filtering.UNAVAILABLE.name(), "unavailable_products", Page.ROWS.name(), "limit");

    public List<Route> routes() {
        return List.of(
                new Route("GET", PATH, request -> answer(request, "")).withErrors(ShopifyRoutes::refuse),
                new Route("GET", "/{locale}" + PATH, request -> answer(request, locale(request)))
                        .withErrors(ShopifyRoutes::refuse));
    }

    private Response answer(Request request, String locale) throws IOException {
        try (ReadContext context = contexts.open(request)) {
            SuggestRequest suggest = SuggestRequest.read(request.parameterLists());
            var finder = new ResourceFinder(context, suggest, locale);
            List<ResourceType> types = List.copyOf(suggest.types());
            List<List<Reply>> found = new ArrayList<>();
            for (ResourceType type : types) {
                found.add(finder.find(type));
            }
            int[] shares = suggest.shares(found.stream().mapToInt(List::size).toArray());
            return context.respond(json -> {
                json.writeObjectFieldStart("resources");
                json.writeObjectFieldStart("results");
                for (int i = 0; i < types.size(); i++) {
                    JsonFields.objects(json, types.get(i).plural(), found.get(i).subList(0, shares[i]));
                }
                json.writeEndObject();
                json.writeEndObject();
                if (finder.timedOut()) {
                    json.writeBooleanField("timed_out", true);
                }
            });
        }
    }

    private static String locale(Request request) {
        String locale = request.segment("locale");
        if (!LOCALE.matcher(locale).matches()) {
            throw ApiError.NOT_FOUND.of(
                    "path", Json.quote(locale) + " is not a locale such as fr or en-ca; use " + PATH);
        }
        return locale;
    }

    private static Response refuse(Refusal refusal) {
        Refusal.Cause cause = refusal.causes().getFirst();
        String message = switch (refusal.status()) {
            case 401 -> "Unauthorized";
            case 403 -> "Forbidden";
            case 404 -> "Not Found";
            case 405 -> "Method Not Allowed";
            case 422 -> "Invalid parameter error";
            case 503 -> "Service Unavailable";
            default -> "Internal Server Error";
        };
        String parameter = PARAMETERS.getOrDefault(cause.field(), cause.field());
        String description = refusal.status() == 422
                ? "Invalid option for `" + parameter + "` parameter: " + cause.problem()
                : cause.detail();
        ObjectNode body = Json.MAPPER.createObjectNode().put("status", String.valueOf(refusal.status()));
        return Response.of(refusal.status(), body.put("message", message).put("description", description));
    }
}
