package dev.aisle.engine.admin.history;

import static dev.aisle.engine.admin.history.Prose.change;
import static dev.aisle.engine.admin.history.Prose.joined;
import static dev.aisle.engine.admin.history.Prose.quoted;
import static dev.aisle.engine.admin.history.Prose.some;
import static dev.aisle.engine.admin.history.Prose.texts;
import static dev.aisle.engine.admin.history.Prose.value;
import static dev.aisle.engine.admin.history.Prose.without;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The sentences about campaigns, contexts and experiments, which begin in lower case. Positions count from 1.
 *
 * @param product names the product that has an id
 */
record RuleSentences(UnaryOperator<String> product) {
    static final Map<String, String> NOUNS =
            Map.of("campaigns", "campaign", "contexts", "context", "experiments", "experiment");

    private static final JsonNode NONE = NullNode.getInstance();

    /** What a key is called, and what a new entry is said to do with its value. */
    private record Wording(String noun, String clause) {}

    private static final Map<String, Wording> KEYS = Map.ofEntries(
            Map.entry("query", new Wording("the searches", "is for the search")),
            Map.entry("contains", new Wording("the trigger words", "is for searches that contain")),
            Map.entry("category", new Wording("the category", "is for the category")),
            Map.entry("scope", new Wording("the scope", "is for the scope")),
            Map.entry("tags", new Wording("the tags", "is tagged")),
            Map.entry("start_time", new Wording("the start", "starts on")),
            Map.entry("end_time", new Wording("the end", "ends on")),
            Map.entry("boost_fq", new Wording("the boost", "boosts")),
            Map.entry("boost_positions", new Wording("the boosted positions", "boosts to the positions")),
            Map.entry("bury_fq", new Wording("the buried products", "buries")),
            Map.entry("fq", new Wording("the filter", "shows only")),
            Map.entry("sort", new Wording("the order", "has the order")),
            Map.entry("redirect", new Wording("the redirect", "redirects to")),
            Map.entry("banner", new Wording("the banner", "shows the banner")),
            Map.entry("user_data", new Wording("the data for your site", "gives your site the data")),
            Map.entry("facets", new Wording("the facets", "has the facets")),
            Map.entry("share", new Wording("the share of shoppers", "has a share of")),
            Map.entry("measure", new Wording("the measure", "is judged by")),
            Map.entry("settings", new Wording("the settings", "tries other settings for")));

    /** As the console's forms call them. */
    private static final Map<String, String> ORDERS = Map.of(
            "relevance", "Relevance",
            "price_asc", "Lowest price",
            "price_desc", "Highest price",
            "name_asc", "Name, A to Z",
            "name_desc", "Name, Z to A",
            "rating", "Best rated",
            "popularity", "Most popular",
            "newest", "Newest",
            "sale", "On sale first");

    /** A banner goes by the first of these that it has. */
    private static final List<Map.Entry<String, String>> BANNER = List.of(
            Map.entry("title", "heading"),
            Map.entry("text", "text"),
            Map.entry("image", "picture"),
            Map.entry("url", "link"));

    /** What a switch says when it is turned on, when it is turned off, and of a new entry that has it on. */
    private static final Map<String, List<String>> SWITCHES = Map.of(
            "tagged_only",
            List.of(
                    "limited %s to pages with one of its tags",
                    "let %s apply without its tags too", "applies only by its tags"),
            "auto_facets",
            List.of(
                    "added the automatic facets to %s",
                    "took the automatic facets out of %s", "keeps the automatic facets"),
            "fallback",
            List.of(
                    "made %s the one for all other pages",
                    "stopped using %s for all other pages", "is for all other pages"));

    String of(List<String> steps, JsonNode from, JsonNode to) {
        String noun = String.valueOf(NOUNS.get(steps.getFirst()));
        if (steps.size() == 1) {
            return reordered(steps.getFirst(), texts(from), texts(to));
        }
        String name = steps.get(1);
        String entry = "the " + noun + " " + (name.matches("#\\d+") ? "number " + name.substring(1) : quoted(name));
        if (steps.size() > 2) {
            return edited(noun, entry, steps.subList(2, steps.size()), from, to);
        }
        List<String> clauses = clauses(to.isNull() ? from : to);
        return (to.isNull() ? "removed " : "added ") + entry + (clauses.isEmpty() ? "" : ", which " + series(clauses));
    }

