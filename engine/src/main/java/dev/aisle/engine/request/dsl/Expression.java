package dev.aisle.engine.request.dsl;

import dev.aisle.engine.input.Input;
import org.jspecify.annotations.Nullable;

/**
 * A filter that was written in the filter language. Its fields are named as they were written, and not yet checked.
 *
 * @param where the part of the request or the settings that holds it, which a fault names
 */
public record Expression(String where, Filter filter) {
    /** Every clause must name its field. Throws {@link InvalidInputException} at the first fault. */
    public static Expression parse(String text, String where) {
        return new Expression(where, new FilterParser(text, where).parse(null));
    }

    /** An absent or blank text is met by every variant. */
    public static Expression read(Input in) {
        return read(in, null);
    }

    /** As {@link #read}, but words and phrases without a field are looked for in every searched field. */
    public static Expression readWithWords(Input in) {
        return read(in, Filter.FULL_TEXT);
    }

    /** Writes a name or a value so that the filter language takes it as that text, whatever it holds. */
    public static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    public boolean isAbsent() {
        return filter.equals(Filter.everything());
    }

    private static Expression read(Input in, @Nullable String defaultField) {
        String text = in.string("");
        return new Expression(
                in.path(), in.parsed(Filter.everything(), () -> new FilterParser(text, in.path()).parse(defaultField)));
    }
}
