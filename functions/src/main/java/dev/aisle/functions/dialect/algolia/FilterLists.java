package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.dsl.BoostRule;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.functions.dialect.QueryParameters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the filters that are lists: an AND of entries, each a condition or an OR of conditions. */
final class FilterLists {
    private static final int MOST_BOOSTS = 20;

    private static final Pattern COMPARISON = Pattern.compile("([^<>=!]++)(<=|>=|!=|<|>|=)(.*+)");
    private static final Pattern RANGE = Pattern.compile("([^:]++):\\s*+(\\S++)\\s++TO\\s++(\\S++)");
    private static final Pattern SCORE = Pattern.compile("<score=(\\d{1,9})>$");

    /** In a list written as text, {@code a,(b,c)} means {@code a AND (b OR c)}. */
    private static final Pattern TEXT_ENTRY = Pattern.compile("\\G\\s*+(?:\\(([^()]*+)\\)\\s*+|([^,]*+))(?:,|$)");

    private FilterLists() {}

    static Filter facetFilters(Input in) {
        return read(in, FilterLists::facet);
    }

    static Filter numericFilters(Input in) {
        return read(in, FilterLists::numeric);
    }

    static Filter tagFilters(Input in) {
        return read(in, (conditions, tag) -> signed(conditions, AlgoliaAttributes.TAGS, tag));
    }

    /** One boost rule for each score within each OR group, the highest score first. A score of 0 boosts nothing. */
    static List<BoostRule> optionalFilters(Input in) {
        var conditions = new ConditionFactory(in.path());
        List<Map.Entry<Integer, List<Filter>>> boosts = new ArrayList<>();
        for (List<String> group : groups(in)) {
            Map<Integer, List<Filter>> byScore = new HashMap<>();
            for (String entry : group) {
                Matcher score = SCORE.matcher(entry);
                boolean isScored = score.find();
                byScore.computeIfAbsent(isScored ? Integer.parseInt(score.group(1)) : 1, _ -> new ArrayList<>())
                        .add(facet(conditions, isScored ? entry.substring(0, score.start()) : entry));
            }
            byScore.remove(0);
            boosts.addAll(byScore.entrySet());
        }
        if (boosts.size() > MOST_BOOSTS) {
            throw conditions.fault(
                    "must have at most " + MOST_BOOSTS + " entries; put those of equal score in one inner list");
        }
        return boosts.stream()
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .map(boost -> new BoostRule(new Expression(in.path(), Filter.anyOf(boost.getValue())), List.of(), null))
                .toList();
    }

    private static Filter read(Input in, BiFunction<ConditionFactory, String, Filter> condition) {
        var conditions = new ConditionFactory(in.path());
        return ConditionFactory.allOf(groups(in).stream()
                .map(group -> group.stream()
                        .map(entry -> condition.apply(conditions, entry))
                        .toList())
                .toList());
    }

    private static List<List<String>> groups(Input in) {
        if (!in.isPresent()) {
            return List.of();
        }
        JsonNode list = ParameterValues.decoded(in);
        if (list.isTextual()) {
            return groups(list.textValue());
        }
        if (!list.isArray()) {
            throw misshapen(in);
        }
        List<List<String>> groups = new ArrayList<>();
        for (JsonNode entry : list) {
            List<JsonNode> group = entry.isArray() ? entry.valueStream().toList() : List.of(entry);
            if (!group.stream().allMatch(JsonNode::isTextual)) {
                throw misshapen(in);
            }
            groups.add(group.stream()
                    .map(text -> text.textValue().strip())
                    .filter(text -> !text.isEmpty())
                    .toList());
        }
        return groups;
    }

    private static List<List<String>> groups(String text) {
        return TEXT_ENTRY
                .matcher(text)
                .results()
                .map(entry -> entry.group(1) == null ? entry.group(2) : entry.group(1))
                .map(QueryParameters::split)
                .toList();
    }

    private static InvalidInputException misshapen(Input in) {
        return new InvalidInputException(in.path(), "must be a list of strings and of lists of strings");
    }

    private static Filter facet(ConditionFactory conditions, String entry) {
        int colon = entry.indexOf(':');
        if (colon <= 0) {
            throw conditions.fault(Json.quote(entry) + " names no attribute; write attribute:value");
        }
        return signed(conditions, entry.substring(0, colon).strip(), entry.substring(colon + 1));
    }

    private static Filter signed(ConditionFactory conditions, String attribute, String value) {
        boolean negated = value.startsWith("-");
        String rest = negated ? value.substring(1) : value;
        Filter condition = conditions.equal(attribute, rest.startsWith("\\-") ? rest.substring(1) : rest);
        return negated ? ConditionFactory.not(condition) : condition;
    }

    private static Filter numeric(ConditionFactory conditions, String entry) {
        Matcher comparison = COMPARISON.matcher(entry);
        if (comparison.matches()) {
            return conditions.compare(
                    comparison.group(1).strip(),
                    comparison.group(2),
                    comparison.group(3).strip());
        }
        Matcher range = RANGE.matcher(entry);
        if (range.matches()) {
            return conditions.between(range.group(1).strip(), range.group(2), range.group(3));
        }
        throw conditions.fault(Json.quote(entry)
                + " is neither a comparison such as sale_price>=10 nor a range such as rating:3 TO 5");
    }
}
