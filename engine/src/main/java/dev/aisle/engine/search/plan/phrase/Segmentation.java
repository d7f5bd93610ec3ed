package dev.aisle.engine.search.plan.phrase;

import dev.aisle.engine.reply.QueryReading;
import dev.aisle.engine.request.dsl.Filter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A query, parted into the words to search for and the conditions that its other phrases state.
 *
 * @param typed the whole query
 * @param inPlace the same with spaces over its phrases, so that an offset in it is one in the query
 * @param conditions what a hit must meet, whatever its words
 * @param preferred met by the variants that come first: those that are the size and do not only contain it, and those
 *     that are named for lacking what is excluded
 */
public record Segmentation(
        String typed, String inPlace, List<QueryReading.Part> parts, List<Filter> conditions, List<Filter> preferred) {
    private static final Pattern GAP = Pattern.compile("[\\s,;]*\\s\\s[\\s,;]*");

    /** A query that is all words. */
    public static Segmentation plain(String query) {
        return new Segmentation(query, query, List.of(), List.of(), List.of());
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

    /** The same query with a further phrase that asks for nothing. */
    public Segmentation ignoring(String phrase) {
        List<QueryReading.Part> more = Stream.concat(parts.stream(), Stream.of(QueryReading.Part.ignored(phrase)))
                .toList();
        return new Segmentation(typed + phrase, inPlace + " ".repeat(phrase.length()), more, conditions, preferred);
    }

    /** The same query with a further word. */
    public Segmentation followedBy(String word) {
        return new Segmentation(typed + word, inPlace + word, parts, conditions, preferred);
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
