package dev.aisle.engine.search.execute.facet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.InvertedColumn;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.search.execute.filter.Operands;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Sums up a field's numbers or times: the least, the greatest, and the products in each bucket. */
final class RangeFacet {
    private final View view;
    private final FacetField field;
    private final ColumnReader column;
    private final FixedBitSet variants;
    private final InvertedColumn sets;

    RangeFacet(View view, FacetField field, Matches matches) throws IOException {
        this.view = view;
        this.field = field;
        this.column = view.reader().column(field.name());
        this.variants = matches.variants();
        this.sets = matches.setsOf(column);
    }

    Facet count(@Nullable FieldFilter selection) throws IOException {
        int least = 0;
        int greatest = column.numberCount() - 1;
        while (least <= greatest && !sets.occurs(least, variants)) {
            least++;
        }
        while (least < greatest && !sets.occurs(greatest, variants)) {
            greatest--;
        }
        return new Facet.Range(
                field.spec().field(),
                field.displayName(),
                least > greatest ? null : field.shown(column.number(least)),
                least > greatest ? null : field.shown(column.number(greatest)),
                selection == null ? null : selection.from(),
                selection == null ? null : selection.to(),
                buckets());
    }

    /** Buckets may overlap, and a product counts in each that one of its variants falls into. */
    private List<Facet.Bucket> buckets() throws IOException {
        List<FacetSpec.Bucket> ranges = field.spec().ranges();
        List<Facet.Bucket> buckets = new ArrayList<>();
        for (int i = 0; i < ranges.size() && !view.budget().isSpent(); i++) {
            FacetSpec.Bucket range = ranges.get(i);
            int from = range.from() == null ? 0 : firstFrom(range.from(), i);
            int to = range.to() == null ? column.numberCount() : firstFrom(range.to(), i);
            int count = sets.countAny(IntStream.range(from, to), variants, view.grouping());
            buckets.add(new Facet.Bucket(range.from(), range.to(), count));
        }
        return buckets;
    }

    /** The first value that is not below a bound. */
    private int firstFrom(JsonNode bound, int bucket) throws IOException {
        double number = Operands.number(field.name(), bound)
                .orElseThrow(() -> new InvalidInputException(
                        field.spec().where() + ".ranges[" + bucket + ']',
                        Json.quote(bound) + " is not "
                                + (Operands.isTime(field.name()) ? "an ISO 8601 time" : "a number")));
        int found = column.find(new ValueKey.Numeric(number));
        return found < 0 ? -found - 1 : found;
    }
}
