package dev.aisle.store.users;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.aisle.store.keys.Keys;
import dev.aisle.store.keys.UserRole;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.testing.ManualClock;
import dev.aisle.store.testing.ObservedStore;
import dev.aisle.store.testing.Race;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoginsTest {
    private static final UserName ADA = new UserName("Ada");
    private static final String PASSWORD = "correct horse battery";

    @TempDir
    Path folder;

    private final ManualClock clock = new ManualClock();
    private ObservedStore store;
    private Users users;

    @BeforeEach
    void addAda() throws IOException {
        store = new ObservedStore(ObjectStores.folder(folder));
        users = new Users(store, clock, 10);
        users.add(ADA, UserRole.ADMIN, PASSWORD);
    }

    @Test
    void nameIsReadInAnyCaseAndThePasswordInAnySpellingOfItsAccents() throws IOException {
        users.add(ADA, UserRole.VIEWER, "caf\u00e9");

        assertThat(granted(logins().logIn(" ADA", "cafe\u0301", "")).user().role())
                .isEqualTo(UserRole.VIEWER);
        assertThat(logIn("ada", "CAF\u00c9")).isEqualTo(new Login.Refused());
        assertThat(logIn("ada", "")).isEqualTo(new Login.Refused());
        assertThat(users.list()).hasSize(1);
    }

    @Test
    void secretsAreStoredOnlyAsDigestsAndOnlyUnderAuth() throws IOException {
        new Users(store, clock).add(ADA, UserRole.ADMIN, PASSWORD);
        Login.Granted login = granted(logIn("ada", PASSWORD));

        assertThat(folder.resolve("auth/users.json"))
                .content()
                .contains("\"iterations\":600000")
                .doesNotContain(PASSWORD, login.refreshToken());
        assertThat(folder.resolve("keys.json"))
                .content()
                .contains(login.key().x509())
                .doesNotContain(login.key().pkcs8(), "\"ada\"", "hash");
    }

    @Test
    void unknownNameIsTreatedAsAWrongPasswordIs() throws IOException {
        for (int n = 0; n < 10; n++) {
            store.takeCalls();
            Login known = logIn("ada", "wrong");
            List<String> calls = callsWithoutSlots();

            assertThat(logIn("nobody", "wrong")).isEqualTo(known);
            assertThat(callsWithoutSlots()).isEqualTo(calls);
        }
    }

    @Test
    void guessesInParallelOnManyInstancesCountAsGuessesInTurn() throws Exception {
        List<Login> logins = Race.run(20, n -> logIn("ada", "guess " + n));

        assertThat(logins).filteredOn(Login.Refused.class::isInstance).hasSize(8);
        assertThat(logIn("ada", PASSWORD)).isEqualTo(new Login.Throttled(Duration.ofSeconds(5)));
    }

    @Test
    void guessingAllDayGetsFewGuessesKeepsLittleAndLeavesAShortWait() throws IOException {
        int guesses = 0;
        for (Instant end = clock.instant().plus(Duration.ofHours(24));
                clock.instant().isBefore(end); ) {
            if (logIn("ada", "wrong") instanceof Login.Throttled(Duration wait)) {
                assertThat(wait).isLessThanOrEqualTo(Duration.ofMinutes(10));
                clock.advance(wait);
            } else {
                guesses++;
            }
        }

        assertThat(guesses).isBetween(144, 160);
        try (Stream<Path> slots = Files.list(folder.resolve("auth/brake/anyone"))) {
            assertThat(Files.size(slots.findAny().orElseThrow())).isLessThan(2000);
        }
        granted(logIn("ada", PASSWORD));
    }

    @Test
    void rightPasswordsAreNotCountedAndDoNotForgiveWrongOnes() throws IOException {
        for (int n = 0; n < 8; n++) {
            granted(logIn("ada", PASSWORD));
            assertThat(logIn("ada", "wrong")).isEqualTo(new Login.Refused());
        }

        assertThat(logIn("ada", "wrong")).isInstanceOf(Login.Throttled.class);
    }

    @Test
    void strangersGuessesDoNotHoldUpADeviceThatHasLoggedInButItsOwnDo() throws IOException {
        String device = granted(logIn("ada", PASSWORD)).deviceToken();
        useUpGuesses("");

        assertThat(logins().logIn("ada", PASSWORD, "invented")).isInstanceOf(Login.Throttled.class);
        granted(logins().logIn("ada", PASSWORD, device));
        useUpGuesses(device);
        assertThat(logins().logIn("ada", PASSWORD, device)).isInstanceOf(Login.Throttled.class);
    }

    @Test
    void newPasswordLiftsTheThrottleAndEndsSessionsAndKeys() throws IOException {
        Login.Granted before = granted(logIn("ada", PASSWORD));
        useUpGuesses("");

        users.add(ADA, UserRole.ADMIN, "another");

        granted(logIn("ada", "another"));
        assertThat(logins().refresh(before.refreshToken())).isEqualTo(new Login.Refused());
        assertThat(isTrusted(before)).isFalse();
    }

    @Test
    void refreshTokenWorksOnceEvenInARace() throws Exception {
        String token = granted(logIn("ada", PASSWORD)).refreshToken();

        List<Login> winners = Race.run(8, _ -> logins().refresh(token)).stream()
                .filter(Login.Granted.class::isInstance)
                .toList();

        assertThat(winners).hasSize(1);
        granted(logins().refresh(granted(winners.getFirst()).refreshToken()));
    }

    @Test
    void refreshTokenExpires() throws IOException {
        String token = granted(logIn("ada", PASSWORD)).refreshToken();
        clock.advance(Logins.SESSION_LIFETIME);

        assertThat(logins().refresh(token)).isEqualTo(new Login.Refused());
    }

    @Test
    void oldestSessionsGiveWay() throws IOException {
        var tokens = new ArrayList<String>();
        for (int n = 0; n <= 100; n++) {
            tokens.add(granted(logIn("ada", PASSWORD)).refreshToken());
        }

        assertThat(logins().refresh(tokens.get(0))).isEqualTo(new Login.Refused());
        granted(logins().refresh(tokens.get(1)));
    }

    @Test
    void writesWhoseAnswersWereLostCountOnce() throws IOException {
        store.after(call -> {
            if (!call.startsWith("read")) {
                throw new IOException("timed out");
            }
        });

        String token = granted(logIn("ada", PASSWORD)).refreshToken();
        granted(logins().refresh(token));

        assertThat(logins().refresh(token)).isEqualTo(new Login.Refused());
    }

    @Test
    void passwordIsNotLookedAtIfTheAttemptCannotBeCounted() {
        failWritesTo("auth/brake");

        assertThatIOException().isThrownBy(() -> logIn("ada", "wrong"));
        assertThatIOException().isThrownBy(() -> logIn("ada", PASSWORD));
    }

    @Test
    void changeThatWasCutShortIsFinishedByTheNextLoginOrRemoval() throws IOException {
        failWritesTo("keys.json");
        assertThatIOException().isThrownBy(() -> users.add(ADA, UserRole.VIEWER, "another"));
        store.before(_ -> {});
        Login.Granted login = granted(logIn("ada", "another"));
        assertThat(isTrusted(login)).isTrue();

        failWritesTo("keys.json");
        assertThatIOException().isThrownBy(() -> users.remove(ADA));
        store.before(_ -> {});

        assertThat(users.remove(ADA)).isFalse();
        assertThat(isTrusted(login)).isFalse();
    }

    @Test
    void slowCopyOfTheKeysDoesNotBringARemovedUserBack() throws IOException {
        Login.Granted login = granted(logIn("ada", PASSWORD));
        store.before(call -> {
            if (call.equals("read keys.json")) {
                store.before(_ -> {});
                users.remove(ADA);
            }
        });

        users.add(new UserName("vic"), UserRole.VIEWER, PASSWORD);

        assertThat(isTrusted(login)).isFalse();
    }

    private Logins logins() {
        return new Logins(store, clock);
    }

    private Login logIn(String name, String password) throws IOException {
        return logins().logIn(name, password, "");
    }

    private void useUpGuesses(String device) throws IOException {
        for (int n = 0; n < 8; n++) {
            assertThat(logins().logIn("ada", "wrong", device)).isEqualTo(new Login.Refused());
        }
    }

    private void failWritesTo(String key) {
        store.before(call -> {
            if (!call.startsWith("read") && call.contains(key)) {
                throw new IOException("denied");
            }
        });
    }

    private boolean isTrusted(Login.Granted login) throws IOException {
        return new Keys(store, clock).ring().userKey(login.key().id()).isPresent();
    }

    private List<String> callsWithoutSlots() {
        return store.takeCalls().stream()
                .map(call -> call.replaceAll("/\\w{3}\\.json", ""))
                .toList();
    }

    private static Login.Granted granted(Login login) {
        assertThat(login).isInstanceOf(Login.Granted.class);
        return (Login.Granted) login;
    }
}
