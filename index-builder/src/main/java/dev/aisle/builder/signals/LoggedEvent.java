package dev.aisle.builder.signals;

import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.LogItem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.UnicodeUtil;
import org.jspecify.annotations.Nullable;

/**
 * One event of the compacted log. Its bytes begin with the person, the time and the order of arrival, so sorting them
 * gives each person's interactions in order, and then their attributes from the latest back.
 *
 * @param time in milliseconds
 * @param interaction null if the event gives the person's attributes
 */
record LoggedEvent(long person, long time, @Nullable Interaction interaction, List<Long> traits) {
    /** Keeps an event under 32 KB. Product ids past this many bytes are left out. */
    private static final int ID_BYTES = 26_000;

    private static final List<Action> ACTIONS = List.of(Action.values());
    /** Flags beside the action's number, which say that a field follows it. Events of format 1 have neither. */
    private static final int HAS_SEARCH_ID = 32;

    private static final int HAS_REVENUE = 64;
    private static final int KEY_BYTES = 3 * Long.BYTES + Integer.BYTES;
    private static final long ATTRIBUTES = Long.MAX_VALUE;

    /** {@code sequence} keeps the order of the items of one call. A time in the future is taken to be now. */
    static byte[] encode(LogItem item, Instant logged, int sequence) throws IOException {
        long arrival = ChronoUnit.MICROS.between(Instant.EPOCH, logged);
        ByteBuffer key = ByteBuffer.allocate(KEY_BYTES).putLong(item.person());
        var bytes = new ByteArrayOutputStream(64);
        var out = new OutputStreamDataOutput(bytes);
        switch (item) {
            case LogItem.Acted(var _, Interaction interaction) -> {
                Instant time = interaction.time();
                bytes.write(key.putLong((time == null || time.isAfter(logged) ? logged : time).toEpochMilli())
                        .putLong(arrival)
                        .putInt(sequence)
                        .array());
                writeTraits(out, interaction.context());
                write(out, interaction);
            }
            case LogItem.Described(var _, List<Long> traits) -> {
                bytes.write(key.putLong(ATTRIBUTES)
                        .putLong(~arrival)
                        .putInt(~sequence)
                        .array());
                writeTraits(out, traits);
            }
            case LogItem.Erased _ -> throw new IllegalArgumentException("an erasure is carried out, not kept");
        }
        return bytes.toByteArray();
    }

    static LoggedEvent decode(byte[] bytes) throws IOException {
        var in = new ByteArrayDataInput(bytes, KEY_BYTES, bytes.length - KEY_BYTES);
        var traits = new ArrayList<Long>();
        for (int count = in.readVInt(); count > 0; count--) {
            traits.add(in.readLong());
        }
        return new LoggedEvent(personOf(bytes), timeOf(bytes), isAttributes(bytes) ? null : read(in, traits), traits);
    }

    static long personOf(byte[] bytes) {
        return (long) BitUtil.VH_BE_LONG.get(bytes, 0);
    }

    static long timeOf(byte[] bytes) {
        return (long) BitUtil.VH_BE_LONG.get(bytes, Long.BYTES);
    }

    /** When the event was logged, in microseconds. */
    static long arrivalOf(byte[] bytes) {
        long stored = (long) BitUtil.VH_BE_LONG.get(bytes, 2 * Long.BYTES);
        return isAttributes(bytes) ? ~stored : stored;
    }

    static boolean isAttributes(byte[] bytes) {
        return timeOf(bytes) == ATTRIBUTES;
    }

    private static void writeTraits(DataOutput out, List<Long> traits) throws IOException {
        out.writeVInt(traits.size());
        for (long trait : traits) {
            out.writeLong(trait);
        }
    }

    private static void write(DataOutput out, Interaction interaction) throws IOException {
        boolean hasSearchId = interaction.searchId() != 0;
        boolean hasRevenue = interaction.revenue() > 0;
        out.writeVInt(ACTIONS.indexOf(interaction.action())
                | (hasSearchId ? HAS_SEARCH_ID : 0)
                | (hasRevenue ? HAS_REVENUE : 0));
        if (hasSearchId) out.writeLong(interaction.searchId());
        if (hasRevenue) out.writeLong(Double.doubleToLongBits(interaction.revenue()));
        out.writeString(interaction.query());
        out.writeZInt(interaction.total());
        out.writeVInt(interaction.position());
        int room = ID_BYTES;
        for (String id : interaction.productIds()) {
            room -= UnicodeUtil.calcUTF16toUTF8Length(id, 0, id.length()) + 2;
            if (room >= 0) {
                out.writeString(id);
            }
        }
    }

    private static Interaction read(ByteArrayDataInput in, List<Long> context) throws IOException {
        int kind = in.readVInt();
        Action action = ACTIONS.get(kind & ~(HAS_SEARCH_ID | HAS_REVENUE));
        long searchId = (kind & HAS_SEARCH_ID) == 0 ? 0 : in.readLong();
        double revenue = (kind & HAS_REVENUE) == 0 ? 0 : Double.longBitsToDouble(in.readLong());
        String query = in.readString();
        int total = in.readZInt();
        int position = in.readVInt();
        var ids = new ArrayList<String>();
        while (!in.eof()) {
            ids.add(in.readString());
        }
        return new Interaction(action, ids, null, query, total, position, context, searchId, revenue);
    }
}
