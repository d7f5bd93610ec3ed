package dev.aisle.engine.admin.history;

import static dev.aisle.engine.admin.history.Prose.change;
import static dev.aisle.engine.admin.history.Prose.quoted;
import static dev.aisle.engine.admin.history.Prose.value;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.settings.Difference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/**
 * Puts each difference between two settings into one sentence for a merchandiser, in the past tense and without a full
 * stop. A setting that has no sentence of its own gets one that names its key. For one thread.
 */
public final class Sentences {
    /** What the settings that hold one value are called. */
    private static final Map<String, String> VALUES = Map.of(
            "language", "the language",
            "currency", "the currency",
            "base_url", "the shop’s address",
            "encoding", "the encoding of feeds",
            "retention_days", "the days for which shoppers’ behaviour is kept");

    private static final Map<String, String> SWITCHES = Map.of(
            "semantic", "search by meaning",
            "interpret", "reading prices, sizes and exclusions out of searches",
            "ranking_model", "the ranking model",
            "built_in_synonyms", "the built-in synonyms");

    /** What one entry of a list is called. */
    private static final Map<String, String> ENTRIES = Map.of(
            "synonyms", "the synonyms",
            "ignored_words", "the ignored word",
            "live_fields", "the live field",
            "allowed_filters", "the allowed filter");

    /** What one member of an object is called, before its key. */
    private static final Map<String, String> MEMBERS = Map.of(
            "hypernyms", "the narrower words of",
            "misspellings", "the correction of",
            "irregular_words", "the other form of",
            "stemming_overrides", "the base form of",
            "searchable", "the search weight of",
            "columns", "the field for the feed column",
            "scopes", "the scope");

    private final RuleSentences rules;

    public Sentences(ProductNames names) {
        this.rules = new RuleSentences(id -> {
            try {
                return names.of(id);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public String of(Difference difference) throws IOException {
        try {
            String words = words(difference.steps(), difference.from(), difference.to());
            return Character.toUpperCase(words.charAt(0)) + words.substring(1);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private String words(List<String> steps, JsonNode from, JsonNode to) {
        String setting = steps.getFirst();
        if (RuleSentences.NOUNS.containsKey(setting)) {
            return rules.of(steps, from, to);
        }
        if (steps.size() > 1 && MEMBERS.containsKey(setting)) {
            String what = MEMBERS.get(setting) + " " + quoted(steps.get(1));
            return change(what, "", from, to, side -> value(side.has("fq") ? side.path("fq") : side));
        }
        if (SWITCHES.containsKey(setting)) {
            return to.isNull()
                    ? "went back to the default for " + SWITCHES.get(setting)
                    : "turned " + value(to) + " " + SWITCHES.get(setting);
        }
        return switch (setting) {
            case "access" ->
                to.asText().equals("public") ? "let anyone search without a key" : "required a key to search";
            case "private_fields" -> fields(from, to, "made %s private", "took %s off the private fields");
            case "public_fields" -> fields(from, to, "made %s public", "took %s off the public fields");
            case "searchable" ->
                to.isNull() ? "went back to the default search weights" : "set the search weights to " + value(to);
            case "allowed_filters" -> {
                if (from.isArray() || to.isArray()) {
                    yield to.isNull()
                            ? "allowed filters on every field"
                            : "limited the allowed filters to " + value(to);
                }
                yield entry(setting, from, to);
            }
            default ->
                ENTRIES.containsKey(setting)
                        ? entry(setting, from, to)
                        : change(
                                VALUES.getOrDefault(setting, "the setting " + keys(steps)), "", from, to, Prose::value);
        };
    }

    /** Names a key that has no words of its own. */
    static String keys(List<String> steps) {
        return quoted(Prose.key(String.join(", ", steps)));
    }

    private static String entry(String setting, JsonNode from, JsonNode to) {
        String what = ENTRIES.get(setting) + " ";
        if (from.isNull() || to.isNull()) {
            return from.isNull() ? "added " + what + value(to) : "removed " + what + value(from);
        }
        return "replaced " + what + value(from) + " with " + value(to);
    }

    private static String fields(JsonNode from, JsonNode to, String added, String removed) {
        if ((from.isArray() && from.isEmpty()) || (to.isArray() && to.isEmpty())) {
            return "left the private fields as they were";
        }
        if (from.isNull() || to.isNull()) {
            return from.isNull() ? added.replace("%s", value(to)) : removed.replace("%s", value(from));
        }
        return added.replace("%s", value(to)) + ", and " + removed.replace("%s", value(from));
    }
}
