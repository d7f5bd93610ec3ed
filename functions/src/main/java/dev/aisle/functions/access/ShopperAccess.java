package dev.aisle.functions.access;

import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.object;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.Person;
import dev.aisle.functions.serving.ServedKeys;
import dev.aisle.functions.serving.UnavailableException;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a caller may act for the shopper whom a request names. Thread-safe. */
public record ShopperAccess(ServedKeys keys) {
    private static final int LONGEST_ID = 512;
    private static final int HASH_DIGITS = 64;

    static final String ID_RULE = "a string of 1 to " + LONGEST_ID + " whole characters";

    private static final ValueType<String> PERSON_ID = ValueType.ID.constrainedBy((id, in) -> {
        if (!id.isEmpty() && !isId(id)) {
            in.fault("must be " + ID_RULE);
        }
    });

    public static final Property<String> USER_ID = Property.of(
            "user_id",
            PERSON_ID,
            "A customer's id. It needs `user_hash`, except from a secret key, an admin or that user's token.");
    public static final Property<String> ANONYMOUS_ID =
            Property.of("anonymous_id", PERSON_ID, "A visitor's random id.");
    public static final Property<String> USER_HASH =
            Property.of("user_hash", STRING, "The hex HMAC-SHA256 of `user_id` under a secret key.");
    public static final List<Property<String>> PROPERTIES = List.of(USER_ID, ANONYMOUS_ID, USER_HASH);

    /**
     * Removes {@code user_id}, {@code anonymous_id} and {@code user_hash} from a body, and returns the caller with the
     * person that they stand for. A user takes precedence over an anonymous id, and a token's user is implied.
     */
    public Caller take(Credential credential, RequestBuilder request, String index) {
        Named named = Named.take(request);
        if (named.userId() != null && !mayName(credential, named.userId(), named.hash(), index)) {
            throw otherUser(credential, "have your server compute it");
        }
        return credential.caller(named.person(credential.scope().userId()));
    }

    /**
     * Removes the same fields from an interaction, and returns whom it counts for. A page cannot always supply {@code
     * user_hash}, so without a valid one the interaction counts for its anonymous id.
     *
     * @param index null for what concerns every index, where no hash counts
     */
    public Person actor(Credential credential, ObjectNode event, @Nullable String index) {
        Named named = Named.take(new RequestBuilder(event));
        if (named.userId() != null && !mayName(credential, named.userId(), named.hash(), index)) {
            if (named.anonymousId() == null) {
                throw otherUser(credential, "have your server compute it, or send an anonymous_id");
            }
            return new Person(Person.Kind.ANONYMOUS, named.anonymousId());
        }
        Person person = named.person(credential.scope().userId());
        if (person == null) {
            throw new InvalidInputException("user_id", "is required, or else anonymous_id");
        }
        return person;
    }

    /**
     * Whether a caller may act as a user: by being trusted, by a token for that user, or else by the user's hash under a
     * key that reaches the index.
     */
    private boolean mayName(Credential credential, String userId, @Nullable String hash, @Nullable String index) {
        if (credential.scope().userId() != null) {
            return credential.scope().userId().equals(userId);
        }
        if (credential.isTrusted()) {
            return true;
        }
        boolean isHex =
                hash != null && hash.length() == HASH_DIGITS && hash.chars().allMatch(HexFormat::isHexDigit);
        if (!isHex || index == null || !isId(userId)) {
            return false;
        }
        byte[] hmac = HexFormat.of().parseHex(hash);
        try {
            return keys.ring().hasSigned(userId, hmac, index) || keys.fresher().hasSigned(userId, hmac, index);
        } catch (UnavailableException e) {
            throw Refusals.unavailable();
        }
    }

    private static NotAllowedException otherUser(Credential credential, String remedy) {
        return credential.scope().userId() != null
                ? new NotAllowedException("user_id", "is not the user that the token is for; leave it out")
                : new NotAllowedException(
                        "user_hash", "must be the hex HMAC-SHA256 of user_id under a secret key; " + remedy);
    }

    /** Half a surrogate pair is encoded as a question mark, and would share the hash of another id. */
    static boolean isId(String text) {
        return !text.isEmpty()
                && text.codePointCount(0, text.length()) <= LONGEST_ID
                && text.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE);
    }

    /** The ids in a body, unverified. An empty string, which pages send before a login, counts as absent. */
    private record Named(
            @Nullable String userId,
            @Nullable String anonymousId,
            @Nullable String hash) {
        private static final ValueType<Named> TYPE =
                object(in -> new Named(nonEmpty(in.get(USER_ID)), nonEmpty(in.get(ANONYMOUS_ID)), in.find(USER_HASH)));

        static Named take(RequestBuilder request) {
            return request.take(PROPERTIES).build(TYPE);
        }

        @Nullable
        Person person(@Nullable String tokenUser) {
            String user = tokenUser != null ? tokenUser : userId;
            if (user != null) {
                return new Person(Person.Kind.USER, user);
            }
            return anonymousId == null ? null : new Person(Person.Kind.ANONYMOUS, anonymousId);
        }

        private static @Nullable String nonEmpty(String id) {
            return id.isEmpty() ? null : id;
        }
    }
}
