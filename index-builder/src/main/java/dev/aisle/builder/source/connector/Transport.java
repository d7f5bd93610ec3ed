package dev.aisle.builder.source.connector;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.store.source.WebAddress;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.DefaultHttpRequestRetryStrategy;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ConnectionClosedException;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpResponse;
import org.apache.hc.core5.http.TruncatedChunkException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/**
 * Makes single HTTP exchanges within limits, and puts what goes wrong into words. It uses Apache's client, since the
 * JDK's has no way to check the very address that it connects to. Thread-safe.
 */
final class Transport implements AutoCloseable {
    private static final long MOST_IN_MEMORY = 64 << 20;
    private static final int BUFFER_BYTES = 64 << 10;

    private final ShopClient.Limits limits;
    private final BooleanSupplier isOutOfTime;
    private final CloseableHttpClient http;

    private static final class RefusedAddressException extends UnknownHostException {
        private static final long serialVersionUID = 1;
    }

    /** The client connects to exactly what this returns, so a name that changes its address gains nothing. */
    private static final class GuardedResolver extends SystemDefaultDnsResolver {
        private final AddressGuard guard;

        GuardedResolver(AddressGuard guard) {
            this.guard = guard;
        }

        @Override
        public InetAddress[] resolve(String host) throws UnknownHostException {
            InetAddress[] allowed =
                    Stream.of(super.resolve(host)).filter(guard::allows).toArray(InetAddress[]::new);
            if (allowed.length == 0) {
                throw new RefusedAddressException();
            }
            return allowed;
        }
    }

    /** Repeats a GET once whose kept connection the server had closed. Statuses are left to {@link ShopClient}. */
    private static final class RetryOnce extends DefaultHttpRequestRetryStrategy {
        @Override
        public boolean retryRequest(HttpResponse response, int tries, HttpContext context) {
            return false;
        }
    }

