package dev.aisle.engine.record.privacy;

import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields that only a secret key or an admin may see: those whose names are {@linkplain InternalNames internal}, less
 * those in {@code public_fields}, plus those in {@code private_fields}. Thread-safe.
 */
public final class PrivateFields {
    /** For a caller who may see everything. */
    public static final PrivateFields NONE = new PrivateFields(List.of(), List.of("*"), new FieldNames(Stream.empty()));

    /** Every hit asks about each of its fields, so decisions are cached, for more fields than a catalog should have. */
    private static final int MOST_KEPT = 100_000;

    /** A variant's title is usually these values, joined. */
    private static final List<StandardField> IN_VARIANT_TITLE =
            List.of(StandardField.COLOR, StandardField.SIZE, StandardField.MATERIAL);

    private final List<String> privateNames;
    private final List<String> publicNames;
    private final FieldNames names;
    private final @Nullable PrivateFields also;
    private final Map<String, Decision> decisions = new ConcurrentHashMap<>();

    /** Whether a field is private, and why. */
    public enum Decision {
        ORDINARY(false),
        MADE_PUBLIC(false),
        INTERNAL(true),
        MADE_PRIVATE(true),
        COPY(true);

        private final boolean isPrivate;

        Decision(boolean isPrivate) {
            this.isPrivate = isPrivate;
        }

        public boolean isPrivate() {
            return isPrivate;
        }
    }

    public PrivateFields(List<String> privateNames, List<String> publicNames, FieldNames names) {
        this(privateNames, publicNames, names, null);
    }

    private PrivateFields(
            List<String> privateNames, List<String> publicNames, FieldNames names, @Nullable PrivateFields also) {
        this.privateNames = List.copyOf(privateNames);
        this.publicNames = List.copyOf(publicNames);
        this.names = names;
        this.also = also;
    }

    /** Whether a field is private when no setting names it. An attribute nested under an internal one is too. */
    public static boolean isInternal(String field) {
        return StandardField.named(field) == null
                && FieldNames.levels(FieldNames.withoutParent(field)).stream().anyMatch(InternalNames::isInternal);
    }

    public boolean covers(String field) {
        return this != NONE && (decide(field).isPrivate() || (also != null && also.covers(field)));
    }

    /** Whether a field nested under this one could be private. Of the standard fields, only the location has any. */
    public boolean reachesInto(String field) {
        StandardField standard = StandardField.named(field);
        return this != NONE && (standard == null || standard == StandardField.LOCATION);
    }

    /** Whether a record's member is left out whole. An object that is private may still hold a field that was made public. */
    public boolean hides(String field, boolean isObject) {
        return covers(field) && !(isObject && hasExceptionUnder(field));
    }

    public Decision decide(String field) {
        Decision decision = decisions.get(field);
        if (decision == null) {
            decision = work(field);
            if (decisions.size() < MOST_KEPT) decisions.put(field, decision);
        }
        return decision;
    }

    /** The entries of {@code private_fields}. */
    public List<String> privateNames() {
        return privateNames;
    }

    /** The entries of {@code public_fields}. */
    public List<String> publicNames() {
        return publicNames;
    }

    public FieldNames names() {
        return names;
    }

    /**
     * Whether an entry of {@code public_fields} lifts the default for a field. Naming a parent does not lift it for a
     * member that is internal in its own right: a public {@code supplier} keeps {@code supplier.price} private.
     */
    public boolean opens(String name, String field) {
        String level = names.levelReached(name, field);
        if (level == null || level.equals(field)) return level != null;
        // A member is internal in its own right if it would be after "trade", as "price" is.
        return !FieldNames.isGrouped(field)
                && !InternalNames.isInternal("trade " + field.substring(level.length() + 1));
    }

    /** These, and whatever is private in {@code other}. */
    public PrivateFields and(PrivateFields other) {
        return new PrivateFields(privateNames, publicNames, names, also == null ? other : also.and(other));
    }

    /** The same settings, with names resolved against other feeds' columns. */
    public PrivateFields with(FieldNames otherNames) {
        return new PrivateFields(privateNames, publicNames, otherNames, also);
    }

    private boolean hasExceptionUnder(String field) {
        return decide(field) == Decision.INTERNAL
                && publicNames.stream()
                        .flatMap(name ->
                                FieldNames.levels(name).reversed().stream().skip(1))
                        .anyMatch(parent -> FieldNames.keys(field).contains(Header.key(parent)));
    }

    private Decision work(String field) {
        if (field.equals(StandardField.PRODUCT_ID.key())) return Decision.ORDINARY;
        if (privateNames.stream().anyMatch(name -> names.reaches(name, field))) return Decision.MADE_PRIVATE;
        Decision byDefault = isInternal(field) ? Decision.INTERNAL : isCopy(field) ? Decision.COPY : Decision.ORDINARY;
        return byDefault.isPrivate() && publicNames.stream().anyMatch(name -> opens(name, field))
                ? Decision.MADE_PUBLIC
                : byDefault;
    }

    private boolean isCopy(String field) {
        return field.equals(StandardField.VARIANT_TITLE.key())
                && IN_VARIANT_TITLE.stream().anyMatch(option -> covers(option.key()));
    }
}
