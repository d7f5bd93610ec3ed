package dev.aisle.engine.index.signals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.DataInput;

/**
 * Words that people replaced by others in their next search, after which they chose a product. The field calls this a
 * query substitution.
 *
 * @param people how many did so
 * @param foundNothing how many of those had got no hit for the first search
 */
public record Retyping(String typed, String retyped, int people, int foundNothing) {
    private static final String TABLE = "retypings";

    /** Stores them in this order. */
    public static void write(List<Retyping> all, SignalsWriter out) throws IOException {
        for (int place = 0; place < all.size(); place++) {
            Retyping one = all.get(place);
            out.table(TABLE).put(MappedTable.keyOf(place), value -> {
                value.writeString(one.typed);
                value.writeString(one.retyped);
                value.writeVInt(one.people);
                value.writeVInt(one.foundNothing);
            });
        }
    }

    public static List<Retyping> read(SignalsFile file) throws IOException {
        MappedTable table = file.table(TABLE);
        var all = new ArrayList<Retyping>();
        for (int entry = 0; entry < table.size(); entry++) {
            DataInput in = table.value(entry);
            all.add(new Retyping(in.readString(), in.readString(), in.readVInt(), in.readVInt()));
        }
        return all;
    }
}
