package dev.aisle.engine.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Keeps a {@code variant_title} such as "Red / M" true when a patch changes the colour, the size or the material. No other
 * field is followed, since only these make the title private when they are.
 */
public final class VariantTitles {
    private static final String TITLE = StandardField.VARIANT_TITLE.key();
    private static final List<String> OPTIONS =
            List.of(StandardField.COLOR.key(), StandardField.SIZE.key(), StandardField.MATERIAL.key());
    private static final String SEPARATOR = "(?:\\s*[/|·;]\\s*|,\\s+|\\s+[-–]\\s+)";
    private static final Pattern BETWEEN = Pattern.compile(SEPARATOR);
    private static final Pattern AT_END = Pattern.compile(SEPARATOR + "$");
    private static final Pattern AT_START = Pattern.compile("^" + SEPARATOR);

    private VariantTitles() {}

    /** Where the title names an option's old value, and what is to stand there. */
    private record Mention(int start, int end, String now) {}

    /**
     * Corrects the title of {@code after}, unless the patch states one. A title that does not name the old value, such as
     * "Midnight" for a blue shirt, stays.
     */
    public static void follow(ObjectNode before, ObjectNode patch, ObjectNode after) {
        String title = before.path(TITLE).asText("");
        if (title.isEmpty() || patch.has(TITLE) || OPTIONS.stream().noneMatch(patch::has)) {
            return;
        }
        var mentions = new ArrayList<Mention>();
        var added = new ArrayList<String>();
        // Longer values go first, so that the size "M" does not claim a part of the colour "Bay M".
        for (String option : OPTIONS.stream()
                .sorted(Comparator.comparingInt(name -> -text(before.path(name)).length()))
                .toList()) {
            String old = text(before.path(option));
            String now = text(after.path(option));
            if (!old.isEmpty()) {
                find(title, old, now, mentions);
            } else if (!now.isEmpty() && !word(now).matcher(title).find()) {
                added.add(now);
            }
        }
        mentions.sort(Comparator.comparingInt(Mention::start).reversed());
        String next = title;
        for (Mention mention : mentions) {
            next = replaced(next, mention);
        }
        // Only a title that lists options gets a further one.
        if (!mentions.isEmpty()) {
            String separator = BETWEEN.matcher(title)
                    .results()
                    .map(MatchResult::group)
                    .findFirst()
                    .orElse(" / ");
            for (String value : added) {
                next = next.isEmpty() ? value : next + separator + value;
            }
        }
        if (next.isEmpty()) {
            after.remove(TITLE);
        } else {
            after.put(TITLE, next);
        }
    }

    /** A whole part of the title is preferred to a word within one. */
    private static void find(String title, String old, String now, List<Mention> taken) {
        word(old)
                .matcher(title)
                .results()
                .filter(match ->
                        taken.stream().noneMatch(other -> match.start() < other.end() && other.start() < match.end()))
                .min(Comparator.comparing(match -> !isWholePart(title, match)))
                .ifPresent(match ->
                        taken.add(new Mention(match.start(), match.end(), now.equals(old) ? match.group() : now)));
    }

    private static boolean isWholePart(String title, MatchResult match) {
        return (match.start() == 0
                        || AT_END.matcher(title.substring(0, match.start())).find())
                && (match.end() == title.length()
                        || AT_START.matcher(title.substring(match.end())).find());
    }

    /** A value that is gone takes one separator with it. */
    private static String replaced(String title, Mention mention) {
        String head = title.substring(0, Math.min(mention.start(), title.length()));
        String tail = title.substring(Math.min(mention.end(), title.length()));
        if (!mention.now().isEmpty()) {
            return head + mention.now() + tail;
        }
        return head.isEmpty()
                ? AT_START.matcher(tail).replaceFirst("").strip()
                : (AT_END.matcher(head).replaceFirst("").stripTrailing() + tail).strip();
    }

    /** Does not find the size "S" in "Men's", or "8" in "8.5". */
    private static Pattern word(String value) {
        return Pattern.compile(
                "(?<![\\p{L}\\p{N}'’]|\\d[.,])" + Pattern.quote(value) + "(?![\\p{L}\\p{N}]|[.,]\\d)",
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    private static String text(JsonNode value) {
        return value.isArray()
                ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining("/"))
                : value.asText("").strip();
    }
}
