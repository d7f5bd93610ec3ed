package dev.aisle.engine.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * A cursor over a {@link Variant}'s JSON that skips or copies values without parsing them. It relies on that JSON being
 * valid and having no white space. For one thread.
 */
public final class StoredJson {
    private final byte[] json;
    private int at;

    /** Starts before the record's object. */
    public StoredJson(byte[] json) {
        this.json = json;
    }

    public boolean isAtObject() {
        return json[at] == '{';
    }

    public boolean isAtArray() {
        return json[at] == '[';
    }

    /** Steps into the object or array at the cursor. */
    public void enter() {
        at++;
    }

    /** Steps before the next member or element; or, if there is none, out of the object or array. */
    public boolean hasNext() {
        byte next = json[at];
        boolean ends = next == '}' || next == ']';
        at += ends || next == ',' ? 1 : 0;
        return !ends;
    }

    /** Reads a member's name, and stops before its value. */
    public String name() {
        String name = text();
        at++;
        return name;
    }

    /** Reads a value that is a string. */
    public String text() {
        int start = at;
        skipString();
        String text = new String(json, start + 1, at - start - 2, UTF_8);
        if (text.indexOf('\\') < 0) {
            return text;
        }
        try {
            return Json.MAPPER.readValue(json, start, at - start, String.class);
        } catch (IOException damaged) {
            throw new UncheckedIOException("a stored record is not JSON", damaged);
        }
    }

    /** Reads any value, as the JSON that it is stored in. */
    public String raw() {
        int start = at;
        skip();
        return new String(json, start, at - start, UTF_8);
    }

    /** Passes over any value. */
    public void skip() {
        for (int depth = 0; ; ) {
            byte next = json[at];
            if (next == '"') {
                skipString();
            } else if (depth == 0 && (next == ',' || next == '}' || next == ']')) {
                return;
            } else {
                depth += next == '{' || next == '[' ? 1 : next == '}' || next == ']' ? -1 : 0;
                at++;
            }
        }
    }

    private void skipString() {
        int end = at + 1;
        while (json[end] != '"') {
            end += json[end] == '\\' ? 2 : 1;
        }
        at = end + 1;
    }
}
