package dev.aisle.store.users;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.Document;
import dev.aisle.store.document.DocumentFields;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.keys.UserKey;
import dev.aisle.store.keys.UserRole;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Every account, in one document: a login then reads the same whatever name it gives, and no session can outlive the
 * password that opened it. Thread-safe.
 */
final class Accounts {
    private static final ObjectKey DOCUMENT = new ObjectKey("auth/users.json");
    private static final DocumentFormat FORMAT =
            new DocumentFormat(1, "restore it from a backup, or delete it and add the users again");

    private final Document<List<Account>> document;
    private final Keys keys;

    Accounts(ObjectStore store, Clock clock) {
        this.document = new Document<>(
                store, DOCUMENT, FORMAT, json -> json.list("users", Accounts::parse), Accounts::write, List.of());
        this.keys = new Keys(store, clock);
    }

    List<Account> read() throws IOException {
        return document.read();
    }

    /** As {@link Document#change}. */
    boolean change(UnaryOperator<List<Account>> edit) throws IOException {
        return document.change(edit);
    }

    /** Applies an idempotent edit to each account, and returns them as they then are. */
    List<Account> updateEach(UnaryOperator<Account> edit) throws IOException {
        return document.update(accounts -> accounts.stream().map(edit).toList());
    }

    /**
     * Copies the public keys to where every function reads them. A slow caller could overwrite a newer copy, so each
     * reads the accounts again afterwards and repeats until they are unchanged.
     */
    void publishKeys() throws IOException {
        List<UserKey> copied = null;
        for (List<UserKey> current = publicKeys(); !current.equals(copied); current = publicKeys()) {
            keys.trust(current);
            copied = current;
        }
    }

    private List<UserKey> publicKeys() throws IOException {
        return read().stream().map(Account::publicKey).toList();
    }

    private static void write(List<Account> accounts, ObjectNode json) {
        ArrayNode users = json.putArray("users");
        for (Account account : accounts) {
            ObjectNode user = users.addObject()
                    .put("name", account.user().name().value())
                    .put("role", account.user().role().toString())
                    .put("changed_at", account.user().changedAt().toString())
                    .put("algorithm", PasswordHash.ALGORITHM)
                    .put("iterations", account.password().iterations())
                    .put("salt", account.password().salt())
                    .put("hash", account.password().hash())
                    .put("key_id", account.key().id())
                    .put("public_key", account.key().x509())
                    .put("private_key", account.key().pkcs8())
                    .put("device_token", account.deviceToken());
            ArrayNode sessions = user.putArray("sessions");
            for (Session session : account.sessions()) {
                sessions.addObject()
                        .put("sha256", session.sha256())
                        .put("expires_at", session.expiresAt().toString());
            }
        }
    }

    private static Account parse(DocumentFields json) {
        if (!json.text("algorithm").equals(PasswordHash.ALGORITHM)) {
            throw new IllegalArgumentException("algorithm must be " + PasswordHash.ALGORITHM);
        }
        return new Account(
                new User(
                        new UserName(json.text("name")), UserRole.named(json.text("role")), json.instant("changed_at")),
                new PasswordHash(json.count("iterations"), json.text("salt"), json.text("hash")),
                new SigningKey(json.text("key_id"), json.text("public_key"), json.text("private_key")),
                json.text("device_token"),
                json.list("sessions", session -> new Session(session.text("sha256"), session.instant("expires_at"))));
    }
}
