package dev.aisle.functions.http;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import java.util.Map;

/** What the gateway would send. */
public final class TestingEvents {
    private TestingEvents() {}

    /** An event without a request id. The target is a path and perhaps a query string. */
    public static APIGatewayV2HTTPEvent event(String method, String target, String body, Map<String, String> headers) {
        String[] parts = target.split("\\?", 2);
        var http = APIGatewayV2HTTPEvent.RequestContext.Http.builder()
                .withMethod(method)
                .build();
        return APIGatewayV2HTTPEvent.builder()
                .withRequestContext(APIGatewayV2HTTPEvent.RequestContext.builder()
                        .withHttp(http)
                        .build())
                .withRawPath(parts[0])
                .withRawQueryString(parts.length == 1 ? "" : parts[1])
                .withHeaders(headers)
                .withBody(body)
                .build();
    }
}
