package dev.aisle.store.users;

import dev.aisle.store.keys.UserKey;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that is stored of one user.
 *
 * @param deviceToken given out with each login. It grants no access, but shows that its bearer once knew the password
 * @param sessions oldest first
 */
record Account(User user, PasswordHash password, SigningKey key, String deviceToken, List<Session> sessions) {
    private static final int MOST_SESSIONS = 100;

    UserKey publicKey() {
        return new UserKey(key.id(), user.role(), key.x509());
    }

    Optional<Session> session(String sha256) {
        return sessions.stream()
                .filter(session -> session.sha256().equals(sha256))
                .findAny();
    }

    /** With one more session, and without those that have expired or are too many. */
    Account with(Session session, Instant now) {
        if (sessions.contains(session)) {
            return this;
        }
        List<Session> live = Stream.concat(sessions.stream(), Stream.of(session))
                .filter(each -> each.expiresAt().isAfter(now))
                .toList();
        return withSessions(live.subList(Math.max(0, live.size() - MOST_SESSIONS), live.size()));
    }

    Account without(String sha256) {
        return withSessions(sessions.stream()
                .filter(session -> !session.sha256().equals(sha256))
                .toList());
    }

    /** With no session, and a new key pair, which invalidates every access token. */
    Account loggedOut(SigningKey next) {
        return new Account(user, password, next, deviceToken, List.of());
    }

    @Override
    public String toString() {
        return "account of " + user.name();
    }

    private Account withSessions(List<Session> next) {
        return new Account(user, password, key, deviceToken, next);
    }
}
