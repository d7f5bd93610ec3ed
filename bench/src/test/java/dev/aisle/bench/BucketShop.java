package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.store.testing.PackagedFunction;
import dev.aisle.store.testing.S3Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IOUtils;

/** A shop whose store is a bucket, and the packaged search function over it. Both stay the caller's to close. */
final class BucketShop {
    private static final String HANDLER = "dev.aisle.functions.lambda.SearchHandler";

    private final Shop shop;
    private final Map<String, String> variables = new HashMap<>();

    /** A search as the gateway's event, and the product whose title it was drawn from. */
    record Search(String event, String productId) {}

    /** Moves the shop's store to a new bucket. {@code memory} is the function's, in megabytes. */
    BucketShop(Shop shop, S3Server s3, int memory) {
        this.shop = shop;
        variables.putAll(s3.environment());
        variables.put("AISLE_STORE", "s3://" + s3.newBucket());
        variables.forEach(shop::set);
        variables.put("AWS_LAMBDA_FUNCTION_MEMORY_SIZE", Integer.toString(memory));
        variables.put("AWS_LAMBDA_EXEC_WRAPPER", "/var/task/limit-heap");
        variables.put(
                "JAVA_TOOL_OPTIONS",
                "--add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED -XX:FreqInlineSize=50 -XX:InlineSmallCode=500");
    }

    String location() {
        return variables.get("AISLE_STORE");
    }

    /** The last two words of titles from all over the catalog, which priming has not met but by chance. */
    List<Search> drawSearches(int count, String key) throws IOException, InterruptedException {
        var searches = new ArrayList<Search>();
        try (Client client = shop.serve("secret")) {
            List<JsonNode> sample = WritesBenchmark.sample(client);
            for (int n = 0; n < count; n++) {
                JsonNode record = sample.get(n * sample.size() / count);
                List<String> words = List.of(record.path("title").asText().split(" +", -1));
                ObjectNode search = Json.MAPPER
                        .createObjectNode()
                        .put("q", String.join(" ", words.subList(Math.max(0, words.size() - 2), words.size())));
                ObjectNode event = Json.MAPPER
                        .createObjectNode()
                        .put("rawPath", "/v1/search")
                        .put("body", search.toString());
                event.putObject("headers").put("x-api-key", key);
                event.putObject("requestContext").putObject("http").put("method", "POST");
                searches.add(
                        new Search(event.toString(), record.path("product_id").asText()));
            }
        }
        shop.stop();
        return searches;
    }

    /** Starts a function in the folder of this name, with some variables replaced. */
    PackagedFunction start(String name, boolean snapStart, Map<String, String> replaced) throws IOException {
        Path folder = shop.scratch().resolve(name);
        IOUtils.rm(folder);
        var all = new HashMap<>(variables);
        all.putAll(replaced);
        return new PackagedFunction(Path.of(System.getProperty("aisle.functions")), HANDLER, all, snapStart, folder);
    }

    /** Returns how many milliseconds the searches took together. Throws if one fails. */
    static double time(PackagedFunction function, List<Search> searches) throws IOException, InterruptedException {
        long start = System.nanoTime();
        for (Search search : searches) {
            String reply = function.call(search.event());
            if (!reply.contains("\"statusCode\":200"))
                throw new IOException("a search failed: " + reply + function.log());
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
