package dev.aisle.semantic;

import ai.djl.huggingface.tokenizers.Encoding;
import ai.djl.huggingface.tokenizers.HuggingFaceTokenizer;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import dev.aisle.engine.semantic.Embedder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.FloatBuffer;
import java.util.Locale;
import java.util.Map;

/**
 * Runs a BERT model with mean pooling, less the division, which changes no cosine. Texts go in one at a time: the model
 * quantizes by the range of all its input, so in a batch a text's vector would depend on its neighbours.
 */
final class SentenceEmbedder implements Embedder {
    private static final Map<String, String> TOKENIZING =
            Map.of("padding", "false", "truncation", "true", "maxLength", "128");

    /** More than the 128 tokens hold. The rest would be tokenized only to be dropped. */
    private static final int LONGEST = 1000;

    private final OrtEnvironment runtime;
    private final OrtSession session;
    private final HuggingFaceTokenizer tokenizer;

    private SentenceEmbedder(OrtEnvironment runtime, OrtSession session, HuggingFaceTokenizer tokenizer) {
        this.runtime = runtime;
        this.session = session;
        this.tokenizer = tokenizer;
    }

    static SentenceEmbedder open(byte[] weights, InputStream vocabulary) throws IOException, OrtException {
        Offline.enforce();
        OrtEnvironment runtime = OrtEnvironment.getEnvironment();
        runtime.setTelemetry(false);
        HuggingFaceTokenizer tokenizer = HuggingFaceTokenizer.newInstance(vocabulary, TOKENIZING);
        try (var options = new OrtSession.SessionOptions()) {
            // Callers bring their own threads. A pool here would spin between calls, and be frozen with a Lambda.
            options.setIntraOpNumThreads(1);
            return new SentenceEmbedder(runtime, runtime.createSession(weights, options), tokenizer);
        } catch (OrtException failure) {
            tokenizer.close();
            throw failure;
        }
    }

    @Override
    public float[] embed(String text) throws IOException {
        // The model ignores case anyway, and in lower case a typed [SEP] is text and not its control token.
        Encoding tokens = tokenizer.encode(
                text.substring(0, Math.min(text.length(), LONGEST)).toLowerCase(Locale.ROOT));
        try (OnnxTensor ids = tensor(tokens.getIds());
                OnnxTensor mask = tensor(tokens.getAttentionMask());
                OnnxTensor types = tensor(tokens.getTypeIds());
                OrtSession.Result result =
                        session.run(Map.of("input_ids", ids, "attention_mask", mask, "token_type_ids", types))) {
            return sum(((OnnxTensor) result.get(0)).getFloatBuffer());
        } catch (OrtException failure) {
            throw new IOException("the embedding model failed: " + failure.getMessage(), failure);
        }
    }

    @Override
    public void close() throws IOException {
        try (tokenizer) {
            session.close();
        } catch (OrtException failure) {
            throw new IOException("cannot release the embedding model: " + failure.getMessage(), failure);
        }
    }

    private OnnxTensor tensor(long[] values) throws OrtException {
        return OnnxTensor.createTensor(runtime, new long[][] {values});
    }

    private static float[] sum(FloatBuffer tokenVectors) {
        float[] sum = new float[DIMENSIONS];
        while (tokenVectors.hasRemaining()) {
            for (int i = 0; i < DIMENSIONS; i++) {
                sum[i] += tokenVectors.get();
            }
        }
        return sum;
    }
}
