package dev.aisle.engine.search.reduce;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.SpellingKey;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.search.execute.facet.FacetCounter;
import dev.aisle.engine.search.execute.facet.FacetCounts;
import dev.aisle.engine.search.execute.facet.FacetCounts.Count;
import dev.aisle.engine.search.plan.FacetPlan;
import dev.aisle.engine.search.plan.FacetsPlan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;

/** Adds up the facet counts of the shards, and chooses the values to list. A product is on one shard, so the sums are exact. */
final class FacetReducer {
    /** The order of a column: numbers, and then texts by their code points. */
    private static final Comparator<Count> BY_VALUE = (one, other) -> {
        if (one.key() instanceof ValueKey.Text(String left) && other.key() instanceof ValueKey.Text(String right)) {
            return new BytesRef(left).compareTo(new BytesRef(right));
        }
        int order = Double.compare(one.key().number(), other.key().number());
        return order != 0 ? order : Long.compare(one.key().excess(), other.key().excess());
    };

    private static final Comparator<Count> BY_COUNT =
            Comparator.comparingInt((Count value) -> -value.count()).thenComparing(BY_VALUE);

    private static final Comparator<Count> ALPHABETICAL =
            Comparator.comparing((Count value) -> value.place().alphabetical()).thenComparing(BY_VALUE);

    private FacetReducer() {}

    static List<Facet> reduce(FacetsPlan plan, List<FieldFilter> selections, List<FacetCounter.Result> shards)
            throws IOException {
        List<Facet> facets = new ArrayList<>();
        for (FacetsPlan.Entry entry : plan.chosen(
                field -> shards.stream().anyMatch(shard -> shard.presentFields().contains(field)))) {
            for (FacetPlan level : entry.levels()) {
                if (!(facet(level, selections, shards) instanceof Facet.Terms terms)
                        || terms.values().isEmpty()) {
                    break;
                }
                facets.add(terms);
            }
            if (entry.facet() != null) {
                facets.add(facet(entry.facet(), selections, shards));
            }
        }
        return facets;
    }

    /** One facet without a selection. */
    static Facet reduce(FacetPlan facet, List<FacetCounter.Result> shards) {
        return facet(facet, List.of(), shards);
    }

    /** If one shard had no time to count, the facet comes empty. */
    private static Facet facet(FacetPlan facet, List<FieldFilter> selections, List<FacetCounter.Result> shards) {
        List<FacetCounts.Values> values = new ArrayList<>();
        List<FacetCounts.Range> ranges = new ArrayList<>();
        for (FacetCounter.Result shard : shards) {
            FacetCounts counts = shard.counts().get(facet);
            if (counts instanceof FacetCounts.Uncounted) {
                return facet(facet, List.of(), List.of());
            } else if (counts instanceof FacetCounts.Values some) {
                values.add(some);
            } else if (counts instanceof FacetCounts.Range some) {
                ranges.add(some);
            }
        }
        return switch (facet.type()) {
            case TERM -> terms(facet, values);
            case RANGE -> range(facet, selections, ranges);
            case TREE -> CategoryTree.of(facet, sums(values), unknown(values));
        };
    }

    private static Facet terms(FacetPlan facet, List<FacetCounts.Values> shards) {
        List<Count> counts = facet.groupsSpellings() && shards.size() > 1
                ? merged(spelledAlike(facet, shards).stream())
                : sums(shards);
        counts.sort(order(facet.spec().order(), shards));
        List<Facet.Value> listed = new ArrayList<>();
        int room = facet.spec().size();
        boolean more = false;
        for (Count value : counts) {
            if ((value.isListable() && room-- > 0) || value.isSelected()) {
                listed.add(new Facet.Value(value.shown(), value.count(), value.isSelected()));
            } else {
                more |= value.isListable();
            }
        }
        unknown(shards).forEach(value -> listed.add(new Facet.Value(value, 0, true)));
        Facet.Stats stats = shards.stream()
                .flatMap(shard -> Stream.ofNullable(shard.numbers()))
                .reduce((one, other) -> new FacetCounts.Numbers(
                        Math.min(one.min(), other.min()),
                        Math.max(one.max(), other.max()),
                        one.sum() + other.sum(),
                        one.count() + other.count()))
                .map(all -> new Facet.Stats(
                        facet.shown(all.min()), facet.shown(all.max()), all.sum() / all.count(), all.sum()))
                .orElse(null);
        var terms = new Facet.Terms(facet.spec().field(), facet.displayName(), listed, more, stats);
        return facet.listsAsSizes() ? new Facet.Terms(terms.key(), terms.name(), terms.asSizes(), more, stats) : terms;
    }

