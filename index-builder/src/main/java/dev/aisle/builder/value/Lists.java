package dev.aisle.builder.value;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads cells that hold several values: ids, tags, category paths and images. */
public final class Lists {
    private static final Pattern TAG_BREAK = Pattern.compile("[,;|\\n]");
    private static final Pattern PATH_BREAK = Pattern.compile("[;|\\n]");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern ARROW = Pattern.compile("->|[>»›→]");
    private static final Pattern SLASH = Pattern.compile("[/\\\\]");
    private static final Pattern BRACKETED = Pattern.compile("(?s)\\[.*]|\\{.*}");
    private static final Pattern ELEMENT = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|([^\\s,;\"'][^,;]*+)");
    private static final Pattern IMAGE_BREAK = Pattern.compile(
            "[|\\n]|[,; ](?= ?(?:https?:)?//)|(?<=\\.(?:jpe?g|png|gif|webp|avif))[,;]", Pattern.CASE_INSENSITIVE);

    private Lists() {}

    /** The values between commas, without the empty ones. */
    public static List<String> values(String text) {
        return split(COMMA, text);
    }

    /** Ids as {@code a|b}, {@code a; b} or {@code a,b}, or in a list as JSON, Python or SQL prints it. */
    public static List<String> ids(String text) {
        if (!BRACKETED.matcher(text).matches()) {
            return split(TAG_BREAK, text);
        }
        return ELEMENT.matcher(text.substring(1, text.length() - 1))
                .results()
                .map(element -> element.group(element.group(1) != null ? 1 : element.group(2) != null ? 2 : 3)
                        .strip())
                .filter(id -> !id.isEmpty())
                .toList();
    }

    public static List<String> tags(String text) {
        return split(TAG_BREAK, text).stream().distinct().toList();
    }

    /** The first of one or more image addresses. A comma inside an address, as image services write them, stays. */
    public static String firstImage(String text) {
        return split(IMAGE_BREAK, text).stream().findFirst().orElse("");
    }

    /**
     * Category paths, whose levels are separated by arrows or else by slashes. A name may hold a comma, so a comma
     * separates paths only if the column is known to be a list, or if all the paths have the same first level.
     */
    public static List<List<String>> paths(String text, boolean isList) {
        String plain = Html.text(text);
        Pattern levelBreak = ARROW.matcher(plain).find() ? ARROW : SLASH;
        List<List<String>> paths = new ArrayList<>();
        for (String part : split(PATH_BREAK, plain)) {
            List<List<String>> byComma = values(part).stream()
                    .map(path -> split(levelBreak, path))
                    .filter(path -> !path.isEmpty())
                    .toList();
            boolean beginAlike = byComma.stream().map(List::getFirst).distinct().count() <= 1;
            paths.addAll(isList || beginAlike ? byComma : List.of(split(levelBreak, part)));
        }
        return paths;
    }

    /** One path, whose levels are separated only by arrows. */
    public static List<String> path(String text) {
        return split(ARROW, text);
    }

    private static List<String> split(Pattern separator, String text) {
        return separator
                .splitAsStream(text)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
