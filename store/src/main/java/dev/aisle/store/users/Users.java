package dev.aisle.store.users;

import dev.aisle.store.keys.UserRole;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Secrets;
import java.io.IOException;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The console users  of a store. After an exception a change may be half made: make it again. Thread-safe.
 *
 * @param iterations how many times a new password is hashed
 */
public record Users(ObjectStore store, Clock clock, int iterations) {
    public static final int LONGEST_PASSWORD = 1024;

    /** OWASP's advice for PBKDF2 with HMAC-SHA256. */
    static final int ITERATIONS = 600_000;

    private static final int DEVICE_TOKEN_BYTES = 16;

    public Users(ObjectStore store, Clock clock) {
        this(store, clock, ITERATIONS);
    }

    /** Adds a user, or gives one a new password and role. That ends their tokens, and resets their login throttle. */
    public void add(UserName name, UserRole role, String password) throws IOException {
        if (password.isEmpty() || password.length() > LONGEST_PASSWORD) {
            throw new IllegalArgumentException("a password must have 1 to " + LONGEST_PASSWORD + " characters");
        }
        var account = new Account(
                new User(name, role, clock.instant().truncatedTo(ChronoUnit.SECONDS)),
                PasswordHash.of(password, iterations),
                SigningKey.generate(),
                Secrets.randomHex(DEVICE_TOKEN_BYTES),
                List.of());
        accounts()
                .change(all -> Stream.concat(others(all, name), Stream.of(account))
                        .sorted(Comparator.comparing(each -> each.user().name().value()))
                        .toList());
        accounts().publishKeys();
        for (LoginThrottle.Lane lane : LoginThrottle.Lane.values()) {
            new LoginThrottle(store, name.value(), lane).release();
        }
    }

    /** Removes a user, and ends their tokens. Returns false if no user has this name. */
    public boolean remove(UserName name) throws IOException {
        boolean removed = accounts().change(all -> others(all, name).toList());
        accounts().publishKeys(); // Even so, to finish a removal that was cut short.
        return removed;
    }

    /** The users, by name. */
    public List<User> list() throws IOException {
        return accounts().read().stream().map(Account::user).toList();
    }

    private static Stream<Account> others(List<Account> all, UserName name) {
        return all.stream().filter(account -> !account.user().name().equals(name));
    }

    private Accounts accounts() {
        return new Accounts(store, clock);
    }
}
