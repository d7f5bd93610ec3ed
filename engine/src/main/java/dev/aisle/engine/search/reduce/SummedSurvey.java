package dev.aisle.engine.search.reduce;

import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.search.execute.facet.FacetCounter;
import dev.aisle.engine.search.execute.facet.ShardSurvey;
import dev.aisle.engine.search.plan.FacetPlan;
import dev.aisle.engine.search.plan.MatchSurvey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds up what the shards say about their matches. */
public record SummedSurvey(List<ShardSurvey> shards) implements MatchSurvey {
    @Override
    public int total() {
        return shards.stream().mapToInt(ShardSurvey::total).sum();
    }

    @Override
    public Map<String, Double> attributes() throws IOException {
        Map<String, Double> sums = new HashMap<>();
        for (ShardSurvey shard : shards) {
            shard.attributes().forEach((field, holders) -> sums.merge(field, holders, Double::sum));
        }
        return sums;
    }

    @Override
    public int having(String field) throws IOException {
        int sum = 0;
        for (ShardSurvey shard : shards) {
            sum += shard.having(field);
        }
        return sum;
    }

    @Override
    public Facet count(FacetPlan facet) throws IOException {
        List<FacetCounter.Result> counts = new ArrayList<>();
        for (ShardSurvey shard : shards) {
            counts.add(shard.count(facet));
        }
        return FacetReducer.reduce(facet, counts);
    }

    @Override
    public MatchSurvey ofCatalog() {
        return new SummedSurvey(shards.stream().map(ShardSurvey::ofCatalog).toList());
    }
}
