package dev.aisle.engine.index.signals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * A query that people have made.
 *
 * @param chosen the products that they clicked, added to the cart or bought after it
 * @param next the queries that at least two of them made next
 */
public record PastQuery(String text, int people, Affinities chosen, List<String> next) {
    public static final int MOST_CHOSEN = 20;

    static PastQuery read(String text, DataInput in) throws IOException {
        int people = in.readVInt();
        Affinities chosen = Affinities.read(in);
        var next = new ArrayList<String>();
        for (int count = in.readVInt(); count > 0; count--) {
            next.add(in.readString());
        }
        return new PastQuery(text, people, chosen, next);
    }

    void write(DataOutput out) throws IOException {
        out.writeVInt(people);
        chosen.write(out, MOST_CHOSEN);
        out.writeVInt(next.size());
        for (String query : next) {
            out.writeString(query);
        }
    }
}
