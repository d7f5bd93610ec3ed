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
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Shopify's predictive search as JSON and as HTML, with or without a locale before its path. Thread-safe. */
public record ShopifyRoutes(ReadContext.Factory contexts) {
    private static final String PATH = "/search/suggest";
    private static final Pattern LOCALE = Pattern.compile("[a-zA-Z]{2,3}(-[a-zA-Z0-9]{1,20}){0,2}");
    private static final Map<String, String> PARAMETERS =
            Map.of(Filtering.UNAVAILABLE.name(), "unavailable_products", Page.ROWS.name(), "limit");

    public List<Route> routes() {
        return Stream.of(
                        new Route("GET", PATH + ".json", request -> answerJson(request, "")),
                        new Route("GET", "/{locale}" + PATH + ".json", request -> answerJson(request, locale(request))),
                        new Route("GET", PATH, request -> answerHtml(request, "")),
                        new Route("GET", "/{locale}" + PATH, request -> answerHtml(request, locale(request))))
                .map(route -> route.withErrors(ShopifyRoutes::refuse))
                .toList();
    }

    private Response answerJson(Request request, String locale) throws IOException {
        try (ReadContext context = contexts.open(request)) {
            SuggestRequest suggest = SuggestRequest.read(request.parameterLists());
            return context.respond(results(suggest, new ResourceFinder(context, suggest, locale), found -> found));
        }
    }

    /** The section is rendered from the JSON reply, so it can show nothing that the reply would not. */
    private Response answerHtml(Request request, String locale) throws IOException {
        try (ReadContext context = contexts.open(request)) {
            SectionRequest section = SectionRequest.read(request.parameterLists());
            var finder = new ResourceFinder(context, section.suggest(), locale);
            Response json = context.respond(results(section.suggest(), finder, ShopifyRoutes::withRecordId));
            var prices = new PriceFormat(
                    finder.locale(), section.currency().isEmpty() ? finder.currency() : section.currency());
            String html = new SectionHtml(section, finder.links(), SectionWords.in(finder.locale()), prices)
                    .render(Json.MAPPER.readTree(json.body()).at("/resources/results"));
            return new Response(json.status(), json.headers(), html, json.source())
                    .withHeader("content-type", "text/html; charset=utf-8")
                    // Opened as a page, it would share the console's origin.
                    .withHeader("content-security-policy", "default-src 'none'; sandbox");
        }
    }

    private static Reply results(SuggestRequest suggest, ResourceFinder finder, UnaryOperator<Reply> written)
            throws IOException {
        List<ResourceType> types = List.copyOf(suggest.types());
        List<List<Reply>> found = new ArrayList<>();
        for (ResourceType type : types) {
            found.add(finder.find(type));
        }
        int[] shares = suggest.shares(found.stream().mapToInt(List::size).toArray());
        return json -> {
            json.writeObjectFieldStart("resources");
            json.writeObjectFieldStart("results");
            for (int i = 0; i < types.size(); i++) {
                List<Reply> shown = found.get(i).subList(0, shares[i]);
                JsonFields.objects(
                        json, types.get(i).plural(), shown.stream().map(written).toList());
            }
            json.writeEndObject();
            json.writeEndObject();
            if (finder.timedOut()) {
                json.writeBooleanField("timed_out", true);
            }
        };
    }

    private static Reply withRecordId(Reply resource) {
        return json -> {
            resource.writeFields(json);
            if (resource instanceof ProductJson product) {
                json.writeStringField(
                        SectionHtml.RECORD_ID, product.hit().variant().id());
            }
        };
    }

    private static String locale(Request request) {
        String locale = request.segment("locale");
        if (!LOCALE.matcher(locale).matches()) {
            throw ApiError.NOT_FOUND.of(
                    "path", Json.quote(locale) + " is not a locale such as fr or en-ca; begin the path with " + PATH);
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
