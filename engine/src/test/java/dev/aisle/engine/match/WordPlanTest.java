package dev.aisle.engine.match;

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
class WordPlanTest {
    private static final List<String> WORDS =
            List.of("red", "oak", "desk", "lamp", "lamps", "desklamp", "mount", "mounted", "for", "10", "ft", "in");
    private static final List<String> FIELDS = List.of("", "'title'", "'brand'", "'brand', 'description'");

    private final Random random = new Random(3);

    @Test
    void aBusyEngineRepliesAsANewOneDoes() throws IOException {
        List<JsonNode> records = IntStream.range(0, 1500)
                .mapToObj(n -> TestingShop.record(
                        "p%d|%s|'brand': '%s', 'description': '%s', 'custom_attributes': {'note': '%s'}"
                                .formatted(n, text(4), text(1), text(3), text(1))))
                .toList();
        String settings = "{'private_fields': ['custom_attributes.note']}";
        try (var busy = TestingShop.of(settings, records);
                var idle = TestingShop.of(settings, records)) {
            for (int round = 0; round < 300; round++) {
                var caller = List.of(Caller.TRUSTED, Caller.SHOPPER, new Caller(false, "-brand:oak", null))
                        .get(random.nextInt(3));
                String request =
                        "{'q': '%s', 'search_fields': [%s], 'enable_partial_match': true, 'highlight': ['title']}"
                                .formatted(text(3), FIELDS.get(random.nextInt(FIELDS.size())));
                idle.use(Clock.systemUTC());

                assertThat(busy.search(request, caller)).as(request).isEqualTo(idle.search(request, caller));
            }
        }
    }

    /** The first words are common enough to stay undecoded. */
    private String text(int most) {
        return IntStream.rangeClosed(0, random.nextInt(most))
                .mapToObj(_ -> WORDS.get(random.nextInt(1 + random.nextInt(WORDS.size()))))
                .collect(Collectors.joining(" "));
    }
}
