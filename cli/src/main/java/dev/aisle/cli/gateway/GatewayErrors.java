package dev.aisle.cli.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Refusal;
import java.nio.ByteBuffer;
import java.util.List;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Answers, in the API's error format, the requests that never reach the handler or that it fails on. */
final class GatewayErrors implements Request.Handler {
    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        String detail = switch (status) {
            case HttpStatus.URI_TOO_LONG_414, HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431 ->
                "request => its line and headers are over the limit of " + LocalGateway.MAX_HEAD_BYTES
                        + " bytes; send the parameters in a POST body";
            case HttpStatus.INTERNAL_SERVER_ERROR_500 -> "server => failed; its standard error says why";
            default -> "request => is not valid HTTP/1.1: " + request.getAttribute(ErrorHandler.ERROR_MESSAGE);
        };
        // Jetty has 5xx codes for some faults of the client, such as an unknown HTTP version.
        if (status > HttpStatus.INTERNAL_SERVER_ERROR_500) status = HttpStatus.BAD_REQUEST_400;
        write(response, status, detail, callback);
        return true;
    }

    static void write(Response response, int status, String detail, Callback callback) {
        var error =
                new ApiError(status, (HttpStatus.isServerError(status) ? ApiError.DEFECT : ApiError.INVALID).code());
        ObjectNode body = new Refusal(List.of(new Refusal.Cause(error, detail))).json();
        response.setStatus(status);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json").put("Access-Control-Allow-Origin", "*");
        response.write(true, ByteBuffer.wrap(body.toString().getBytes(UTF_8)), callback);
    }
}
