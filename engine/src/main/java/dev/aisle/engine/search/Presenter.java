package dev.aisle.engine.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.reply.Highlight;
import dev.aisle.engine.reply.Highlighter;
import dev.aisle.engine.reply.Markup;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Projection;
import dev.aisle.engine.request.Geo;
import dev.aisle.engine.request.HitDetails;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.filter.Distances;
import dev.aisle.engine.search.reduce.Boosts;
import dev.aisle.engine.search.reduce.Placed;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Turns the ranked variants into hits. For one thread. */
final class Presenter {
    private static final List<String> KINDS_OF_FIELD = List.of("title", "description", "metadata");

    private final View view;
    private final HitDetails details;
    private final Reading reading;
    private final Boosts boosts;
    private final boolean showsMissing;
    private final Records records;
    private final Projection projection;
    private final Siblings siblings;
    private final @Nullable Distances distances;
    private final Map<Boolean, MatchHighlighter> highlighters = new HashMap<>();

    Presenter(
            View view,
            SearchRequest request,
            Reading reading,
            Boosts boosts,
            FixedBitSet matches,
            boolean showsMissing) {
        this.view = view;
        this.details = request.details();
        this.reading = reading;
        this.boosts = boosts;
        this.showsMissing = showsMissing;
        records = view.catalog().records();
        projection = new Projection(details.fl(), view.fields().hidden());
        siblings = new Siblings(view, reading, matches, projection);
        Geo geo = request.narrowing().geo();
        distances = Stream.concat(
                        request.order().keys().stream().flatMap(key -> Stream.ofNullable(key.origin())),
                        Stream.concat(geo.filters().stream(), geo.boosts().stream())
                                .map(Filter.Near::origin))
                .findFirst()
                .map(origin -> new Distances(view.catalog(), Distances.checked(view.fields(), origin, "geo")))
                .orElse(null);
    }

    static void check(View view, HitDetails details) {
        view.fields().requireReturnable(details.fl(), "fl");
        view.fields().requireReturnable(details.highlight(), "highlight");
        if (details.explain() && !view.trusted()) {
            throw new NotAllowedException("explain", "needs a secret key");
        }
    }

    ProductHit present(Placed placed, Ranking ranking) throws IOException {
        int doc = placed.hit().doc();
        Variant variant = records.get(doc);
        Tier tier = ranking.tier();
        MatchHighlighter highlighter = highlighters.computeIfAbsent(
                tier.isFull(),
                _ -> new MatchHighlighter(
                        tier.match(), reading.fields(), view.fields().hidden(), view.budget()));
        Map<String, JsonNode> highlights = null;
        List<String> matchedFields = null;
        boolean listsFields = details.matchedFields() && !view.budget().isSpent();
        if (listsFields || !details.highlight().patterns().isEmpty()) {

            JsonNode record = variant.tree();
            List<FieldValue> values = FieldValue.allOf(record);
            highlights = details.highlight().patterns().isEmpty() ? null : highlights(record, values, highlighter);
            matchedFields = listsFields ? matchedFields(values, highlighter) : null;
        }
        double distance = distances == null ? Double.NaN : distances.of(doc);
        return new ProductHit(
                variant,
                projection,
                ranking.scored(placed.hit()),
                view.taste().affinity(doc),
                highlighter,
                highlights,
                showsMissing ? reading.match().missingFrom(doc) : null,
                matchedFields,
                boosts.rules().isEmpty() && placed.rule() == null ? null : boosts.namesFor(placed),
                Double.isNaN(distance) ? null : Math.round(distance * 1000) / 1000.0,
                details.variants() ? siblings.of(doc, variant, tier) : null,
                details.explain() ? ranking.explain(placed) : null);
    }

    /** A field that holds a list gets a list. */
    private Map<String, JsonNode> highlights(JsonNode record, List<FieldValue> values, Highlighter words) {
        Map<String, ArrayNode> lists = new LinkedHashMap<>();
        for (FieldValue value : values) {
            if (details.highlight().covers(value.field())
                    && !view.fields().hidden().covers(value.field())) {
                Highlight highlight = words.inPlain(value.field(), value.value());
                lists.computeIfAbsent(value.field(), _ -> Json.MAPPER.createArrayNode())
                        .add(Markup.of(highlight.text(), highlight.marked(), "mark"));
            }
        }
        Map<String, JsonNode> highlights = new LinkedHashMap<>();
        lists.forEach((field, list) ->
                highlights.put(field, list.size() > 1 || record.path(field).isArray() ? list : list.get(0)));
        return highlights;
    }

    /** Null if the time ran out meanwhile, since a part of the list would pass for the whole. */
    private @Nullable List<String> matchedFields(List<FieldValue> values, MatchHighlighter words) {
        Set<String> matched = new HashSet<>();
        for (FieldValue value : values) {
            String kind = KINDS_OF_FIELD.contains(value.field()) ? value.field() : KINDS_OF_FIELD.getLast();
            if (!matched.contains(kind)
                    && words.isSearched(value.field(), value.value())
                    && !words.inPlain(value.field(), value.value()).marked().isEmpty()) {
                matched.add(kind);
            }
        }
        return view.budget().ranOut()
                ? null
                : KINDS_OF_FIELD.stream().filter(matched::contains).toList();
    }
}
