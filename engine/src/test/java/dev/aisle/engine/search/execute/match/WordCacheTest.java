package dev.aisle.engine.search.execute.match;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What one request leaves of a word's plan changes no reply to another. */
class WordCacheTest {
    private static final List<String> WORDS =
            List.of("red", "oak", "desk", "lamp", "lamps", "desklamp", "mount", "mounted", "for", "10", "ft", "in");
    private static final List<String> FIELDS = List.of("", "'title'", "'brand'", "'brand', 'description'");

    private static final String SETTINGS = "{'private_fields': ['custom_attributes.note']}";

    private final Random random = new Random(3);

    @Test
    void aBusyEngineRepliesAsANewOneDoes() throws IOException {
        List<JsonNode> records = records(0, 1500);
        try (var busy = TestingShop.of(SETTINGS, records);
                var idle = TestingShop.of(SETTINGS, records)) {
            List<JsonNode> changed = records(1450, 1520);
            busy.update(changed, List.of("p1"));
            idle.update(changed, List.of("p1"));
            for (int round = 0; round < 300; round++) {
                var caller = List.of(Caller.TRUSTED, Caller.SHOPPER, new Caller(false, "-brand:oak", null))
                        .get(random.nextInt(3));
                String request = request();
                idle.use(Clock.systemUTC());

                assertThat(busy.search(request, caller)).as(request).isEqualTo(idle.search(request, caller));
            }
        }
    }

    /** A token that bounds nothing takes the path that keeps no plan. Deletions would show in its counts, so there are none. */
    @Test
    void aKeptPlanGivesWhatWorkingTheWordOutDoes() throws IOException {
        try (var shop = TestingShop.of(SETTINGS, records(0, 1000))) {
            shop.update(records(1000, 1030), List.of());
            for (int round = 0; round < 200; round++) {
                String request = request();

                assertThat(shop.search(request, Caller.SHOPPER))
                        .as(request)
                        .isEqualTo(shop.search(request, new Caller(false, "-brand:none", null)));
            }
        }
    }

    private List<JsonNode> records(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(n -> TestingShop.record(
                        "p%d|%s|'brand': '%s', 'description': '%s', 'custom_attributes': {'note': '%s'}"
                                .formatted(n, text(4), text(1), text(3), text(1))))
                .toList();
    }

    private String request() {
        return "{'q': '%s', 'search_fields': [%s], 'enable_partial_match': true, 'highlight': ['title']}"
                .formatted(text(3), FIELDS.get(random.nextInt(FIELDS.size())));
    }

    /** The first words are common enough to stay undecoded. */
    private String text(int most) {
        return IntStream.rangeClosed(0, random.nextInt(most))
                .mapToObj(_ -> WORDS.get(random.nextInt(1 + random.nextInt(WORDS.size()))))
                .collect(Collectors.joining(" "));
    }
}