    private static Facet range(FacetPlan facet, List<FieldFilter> selections, List<FacetCounts.Range> shards) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        int counted = shards.isEmpty() ? 0 : facet.spec().ranges().size();
        for (FacetCounts.Range shard : shards) {
            min = Math.min(min, shard.min());
            max = Math.max(max, shard.max());
            counted = Math.min(counted, shard.buckets().size());
        }
        List<Facet.Bucket> buckets = new ArrayList<>();
        for (FacetSpec.Bucket bucket : facet.spec().ranges().subList(0, counted)) {
            int count = shards.stream()
                    .mapToInt(shard -> shard.buckets().get(buckets.size()))
                    .sum();
            buckets.add(new Facet.Bucket(bucket.from(), bucket.to(), count));
        }
        FieldFilter own = null;
        for (FieldFilter selection : selections) {
            own = selection.field().equals(facet.field()) ? selection : own;
        }
        return new Facet.Range(
                facet.spec().field(),
                facet.displayName(),
                min > max ? null : facet.shown(min),
                min > max ? null : facet.shown(max),
                own == null ? null : own.from(),
                own == null ? null : own.to(),
                buckets);
    }

    /** Each value once, as the shard with most of its products spells it. Several shards' values come in the column's order. */
    private static List<Count> sums(List<FacetCounts.Values> shards) {
        if (shards.size() == 1) {
            return new ArrayList<>(shards.getFirst().counts());
        }
        return merged(shards.stream().flatMap(shard -> shard.counts().stream()));
    }

    private static List<Count> merged(Stream<Count> counts) {
        Map<Count, Count> sums = new TreeMap<>(BY_VALUE);
        counts.sorted(BY_COUNT)
                .forEach(value -> sums.merge(
                        value,
                        value,
                        (sum, more) -> new Count(
                                sum.key(),
                                sum.shown(),
                                sum.count() + more.count(),
                                sum.isListable() || more.isListable(),
                                sum.isSelected(),
                                sum.place())));
        return new ArrayList<>(sums.values());
    }

    /** Gives each value one key on all shards: that of the shard with most of its products. */
    private static List<Count> spelledAlike(FacetPlan facet, List<FacetCounts.Values> shards) {
        var spellings = new SpellingKey(facet.field());
        Map<String, ValueKey> keys = new HashMap<>();
        List<Count> counts = new ArrayList<>();
        for (Count value : shards.stream()
                .flatMap(shard -> shard.counts().stream())
                .sorted(BY_COUNT)
                .toList()) {
            ValueKey key = value.key() instanceof ValueKey.Text(String text)
                    ? keys.computeIfAbsent(spellings.of(text), _ -> value.key())
                    : value.key();
            counts.add(new Count(
                    key, value.shown(), value.count(), value.isListable(), value.isSelected(), value.place()));
        }
        return counts;
    }

    /** The selected values that no shard has. */
    private static List<JsonNode> unknown(List<FacetCounts.Values> shards) {
        List<JsonNode> unknown =
                new ArrayList<>(shards.isEmpty() ? List.of() : shards.getFirst().unknown());
        shards.stream().skip(1).forEach(shard -> unknown.retainAll(shard.unknown()));
        return unknown;
    }

    /** Values go as sizes only if every shard takes its own for sizes. */
    private static Comparator<Count> order(FacetSpec.Order order, List<FacetCounts.Values> shards) {
        if (order.equals(FacetSpec.Order.COUNT)) {
            return BY_COUNT;
        }
        Comparator<Count> named = Comparator.comparingInt(value -> value.place().named());
        if (order.by() == FacetSpec.Order.By.COUNT) {
            return named.thenComparing(BY_COUNT);
        }
        for (FacetCounts.Values shard : shards) {
            if (!shard.counts().isEmpty() && shard.counts().getFirst().place().size() == null) {
                return named.thenComparing(ALPHABETICAL);
            }
        }
        return named.thenComparing(value -> Objects.requireNonNull(value.place().size()))
                .thenComparing(ALPHABETICAL);
    }
}
