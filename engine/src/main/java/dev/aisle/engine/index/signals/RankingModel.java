package dev.aisle.engine.index.signals;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * What a training run made of a shop's clicks: a ranking model if one beat the default, and how it fared.
 *
 * @param weights by the name of each input. Empty if no model is published
 * @param trainingSearches the searches that it learned from, each of another person
 * @param heldBackSearches the later ones that it was tried on
 * @param trial null if there were too few of either
 */
public record RankingModel(
        Map<String, Float> weights,
        int trainingSearches,
        int heldBackSearches,
        @Nullable Trial trial) {
    public static final RankingModel NONE = new RankingModel(Map.of(), 0, 0, null);

    private static final String TABLE = "ranking-model-1";
    private static final BytesRef KEY = new BytesRef();

    /**
     * How a model did on the held-back searches.
     *
     * @param firstDay the first day that was held back, counted from 1970 in UTC
     * @param gain the share by which it raised the mean reciprocal rank of what was chosen
     * @param margin half the width of the gain's 99% confidence interval
     */
    public record Trial(int firstDay, float gain, float margin) {}

    public RankingModel {
        weights = Collections.unmodifiableMap(new TreeMap<>(weights));
    }

    public boolean isPublished() {
        return !weights.isEmpty();
    }

    public static RankingModel read(@Nullable SignalsFile file) throws IOException {
        DataInput in = file == null ? null : file.table(TABLE).find(KEY);
        if (in == null) {
            return NONE;
        }
        Map<String, Float> weights = new TreeMap<>();
        for (int count = in.readVInt(); count > 0; count--) {
            weights.put(in.readString(), readFloat(in));
        }
        return new RankingModel(
                weights,
                in.readVInt(),
                in.readVInt(),
                in.readByte() == 0 ? null : new Trial(in.readZInt(), readFloat(in), readFloat(in)));
    }

    public void writeTo(SignalsWriter file) throws IOException {
        file.table(TABLE).put(KEY, this::write);
    }

    private void write(DataOutput out) throws IOException {
        out.writeVInt(weights.size());
        for (Map.Entry<String, Float> weight : weights.entrySet()) {
            out.writeString(weight.getKey());
            out.writeInt(Float.floatToIntBits(weight.getValue()));
        }
        out.writeVInt(trainingSearches);
        out.writeVInt(heldBackSearches);
        out.writeByte((byte) (trial == null ? 0 : 1));
        if (trial != null) {
            out.writeZInt(trial.firstDay());
            out.writeInt(Float.floatToIntBits(trial.gain()));
            out.writeInt(Float.floatToIntBits(trial.margin()));
        }
    }

    private static float readFloat(DataInput in) throws IOException {
        return Float.intBitsToFloat(in.readInt());
    }
}
