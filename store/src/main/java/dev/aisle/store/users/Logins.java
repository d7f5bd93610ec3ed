package dev.aisle.store.users;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Secrets;
import dev.aisle.store.object.Sha256;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Opens, renews and ends the sessions of console users. It keeps nothing in memory. Thread-safe. */
public record Logins(ObjectStore store, Clock clock) {
    /** How long a refresh token that is not used stays good. */
    public static final Duration SESSION_LIFETIME = Duration.ofHours(730);

    private static final int REFRESH_TOKEN_BYTES = 32;

    /**
     * Checks a password. An unknown name costs the same calls and the same hashing as a wrong password.
     *
     * @param deviceToken from an earlier login of this user, or empty
     */
    public Login logIn(String typedName, String password, String deviceToken) throws IOException {
        String name = UserName.folded(typedName);
        List<Account> all = accounts().read();
        Optional<Account> account = all.stream()
                .filter(each -> each.user().name().value().equals(name))
                .findAny();
        boolean isKnown = account.isPresent()
                && Secrets.areEqual(deviceToken, account.get().deviceToken());
        var throttle =
                new LoginThrottle(store, name, isKnown ? LoginThrottle.Lane.KNOWN_DEVICE : LoginThrottle.Lane.ANYONE);
        var attempt = LoginThrottle.Attempt.at(clock.instant());
        Optional<Duration> wait = throttle.charge(attempt);
        if (wait.isPresent()) {
            return new Login.Throttled(wait.get());
        }
        PasswordHash hash = account.map(Account::password).orElseGet(() -> decoyAmong(all));
        if (!hash.matches(password)) {
            return new Login.Refused();
        }
        throttle.refund(attempt);
        accounts().publishKeys(); // In case whoever added the user was cut short.
        return open(each -> each.password().equals(hash) ? Optional.of(each) : Optional.empty());
    }

    /** Trades a refresh token for the next. Of several that present the same one, only one is granted. */
    public Login refresh(String refreshToken) throws IOException {
        String used = digest(refreshToken);
        Instant now = clock.instant();
        return open(account -> account.session(used)
                .filter(session -> session.expiresAt().isAfter(now))
                .map(_ -> account.without(used)));
    }

    /** Ends the session of a refresh token, if there is one. */
    public void logOut(String refreshToken) throws IOException {
        String used = digest(refreshToken);
        accounts().updateEach(account -> account.without(used));
    }

    /** Ends every session and every access token of the user whose key has this id. */
    public void logOutEverywhere(String keyId) throws IOException {
        SigningKey next = SigningKey.generate();
        accounts().updateEach(account -> account.key().id().equals(keyId) ? account.loggedOut(next) : account);
        accounts().publishKeys();
    }

    /** Adds a session to the account that {@code entitled} returns, checked and stored by one conditional write. */
    private Login open(Function<Account, Optional<Account>> entitled) throws IOException {
        String token = "rt_" + Secrets.randomHex(REFRESH_TOKEN_BYTES);
        Instant now = clock.instant();
        var session = new Session(digest(token), now.plus(SESSION_LIFETIME));
        List<Account> after = accounts()
                .updateEach(account -> entitled.apply(account)
                        .map(own -> own.with(session, now))
                        .orElse(account));
        for (Account account : after) {
            if (account.sessions().contains(session)) {
                return new Login.Granted(account.user(), account.key(), token, account.deviceToken());
            }
        }
        return new Login.Refused();
    }

    private static PasswordHash decoyAmong(List<Account> all) {
        return PasswordHash.decoy(all.stream()
                .mapToInt(account -> account.password().iterations())
                .max()
                .orElse(Users.ITERATIONS));
    }

    private static String digest(String refreshToken) {
        return Sha256.hex(refreshToken.getBytes(UTF_8));
    }

    private Accounts accounts() {
        return new Accounts(store, clock);
    }
}
