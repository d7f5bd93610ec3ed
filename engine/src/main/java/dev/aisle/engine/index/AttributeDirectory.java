package dev.aisle.engine.index;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueTerms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedSetDocValues;

/**
 * Tells which attributes some variants have, from the shared columns and without reading a record. It keeps where each
 * attribute's entries begin in each column. Immutable.
 */
public final class AttributeDirectory {
    /** How many of the variants have an attribute, and whether one value came twice. */
    public record Tally(int variants, boolean repeats) {}

    /** One shared column of one segment. */
    private static final class Column {
        final LeafReaderContext segment;
        final String name;
        final long[] firstEntries;
        final List<String> attributes = new ArrayList<>();

        Column(LeafReaderContext segment, String name) throws IOException {
            this.segment = segment;
            this.name = name;
            SortedSetDocValues entries = DocValues.getSortedSet(segment.reader(), name);
            LongStream.Builder firsts = LongStream.builder();
            for (long entry = 0;
                    entry < entries.getValueCount();
                    entry = -entries.lookupTerm(ValueTerms.beyond(attributes.getLast())) - 1) {
                firsts.add(entry);
                attributes.add(ValueTerms.fieldOf(entries.lookupOrd(entry)));
            }
            firstEntries = firsts.build().toArray();
        }

        void tally(int[] docs, Map<String, Tally> into) throws IOException {
            SortedSetDocValues entries = DocValues.getSortedSet(segment.reader(), name);
            Set<Long> seen = new HashSet<>();
            for (int doc : docs) {
                int own = doc - segment.docBase;
                if (own < 0 || own >= segment.reader().maxDoc() || !entries.advanceExact(own)) {
                    continue;
                }
                int previous = -1;
                for (int i = entries.docValueCount(); i > 0; i--) {
                    long entry = entries.nextOrd();
                    int found = Arrays.binarySearch(firstEntries, entry);
                    int attribute = found < 0 ? -found - 2 : found;
                    into.merge(
                            attributes.get(attribute),
                            new Tally(attribute == previous ? 0 : 1, !seen.add(entry)),
                            (sum, more) ->
                                    new Tally(sum.variants() + more.variants(), sum.repeats() || more.repeats()));
                    previous = attribute;
                }
            }
        }
    }

    private final List<Column> columns = new ArrayList<>();

    AttributeDirectory(List<LeafReaderContext> segments) throws IOException {
        for (LeafReaderContext segment : segments) {
            for (String name : Fields.sharedColumns()) {
                columns.add(new Column(segment, name));
            }
        }
    }

    /** For each attribute of some variants, which are in order. Private attributes are among them. */
    public Map<String, Tally> tally(int[] docs) throws IOException {
        Map<String, Tally> tallies = new HashMap<>();
        for (Column column : columns) {
            if (!column.attributes.isEmpty()) {
                column.tally(docs, tallies);
            }
        }
        return tallies;
    }
}
