package dev.aisle.builder.backfill;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a text of ids: {@code a|b}, {@code a; b}, {@code a,b}, or a list as JSON, Python or SQL prints it. */
final class IdLists {
    private static final Pattern BREAK = Pattern.compile("[,;|\\n]");
    private static final Pattern BRACKETED = Pattern.compile("(?s)\\[.*]|\\{.*}");
    private static final Pattern ELEMENT = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|([^\\s,;\"'][^,;]*+)");

    private IdLists() {}

    static List<String> split(String text) {
        Stream<String> ids = BRACKETED.matcher(text).matches()
                ? ELEMENT.matcher(text.substring(1, text.length() - 1))
                        .results()
                        .map(IdLists::unquoted)
                : BREAK.splitAsStream(text);
        return ids.map(String::strip).filter(id -> !id.isEmpty()).toList();
    }

    private static String unquoted(MatchResult element) {
        return element.group(element.group(1) != null ? 1 : element.group(2) != null ? 2 : 3);
    }
}
