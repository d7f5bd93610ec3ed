package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the filters that are lists: an AND of entries, each a condition or an OR of conditions. */
final class FilterLists {
    private static final int MOST_BOOSTS = 20;

    private static final Pattern COMPARISON = Pattern.compile("([^<>=!]++)(<=|>=|!=|<|>|=)(.*+)");
    private static final Pattern RANGE = Pattern.compile("([^:]++):\\s*+(\\S++)\\s++TO\\s++(\\S++)");
    private static final Pattern SCORE = Pattern.compile("<score=(\\d{1,9})>$");

    /** In a list written as text, {@code a,(b,c)} is a and one of b and c. */
    private static final Pattern TEXT_ENTRY = Pattern.compile("\\G\\s*+(?:\\(([^()]*+)\\)\\s*+|([^,]*+))(?:,|$)");

    private FilterLists() {}

    static void read(Input in, NativeBody body) {
        narrow(in.get("facetFilters"), FilterLists::facet, body);
        narrow(in.get("numericFilters"), FilterLists::numeric, body);
        narrow(in.get("tagFilters"), (clauses, tag) -> signed(clauses, AttributeNames.TAGS, tag), body);
    }

    /** The conditions of {@code optionalFilters}, the highest score first. Those that one OR gives the same score are one. */
    static List<String> boosts(Input in) {
        record Boost(int score, List<String> alternatives) {}
        var clauses = new ConditionFactory(in.path());
        List<Boost> boosts = new ArrayList<>();
        for (List<String> group : groups(in)) {
            Map<Integer, List<String>> byScore = new HashMap<>();
            for (String entry : group) {
                Matcher score = SCORE.matcher(entry);
                boolean isScored = score.find();
                byScore.computeIfAbsent(isScored ? Integer.parseInt(score.group(1)) : 1, _ -> new ArrayList<>())
                        .add(facet(clauses, isScored ? entry.substring(0, score.start()) : entry));
            }
            byScore.remove(0);
            byScore.forEach((score, alternatives) -> boosts.add(new Boost(score, alternatives)));
        }
        if (boosts.size() > MOST_BOOSTS) {
            throw clauses.fault(
                    "must have at most " + MOST_BOOSTS + " entries; put those of equal score in one inner list");
        }
        return boosts.stream()
                .sorted(Comparator.comparingInt(Boost::score).reversed())
                .map(boost -> ConditionFactory.allOf(List.of(boost.alternatives())))
                .toList();
    }

    private static void narrow(Input in, BiFunction<ConditionFactory, String, String> clause, NativeBody body) {
        if (in.isPresent()) {
            var clauses = new ConditionFactory(in.path());
            body.narrow(
                    in.path(),
                    in.parsed(
                            "",
                            () -> ConditionFactory.allOf(groups(in).stream()
                                    .map(group -> group.stream()
                                            .map(entry -> clause.apply(clauses, entry))
                                            .toList())
                                    .toList())));
        }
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
            groups.add(filled(group.stream().map(JsonNode::textValue)));
        }
        return groups;
    }

    private static List<List<String>> groups(String text) {
        return TEXT_ENTRY
                .matcher(text)
                .results()
                .map(entry -> entry.group(1) == null
                        ? Stream.of(entry.group(2))
                        : Stream.of(entry.group(1).split(",", -1)))
                .map(FilterLists::filled)
                .toList();
    }

    private static List<String> filled(Stream<String> entries) {
        return entries.map(String::strip).filter(entry -> !entry.isEmpty()).toList();
    }

    private static InvalidInputException misshapen(Input in) {
        return new InvalidInputException(in.path(), "must be a list of strings and of lists of strings");
    }

    private static String facet(ConditionFactory clauses, String entry) {
        int colon = entry.indexOf(':');
        if (colon <= 0) {
            throw clauses.fault(Json.quote(entry) + " names no attribute; write attribute:value");
        }
        return signed(clauses, entry.substring(0, colon).strip(), entry.substring(colon + 1));
    }

    private static String signed(ConditionFactory clauses, String attribute, String value) {
        boolean negated = value.startsWith("-");
        String rest = negated ? value.substring(1) : value;
        String clause = clauses.equal(attribute, rest.startsWith("\\-") ? rest.substring(1) : rest);
        return negated ? ConditionFactory.not(clause) : clause;
    }

    private static String numeric(ConditionFactory clauses, String entry) {
        Matcher comparison = COMPARISON.matcher(entry);
        if (comparison.matches()) {
            return clauses.compare(
                    comparison.group(1).strip(),
                    comparison.group(2),
                    comparison.group(3).strip());
        }
        Matcher range = RANGE.matcher(entry);
        if (range.matches()) {
            return clauses.between(range.group(1).strip(), range.group(2), range.group(3));
        }
        throw clauses.fault(Json.quote(entry)
                + " is neither a comparison such as sale_price>=10 nor a range such as rating:3 TO 5");
    }
}
