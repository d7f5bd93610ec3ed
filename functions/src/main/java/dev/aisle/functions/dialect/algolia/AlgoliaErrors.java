package dev.aisle.functions.dialect.algolia;

import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.http.Response;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Words refusals as Algolia does, and in its names. */
final class AlgoliaErrors {

    /** The native fields that only one parameter sets. */
    private static final Map<String, String> PARAMETERS = Map.ofEntries(
            Map.entry("api_key", "x-algolia-api-key"),
            Map.entry("engine_id", "indexName"),
            Map.entry("anonymous_id", "userToken"),
            Map.entry("q", "query"),
            Map.entry("like", "similarQuery"),
            Map.entry("rows", "hitsPerPage"),
            Map.entry("sort", "indexName"),
            Map.entry("order_by", "aroundLatLng"),
            Map.entry("geo", "aroundLatLng"),
            Map.entry("search_fields", "restrictSearchableAttributes"),
            Map.entry("enable_semantic_search", "mode"),
            Map.entry("boost_rules", "optionalFilters"),
            Map.entry("boosting_tags", "ruleContexts"));

    /** A place in the native filter, which the caller never saw. */
    private static final Pattern PLACE = Pattern.compile("^at character \\d+ \\(.*\\): ");

    private AlgoliaErrors() {}

    static Response reply(Refusal refusal) {
        int status = switch (refusal.status()) {
            case 401 -> 403;
            case 422 -> 400;
            default -> refusal.status();
        };
        String message = refusal.causes().stream()
                .map(cause -> cause.error().equals(ApiError.NO_KEY)
                        ? "x-algolia-api-key => is needed; send a key in that header or query parameter"
                        : renamed(cause, PARAMETERS::get))
                .collect(Collectors.joining("; "));
        return Response.of(
                status, Json.MAPPER.createObjectNode().put("message", message).put("status", status));
    }

    /** What the engine threw about a body, naming the parameters that the body was made from. */
    static RuntimeException about(NativeBody body, RuntimeException failure) {
        return Refusal.of(failure)
                .<RuntimeException>map(refusal -> new ApiException(new Refusal(refusal.causes().stream()
                        .map(cause -> new Refusal.Cause(cause.error(), renamed(cause, body::parametersOf)))
                        .toList())))
                .orElse(failure);
    }

    private static String renamed(Refusal.Cause cause, Function<String, @Nullable String> parameterOf) {
        String parameter = parameterOf.apply(cause.field().split("[.\\[]", 2)[0]);
        return parameter == null
                ? cause.detail()
                : new Fault(parameter, PLACE.matcher(cause.problem()).replaceFirst("")).detail();
    }
}
