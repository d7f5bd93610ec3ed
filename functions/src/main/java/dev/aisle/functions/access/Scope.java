package dev.aisle.functions.access;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.publication.IndexName;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of a caller: a scoped token's claims, and the indexes of its key. One that is null sets no bound.
 *
 * @param fq what every variant that the bearer learns of must meet
 * @param indexes the only indexes that the bearer may reach
 * @param userId the only user that the bearer may be
 */
public record Scope(
        @Nullable String fq,
        @Nullable List<String> indexes,
        @Nullable String userId) {
    static final Scope UNBOUNDED = new Scope(null, null, null);

    private static final int MOST_INDEXES = 1000;

    /** Unknown claims are ignored, but to ignore one of these would show more than the signer meant to. */
    private static final Pattern MISSPELT =
            Pattern.compile("(?i)fq|filters?|index(es)?|indices|engine[_-]?id|user[_-]?id");

    private static final Set<String> NAMES = Set.of("fq", "indexes", "user_id");

    public boolean allows(String index) {
        return indexes == null || indexes.contains(index);
    }

    /** Whether some indexes are out of reach. */
    public boolean limitsIndexes() {
        return indexes != null;
    }

    /** Refuses an index that is not allowed, in the same words whether or not it exists. */
    public void require(String index) {
        if (!allows(index)) {
            throw Refusals.otherIndex("engine_id");
        }
    }

    /** These bounds, narrowed to the indexes of a key. */
    Scope within(ApiKey key) {
        List<String> reached = indexes == null
                ? key.indexes()
                : indexes.stream().filter(key::reaches).toList();
        return new Scope(fq, reached, userId);
    }

    /** Refuses a claim that is malformed, null or empty. */
    static Scope read(JsonNode claims) {
        claims.fieldNames().forEachRemaining(name -> {
            if (!NAMES.contains(name) && MISSPELT.matcher(name).matches()) {
                throw Refusals.badToken("has a claim " + Json.quote(name) + "; use fq, indexes or user_id");
            }
        });
        return new Scope(
                claims.has("fq") ? filter(claims.path("fq")) : null,
                claims.has("indexes") ? names(claims.path("indexes")) : null,
                claims.has("user_id") ? userId(claims.path("user_id")) : null);
    }

    private static String filter(JsonNode claim) {
        if (!claim.isTextual() || claim.textValue().isBlank()) {
            throw Refusals.badToken("has an fq that is empty or not a string; give a filter, or leave the claim out");
        }
        try {
            Expression.parse(claim.textValue(), "fq");
        } catch (InvalidInputException e) {
            throw Refusals.badToken("has an fq that does not parse; search with it under a secret key to see why");
        }
        return claim.textValue();
    }

    private static List<String> names(JsonNode claim) {
        if (!claim.isArray()
                || claim.size() > MOST_INDEXES
                || !claim.valueStream().allMatch(name -> name.isTextual() && IndexName.isValid(name.textValue()))) {
            throw Refusals.badToken("has a malformed indexes; give a list of index names, such as [\"products\"]");
        }
        return claim.valueStream().map(JsonNode::textValue).toList();
    }

    private static String userId(JsonNode claim) {
        if (!claim.isTextual() || !ShopperAccess.isId(claim.textValue())) {
            throw Refusals.badToken("has a malformed user_id; give " + ShopperAccess.ID_RULE);
        }
        return claim.textValue();
    }
}
