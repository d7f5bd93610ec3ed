package dev.aisle.engine.search.execute.facet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.InvertedColumn;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.search.plan.FacetPlan;
import dev.aisle.engine.search.plan.Operands;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sums up a field's numbers or times: the least, the greatest, and the products in each bucket. */
final class RangeFacet {
    private RangeFacet() {}

    /** Buckets may overlap, and a product counts in each that one of its variants falls into. */
    static FacetCounts count(SearchContext context, FacetPlan facet, FacetDomain matches) throws IOException {
        ColumnReader column = context.reader().column(facet.field());
        InvertedColumn sets = matches.setsOf(column);
        int least = 0;
        int greatest = column.numberCount() - 1;
        while (least <= greatest && !sets.occurs(least, matches.variants())) {
            least++;
        }
        while (least < greatest && !sets.occurs(greatest, matches.variants())) {
            greatest--;
        }
        List<Integer> buckets = new ArrayList<>();
        for (FacetSpec.Bucket range : facet.spec().ranges()) {
            if (context.budget().isSpent()) {
                break;
            }
            int from = range.from() == null ? 0 : firstFrom(context, column, facet, range.from());
            int to = range.to() == null ? column.numberCount() : firstFrom(context, column, facet, range.to());
            buckets.add(sets.countAny(IntStream.range(from, to), matches.variants(), context.grouping()));
        }
        return least > greatest
                ? new FacetCounts.Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, buckets)
                : new FacetCounts.Range(column.number(least), column.number(greatest), buckets);
    }

    /** The ordinal of the first value that is not below a bound. */
    private static int firstFrom(SearchContext context, ColumnReader column, FacetPlan facet, JsonNode bound)
            throws IOException {
        int found = column.find(context.catalog()
                .layout()
                .indexed(
                        new ValueKey.Numeric(
                                Operands.number(facet.field(), bound).orElseThrow()),
                        bound));
        return found < 0 ? -found - 1 : found;
    }
}
