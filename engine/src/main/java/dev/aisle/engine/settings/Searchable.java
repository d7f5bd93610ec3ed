package dev.aisle.engine.settings;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.Map;

/** Which fields a search reads, and how much a word in each counts. Only the ratios matter. */
public final class Searchable {
    /** Stands for every attribute that is not named. */
    public static final String OTHER_ATTRIBUTES = "*";

    /** Each named attribute takes one bit of a posting. */
    private static final int MOST_NAMED_ATTRIBUTES = 16;

    private static final Map<String, Double> DEFAULTS = Map.ofEntries(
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
            Map.entry("description", 2.0));

    private final Map<String, Double> weights;
    private final double heaviest;

    private Searchable(Map<String, Double> weights) {
        this.weights = weights;
        this.heaviest =
                weights.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }

    static Searchable read(Input in) {
        if (!in.isPresent()) {
            return new Searchable(DEFAULTS);
        }
        var searchable = new Searchable(in.map(100, weight -> weight.required().number(0, 0, 1000)));
        if (searchable.namedAttributes().size() > MOST_NAMED_ATTRIBUTES) {
            in.fault("may name at most " + MOST_NAMED_ATTRIBUTES + " attributes; weigh the rest together as \"*\"");
        }
        if (searchable.heaviest == 0) {
            in.fault("must give at least one field a weight above 0");
        }
        return searchable;
    }

    /** From 0, not searched, to 1 for the heaviest field. */
    public float weight(String field) {
        return (float) (weights.getOrDefault(field, 0.0) / heaviest);
    }

    /** Codes are found unless their field is given the weight 0. */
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
