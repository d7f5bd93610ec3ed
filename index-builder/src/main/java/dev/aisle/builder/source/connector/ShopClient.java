package dev.aisle.builder.source.connector;

import dev.aisle.store.source.WebAddress;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Calls shops until a deadline. It follows redirects, and waits when a server asks it to. Thread-safe, and closing it ends
 * the calls under way.
 */
public final class ShopClient implements Closeable {
    private static final int MOST_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> PASSING_FAULTS = Set.of(502, 503, 504);
    private static final int TRIES_WHEN_THROTTLED = 6;
    private static final int TRIES_AFTER_FAULTS = 3;

    /** A server that asks for more is left to the next pull. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    /**
     * When a reply is given up.
     *
     * @param bytes the most that a download may have, once its transfer encoding is removed
     */
    public record Limits(Duration silence, long bytes) {
        public static final Limits DEFAULT = new Limits(Duration.ofSeconds(45), 2L << 30);
    }

    private final Clock clock;
    private final Instant deadline;
    private final Transport transport;
    private final CountDownLatch closed = new CountDownLatch(1);

    public ShopClient(AddressGuard guard, Clock clock, Duration allowed) {
        this(guard, clock, allowed, Limits.DEFAULT);
    }

    public ShopClient(AddressGuard guard, Clock clock, Duration allowed, Limits limits) {
        this.clock = clock;
        this.deadline = clock.instant().plus(allowed);
        this.transport = new Transport(guard, limits, () -> !hasTimeFor(Duration.ZERO));
    }

    /** Returns a reply of any status, with its body in memory. */
    public ShopReply send(ShopRequest request) throws IOException {
        return call(request, null);
    }

    /** The same, but the body of a 200 goes into the file, in place of what that held. */
    public ShopReply download(ShopRequest request, Path file) throws IOException {
        return call(request, file);
    }

    public boolean hasTimeFor(Duration work) {
        return !isClosed() && clock.instant().plus(work).isBefore(deadline);
    }

    public boolean isClosed() {
        return closed.getCount() == 0;
    }

    /** Waits, unless that would pass the deadline. */
    public void pause(Duration time) throws IOException {
        try {
            if (!hasTimeFor(time) || closed.await(time.toMillis(), TimeUnit.MILLISECONDS)) {
                throw Transport.outOfTime();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the pull was interrupted", e);
        }
    }

    @Override
    public void close() {
        closed.countDown();
        transport.close();
    }

    private ShopReply call(ShopRequest request, @Nullable Path file) throws IOException {
        for (int tries = 1; ; tries++) {
            ShopReply reply = follow(request, file);
            boolean mayPass = reply.status() == 429
                    ? tries < TRIES_WHEN_THROTTLED
                    : tries < TRIES_AFTER_FAULTS && PASSING_FAULTS.contains(reply.status());
            Duration wait = mayPass ? waitAfter(reply, tries) : null;
            if (wait == null || wait.compareTo(LONGEST_WAIT) > 0 || !hasTimeFor(wait)) {
                return reply;
            }
            pause(wait);
        }
    }

    private ShopReply follow(ShopRequest request, @Nullable Path file) throws IOException {
        URI uri = request.uri();
        boolean withSecrets = true;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            ShopReply reply = transport.exchange(request, uri, withSecrets, file);
            if (!REDIRECTS.contains(reply.status())
                    || request.body() != null
                    || reply.header("Location").isEmpty()) {
                return reply;
            }
            URI next = targetOf(reply);
            // Once another server has had a say in the address, not even the first one gets them again.
            withSecrets &= WebAddress.isSameServer(uri, next);
            uri = next;
        }
        throw new ShopException(request + " redirects in a loop, or over " + MOST_REDIRECTS
                + " times; it may be asking for a login or a cookie");
    }

    private static URI targetOf(ShopReply redirect) throws ShopException {
        String location = redirect.header("Location").strip().replaceFirst("#.*", "");
        try {
            URI from = redirect.uri();
            String whole = location.matches("(?is)https?://.*")
                    ? location
                    : location.startsWith("?")
                            ? WebAddress.withoutQuery(from) + location
                            : (from.getRawPath().isEmpty() ? from.resolve("/") : from)
                                    .resolve(WebAddress.escaped(location))
                                    .toString();
            return WebAddress.parse(whole).uri();
        } catch (IllegalArgumentException _) {
            throw new ShopException(redirect + " redirects to something that is no http or https address");
        }
    }

    /** What Retry-After asks for, in seconds or as a date, or else exponential backoff. */
    private Duration waitAfter(ShopReply reply, int tries) {
        String asked = reply.header("Retry-After").strip();
        if (asked.matches("\\d{1,9}(\\.\\d{1,9})?")) {
            return Duration.ofMillis(Math.round(Double.parseDouble(asked) * 1000));
        }
        try {
            return Duration.between(
                    clock.instant(),
                    ZonedDateTime.parse(asked, DateTimeFormatter.RFC_1123_DATE_TIME)
                            .toInstant());
        } catch (DateTimeParseException _) {
            return Duration.ofSeconds(1L << (tries - 1));
        }
    }
}
