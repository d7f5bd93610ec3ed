package dev.aisle.engine.index.signals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.BytesRef;

/** The table of the signals file that says what people chose, under each of the {@link QueryKeys}. Thread-safe. */
public final class ChoiceTable {
    public static final int MOST_PRODUCTS = 30;
    public static final ChoiceTable ABSENT = new ChoiceTable(MappedTable.EMPTY);

    private static final String NAME = "choices";

    private final MappedTable table;

    /**
     * The evidence for one product.
     *
     * @param product its number in the signals file
     * @param people how many chose it, less for those of long ago or in a burst. It says how sure the evidence is
     * @param strength its choices, weighted by recency and corrected for position. Only its share of an entry has a meaning
     */
    public record Votes(int product, float people, float strength) {}

    /** {@code people} is how many chose anything. The strongest products come first. */
    public record Entry(int people, List<Votes> votes) {
        public static final Entry NONE = new Entry(0, List.of());
    }

    private ChoiceTable(MappedTable table) {
        this.table = table;
    }

    public static ChoiceTable of(SignalsFile file) throws IOException {
        return new ChoiceTable(file.table(NAME));
    }

    /** Gives the file this table even if nothing is put into it, which tells it from a file of release 0.1.0. */
    public static void begin(SignalsWriter file) throws IOException {
        put(file, "", Entry.NONE);
    }

    public static void put(SignalsWriter file, String key, Entry entry) throws IOException {
        file.table(NAME).put(new BytesRef(key), out -> {
            out.writeVInt(entry.people());
            out.writeVInt(entry.votes().size());
            for (Votes votes : entry.votes()) {
                out.writeVInt(votes.product());
                out.writeInt(Float.floatToIntBits(votes.people()));
                out.writeInt(Float.floatToIntBits(votes.strength()));
            }
        });
    }

    public boolean isAbsent() {
        return table.size() == 0;
    }

    public boolean isEmpty() {
        return table.size() <= 1;
    }

    public List<String> keys() {
        return IntStream.range(0, table.size())
                .mapToObj(entry -> table.key(entry).utf8ToString())
                .toList();
    }

    public Entry get(String key) throws IOException {
        DataInput in = table.find(new BytesRef(key));
        if (in == null) {
            return Entry.NONE;
        }
        int people = in.readVInt();
        List<Votes> votes = new ArrayList<>();
        for (int count = in.readVInt(); count > 0; count--) {
            votes.add(new Votes(in.readVInt(), Float.intBitsToFloat(in.readInt()), Float.intBitsToFloat(in.readInt())));
        }
        return new Entry(people, votes);
    }
}
