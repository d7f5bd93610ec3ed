package dev.aisle.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.lucene.util.IOConsumer;

/**
 * Made-up visits: a search, then often clicks, a cart and a checkout. A few products and people account for much of it,
 * and each person keeps to a part of the catalog. The same arguments give the same visits. For one thread.
 */
final class Traffic {
    private static final int NEIGHBOURHOOD = 60;

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<String> ids;
    private final List<String> titles;
    private final int people;

    Traffic(Map<String, String> titlesById, int people) {
        this.ids = List.copyOf(titlesById.keySet());
        this.titles = List.copyOf(titlesById.values());
        this.people = people;
    }

    /** Sends exactly so many interactions, spread evenly over the time up to now. */
    void send(long count, Duration span, IOConsumer<ObjectNode> sink) throws IOException {
        Instant start = Instant.now().minus(span).truncatedTo(ChronoUnit.SECONDS);
        for (long sent = 0; sent < count; ) {
            int person = skewed(people, 1.5);
            String time = start.plusSeconds(span.toSeconds() * sent / count).toString();
            for (ObjectNode interaction : visit(person)) {
                if (sent++ < count) {
                    sink.accept(interaction.put("user_id", "u" + person).put("timestamp", time));
                }
            }
        }
    }

    private List<ObjectNode> visit(int person) {
        int product = random.nextBoolean()
                ? scattered(skewed(ids.size(), 4))
                : (scattered(person) + random.nextInt(NEIGHBOURHOOD)) % ids.size();
        List<String> words = List.of(titles.get(product).split(" ", -1));
        int from = random.nextInt(words.size());
        ObjectNode search = Json.MAPPER.createObjectNode().put("type", "search");
        int to = Math.min(words.size(), from + 1 + random.nextInt(3));
        search.putObject("search")
                .put("keywords", String.join(" ", words.subList(from, to)))
                .put("total", random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(500));
        var visit = new ArrayList<>(List.of(search));
        while (random.nextInt(5) < 3) {
            visit.add(did("click", visit.size() == 1 ? product : (product + random.nextInt(10)) % ids.size()));
        }
        if (visit.size() > 1 && random.nextInt(3) == 0) {
            visit.add(did("add_to_cart", product));
            if (random.nextBoolean()) {
                visit.add(did("checkout", product, (product + 1 + random.nextInt(5)) % ids.size()));
            }
        }
        return visit;
    }

    private ObjectNode did(String type, int... products) {
        ObjectNode interaction = Json.MAPPER.createObjectNode().put("type", type);
        Arrays.stream(products).mapToObj(ids::get).forEach(interaction.putArray("product_ids")::add);
        return interaction;
    }

    /** Below the bound, and the likelier to be low the higher the power. */
    private int skewed(int bound, double power) {
        return (int) (bound * Math.pow(random.nextDouble(), power));
    }

    private int scattered(int number) {
        return (int) (number * 1_000_003L % ids.size());
    }
}
