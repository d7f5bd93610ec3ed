package dev.aisle.cli.gateway;

import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.HostPort;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/**
 * An HTTP server in front of one handler. Unlike Lambda, it calls the handler from several threads at once. Binding and
 * starting are separate steps, so that a busy port shows before any slow work is done.
 */
public final class LocalGateway implements Closeable {
    public static final InetAddress LOOPBACK = InetAddress.ofLiteral("127.0.0.1");

    /** What an HTTP API allows for the request line and headers together. */
    static final int MAX_HEAD_BYTES = 10_240;

    /** Each may hold a whole body, so this also bounds the memory that requests take. */
    private static final int MAX_THREADS = 32;

    /** Jetty's own queue starts JMX to learn the size of a pointer, which takes a tenth of a second. */
    private final Server server = new Server(
            new QueuedThreadPool(MAX_THREADS + SpreadingConnector.SELECTORS, 4, new LinkedBlockingQueue<>()));

    private final ServerConnector connector;

    private final InetAddress host;

    private LocalGateway(InetAddress host, int port) {
        this.host = host;
        var http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(MAX_HEAD_BYTES);
        // Keys are case-sensitive, and the cache of header values that a connection repeats is not by default.
        http.setHeaderCacheCaseSensitive(true);
        // Paths name no files here, and an id may hold "%2F", "%25" or "//", which Jetty would refuse as ambiguous.
        http.setUriCompliance(UriCompliance.UNSAFE);
        connector = new SpreadingConnector(server, new HttpConnectionFactory(http));
        connector.setHost(host.getHostAddress());
        connector.setPort(port);
        connector.setAcceptedTcpNoDelay(true);
        connector.setAcceptQueueSize(512);
        server.addConnector(connector);
        server.setDynamic(false); // Or Jetty takes every handler for one that blocks.
        server.setErrorHandler(new GatewayErrors());
    }

    /** Takes the port, or any free one for 0. Connections wait until {@link #start}. */
    public static LocalGateway bind(InetAddress host, int port) throws IOException {
        var gateway = new LocalGateway(host, port);
        try {
            gateway.connector.open();
        } catch (IOException e) {
            String cause = (e.getCause() == null ? e : e.getCause()).getMessage();
            throw new IOException(
                    "cannot listen on %s (%s); choose another port with --port, or another address with --host"
                            .formatted(authority(host, port), cause),
                    e);
        }
        return gateway;
    }

    /**
     * Starts answering. What the handler throws goes to {@code failures}, and its caller gets a 500. {@code warnings}
     * hears of requests that would go differently on AWS.
     */
    public void start(
            RequestHandler<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse> handler,
            Consumer<Throwable> failures,
            Consumer<String> warnings)
            throws IOException {
        server.setHandler(new Integration(handler, new GatewayEvents(warnings), failures));
        try {
            server.start();
        } catch (Exception e) {
            throw new IOException("cannot start the gateway: " + e.getMessage(), e);
        }
    }

    /** Where a client on this machine reaches the gateway. */
    public URI address() {
        return addressOf(host, connector.getLocalPort());
    }

    /** A browser does not open the wildcard address, so loopback stands for it. */
    static URI addressOf(InetAddress host, int port) {
        return URI.create("http://" + authority(host.isAnyLocalAddress() ? LOOPBACK : host, port));
    }

    private static String authority(InetAddress host, int port) {
        return HostPort.normalizeHost(host.getHostAddress()) + ":" + port;
    }

    /** Blocks until the gateway is closed or the thread is interrupted, and takes the interrupt as a request to stop. */
    public void await() throws IOException {
        try {
            server.join();
        } catch (InterruptedException stop) {
            close();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            server.stop();
        } catch (Exception e) {
            throw new IOException("cannot stop the gateway: " + e.getMessage(), e);
        } finally {
            connector.close();
        }
    }
}
