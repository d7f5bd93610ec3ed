package dev.aisle.engine.settings;

import static dev.aisle.engine.input.ValueType.map;
import static dev.aisle.engine.input.ValueType.number;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.record.StandardField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which fields a search reads, and how much a word in each counts. Only the ratios matter. */
public final class Searchable {
    /** Stands for every attribute that is not named. */
    public static final String OTHER_ATTRIBUTES = "*";

    /** Each named attribute takes one of the field bits in a posting. */
    private static final int MOST_NAMED_ATTRIBUTES = 16;

    private static final ValueType<Map<String, Double>> TYPE =
            map(100, number(0, 1000).nonNull()).constrainedBy(Searchable::check);

    static final Property<Map<String, Double>> WEIGHTS = Property.of(
            "searchable",
            TYPE,
            Stream.of(
                            Map.entry("title", 10.0),
                            Map.entry("brand", 8.0),
                            Map.entry("categories", 7.0),
                            Map.entry("color", 7.0),
                            Map.entry("variant_title", 6.0),
                            Map.entry("size", 6.0),
                            Map.entry("material", 5.0),
                            Map.entry("tags", 4.0),
                            Map.entry("type", 3.0),
                            Map.entry(OTHER_ATTRIBUTES, 3.0),
                            Map.entry("description", 2.0))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Double::max, LinkedHashMap::new)),
            "The fields that words are matched in, with their weights. `*` is all attributes.");

    private final Map<String, Double> weights;
    private final double heaviest;

    Searchable(Map<String, Double> weights) {
        this.weights = weights;
        this.heaviest =
                weights.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }

    private static void check(Map<String, Double> weights, Input in) {
        var searchable = new Searchable(weights);
        if (searchable.namedAttributes().size() > MOST_NAMED_ATTRIBUTES) {
            in.fault("may name at most " + MOST_NAMED_ATTRIBUTES + " attributes; weigh the rest together as \"*\"");
        }
        if (searchable.heaviest == 0) {
            in.fault("must give at least one field a weight above 0");
        }
    }

    Map<String, Double> weights() {
        return weights;
    }

    /** From 0, not searched, to 1 for the heaviest field. */
    public float weight(String field) {
        return (float) (weights.getOrDefault(field, 0.0) / heaviest);
    }

    /** Identifiers such as a SKU are searched unless their field is explicitly given the weight 0. */
    public boolean findsCodesIn(String field) {
        return weights.getOrDefault(field, 1.0) > 0;
    }

    /** The attributes that have a weight of their own, in alphabetical order. */
    public List<String> namedAttributes() {
        return weights.keySet().stream()
                .filter(field -> StandardField.named(field) == null && !field.equals(OTHER_ATTRIBUTES))
                .sorted()
                .toList();
    }
}
