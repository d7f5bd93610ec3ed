package dev.aisle.cli.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds what the ranking model's route says against the order of the lamps, for which nobody has searched. */
class RankingModelStatusTest extends ShopBehindFunctions {
    private static final int KINDS = 300;
    private static final int PAGE = 10;
    private static final int SHOPPERS = 2500;
    private static final int MOST_EVENTS = 1000;

    private final Random random = new Random(1);
    private final double[] ratings = random.ints(KINDS * PAGE, 10, 51)
            .mapToDouble(tenths -> tenths / 10.0)
            .toArray();

    @Test
    void theStatusSaysWhetherShoppersGetTheModel() throws IOException {
        openShop(feed());
        assertThat(report().path("status").asText()).isEqualTo("too_few_searches");
        List<String> byDefault = lamps();

        shopByRating();
        JsonNode won = report();
        assertThat(won.path("status").asText()).isEqualTo("in_use");
        assertThat(won.at("/weights/rating").asDouble()).isPositive();
        assertThat(won.at("/trial/gain").asDouble())
                .isGreaterThan(won.at("/trial/margin").asDouble());
        List<String> byModel = lamps();
        assertThat(byModel).isNotEqualTo(byDefault);

        send(200, "PUT", INDEX + "/recovery", "{'active': true}");
        build();
        assertReported("recovery", won, byDefault);

        publish("{'ranking_model': false}");
        assertReported("turned_off", won, byDefault);

        publish("{}");
        assertReported("in_use", won, byModel);
    }

    private void assertReported(String status, JsonNode won, List<String> order) throws IOException {
        JsonNode report = report();
        assertThat(report.path("status").asText()).isEqualTo(status);
        assertThat(report.path("trial")).isEqualTo(won.path("trial"));
        assertThat(report.path("weights")).isEqualTo(won.path("weights"));
        assertThat(lamps()).isEqualTo(order);
    }

    private String feed() {
        var csv = new StringBuilder("id,title,rating\n");
        for (int n = 0; n < ratings.length; n++) {
            csv.append("p%d,fine %s,%s\n".formatted(n, kind(n / PAGE), ratings[n]));
        }
        for (int n = 0; n < PAGE; n++) {
            csv.append("lamp%d,brass lamp,%s\n".formatted(n, ratings[n]));
        }
        return csv.toString();
    }

    /** Over 40 days, each shopper looks at place p with a chance of 1/p, and clicks what is well rated. */
    private void shopByRating() throws IOException {
        List<String> clicks = new ArrayList<>();
        for (int person = 0; person < SHOPPERS; person++) {
            int kind = random.nextInt(KINDS);
            Instant time = Instant.now().minus(Duration.ofDays(random.nextInt(40)));
            for (int place = 1; place <= PAGE; place++) {
                int product = kind * PAGE + place - 1;
                if (random.nextDouble() < 0.8 * Math.pow(ratings[product] / 5, 4) / place) {
                    clicks.add("""
                            {'type': 'click', 'anonymous_id': 'v%d', 'product_id': 'p%d', 'position': %d,
                             'search': {'keywords': '%s'}, 'timestamp': '%s'}
                            """.formatted(person, product, place, kind(kind), time));
                }
            }
        }
        for (int from = 0; from < clicks.size(); from += MOST_EVENTS) {
            List<String> batch = clicks.subList(from, Math.min(clicks.size(), from + MOST_EVENTS));
            send(200, "POST", "/v1/interactions", "{'data': [" + String.join(",", batch) + "]}");
        }
        build();
    }

    private static String kind(int number) {
        return "zor" + (char) ('a' + number / 26) + (char) ('a' + number % 26) + "k";
    }

    private JsonNode report() throws IOException {
        return send(200, "GET", INDEX + "/ranking-model", "");
    }

    private List<String> lamps() throws IOException {
        return send(200, "GET", "/v1/search?q=lamp", "").path("products").findValuesAsText("product_id");
    }
}
