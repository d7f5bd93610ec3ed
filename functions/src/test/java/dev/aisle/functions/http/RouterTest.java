package dev.aisle.functions.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import com.amazonaws.services.lambda.runtime.serialization.events.LambdaEventSerializers;
import dev.aisle.functions.log.Log;
import dev.aisle.functions.log.RequestSummary;
import dev.aisle.store.installation.Metrics;
import dev.aisle.store.testing.EmbeddedMetrics;
import dev.aisle.store.testing.ManualClock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every route, since each passes through the router. */
class RouterTest {
    private static final int LAMBDA_LIMIT = 6 * 1024 * 1024;
    private static final Route.Action SEARCH =
            _ -> Response.streamed(new RequestSummary.Source("products", 7), _ -> {});

    private final ManualClock clock = new ManualClock();
    private final ByteArrayOutputStream lines = new ByteArrayOutputStream();
    private Log log = logOf(Map.of("AISLE_INSTALLATION", "Shop"));

    @ParameterizedTest
    @ValueSource(strings = {"a", "\"", "é", "茶", "🍵", "\u0001"})
    void theLimitOnRepliesIsThatOfTheRuntimesOwnEnvelope(String character) {
        int fitting = LAMBDA_LIMIT / (envelopeOf(echo(character.repeat(2))) - envelopeOf(echo(character)));

        APIGatewayV2HTTPResponse under = echo(character.repeat(fitting - 2048));
        APIGatewayV2HTTPResponse over = echo(character.repeat(fitting));

        assertThat(under.getStatusCode()).isEqualTo(200);
        assertThat(envelopeOf(under)).isLessThan(LAMBDA_LIMIT);
        assertThat(over.getStatusCode()).isEqualTo(422);
        assertThat(over.getBody()).contains("was carried out, but the reply would be over the limit of 6 MB");
    }

    @Test
    void aRefusalOverTheLimitIsCutShortInTheWordsOfItsRoute() {
        Route route = new Route("GET", "/", _ -> {
                    throw ApiError.INVALID.of("data", "x".repeat(LAMBDA_LIMIT));
                })
                .withErrors(refusal -> Response.verbatim(refusal.message()).withStatus(400));

        APIGatewayV2HTTPResponse reply = call(route);

        assertThat(reply.getStatusCode()).isEqualTo(400);
        assertThat(reply.getBody()).startsWith("request => is refused").contains("6 MB");
    }

    @Test
    void searchesServerErrorsAndProblemsAreMetricsAndNothingElseIs() throws IOException {
        call(new Route("GET", "/", SEARCH));
        call(new Route("GET", "/", SEARCH).sameOriginOnly());
        call(new Route("GET", "/", _ -> Response.noContent()));
        call(new Route("GET", "/elsewhere", SEARCH));
        call(new Route("GET", "/", _ -> {
            throw new IllegalStateException("a defect");
        }));
        log.problem("the store is down");

        assertThat(points())
                .allMatch(point -> point.timestamp() == clock.millis())
                .extracting(EmbeddedMetrics.Point::series)
                .containsExactly(
                        "Aisle/SearchLatency Milliseconds Installation=Shop",
                        "Aisle/ServerErrors Count Installation=Shop",
                        "Aisle/ServingProblems Count Installation=Shop");
    }

    @ParameterizedTest
    @CsvSource({"cross-site, 403", "same-site, 403", "same-origin, 204", "'', 204"})
    void aRouteForStaffRefusesOtherSitesPagesWhateverHeadersTheGatewayAdds(String site, int status) {
        var open = new Route("POST", "/", _ -> Response.noContent());
        APIGatewayV2HTTPEvent event =
                TestingEvents.event("POST", "/", "", Map.of("origin", "https://shop.example", "sec-fetch-site", site));

        assertThat(routerOf(open.sameOriginOnly()).answer(event, null).getStatusCode())
                .isEqualTo(status);
        assertThat(routerOf(open).answer(event, null).getStatusCode()).isEqualTo(204);
    }

    @Test
    void latencyKeepsItsFractionOfAMillisecond() throws IOException {
        log.request(new RequestSummary("r1", "GET /v1/search", 200, 840_000, true, null));

        assertThat(points()).extracting(EmbeddedMetrics.Point::value).containsExactly(0.84);
    }

    @Test
    void outsideAnInstallationThereAreNoMetrics() throws IOException {
        log = logOf(Map.of());

        call(new Route("GET", "/", SEARCH));

        assertThat(lines.toString(UTF_8)).contains("duration_us");
        assertThat(points()).isEmpty();
    }

    private List<EmbeddedMetrics.Point> points() throws IOException {
        return EmbeddedMetrics.in(lines.toString(UTF_8).lines().toList());
    }

    private Log logOf(Map<String, String> environment) {
        return Log.json(new PrintStream(lines, true, UTF_8), clock, Metrics.of(environment));
    }

    private APIGatewayV2HTTPResponse echo(String body) {
        return call(new Route("GET", "/", _ -> Response.verbatim(body)));
    }

    private APIGatewayV2HTTPResponse call(Route route) {
        return routerOf(route).answer(TestingEvents.event("GET", "/", "", Map.of()), null);
    }

    private Router routerOf(Route route) {
        return new Router(List.of(route), new RequestIds(), log);
    }

    private static int envelopeOf(APIGatewayV2HTTPResponse reply) {
        var envelope = new ByteArrayOutputStream();
        LambdaEventSerializers.serializerFor(APIGatewayV2HTTPResponse.class, RouterTest.class.getClassLoader())
                .toJson(reply, envelope);
        return envelope.size();
    }
}
