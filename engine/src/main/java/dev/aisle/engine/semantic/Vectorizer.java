package dev.aisle.engine.semantic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.search.TaskExecutor;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@link VectorFile}s. A text that an earlier catalog holds keeps its vector. The others are embedded on every
 * core, and the model is loaded only if there are any.
 */
public final class Vectorizer {
    private static final int BATCH = 512;

    /** Is told how many of a segment's products have their vector, from 0 on. */
    @FunctionalInterface
    public interface Progress {
        void update(int done, int total);
    }

    private final Models models;
    private final @Nullable Vectors earlier;
    private final Progress progress;

    /** {@code earlier} must stay open while this is used. */
    public Vectorizer(Models models, @Nullable Vectors earlier, Progress progress) {
        this.models = models;
        this.earlier = earlier;
        this.progress = progress;
    }

    /**
     * Writes one segment's file.
     *
     * @param ends the first variant after each product
     * @param texts gives a product's text from the number of its first variant, and is called by this thread alone
     */
    public void write(IndexOutput out, byte[] segmentId, String model, int[] ends, IOFunction<Integer, String> texts)
            throws IOException {
        CodecUtil.writeIndexHeader(out, VectorFile.FORMAT, VectorFile.VERSION, segmentId, "");
        writeOwners(out, ends);
        List<VectorsByText> known = known(model);
        var signs = new ByteBuffersDataOutput();
        var hashes = new ByteBuffersDataOutput();
        for (int done = 0; done < ends.length; done += BATCH) {
            progress.update(done, ends.length);
            List<String> batch = new ArrayList<>();
            for (int product = done; product < Math.min(done + BATCH, ends.length); product++) {
                batch.add(texts.apply(product == 0 ? 0 : ends[product - 1]));
                hashes.writeLong(hash(batch.getLast()));
            }
            for (QuantizedVector vector : vectors(batch, model, known)) {
                out.writeInt(Float.floatToIntBits(vector.scale()));
                out.writeBytes(vector.values(), Embedder.DIMENSIONS);
                for (long word : vector.signs()) {
                    signs.writeLong(word);
                }
            }
        }
        signs.copyTo(out);
        hashes.copyTo(out);
        CodecUtil.writeFooter(out);
        progress.update(ends.length, ends.length);
    }

    private static void writeOwners(IndexOutput out, int[] ends) throws IOException {
        out.writeInt(ends[ends.length - 1]);
        out.writeInt(ends.length);
        int variant = 0;
        for (int product = 0; product < ends.length; product++) {
            for (; variant < ends[product]; variant++) {
                out.writeInt(product);
            }
        }
    }

    private List<VectorsByText> known(String model) {
        return earlier == null || !earlier.model().equals(model)
                ? List.of()
                : earlier.files().stream().map(VectorsByText::new).toList();
    }

    /** Returns or throws only once every thread has stopped, so that the caller may close the model. */
    private List<QuantizedVector> vectors(List<String> texts, String model, List<VectorsByText> known)
            throws IOException {
        List<Callable<QuantizedVector>> tasks = new ArrayList<>();
        texts.forEach(text -> tasks.add(() -> vector(text, model, known)));
        try (ExecutorService pool =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors())) {
            return new TaskExecutor(pool).invokeAll(tasks);
        }
    }

    private QuantizedVector vector(String text, String model, List<VectorsByText> known) throws IOException {
        long hash = hash(text);
        for (VectorsByText file : known) {
            QuantizedVector vector = file.find(hash);
            if (vector != null) {
                return vector;
            }
        }
        // A product with no public text gets the zero vector, which is similar to nothing.
        return QuantizedVector.of(
                text.isEmpty()
                        ? new float[Embedder.DIMENSIONS]
                        : models.embedder(model).embed(text));
    }

    private static long hash(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return StringHelper.murmurhash3_x64_128(bytes, 0, bytes.length, 0)[0];
    }
}