    Transport(AddressGuard guard, ShopClient.Limits limits, BooleanSupplier isOutOfTime) {
        this.limits = limits;
        this.isOutOfTime = isOutOfTime;
        Http1Config headers = Http1Config.custom()
                .setMaxHeaderCount(500)
                .setMaxLineLength(BUFFER_BYTES)
                .build();
        this.http = HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setDnsResolver(new GuardedResolver(guard))
                        .setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                                .http1Config(headers)
                                .build())
                        .setDefaultConnectionConfig(ConnectionConfig.custom()
                                .setConnectTimeout(Timeout.ofSeconds(15))
                                .setValidateAfterInactivity(TimeValue.ofSeconds(1))
                                .build())
                        .build())
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setAuthenticationEnabled(false)
                        .setProtocolUpgradeEnabled(false)
                        .build())
                .setRetryStrategy(new RetryOnce())
                .setUserAgent("Aisle (product search)")
                .disableRedirectHandling()
                .disableContentCompression()
                .disableCookieManagement()
                .build();
    }

    static ShopException outOfTime() {
        return new ShopException("the shop did not finish answering in the time that a pull has;"
                + " if the catalog is that large, run aisle sources pull on any machine");
    }

    /** Sends the request to {@code uri}. The body of a 200 goes into {@code file} if there is one. */
    ShopReply exchange(ShopRequest request, URI uri, boolean withSecrets, @Nullable Path file) throws IOException {
        if (isOutOfTime.getAsBoolean()) {
            throw outOfTime();
        }
        var call = new HttpUriRequestBase(request.body() == null ? "GET" : "POST", uri);
        call.setHeader("Accept", "*/*");
        call.setHeader("Accept-Encoding", "gzip");
        request.headers().forEach(call::setHeader);
        if (withSecrets) request.secretHeaders().forEach(call::setHeader);
        if (request.body() != null)
            call.setEntity(new ByteArrayEntity(request.body().getBytes(UTF_8), null));
        try (var watchdog = Watchdog.start(limits.silence(), isOutOfTime, call::cancel)) {
            var exchange = new Exchange(uri, watchdog);
            ClassicHttpResponse response = exchange.fromShop(() -> http.executeOpen(null, call, null));
            try {
                var body = new ByteArrayOutputStream();
                boolean toFile = file != null && response.getCode() == 200;
                try (OutputStream out = file != null && toFile ? Files.newOutputStream(file) : body) {
                    exchange.copy(response, out, toFile ? limits.bytes() : Math.min(limits.bytes(), MOST_IN_MEMORY));
                }
                var headers = new HashMap<String, String>();
                for (Header header : response.getHeaders()) {
                    headers.merge(header.getName().toLowerCase(Locale.ROOT), header.getValue(), (a, b) -> a + ", " + b);
                }
                return new ShopReply(request, uri, response.getCode(), headers, body.toByteArray());
            } finally {
                // Closing the response would read an endless body to its end. A whole one has freed its connection.
                call.cancel();
            }
        }
    }

    @Override
    public void close() {
        http.close(CloseMode.IMMEDIATE);
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** Tells the faults of the shop from those of the disk, which pass as they are. */
    private final class Exchange {
        private final URI uri;
        private final Watchdog watchdog;

        Exchange(URI uri, Watchdog watchdog) {
            this.uri = uri;
            this.watchdog = watchdog;
        }

        void copy(ClassicHttpResponse response, OutputStream out, long most) throws IOException {
            HttpEntity entity = response.getEntity();
            if (entity == null || entity.getContentLength() == 0) {
                return;
            }
            if (entity.getContentLength() > most) {
                throw tooLarge(most);
            }
            InputStream sent = fromShop(entity::getContent);
            boolean isGzip = response.getCode() / 100 != 3
                    && String.valueOf(entity.getContentEncoding()).matches("(?i)(x-)?gzip");
            InputStream in = isGzip ? fromShop(() -> new GZIPInputStream(sent, BUFFER_BYTES)) : sent;
            var buffer = new byte[BUFFER_BYTES];
            for (int count; (count = fromShop(() -> in.read(buffer))) >= 0; ) {
                if (watchdog.add(count) > most) {
                    throw tooLarge(most);
                }
                out.write(buffer, 0, count);
            }
            var _ = fromShop(sent::read); // Meets the end that gzip stopped short of, so the connection is kept.
        }

        <T> T fromShop(Step<T> step) throws ShopException {
            try {
                return step.run();
            } catch (IOException | IllegalStateException e) {
                if (watchdog.verdict() == Watchdog.Verdict.OUT_OF_TIME || isOutOfTime.getAsBoolean()) {
                    throw outOfTime();
                }
                throw new ShopException(describe(e), e);
            }
        }

        private String describe(Exception failure) {
            String name = WebAddress.withoutQuery(uri);
            if (watchdog.verdict() == Watchdog.Verdict.STALLED) {
                return name + " stalled: it sent next to nothing for "
                        + limits.silence().toSeconds() + " seconds";
            }
            return switch (failure) {
                case RefusedAddressException _ ->
                    uri.getHost()
                            + " is a private or link-local address, which a source may not use; give a public one";
                case UnknownHostException _ -> "the host " + uri.getHost() + " is not known; check the address";
                case ConnectException _, SocketTimeoutException _ ->
                    "could not connect to " + WebAddress.origin(uri) + "; check the address, and that the server is up";
                case SSLHandshakeException _, SSLPeerUnverifiedException _ ->
                    "no secure connection could be made to " + uri.getHost() + " (" + failure.getMessage()
                            + "); check its certificate";
                case ConnectionClosedException _, TruncatedChunkException _, EOFException _ ->
                    "the reply of " + name + " was cut off before its end";
                default -> "the connection to " + name + " broke (" + failure.getMessage() + ")";
            };
        }

        private ShopException tooLarge(long most) {
            return new ShopException("the reply of " + WebAddress.withoutQuery(uri)
                    + " is endless, or over the limit of " + (most >> 20) + " MB");
        }
    }
}
