package dev.aisle.cli.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent.RequestContext;
import dev.aisle.functions.http.HttpApiEvents;
import dev.aisle.functions.lambda.WriteHandler;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/**
 * Makes the payload 2.0 event of an HTTP API's default route. {@code queryStringParameters} is left out: it cannot tell
 * a repeated parameter from one with commas, so handlers read {@code rawQueryString}. Thread-safe.
 *
 * <p>API Gateway alters a path that holds {@code %3F} or {@code %23} or ends in a slash, so it can reach the wrong
 * record. Here such a request gets the record that it names, and the first of each kind gets a warning that AWS
 * differs.
 */
final class GatewayEvents {
    private static final String CUT =
            "a request's path holds %3F or %23. That works here, but on AWS the path may be cut"
                    + " there and reach another record; send such an id in the query, as ?id=";
    private static final String SLASH =
            "a request's path ends in a slash. That is ignored here, but on AWS a slash after"
                    + " the id of a product or a user is part of the id; leave it out";

    private final Consumer<String> warnings;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    GatewayEvents(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    APIGatewayV2HTTPEvent of(Request request, byte[] body, String requestId) {
        String path = request.getHttpURI().getPath();
        if (path.endsWith("/") && WriteHandler.answers(path)) {
            warnOnce(SLASH);
            path = path.substring(0, path.length() - 1);
        }
        String query = Objects.requireNonNullElse(request.getHttpURI().getQuery(), "");
        APIGatewayV2HTTPEvent event = HttpApiEvents.of(request.getMethod(), path, query, null);
        if (event.getRawPath().contains("?") || event.getRawPath().contains("#")) warnOnce(CUT);
        event.setHeaders(headers(request));
        if (request.getHeaders().contains(HttpHeader.COOKIE)) {
            String cookies = String.join("; ", request.getHeaders().getValuesList(HttpHeader.COOKIE));
            event.setCookies(List.of(cookies.split("; *", -1)));
        }
        describe(request, requestId, event.getRequestContext());
        if (body.length > 0) setBody(event, body);
        return event;
    }

    private void warnOnce(String warning) {
        if (warned.add(warning)) warnings.accept(warning);
    }

    private static Map<String, String> headers(Request request) {
        var headers = new HashMap<String, String>();
        for (HttpField field : request.getHeaders()) {
            if (field.getHeader() == HttpHeader.COOKIE) continue;
            headers.merge(field.getLowerCaseName(), field.getValue(), (first, next) -> first + "," + next);
        }
        return headers;
    }

    private static void describe(Request request, String requestId, RequestContext context) {
        RequestContext.Http http = context.getHttp();
        http.setProtocol(request.getConnectionMetaData().getProtocol());
        http.setSourceIp(Request.getRemoteAddr(request));
        http.setUserAgent(request.getHeaders().get(HttpHeader.USER_AGENT));
        context.setDomainName(request.getHeaders().get(HttpHeader.HOST));
        context.setRequestId(requestId);
        context.setTimeEpoch(Request.getTimeStamp(request));
    }

    /** Bytes that are not UTF-8 travel in base64, so that the handler sees what was sent. */
    private static void setBody(APIGatewayV2HTTPEvent event, byte[] body) {
        String text = new String(body, UTF_8);
        boolean isText = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), body);
        event.setBody(isText ? text : Base64.getEncoder().encodeToString(body));
        event.setIsBase64Encoded(!isText);
    }
}
