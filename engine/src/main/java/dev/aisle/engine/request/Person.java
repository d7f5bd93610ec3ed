package dev.aisle.engine.request;

import dev.aisle.engine.events.Digest;

/** The shopper whom a request is for. An anonymous one is never the user with the same id. */
public record Person(Kind kind, String id) {
    /** Which of a request's fields named the person. */
    public enum Kind {
        USER,
        ANONYMOUS
    }

    public Person {
        if (id.isEmpty()) {
            throw new IllegalArgumentException("a person's id cannot be empty");
        }
    }

    /**
     * The 64-bit hash under which the person's behaviour is stored. Its lowest bit is the kind, so nobody can choose an
     * anonymous id that collides with a user.
     */
    public long key() {
        return Digest.of(kind + ":" + id) << 1 | (kind == Kind.USER ? 1 : 0);
    }
}
