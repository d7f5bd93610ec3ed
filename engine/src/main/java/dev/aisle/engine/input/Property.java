package dev.aisle.engine.input;

import org.jspecify.annotations.Nullable;

/**
 * The one description of a member of a JSON object, such as a request's {@code rows} or the setting {@code synonyms}.
 * Declare it as a constant of the class that reads it. Reading it with {@link Input#get(Property)} is what adds it to
 * the GET form and to the OpenAPI schema.
 *
 * @param byDefault null if there is no default, or if the reader works it out from other properties
 * @param description for the API's users, in Markdown
 */
public record Property<T>(
        String name, ValueType<T> type, @Nullable T byDefault, String description, boolean isRequired) {
    public static <T> Property<T> of(String name, ValueType<T> type, String description) {
        return new Property<>(name, type, null, description, false);
    }

    public static <T> Property<T> of(String name, ValueType<T> type, T byDefault, String description) {
        return new Property<>(name, type, byDefault, description, false);
    }

    public static <T> Property<T> required(String name, ValueType<T> type, String description) {
        return new Property<>(name, type, null, description, true);
    }
}
