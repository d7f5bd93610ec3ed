package dev.aisle.infra.construct;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.Fn;
import software.amazon.awscdk.aws_apigatewayv2_integrations.HttpLambdaIntegration;
import software.amazon.awscdk.services.apigatewayv2.AddRoutesOptions;
import software.amazon.awscdk.services.apigatewayv2.CfnRoute;
import software.amazon.awscdk.services.apigatewayv2.CfnStage;
import software.amazon.awscdk.services.apigatewayv2.CorsHttpMethod;
import software.amazon.awscdk.services.apigatewayv2.CorsPreflightOptions;
import software.amazon.awscdk.services.apigatewayv2.HttpApi;
import software.amazon.awscdk.services.apigatewayv2.HttpMethod;
import software.amazon.awscdk.services.apigatewayv2.HttpStage;
import software.amazon.awscdk.services.apigatewayv2.PayloadFormatVersion;
import software.amazon.awscdk.services.apigatewayv2.ThrottleSettings;
import software.amazon.awscdk.services.lambda.Alias;
import software.constructs.Construct;

/** The HTTP API, its routes and its throttle. */
final class Gateway {
    /** These paths, and all below them, go to the write function. */
    private static final List<String> WRITE_PATHS = List.of(
            "/v1/indexes",
            "/v1/index-mappings",
            "/v1/keys",
            "/v1/interactions",
            "/v1/users",
            "/dynamic-entity",
            "/access-tokens",
            "/refresh-tokens",
            "/token");

    /** A route of its own, so that a burst of webhooks and the other calls about indexes do not share a throttle. */
    private static final String WEBHOOK_PATH = "/v1/indexes/{index}/sources/{name}/webhook";

    /** These need no key and have large replies, so each has a lower throttle of its own, which bounds the bill. */
    private static final String DESCRIPTION_PATH = "/v1/openapi.json";

    private static final String ASSETS_PATH = "/assets";

    /** The most that an account may burst to, unless AWS has raised it. */
    private static final int LARGEST_BURST = 5000;

    final HttpApi api;
    final HttpStage stage;

    Gateway(Construct scope, AisleProps props, Alias search, Alias write) {
        HttpLambdaIntegration searches = integration("Search", search);
        api = HttpApi.Builder.create(scope, "Api")
                .apiName(scope.getNode().getPath())
                .defaultIntegration(searches)
                .createDefaultStage(false)
                .corsPreflight(anyOrigin())
                .build();
        HttpLambdaIntegration writes = integration("Write", write);
        WRITE_PATHS.forEach(path -> addRoutes(path, writes));

        int rate = props.capacity.rate();
        stage = HttpStage.Builder.create(scope, "Stage")
                .httpApi(api)
                .autoDeploy(true)
                .throttle(ThrottleSettings.builder()
                        .rateLimit(rate)
                        .burstLimit(burst(rate))
                        .build())
                .build();
        var throttles = new TreeMap<String, Object>();
        int searchRate = props.capacity.searchRate();
        throttles.put("$default", throttle(searchRate, burst(searchRate)));
        throttles.put(
                addRoute(HttpMethod.POST, WEBHOOK_PATH, writes), throttle(props.capacity.webhookRate(), burst(rate)));
        // The console loads some twenty files at once, and a shopper's browser keeps the storefront's for a year.
        throttles.putAll(throttled(ASSETS_PATH, searches, throttle(Math.ceilDiv(rate, 20), Math.max(100, rate))));
        throttles.putAll(throttled(DESCRIPTION_PATH, searches, throttle(0.1, 10)));
        ((CfnStage) requireNonNull(stage.getNode().getDefaultChild())).setRouteSettings(throttles);
        // A stage that has settings for a route cannot be made before that route.
        api.getNode().findAll().stream().filter(CfnRoute.class::isInstance).forEach(stage.getNode()::addDependency);

        Nag.accept(api, "APIG4", "The functions check keys and tokens themselves, against the bucket");
        Nag.accept(stage, "APIG1", "The functions log every request, and a second log would double that cost");
    }

    String host() {
        return Fn.parseDomainName(api.getApiEndpoint());
    }

    /** Routes a path and all below it, and returns the keys of those routes. */
    private List<String> addRoutes(String path, HttpLambdaIntegration integration) {
        return List.of(
                addRoute(HttpMethod.ANY, path, integration), addRoute(HttpMethod.ANY, path + "/{proxy+}", integration));
    }

    private String addRoute(HttpMethod method, String path, HttpLambdaIntegration integration) {
        api.addRoutes(AddRoutesOptions.builder()
                .path(path)
                .methods(List.of(method))
                .integration(integration)
                .build());
        return method + " " + path;
    }

    private Map<String, Object> throttled(String path, HttpLambdaIntegration integration, Object throttle) {
        return addRoutes(path, integration).stream().collect(Collectors.toMap(key -> key, _ -> throttle));
    }

    /** CloudFormation takes a route's settings as plain JSON. */
    private static Object throttle(double rate, int burst) {
        return new TreeMap<>(Map.of("ThrottlingRateLimit", rate, "ThrottlingBurstLimit", burst));
    }

    private static int burst(int rate) {
        return Math.min(2 * rate, LARGEST_BURST);
    }

    /**
     * The functions never see a request that the gateway turns away, so only these settings can let a page read that it
     * got a 429. They replace the functions' own CORS headers on every route. The routes for staff therefore refuse
     * other sites' requests themselves.
     */
    private static CorsPreflightOptions anyOrigin() {
        return CorsPreflightOptions.builder()
                .allowOrigins(List.of("*"))
                .allowMethods(List.of(CorsHttpMethod.ANY))
                // The wildcard admits any header but this one.
                .allowHeaders(List.of("authorization", "*"))
                .exposeHeaders(List.of("retry-after"))
                .maxAge(Duration.days(1))
                .build();
    }

    private static HttpLambdaIntegration integration(String id, Alias function) {
        return HttpLambdaIntegration.Builder.create(id, function)
                .payloadFormatVersion(PayloadFormatVersion.VERSION_2_0)
                .build();
    }
}
