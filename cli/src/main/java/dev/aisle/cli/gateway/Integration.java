package dev.aisle.cli.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.functions.lambda.WriteHandler;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Base64;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpHeaderValue;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Carries one request to the handler and its reply back. A small one that has arrived whole stays on the thread that read it. */
final class Integration extends Handler.Abstract {
    static final int MAX_BODY_BYTES = 4 * 1024 * 1024;
    private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

    private final RequestHandler<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse> handler;
    private final GatewayEvents events;
    private final Consumer<Throwable> failures;

    Integration(
            RequestHandler<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse> handler,
            GatewayEvents events,
            Consumer<Throwable> failures) {
        super(InvocationType.NON_BLOCKING);
        this.handler = handler;
        this.events = events;
        this.failures = failures;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        if (request.getLength() > MAX_BODY_BYTES) {
            refuseAsTooLarge(request, response, callback);
            return true;
        }
        Content.Chunk first = request.read();
        if (first != null
                && !Content.Chunk.isFailure(first)
                && !WriteHandler.answers(request.getHttpURI().getPath())
                && (first.isLast() || first.remaining() == request.getLength())) {
            answer(request, bytesOf(first), response, callback);
        } else {
            request.getComponents().getExecutor().execute(() -> readAndAnswer(request, first, response, callback));
        }
        return true;
    }

    private void readAndAnswer(Request request, Content.@Nullable Chunk first, Response response, Callback callback) {
        byte[] body;
        try {
            body = bodyOf(request, first);
        } catch (IOException e) {
            Response.writeError(request, response, callback, HttpStatus.BAD_REQUEST_400, "the body was cut off");
            return;
        }
        if (body.length > MAX_BODY_BYTES) {
            refuseAsTooLarge(request, response, callback);
        } else {
            answer(request, body, response, callback);
        }
    }

    private void answer(Request request, byte[] body, Response response, Callback callback) {
        try {
            var context = new LocalContext(TIME_LIMIT);
            APIGatewayV2HTTPEvent event = events.of(request, body, context.getAwsRequestId());
            write(handler.handleRequest(event, context), response, callback);
        } catch (InvalidInputException brokenPath) {
            GatewayErrors.write(
                    response, HttpStatus.UNPROCESSABLE_ENTITY_422, String.valueOf(brokenPath.getMessage()), callback);
        } catch (RuntimeException | Error e) {
            failures.accept(e);
            Response.writeError(request, response, callback, HttpStatus.INTERNAL_SERVER_ERROR_500);
        }
    }

    /**
     * Answers at once, then discards whatever more arrives. Closing on a client that is still sending would reset the
     * connection before it has read why.
     */
    private static void refuseAsTooLarge(Request request, Response response, Callback callback) {
        response.getHeaders().put(HttpHeader.CONNECTION, HttpHeaderValue.CLOSE);
        GatewayErrors.write(
                response,
                HttpStatus.PAYLOAD_TOO_LARGE_413,
                "body => is over the limit of 4 MB; send less in one request",
                Callback.from(() -> Content.Source.consumeAll(request, callback), callback::failed));
    }

    /** Reads the body, or one byte more than the limit if a chunked one runs past it. */
    private static byte[] bodyOf(Request request, Content.@Nullable Chunk first) throws IOException {
        if (Content.Chunk.isFailure(first)) throw new IOException("the first part of the body did not arrive");
        var begun = new ByteArrayInputStream(first == null ? new byte[0] : bytesOf(first));
        return new SequenceInputStream(begun, Content.Source.asInputStream(request)).readNBytes(MAX_BODY_BYTES + 1);
    }

    private static byte[] bytesOf(Content.Chunk chunk) {
        byte[] bytes = BufferUtil.toArray(chunk.getByteBuffer());
        chunk.release();
        return bytes;
    }

    private static void write(APIGatewayV2HTTPResponse reply, Response response, Callback callback) {
        String text = reply.getBody() == null ? "" : reply.getBody();
        byte[] body = reply.getIsBase64Encoded() ? Base64.getDecoder().decode(text) : text.getBytes(UTF_8);
        response.setStatus(reply.getStatusCode());
        HttpFields.Mutable headers = response.getHeaders();
        if (reply.getHeaders() != null) reply.getHeaders().forEach(headers::put);
        if (reply.getCookies() != null) reply.getCookies().forEach(value -> headers.add(HttpHeader.SET_COOKIE, value));
        // One last write, from which Jetty sets Content-Length.
        response.write(true, ByteBuffer.wrap(body), callback);
    }
}
