package dev.aisle.builder.signals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;

/**
 * All that one person saw and chose under one query key, however often they searched. Its bytes sort by key and then by
 * time. For one thread.
 */
final class Ballot {
    private static final int MOST_CHOSEN = 10;

    final String key;

    /** The weight of the strongest action on each product. */
    final Map<Integer, Float> chosen = new HashMap<>();

    /** The place, from 1, of each chosen product whose place is known. */
    final Map<Integer, Integer> chosenAt = new HashMap<>();

    /** The best place at which each product was seen. Empty if no impression was reported. */
    final Map<Integer, Integer> seenAt = new HashMap<>();

    /** Of the last search that led to a choice, or else of the last. */
    long time;

    /** Whether all that the person ever did lies within a day. */
    boolean isStranger;

    Ballot(String key) {
        this.key = key;
    }

    /** Takes the searches in the order of time. {@code seen} is what the search showed, by product. */
    void add(SearchOutcome search, Map<Integer, Integer> seen) {
        if (chosen.isEmpty() || !search.chosen.isEmpty()) {
            time = search.time;
        }
        search.chosen.forEach((product, weight) -> {
            if (chosen.size() < MOST_CHOSEN || chosen.containsKey(product)) {
                chosen.merge(product, weight, Math::max);
                chosenAt.compute(product, (_, before) -> search.chosenAt.getOrDefault(product, before));
            }
        });
        seen.forEach((product, place) -> {
            if (seenAt.size() < SearchOutcome.MOST_SHOWN || seenAt.containsKey(product)) {
                seenAt.merge(product, place, Math::min);
            }
        });
    }

    byte[] encode() throws IOException {
        var bytes = new ByteArrayOutputStream(64);
        var out = new OutputStreamDataOutput(bytes);
        out.writeString(key);
        out.writeLong(Long.reverseBytes(time));
        out.writeByte((byte) (isStranger ? 1 : 0));
        out.writeVInt(chosen.size());
        for (var choice : chosen.entrySet()) {
            out.writeVInt(choice.getKey());
            out.writeInt(Float.floatToIntBits(choice.getValue()));
            out.writeVInt(chosenAt.getOrDefault(choice.getKey(), 0));
        }
        out.writeVInt(seenAt.size());
        for (var seen : seenAt.entrySet()) {
            out.writeVInt(seen.getKey());
            out.writeVInt(seen.getValue());
        }
        return bytes.toByteArray();
    }

    /**
     * {@code renumber} turns the number of a seen product into that of a chosen one. A product that was chosen at a known
     * place was seen there, even if no impression lists it.
     */
    static Ballot decode(byte[] row, IntUnaryOperator renumber) throws IOException {
        var in = new ByteArrayDataInput(row);
        var ballot = new Ballot(in.readString());
        ballot.time = Long.reverseBytes(in.readLong());
        ballot.isStranger = in.readByte() != 0;
        for (int count = in.readVInt(); count > 0; count--) {
            int product = in.readVInt();
            ballot.chosen.put(product, Float.intBitsToFloat(in.readInt()));
            int place = in.readVInt();
            if (place > 0) {
                ballot.chosenAt.put(product, place);
            }
        }
        for (int count = in.readVInt(); count > 0; count--) {
            ballot.seenAt.put(renumber.applyAsInt(in.readVInt()), in.readVInt());
        }
        if (!ballot.seenAt.isEmpty()) {
            ballot.chosenAt.forEach(ballot.seenAt::putIfAbsent);
        }
        return ballot;
    }
}
