package dev.aisle.store.users;

import java.time.Duration;

/** How an attempt to log in, or to renew a session, ended. */
public sealed interface Login {
    /**
     * The session is open.
     *
     * @param key signs the user's access tokens
     * @param refreshToken renews the session, once
     * @param deviceToken lets a later login bypass the throttling that others' guesses have caused
     */
    record Granted(User user, SigningKey key, String refreshToken, String deviceToken) implements Login {
        @Override
        public String toString() {
            return "login of " + user.name();
        }
    }

    /** The name, password or refresh token is wrong. Which of them is not told. */
    record Refused() implements Login {}

    /** There have been too many failures, and the password was not looked at. */
    record Throttled(Duration retryAfter) implements Login {}
}
