package dev.aisle.store.keys;

import java.util.Locale;

/** What a console user may do. */
public enum UserRole {
    /** Everything, as with a secret key. */
    ADMIN,

    /** Changes nothing, and sees no private field. */
    VIEWER;

    /** The inverse of {@link #toString}. */
    public static UserRole named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** The role's name as users write it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
