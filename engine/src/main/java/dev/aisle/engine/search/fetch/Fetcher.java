package dev.aisle.engine.search.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.reply.Highlight;
import dev.aisle.engine.reply.Highlighter;
import dev.aisle.engine.reply.Markup;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Projection;
import dev.aisle.engine.request.Geo;
import dev.aisle.engine.request.HitDetails;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.request.dsl.Point;
import dev.aisle.engine.search.execute.HitList;
import dev.aisle.engine.search.execute.Shard;
import dev.aisle.engine.search.execute.Tier;
import dev.aisle.engine.search.execute.TierRanking;
import dev.aisle.engine.search.execute.filter.Distances;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.plan.QueryPlan;
import dev.aisle.engine.search.reduce.PlacedHit;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the placed hits of one shard's list into those of a reply. For one thread. */
public final class Fetcher {
    private static final List<String> KINDS_OF_FIELD = List.of("title", "description", "metadata");

    private final Shard shard;
    private final SearchContext context;
    private final HitDetails details;
    private final HitList list;
    private final WordMatcher searched;
    private final Records records;
    private final Projection projection;
    private final Siblings siblings;
    private final @Nullable Distances distances;
    private final Map<Boolean, MatchHighlighter> highlighters = new HashMap<>();

    public Fetcher(Shard shard, QueryPlan plan, HitList list) throws IOException {
        this.shard = shard;
        this.context = shard.context();
        this.details = plan.request().details();
        this.list = list;
        searched = shard.matcher().matcher(plan.words().query());
        records = context.catalog().records();
        projection = new Projection(details.fl(), context.fields().hidden());
        siblings = new Siblings(context, list.variants(), projection);
        Point origin = originOf(plan.request());
        distances = origin == null
                ? null
                : new Distances(context.catalog(), context.fields().requirePlace(origin, "geo"));
    }

    /** The first place that the request measures from. */
    private static @Nullable Point originOf(SearchRequest request) {
        for (Order.Key key : request.order().keys()) {
            if (key.origin() != null) {
                return key.origin();
            }
        }
        Geo geo = request.filtering().geo();
        List<Filter.Near> circles = geo.filters().isEmpty() ? geo.boosts() : geo.filters();
        return circles.isEmpty() ? null : circles.getFirst().origin();
    }

    public ProductHit fetch(PlacedHit placed) throws IOException {
        int doc = placed.hit().hit().doc();
        Variant variant = records.get(doc);
        TierRanking ranking = list.rankingOf(doc);
        Tier tier = ranking.tier();
        MatchHighlighter highlighter = highlighters.computeIfAbsent(
                tier.isFull(),
                _ -> new MatchHighlighter(tier.match().query(), context.fields().hidden(), context.budget()));
        Map<String, JsonNode> highlights = null;
        List<String> matchedFields = null;
        boolean listsFields = details.matchedFields() && !context.budget().isSpent();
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
                ranking.scored(placed.hit().hit()),
                shard.scoring().profile().affinity(doc),
                highlighter,
                highlights,
                !list.hasPartialMatches() ? null : list.isFoundByChoices(doc) ? List.of() : searched.missingFrom(doc),
                matchedFields,
                list.boosts().rules().isEmpty() && placed.rule() == null
                        ? null
                        : list.boosts().namesFor(doc, placed.rule()),
                Double.isNaN(distance) ? null : Math.round(distance * 1000) / 1000.0,
                details.variants() ? siblings.of(doc, variant, tier) : null,
                details.explain() ? ranking.explain(doc, placed.by(), list.isFoundByChoices(doc)) : null);
    }

    /** The highlights of a field that holds a list are a list too. */
    private Map<String, JsonNode> highlights(JsonNode record, List<FieldValue> values, Highlighter words) {
        Map<String, ArrayNode> lists = new LinkedHashMap<>();
        for (FieldValue value : values) {
            if (details.highlight().covers(value.field())
                    && !context.fields().hidden().covers(value.field())) {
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

    /** Null if the time ran out meanwhile, since an incomplete list would look complete. */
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
        return context.budget().ranOut()
                ? null
                : KINDS_OF_FIELD.stream().filter(matched::contains).toList();
    }
}
