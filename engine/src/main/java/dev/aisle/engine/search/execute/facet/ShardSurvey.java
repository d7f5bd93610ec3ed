package dev.aisle.engine.search.execute.facet;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.search.plan.FacetPlan;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.FixedBitSet;

/** One shard's answers to the questions of a {@link MatchSurvey}. For one thread. */
public final class ShardSurvey {
    private static final int SAMPLE = 128;

    /** An attribute that fewer sampled products than one in this many have is too rare for a facet. */
    private static final int LEAST_SHARE = 32;

    /** If so many products all differ in a text, it is a code or prose, whose column would be dear to count. */
    private static final int SURELY_UNIQUE = 48;

    private final SearchContext context;
    private final FixedBitSet matches;
    private final boolean isAlone;
    private final FacetDomain domain;
    private final int total;

    public ShardSurvey(SearchContext context, FixedBitSet matches, boolean isAlone) {
        this.context = context;
        this.matches = matches;
        this.isAlone = isAlone;
        this.domain = FacetDomain.remembering(matches);
        this.total = context.grouping().count(matches);
    }

    FacetDomain domain() {
        return domain;
    }

    public int total() {
        return total;
    }

    public Map<String, Double> attributes() throws IOException {
        int[] sample = context.grouping().sample(matches, SAMPLE);
        Map<String, Double> holders = new HashMap<>();
        context.catalog().attributeDirectory().tally(sample).forEach((field, tally) -> {
            boolean isUnique = tally.variants() >= SURELY_UNIQUE
                    && !tally.repeats()
                    && context.reader().schema().hasText(field);
            if (!isUnique && LEAST_SHARE * tally.variants() >= sample.length) {
                holders.put(field, (double) total * tally.variants() / sample.length);
            }
        });
        return holders;
    }

    public int having(String field) throws IOException {
        FixedBitSet having = context.catalog().none();
        context.catalog().terms(Fields.VALUE).addExisting(field, having);
        having.and(matches);
        return context.grouping().count(having);
    }

    /** Counts a term or range facet. */
    public FacetCounter.Result count(FacetPlan facet) throws IOException {
        FacetCounts counts = facet.type() == FacetSpec.Type.RANGE
                ? RangeFacet.count(context, facet, domain)
                : new TermFacet(context, facet, domain).count(List.of(), isAlone);
        return new FacetCounter.Result(Map.of(facet, counts), Set.of());
    }

    public ShardSurvey ofCatalog() {
        return new ShardSurvey(context, context.visible(), isAlone);
    }
}