    private String edited(String noun, String entry, List<String> keys, JsonNode from, JsonNode to) {
        String key = keys.getFirst();
        List<String> words = SWITCHES.get(key);
        if (words != null) {
            return words.get(to.asBoolean() ? 0 : 1).replace("%s", entry);
        }
        return switch (key) {
            case "name" ->
                from.isNull() || to.isNull()
                        ? change("the name", " of a " + noun, from, to, Prose::value)
                        : "renamed the " + noun + " " + value(from) + " to " + value(to);
            case "hide" -> hidden(texts(from), texts(to)) + " in " + entry;
            case "pin" -> pinned(keys, from, to) + " in " + entry;
            case "facets" -> facets(from, to) + " in " + entry;
            case "when" ->
                keys.size() > 1 ? edited(noun, entry, keys.subList(1, keys.size()), from, to) : conditions(entry, to);
            default -> other(" of " + entry, keys, from, to);
        };
    }

    private String conditions(String entry, JsonNode when) {
        List<String> clauses = clauses(when);
        return clauses.isEmpty()
                ? "removed the conditions of " + entry
                : "changed " + entry + " so that it " + series(clauses);
    }

    private static String other(String of, List<String> keys, JsonNode from, JsonNode to) {
        Wording wording = KEYS.get(keys.getFirst());
        if (wording == null) {
            return change("the setting " + Sentences.keys(keys), of, from, to, Prose::value);
        }
        if (keys.size() == 1) {
            return change(wording.noun(), of, from, to, side -> shown(keys.getFirst(), side));
        }
        for (Map.Entry<String, String> part : BANNER) {
            if (keys.equals(List.of("banner", part.getKey()))) {
                return change("the banner " + part.getValue(), of, from, to, Prose::value);
            }
        }
        String part = Sentences.keys(keys.subList(1, keys.size()));
        return change(part + " in " + wording.noun(), of, from, to, Prose::value);
    }

    /** What an entry does, one clause for each of its keys. */
    private List<String> clauses(JsonNode entry) {
        var clauses = new ArrayList<String>();
        entry.forEachEntry((key, value) -> {
            if (key.equals("name") || value.isNull() || (value.isContainerNode() && value.isEmpty())) {
                return;
            }
            List<String> words = SWITCHES.get(key);
            Wording wording = KEYS.get(key);
            if (key.equals("when")) {
                clauses.addAll(0, clauses(value));
            } else if (key.equals("pin")) {
                clauses.add("pins " + pins(value));
            } else if (key.equals("hide")) {
                clauses.add("hides " + some(texts(value), product));
            } else if (words == null) {
                clauses.add((wording == null ? "has " + Prose.key(key) : wording.clause()) + " " + shown(key, value));
            } else if (value.asBoolean()) {
                clauses.add(words.getLast());
            }
        });
        return clauses;
    }

    private String hidden(List<String> before, List<String> after) {
        var parts = new ArrayList<String>();
        add(parts, "hid ", without(after, before), product);
        add(parts, "stopped hiding ", without(before, after), product);
        return parts.isEmpty() ? "listed the same hidden products anew" : series(parts);
    }

    private String pinned(List<String> keys, JsonNode from, JsonNode to) {
        if (keys.size() == 1 && from.isEmpty() && to.isEmpty()) {
            return "pinned nothing";
        }
        if (to.isNull()) {
            return "unpinned " + some(keys.size() == 1 ? texts(from) : List.of(keys.getLast()), product);
        }
        if (from.isNull()) {
            return "pinned "
                    + pins(
                            keys.size() == 1
                                    ? to
                                    : Json.MAPPER.createObjectNode().set(keys.getLast(), to));
        }
        return "moved " + product.apply(keys.getLast()) + " from position " + position(from) + " to " + position(to);
    }

    private String pins(JsonNode pins) {
        return some(texts(pins), id -> product.apply(id) + " at position " + position(pins.path(id)));
    }

