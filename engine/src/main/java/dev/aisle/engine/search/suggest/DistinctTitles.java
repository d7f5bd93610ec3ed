package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.IndexOrder;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.index.TitleColumn;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.search.execute.rank.BrowseOrdering;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.Ordering;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.search.execute.rank.SortKey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.apache.lucene.util.FixedBitSet;

/**
 * Field collapsing by title: the order of {@link BrowseOrdering}, less every product whose title it has already given,
 * in this call or an earlier one. For one request.
 */
final class DistinctTitles implements Ordering {
    /** It ranks this many times the wanted products. If they have too few titles, index order gives the rest. */
    private static final int SPARE = 4;

    /** Records are kept for the reply up to this many bytes. Later ones are read again. */
    private static final int MOST_KEPT_BYTES = 1 << 20;

    /** A longer title is remembered by its beginning and its hash. */
    private static final int LONGEST_KEPT_TITLE = 1000;

    private final ScoringContext context;
    private final Grouping grouping;
    private final IndexOrder order;
    private final Records records;
    private final TitleColumn titles;
    private final Set<Long> identities = new HashSet<>();
    private final Set<String> folded = new HashSet<>();
    private final Map<Integer, Titled> taken = new HashMap<>();
    private long bytesRead;

    record Titled(String title, Variant variant) {}

    /** One segment's cursor in the k-way merge: its next variant, and the first variant after the segment. */
    private record Head(int doc, int end) {}

    DistinctTitles(ScoringContext context, TitleColumn titles) {
        this.context = context;
        this.grouping = context.grouping();
        this.order = context.catalog().order();
        this.records = context.catalog().records();
        this.titles = titles;
    }

    @Override
    public List<Hit> top(FixedBitSet variants, int count) throws IOException {
        List<Hit> hits = new ArrayList<>();
        if (!BrowseOrdering.applies(context)) {
            addInIndexOrder(variants, count, hits);
            return hits;
        }
        FixedBitSet rest = variants.clone();
        for (Hit hit : new BrowseOrdering(context).top(variants, SPARE * count)) {
            if (hits.size() < count && !identities.contains(titles.identity(hit.doc())) && take(hit.doc())) {
                hits.add(hit);
                grouping.removeProduct(rest, hit.doc());
            }
        }
        if (hits.size() < count) {
            addInIndexOrder(rest, count, hits);
        }
        return hits;
    }

    /** Hits that were added in index order, because distinct titles ran out, may be out of order by this key. */
    @Override
    public SortKey keyOf(Hit hit) throws IOException {
        return new BrowseOrdering(context).keyOf(hit);
    }

    private void addInIndexOrder(FixedBitSet variants, int count, List<Hit> hits) throws IOException {
        PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::doc, order::compare));
        int start = 0;
        for (int end : order.segmentEnds()) {
            offerNext(variants, start, end, heads);
            start = end;
        }
        while (hits.size() < count && !heads.isEmpty()) {
            Head head = heads.remove();
            boolean isNew = take(head.doc());
            if (isNew) {
                hits.add(new Hit(head.doc(), 0));
            }
            if (hits.size() < count) {
                offerNext(variants, (isNew ? grouping.last(head.doc()) : head.doc()) + 1, head.end(), heads);
            }
        }
    }

    Titled taken(Hit hit) throws IOException {
        Titled kept = taken.get(hit.doc());
        return kept == null ? read(hit.doc()) : kept;
    }

    /** Thousands of products may share a title, and are passed over without reading their records. */
    private void offerNext(FixedBitSet variants, int from, int end, PriorityQueue<Head> heads) throws IOException {
        int doc = Grouping.next(variants, from);
        while (doc < end && identities.contains(titles.identity(doc))) {
            doc = Grouping.next(variants, doc + 1);
        }
        if (doc < end) {
            heads.add(new Head(doc, end));
        }
    }

    private boolean take(int doc) throws IOException {
        identities.add(titles.identity(doc));
        Titled titled = read(doc);
        bytesRead += titled.variant().json().length;
        if (bytesRead <= MOST_KEPT_BYTES) {
            taken.put(doc, titled);
        }
        String title = ValueKey.fold(titled.title());
        return folded.add(
                title.length() <= LONGEST_KEPT_TITLE
                        ? title
                        : title.substring(0, LONGEST_KEPT_TITLE) + title.hashCode());
    }

    private Titled read(int doc) throws IOException {
        Variant variant = records.get(doc);
        String title = variant.tree().path(StandardField.TITLE.key()).asText();
        return new Titled(PlainText.ofName(title).strip(), variant);
    }
}
