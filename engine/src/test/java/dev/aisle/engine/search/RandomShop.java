package dev.aisle.engine.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.request.RecommendationRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random records and requests over a few words, so that they meet often. JSON has single quotes. */
final class RandomShop {
    static final String BOUND = "custom_attributes.audience:retail";

    private static final List<String> COMMON = List.of(
            "steel",
            "hammer",
            "hammers",
            "jigsaw",
            "saw",
            "sun",
            "cream",
            "backpack",
            "red",
            "lamp",
            "mounted",
            "for",
            "café",
            "water",
            "heater",
            "sofa",
            "t-shirt",
            "18v",
            "dcd-771",
            "cover");

    /** In no visible field of a visible variant, but each near a word that is, or a part of one. */
    private static final List<String> SECRET = List.of(
            "anvil",
            "steal",
            "stool",
            "hamper",
            "hammock",
            "jig",
            "back",
            "pack",
            "suncream",
            "lamps",
            "lamb",
            "mounting",
            "heather",
            "quillon",
            "dcd-7719",
            "couch",
            "cove",
            "redwood");

    private static final List<String> FIELDS = List.of(
            "brand",
            "color",
            "sale_price",
            "categories",
            "tags",
            "title",
            "custom_attributes.fit",
            "attributes.fit",
            "custom_attributes.width",
            "custom_attributes.rebate",
            "custom_attributes.rebat",
            "rebate",
            "trade",
            "trade.tier",
            "custom_attributes.cost",
            "custom_attributes.supplier",
            "custom_attributes.suplier",
            "depot");

    private final RandomGenerator random;

    RandomShop(long seed) {
        random = new SplittableRandom(seed);
    }

    static String settings(boolean semantic) {
        return """
            {'semantic': %s, 'private_fields': ['Depot', 'SKU'],
             'synonyms': [['sofa', 'settee']], 'scopes': {'outlet': {'fq': 'sale_price:[* TO 30] OR trade.tier:1'}},
             'contexts': [{'name': 'all', 'fallback': true,
                           'facets': ['brand', 'custom_attributes.rebate', 'custom_attributes.supplier']},
                          {'name': 'home', 'when': {'category': ['Home']}, 'facets': []},
                          {'name': 'outlet', 'when': {'scope': 'outlet'}, 'facets': ['custom_attributes.supplier']}],
             'campaigns': [{'name': 'spring', 'when': {'query': 'hammer'}, 'pin': {'h1': 0, 'v2': 1}, 'hide': ['h2'],
                            'boost_fq': 'custom_attributes.rebate:*'},
                           {'name': 'sale', 'when': {'query': 'lamp'}, 'tags': ['sale'], 'pin': {'h3': 0}, 'bury_fq': 'trade.tier:1'},
                           {'name': 'home', 'when': {'category': ['Home']}, 'pin': {'v7': 2, 'h4': 0}, 'hide': ['v4', 'h7']},
                           {'name': 'lit', 'when': {'contains': 'lamp'}, 'sort': 'price_asc', 'banner': {'title': 'Lit'}, 'user_data': 1},
                           {'name': 'forge', 'when': {'category': ['Tools']}, 'fq': '-brand:Kiln'},
                           {'name': 'anvils', 'when': {'category': ['Tools', 'anvil']}, 'hide': ['g1', 'g3']}]}""".formatted(semantic);
    }

