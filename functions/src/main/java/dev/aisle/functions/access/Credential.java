package dev.aisle.functions.access;

import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.Person;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.publication.Author;
import org.jspecify.annotations.Nullable;

/**
 * The identity and the rights that a request has proved.
 *
 * @param scope the bounds of a scoped token, or of a key that has indexes
 * @param userKeyId the key that signed it, if it is a console user's access token
 * @param author the user or the key, if it is either
 */
public record Credential(
        Level level,
        Scope scope,
        @Nullable String userKeyId,
        @Nullable Author author) {
    static final Credential NONE = new Credential(Level.NONE);

    /** How far a caller is trusted. */
    public enum Level {
        /** No credential: a shopper, but of public indexes only. */
        NONE,

        /** A publishable key or a scoped token. */
        SHOPPER,

        /** A shopper who may also look at how the store is managed. */
        VIEWER,

        /** A writer key, which changes products and reads nothing. */
        WRITER,
        /** A secret key or an admin. */
        FULL
    }

    public Credential(Level level, Scope scope, @Nullable String userKeyId) {
        this(level, scope, userKeyId, null);
    }

    Credential(Level level) {
        this(level, Scope.UNBOUNDED, null);
    }

    static Credential of(ApiKey key) {
        Level level = switch (key.kind()) {
            case SECRET -> Level.FULL;
            case PUBLISHABLE -> Level.SHOPPER;
            case WRITER -> Level.WRITER;
        };
        return new Credential(level, Scope.UNBOUNDED.within(key), null, Author.key(key.id(), key.name()));
    }

    /** For a caller who has been verified already. */
    public static Credential of(Caller caller) {
        return new Credential(caller.trusted() ? Level.FULL : Level.SHOPPER, new Scope(caller.fq(), null, null), null);
    }

    public boolean isAbsent() {
        return level == Level.NONE;
    }

    public boolean isTrusted() {
        return level == Level.FULL;
    }

    /** The caller as the engine knows it. */
    Caller caller(@Nullable Person person) {
        return new Caller(isTrusted(), scope.fq(), person);
    }
}