    private static String facets(JsonNode from, JsonNode to) {
        if (to.isNull()) {
            return "went back to the automatic facets";
        }
        Map<String, JsonNode> before = byField(from);
        Map<String, JsonNode> after = byField(to);
        List<String> old = List.copyOf(before.keySet());
        List<String> now = List.copyOf(after.keySet());
        List<String> added = without(now, old);
        List<String> removed = without(old, now);
        var parts = new ArrayList<String>();
        add(parts, added.size() == 1 ? "added the facet " : "added the facets ", added, Prose::quoted);
        add(parts, removed.size() == 1 ? "removed the facet " : "removed the facets ", removed, Prose::quoted);
        for (String field : without(now, added)) {
            JsonNode one = before.getOrDefault(field, NONE);
            JsonNode other = after.getOrDefault(field, NONE);
            var keys = new LinkedHashSet<>(one.isObject() ? texts(one) : List.<String>of());
            keys.addAll(other.isObject() ? texts(other) : List.of());
            keys.remove("field");
            for (String key : keys) {
                JsonNode was = one.has(key) ? one.path(key) : NONE;
                JsonNode is = other.has(key) ? other.path(key) : NONE;
                if (!was.equals(is)) {
                    String of = " of the facet " + quoted(field);
                    parts.add(change(
                            "the " + Prose.key(key),
                            of,
                            was,
                            is,
                            side -> key.equals("ranges") ? shown(key, side) : value(side)));
                }
            }
        }
        if (!without(old, removed).equals(without(now, added))) {
            parts.add("put the facets in the order " + some(now, Prose::quoted));
        }
        return parts.isEmpty() ? "changed the list of facets" : series(parts);
    }

    private static Map<String, JsonNode> byField(JsonNode facets) {
        Map<String, JsonNode> found = new LinkedHashMap<>();
        facets.forEach(facet -> found.putIfAbsent((facet.isObject() ? facet.path("field") : facet).asText(), facet));
        return found;
    }

    /** Names the entry that moved, if moving one explains the new order. */
    private static String reordered(String setting, List<String> before, List<String> after) {
        int first = 0;
        while (first < before.size() - 1 && before.get(first).equals(after.get(first))) {
            first++;
        }
        int last = before.size() - 1;
        while (last > first && before.get(last).equals(after.get(last))) {
            last--;
        }
        UnaryOperator<String> named = name -> name.isEmpty() ? "one without a name" : quoted(name);
        String start = "reordered the " + setting + ": ";
        if (first < last && before.subList(first, last).equals(after.subList(first + 1, last + 1))) {
            return start + named.apply(after.get(first)) + " now comes before " + named.apply(after.get(first + 1));
        }
        if (first < last && before.subList(first + 1, last + 1).equals(after.subList(first, last))) {
            return start + named.apply(after.get(last)) + " now comes after " + named.apply(after.get(last - 1));
        }
        return start + some(after.subList(first, last + 1), named) + " now come in this order";
    }

    private static String shown(String key, JsonNode value) {
        return switch (key) {
            case "category" -> quoted(String.join(" > ", texts(value)));
            case "query", "contains" -> some(texts(value), Prose::quoted).replace("” and “", "” or “");
            case "start_time", "end_time" -> value.asText().replaceFirst("T(\\d\\d:\\d\\d)(:00)?(Z?)$", " at $1 UTC");
            case "boost_positions" -> some(value.valueStream().toList(), RuleSentences::position);
            case "facets" -> some(List.copyOf(byField(value).keySet()), Prose::quoted);
            case "share" -> Math.round(value.asDouble() * 100) + "%";
            case "sort" -> quoted(ORDERS.getOrDefault(value.asText(), value.asText()));
            case "user_data" -> quoted(value.toString());
            case "measure" -> Prose.key(value.asText());
            case "settings" -> some(texts(value), Prose::key);
            case "banner" ->
                value(BANNER.stream()
                        .map(part -> value.path(part.getKey()))
                        .filter(JsonNode::isTextual)
                        .findFirst()
                        .orElse(value));
            case "ranges" ->
                value.valueStream()
                        .map(range -> range.path("from").asText("*") + " to "
                                + range.path("to").asText("*"))
                        .collect(Collectors.joining(", ", "“", "”"));
            default -> value(value);
        };
    }

    private static String position(JsonNode fromZero) {
        return Long.toString(fromZero.asLong() + 1);
    }

    private static void add(List<String> parts, String verb, List<String> items, UnaryOperator<String> name) {
        if (!items.isEmpty()) {
            parts.add(verb + some(items, name));
        }
    }

    /** Clauses hold lists of their own, so a comma sets the last one apart. */
    private static String series(List<String> clauses) {
        return clauses.size() < 2
                ? joined(clauses)
                : String.join(", ", clauses.subList(0, clauses.size() - 1)) + ", and " + clauses.getLast();
    }
}
