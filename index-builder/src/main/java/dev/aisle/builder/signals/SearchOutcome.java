package dev.aisle.builder.signals;

import dev.aisle.engine.index.signals.Affinities;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;

/** One search by one person, and what it led to. Its bytes sort by query and then by person. For one thread. */
final class SearchOutcome {
    static final int MOST_SHOWN = 100;

    private static final int MOST_CHOSEN = 10;
    private static final int LONGEST_QUERY = 100;

    final String query;
    final int person;
    final long time;
    final Map<Integer, Float> chosen = new HashMap<>();

    /** The place, from 1, of each chosen product whose place is known. It is not encoded, nor are the next two. */
    final Map<Integer, Integer> chosenAt = new HashMap<>();

    /** The place of each id that was seen. */
    final Map<String, Integer> shown = new LinkedHashMap<>();

    /** The digests of the ids of its replies, of which each page has its own. */
    final Set<Long> ids = new HashSet<>();

    /** False if only its clicks were reported. */
    boolean searched;

    boolean empty;
    boolean clicked;
    boolean converted;
    int position;
    double revenue;
    String next = "";

    SearchOutcome(String query, int person, long time) {
        this.query = query;
        this.person = person;
        this.time = time;
    }

    /** {@code first} is the place of the first id, or 0 for the top. */
    void show(List<String> productIds, int first) {
        for (int i = 0; i < productIds.size() && shown.size() < MOST_SHOWN; i++) {
            shown.putIfAbsent(productIds.get(i), Math.max(1, first) + i);
        }
    }

    void identify(long id) {
        if (id != 0 && ids.size() < MOST_SHOWN) {
            ids.add(id);
        }
    }

    /** An empty or very long query counts only in the analytics. */
    static boolean isLearnedFrom(String query) {
        return !query.isEmpty() && query.length() <= LONGEST_QUERY;
    }

    void choose(int product, float weight) {
        if (chosen.size() < MOST_CHOSEN || chosen.containsKey(product)) {
            chosen.merge(product, weight, Math::max);
        }
    }

    byte[] encode() throws IOException {
        var bytes = new ByteArrayOutputStream(48);
        var out = new OutputStreamDataOutput(bytes);
        out.writeString(query);
        out.writeInt(person);
        out.writeVLong(time);
        out.writeVInt((searched ? 1 : 0) | (empty ? 2 : 0) | (clicked ? 4 : 0) | (converted ? 8 : 0));
        out.writeVInt(position);
        out.writeVLong(Math.round(revenue * 1000));
        out.writeString(next);
        Affinities.top(chosen, MOST_CHOSEN, weight -> weight).write(out, MOST_CHOSEN);
        return bytes.toByteArray();
    }

    static SearchOutcome decode(byte[] row) throws IOException {
        var in = new ByteArrayDataInput(row);
        var outcome = new SearchOutcome(in.readString(), in.readInt(), in.readVLong());
        int flags = in.readVInt();
        outcome.searched = (flags & 1) != 0;
        outcome.empty = (flags & 2) != 0;
        outcome.clicked = (flags & 4) != 0;
        outcome.converted = (flags & 8) != 0;
        outcome.position = in.readVInt();
        outcome.revenue = in.readVLong() / 1000.0;
        outcome.next = in.readString();
        Affinities chosen = Affinities.read(in);
        for (int i = 0; i < chosen.size(); i++) {
            outcome.chosen.put(chosen.product(i), chosen.weight(i));
        }
        return outcome;
    }
}