    /** What a caller within {@link #BOUND} may see. */
    List<ObjectNode> visible(int count) {
        List<ObjectNode> records = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            ObjectNode record = record("v" + n, COMMON, "Forge", "Kiln", "KILN", "Tarn Works", "Tarn Tools");
            record.put("popularity", random.nextInt(50)).put("product_group_id", "g" + n / 2);
            record.withObjectProperty("custom_attributes")
                    .put("audience", "retail")
                    .put("fit", one("slim", "wide", "Extra-Wide", "extra wide"))
                    .put("width", random.nextInt(4));
            record.put("size", one("S", "Medium", "M/L")).put("original_price", 30);
            records.add(record);
        }
        return records;
    }

    /** The records with random private fields, and with as many variants as {@code hidden} outside the bound. */
    List<JsonNode> withSecrets(List<ObjectNode> visible, int hidden) {
        List<String> all = Stream.concat(COMMON.stream(), SECRET.stream()).toList();
        List<JsonNode> records = new ArrayList<>();
        for (ObjectNode shown : visible) {
            ObjectNode record = shown.deepCopy().put("sku", words(all, 1));
            record.withObjectProperty("custom_attributes")
                    .put("cost", random.nextInt(9))
                    .put("supplier", words(all, 3));
            record.putObject("depot").put("lat", random.nextInt(3)).put("lon", 0);
            records.add(record);
        }
        for (int n = 0; n < hidden; n++) {
            ObjectNode record = record("h" + n, all, "FORGE", "kiln", "Tarn Tools", "Tarn Trade", "Wholesaler");
            if (n % 4 == 3) {
                record.put("product_group_id", "g" + random.nextInt(visible.size() / 2));
            } else {
                record.put("popularity", random.nextInt(500)).put("language", one("en", "en", "de"));
            }
            record.put("size", one("XL", "9", "m", "MEDIUM"));
            record.putObject("trade").put("tier", random.nextInt(3));
            record.withObjectProperty("custom_attributes")
                    .put("audience", "trade")
                    .put("fit", one("7", "true", "SLIM", "extrawide", "extra wide"))
                    .put("width", one("narrow", "2.0"))
                    .put("rebate", random.nextInt(9));
            records.add(record);
        }
        return records;
    }

    JsonNode search() {
        List<Supplier<String>> parts = new ArrayList<>(narrowing());
        parts.addAll(List.of(
                () -> "'prefix': true",
                () -> "'reformulations': true",
                () -> "'enable_partial_match': true, 'partial_match_mode': '" + one("blended", "separated") + "'",
                () -> "'spellcheck': {'enable_auto_spelling_correction': " + random.nextBoolean() + "}",
                () -> "'like': '" + query() + "'",
                () -> "'context_keywords': ['" + query() + "']",
                () -> "'advanced_q': 'title:" + one(SECRET) + " OR " + one(COMMON) + "'",
                () -> "'facets': ['" + field() + "', {'field': 'categories', 'type': 'tree'}]",
                () -> "'facets': [{'field': '" + field() + "', 'type': '" + one("term", "range") + "'}, 'brand']",
                () -> "'sort': '" + one("price_asc", "name_desc", "popularity") + "'",
                () -> "'order_by': [{'field': '" + one("", "2 * ") + field() + "'}]",
                () -> "'highlight': ['" + one("*", "title", field()) + "'], 'enable_matched_fields': true",
                () -> "'include': ['" + id() + "'], 'query_product_existence': {'product_ids': ['" + id() + "']}",
                () -> "'anchoring_settings': [{'product_id': '" + id() + "', 'anchor_ids': ['" + id() + "']}]",
                () -> "'diversification': {'" + field() + "': {'minimum_distance': 1}}",
                () -> "'exclude_fields_from_search': ['" + one("title", "description", field()) + "']",
                () -> "'search_fields': ['" + one("title", "custom_attributes", field()) + "']",
                () -> "'enable_partial_match': true, 'enable_partial_match_threshold': " + one("1", "50"),
                () -> "'enable_semantic_search': true, 'semantic_search_threshold': " + one("0.1", "0.5"),
                () -> "'start': " + one("1", "3") + ", 'rows': " + one("0", "2"),
                () -> "'keep_positions': {'" + id() + "': 0, '" + id() + "': " + random.nextInt(30) + "}",
                () -> "'facets': [{'field': 'categories', 'type': '" + one("tree", "term") + "', 'size': 3}], "
                        + chosenCategory(),
                () -> "'auto_facets': true" + one("", ", 'scope': 'outlet'", ", 'category': ['Home']"),
                () -> "'group_spellings': true, 'facets': [{'field': 'custom_attributes.fit', 'query': '"
                        + one("", "extraw", "extra w") + "'}, 'size']",
                () -> "'group_spellings': true, 'filters': {'attributes.fit': {'values': ['" + one("extra_wide", "slím")
                        + "']}}",
                () -> "'include_variants': true",
                () -> "'explain': true"));
        return request("'q': '" + (random.nextInt(6) == 0 ? "" : query()) + "'", parts);
    }

    JsonNode completion() {
        String q = one(query(), query(), "tarn", "kil", "forg", "whole");
        return request(
                "'q': '" + q.substring(0, 1 + random.nextInt(q.length())) + "', 'rows': " + one("1", "5")
                        + ", 'completion_fields': ['title', 'queries', 'brand', '" + one("categories", "tags", field())
                        + "'], 'min_query_users': " + one("1", "5"),
                narrowing());
    }

    JsonNode recommendation() {
        String always = "'model': '%s', 'product_ids': ['%s', '%s'], 'rows': %s"
                .formatted(one("similar", "similar", "for_you", "bought_together"), id(), id(), one("2", "10"));
        return ((ObjectNode) request(always, narrowing()))
                .retain(RecommendationRequest.TYPE.properties().stream()
                        .map(Property::name)
                        .toList());
    }

    private List<Supplier<String>> narrowing() {
        return List.of(
                () -> "'fq': '" + condition() + "'",
                () -> "'boost_fq': '" + condition() + "'",
                () -> "'filters': {'" + field() + "': {'values': ['" + value() + "']}}",
                () -> "'fl': ['" + one("*", "custom_attributes.*", field()) + "']",
                this::chosenCategory,
                () -> "'scope': 'outlet'",
                () -> "'category': ['" + one("Tools", "Home") + "', '" + one(one(COMMON), one(SECRET)) + "']",
                () -> "'type': '" + value() + "'",
                () -> "'exclude': ['" + id() + "', '" + id() + "']",
                () -> "'unavailable': '" + one("hide", "last") + "'",
                () -> "'dedupe_product_group_id': false",
                () -> "'boost_fq': '" + condition() + "', 'boost_positions': [1], 'boost_rule_name': 'one'",
                () -> "'boost_rules': [{'boost_fq': '" + condition() + "', 'boost_rule_name': 'other'}]",
                () -> "'boosting_tags': ['sale'], 'enable_boosting_campaigns': " + random.nextBoolean(),
                () -> "'additional_interactions': [{'type': 'add_to_cart', 'product_ids': ['" + id() + "', 'h"
                        + (3 + 4 * random.nextInt(9)) + "']}], 'personalization_weight': " + one("1", "5"),
                () -> "'user_cohort': {'tier': 1}, 'custom_context': {'device': 'phone'}",
                () -> "'language': 'de'",
                () -> "'interpret': false",
                () -> "'geo': {'filter': [{'lat': 1, 'lon': 0, 'distance': 120, 'field': '" + one("location", "depot")
                        + "'}]}");
    }

    private JsonNode request(String always, List<Supplier<String>> parts) {
        var request = new StringJoiner(", ", "{", "}").add(always);
        for (int n = random.nextInt(4); n > 0; n--) {
            request.add(one(parts).get());
        }
        return TestingShop.json(request.toString());
    }

    private ObjectNode record(String id, List<String> words, String... brands) {
        return (ObjectNode) TestingShop.json("""
            {'product_id': '%s', 'title': '%s', 'description': '%s', 'brand': '%s', 'color': '%s', 'tags': ['%s'],
             'categories': [['%s', '%s']], 'sale_price': %d, 'location': {'lat': %d, 'lon': 0}, 'availability': '%s'}""".formatted(
                        id,
                        words(words, 4),
                        words(words, 5),
                        one(brands),
                        one("Red", "red", "Blue"),
                        one(words),
                        one("Tools", "TOOLS", "Home"),
                        one(words),
                        random.nextInt(60),
                        random.nextInt(4),
                        one("IN_STOCK", "IN_STOCK", "OUT_OF_STOCK")));
    }

    private String chosenCategory() {
        String name = one(one(COMMON), one(SECRET));
        return "'filters': {"
                + one(
                        "'categories': {'values': ['" + name,
                        "'categories.lvl0': {'values': ['" + one("Home", "Tools"),
                        "'categories.lvl1': {'values': ['" + one("Home", "Tools") + " > " + name)
                + "']}}";
    }

    private String query() {
        var query = new StringJoiner(random.nextInt(10) == 0 ? "" : " ");
        for (int n = random.nextInt(3); n >= 0; n--) {
            String word = one(one(COMMON), one(COMMON), one(SECRET), one("kiln", "forge", "wholesaler", "die"));
            int slip = random.nextInt(4 * word.length());
            query.add(
                    slip < word.length()
                            ? word.substring(0, slip) + one("", "e", "m") + word.substring(slip + 1)
                            : word);
        }
        return random.nextInt(4) == 0 ? query + " " + phrase() : query.toString();
    }

    private String phrase() {
        return one(
                "under 30",
                "on sale",
                "size m",
                "xl",
                "size 9",
                "9",
                "small",
                "not " + one(one(COMMON), one(SECRET), "wholesaler", "tarn trade"),
                "please");
    }

    private String condition() {
        return one("", "-") + field() + ":" + one(value(), "*", "[1 TO 30]", "t*");
    }

    private String value() {
        return one("kiln", "forge", "wholesaler", "tools", "anvil", "slim", "narrow", "2", "2.0");
    }

    private String field() {
        return one(random.nextBoolean() ? FIELDS : FIELDS.subList(0, 9));
    }

    private String id() {
        return one("v", "h", "g") + random.nextInt(12);
    }

    private String words(List<String> words, int most) {
        return Stream.generate(() -> one(words))
                .limit(1L + random.nextInt(most))
                .collect(Collectors.joining(" "));
    }

    private String one(String... choices) {
        return one(List.of(choices));
    }

    private <T> T one(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
