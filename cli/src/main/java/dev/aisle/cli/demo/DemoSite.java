package dev.aisle.cli.demo;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Puts what only the demo has in front of the functions: its pictures, and the key that its storefront searches with. Thread-safe. */
public final class DemoSite implements RequestHandler<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse> {
    private static final Pattern HOST = Pattern.compile("[\\w.:\\[\\]-]+");

    private final RequestHandler<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse> functions;
    private final Pictures pictures = new Pictures();
    private final String storefront;

    public DemoSite(
            RequestHandler<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse> functions,
            String name,
            String publishableKey)
            throws IOException {
        this.functions = functions;
        this.storefront = Json.MAPPER
                .createObjectNode()
                .put("key", publishableKey)
                .put("name", name)
                .toString();
    }

    @Override
    public APIGatewayV2HTTPResponse handleRequest(APIGatewayV2HTTPEvent event, Context context) {
        if (event.getRawPath().equals("/demo/storefront.json"))
            return reply("application/json", "no-store", storefront);
        return pictures.at(event.getRawPath())
                .map(picture -> reply("image/svg+xml", "max-age=600", picture))
                .orElseGet(() -> withWholePictureAddresses(event, functions.handleRequest(event, context)));
    }

    /** A page on another origin would look for the demo's pictures on its own site. */
    private static APIGatewayV2HTTPResponse withWholePictureAddresses(
            APIGatewayV2HTTPEvent event, APIGatewayV2HTTPResponse response) {
        Map<String, String> headers = Objects.requireNonNullElse(event.getHeaders(), Map.of());
        String host = headers.getOrDefault("host", "");
        String here = "http://" + host;
        if (!headers.getOrDefault("origin", here).equals(here)
                && HOST.matcher(host).matches()
                && response.getBody() != null) {
            response.setBody(response.getBody().replace("\"/demo/pictures/", '"' + here + "/demo/pictures/"));
        }
        return response;
    }

    private static APIGatewayV2HTTPResponse reply(String type, String caching, String body) {
        return APIGatewayV2HTTPResponse.builder()
                .withStatusCode(200)
                .withHeaders(
                        Map.of("content-type", type, "cache-control", caching, "x-content-type-options", "nosniff"))
                .withBody(body)
                .build();
    }
}
