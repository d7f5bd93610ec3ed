package dev.aisle.store.users;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFields;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Secrets;
import dev.aisle.store.object.Sha256;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Slows password guessing with exponential backoff, across all instances. An attempt is recorded by a conditional write
 * before its password is checked, so parallel attempts count as if they were made one after another.
 *
 * <p>Names are hashed into a fixed number of documents, whether or not a user has them. Invented names therefore
 * neither grow the store nor push out what is known of a real one, and throttling does not reveal which names are real.
 * Thread-safe.
 */
final class LoginThrottle {
    private static final DocumentFormat FORMAT = new DocumentFormat(1, "delete it");
    private static final int SLOT_HEX_DIGITS = 3;
    private static final int ATTEMPT_ID_BYTES = 8;

    private static final int FREE_FAILURES = 8;
    private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);
    private static final Duration MEMORY = Duration.ofHours(3);

    private final Document<List<Attempt>> failures;

    /** Known devices are counted separately, so that strangers cannot lock the name's owner out. */
    enum Lane {
        ANYONE,
        KNOWN_DEVICE
    }

    /** One try at a password. */
    record Attempt(String id, Instant at) {
        static Attempt at(Instant now) {
            return new Attempt(Secrets.randomHex(ATTEMPT_ID_BYTES), now);
        }
    }

    LoginThrottle(ObjectStore store, String name, Lane lane) {
        String slot = Sha256.hex(name.getBytes(UTF_8)).substring(0, SLOT_HEX_DIGITS);
        var key = new ObjectKey("auth/brake/" + lane.name().toLowerCase(Locale.ROOT) + "/" + slot + ".json");
        failures = new Document<>(store, key, FORMAT, LoginThrottle::parse, LoginThrottle::write, List.of());
    }

    /** Counts an attempt as a failure and returns empty, or else returns how long it must wait, and writes nothing. */
    Optional<Duration> charge(Attempt attempt) throws IOException {
        List<Attempt> counted = failures.update(before -> {
            List<Attempt> recent = recent(before, attempt.at());
            return before.contains(attempt) || waitAfter(recent, attempt.at()).isPositive()
                    ? before
                    : Stream.concat(recent.stream(), Stream.of(attempt)).toList();
        });
        return counted.contains(attempt)
                ? Optional.empty()
                : Optional.of(waitAfter(recent(counted, attempt.at()), attempt.at()));
    }

    /** Removes a successful attempt. Earlier failures stay, since they may be for another name in this slot. */
    void refund(Attempt attempt) throws IOException {
        failures.change(
                before -> before.stream().filter(each -> !each.equals(attempt)).toList());
    }

    void release() throws IOException {
        failures.change(_ -> List.of());
    }

    private static List<Attempt> recent(List<Attempt> attempts, Instant now) {
        Instant oldest = now.minus(MEMORY);
        return attempts.stream().filter(attempt -> attempt.at().isAfter(oldest)).toList();
    }

    /** Once the free failures are used up, each further one doubles the wait. */
    private static Duration waitAfter(List<Attempt> recent, Instant now) {
        if (recent.size() < FREE_FAILURES) {
            return Duration.ZERO;
        }
        Duration wait = FIRST_WAIT;
        for (int n = FREE_FAILURES; n < recent.size() && wait.compareTo(LONGEST_WAIT) < 0; n++) {
            wait = wait.multipliedBy(2);
        }
        return Duration.between(
                now, recent.getLast().at().plus(wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT));
    }

    private static List<Attempt> parse(DocumentFields json) {
        return json.list("failures", failure -> new Attempt(failure.text("id"), failure.instant("at")));
    }

    private static void write(List<Attempt> attempts, ObjectNode json) {
        ArrayNode list = json.putArray("failures");
        attempts.forEach(attempt ->
                list.addObject().put("id", attempt.id()).put("at", attempt.at().toString()));
    }
}
