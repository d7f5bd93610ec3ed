package dev.aisle.engine.admin.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The small parts of a sentence: lists, quotations, counts, and any JSON value in words. */
public final class Prose {
    private static final int MOST_LISTED = 5;
    private static final int LONGEST_QUOTATION = 120;

    private Prose() {}

    /** "1 product" or "1,200 products". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** "a", "a and b" or "a, b and c". */
    public static String joined(List<String> parts) {
        return parts.size() < 2
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, parts.size() - 1)) + " and " + parts.getLast();
    }

    /** Cuts a text that is longer, between characters. */
    public static String shortened(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 1)).stripTrailing() + "…";
    }

    /** Names the first few items, and counts the others. */
    static <T> String some(List<T> items, Function<T, String> name) {
        if (items.size() <= MOST_LISTED + 1) {
            return joined(items.stream().map(name).toList());
        }
        return items.stream().limit(MOST_LISTED).map(name).collect(Collectors.joining(", "))
                + String.format(Locale.ROOT, " and %,d more", items.size() - MOST_LISTED);
    }

    static String quoted(String text) {
        return "“" + shortened(text, LONGEST_QUOTATION) + "”";
    }

    /** Any value, without JSON's punctuation. */
    static String value(JsonNode value) {
        if (value.isContainerNode() && value.isEmpty()) {
            return "none";
        }
        if (value.isObject()) {
            return some(
                    List.copyOf(value.properties()), member -> key(member.getKey()) + " " + nested(member.getValue()));
        }
        if (value.isArray()) {
            return some(value.valueStream().toList(), Prose::nested);
        }
        if (value.isBoolean()) {
            return value.booleanValue() ? "on" : "off";
        }
        if (value.isNumber()) {
            return value.asText().replaceFirst("\\.0+$", "");
        }
        return value.isTextual() ? quoted(value.textValue()) : "the default";
    }

    static String key(String name) {
        return name.replace('_', ' ');
    }

    /** A list's items or an object's keys, as texts. A text alone is a list of one. */
    static List<String> texts(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream().map(member -> member.getKey()).toList();
        }
        return value.isTextual()
                ? List.of(value.textValue())
                : value.valueStream().map(JsonNode::asText).toList();
    }

    static List<String> without(List<String> all, List<String> others) {
        Set<String> left = Set.copyOf(others);
        return all.stream().filter(item -> !left.contains(item)).toList();
    }

    /** Says what was set, changed or removed, such as "the end" with {@code of} being " of the campaign “Spring”". */
    static String change(String what, String of, JsonNode from, JsonNode to, Function<JsonNode, String> shown) {
        if (to.isNull()) {
            return "removed " + what + of + ", which was " + shown.apply(from);
        }
        return from.isNull()
                ? "set " + what + of + " to " + shown.apply(to)
                : "changed " + what + of + " from " + shown.apply(from) + " to " + shown.apply(to);
    }

    private static String nested(JsonNode value) {
        return value.size() > 1 || value.isObject() ? "(" + value(value) + ")" : value(value);
    }
}
