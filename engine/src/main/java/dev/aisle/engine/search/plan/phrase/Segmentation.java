package dev.aisle.engine.search.plan.phrase;

import dev.aisle.engine.reply.QueryReading;
import dev.aisle.engine.request.dsl.Filter;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A query, parted into the words to search for and the conditions that its other phrases state.
 *
 * @param typed the whole query
 * @param inPlace the same with spaces over its phrases, so that an offset in it is one in the query
 * @param conditions what a hit must meet, whatever its words
 * @param exactSize met by the variants that come first because they are the size, and do not only contain it
 */
public record Segmentation(
        String typed,
        String inPlace,
        List<QueryReading.Part> parts,
        List<Filter> conditions,
        @Nullable Filter exactSize) {
    private static final Pattern GAP = Pattern.compile("[\\s,;]*\\s\\s[\\s,;]*");

    /** A query that is all words. */
    public static Segmentation plain(String query) {
        return new Segmentation(query, query, List.of(), List.of(), null);
    }

    /** The words to search for. */
    public String words() {
        return parts.isEmpty()
                ? typed
                : GAP.matcher(' ' + inPlace + ' ').replaceAll(" ").strip();
    }

    /** Whether the query ends in a word, which may then be unfinished, and not in a phrase. */
    public boolean endsInWord() {
        return inPlace.stripTrailing().length() == typed.stripTrailing().length();
    }

    /** The same query with a further word. */
    public Segmentation followedBy(String word) {
        return new Segmentation(typed + word, inPlace + word, parts, conditions, exactSize);
    }

    /** The phrases that narrow the hits, each after a space. */
    public String conditionsAsTyped() {
        var text = new StringBuilder();
        for (QueryReading.Part part : parts) {
            text.append(part.applied() && part.kind() != QueryReading.Kind.IGNORED ? ' ' + part.text() : "");
        }
        return text.toString();
    }

    /** What the reply says of it. Null if the query is all words. */
    public @Nullable QueryReading reading() {
        return parts.isEmpty() ? null : new QueryReading(words(), parts);
    }
}
