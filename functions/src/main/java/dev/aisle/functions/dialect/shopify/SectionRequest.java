package dev.aisle.functions.dialect.shopify;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.dialect.QueryParameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One request for suggestions as HTML.
 *
 * @param details what a product shows beside its title
 * @param currency what the prices are in, or empty for the index's setting
 */
record SectionRequest(SuggestRequest suggest, Set<Detail> details, String currency) {
    private static final String SECTION = "predictive-search";

    /** Without collections: a category need not be one, and its link would then lead nowhere. */
    private static final List<String> DEFAULT_TYPES = List.of("product,query,page");

    enum Detail {
        PRICE,
        VENDOR
    }

    static SectionRequest read(Map<String, List<String>> parameters) {
        var rest = new HashMap<>(parameters);
        var own = new HashMap<String, List<String>>();
        for (String name : List.of("section_id", "show", "currency")) {
            if (rest.containsKey(name)) {
                own.put(name, rest.remove(name));
            }
        }
        if (rest.keySet().stream().noneMatch(name -> name.startsWith("resources[type"))) {
            rest.put("resources[type]", DEFAULT_TYPES);
        }

        var in = new QueryParameters(own);
        if (!in.take("section_id", SECTION).equals(SECTION)) {
            throw new InvalidInputException("section_id", "must be " + SECTION + ", the only section that Aisle has");
        }
        Set<Detail> details =
                QueryParameters.split(String.join(",", own.getOrDefault("show", List.of("price")))).stream()
                        .map(name -> QueryParameters.choice("show", name, Detail.values(), QueryParameters::lowerCase))
                        .collect(Collectors.toSet());
        String currency = in.take("currency", "");
        if (!currency.matches("([A-Z]{3})?")) {
            throw new InvalidInputException("currency", "must be a code such as USD, not " + Json.quote(currency));
        }
        return new SectionRequest(SuggestRequest.read(rest), details, currency);
    }
}
