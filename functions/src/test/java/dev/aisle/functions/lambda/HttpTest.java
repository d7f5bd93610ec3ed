package dev.aisle.functions.lambda;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import dev.aisle.functions.http.TestingEvents;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpTest extends ShopTest {
    private static final int FOUR_MB = 4 * 1024 * 1024;

    @BeforeEach
    void publish() throws IOException {
        shop.publish(TestingShop.CATALOG);
    }

    @Test
    void getAndPostAskTheSame() {
        Answer got = shop.get("/v1/search?q=caf%C3%A9+mug&fl=title,color&engine_id=products&locale=en&");
        Answer posted = shop.send("POST", "/v1/search", "\uFEFF{\"q\": \"café mug\", \"fl\": [\"title\", \"color\"]}");
        assertThat(got.ids()).containsExactly("m1");
        assertThat(posted.json().path("products")).isEqualTo(got.json().path("products"));
        assertThat(got.at("/publication")).isEqualTo("1");
        assertThat(got.at("/currency")).isEqualTo("USD");
        assertThat(got.json().path("took").isInt()).isTrue();
        assertThat(got.at("/request_id")).isNotEmpty().isNotEqualTo(posted.at("/request_id"));
    }

    @Test
    void postWithoutABodyFindsEverything() {
        assertThat(shop.send("POST", "/v1/search", null).ids()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"q":                       | body => is not valid JSON at line 1
            {"q": "a"} {}               | body => is not valid JSON
            ["shirt"]                   | body => must be a JSON object
            null                        | body => must be a JSON object
            {"rows": 1e99999999999}     | body =>
            {"rows": 1001}              | rows =>
            {"rowz": 3}                 | rowz =>
            {"engine_id": 7}            | engine_id => must be a string
            """)
    void badBodyNamesItsFault(String body, String detail) {
        shop.send("POST", "/v1/search", body).assertRefused(422, "901", detail);
    }

    @ParameterizedTest
    @CsvSource({
        "q=100%,q => has a %",
        "q=%zz,q => has a %",
        "q=%4,q => has a %",
        "q=caf%E9,q => is not UTF-8",
        "%ff=1,query string =>",
        "q=a&q=b,q => is given twice",
        "rows=many,rows =>"
    })
    void badQueryStringNamesItsFault(String query, String detail) {
        shop.get("/v1/search?" + query).assertRefused(422, "901", detail);
    }

    @Test
    void fieldInTheAddressOfAPostIsNotOverlooked() {
        shop.send("POST", "/v1/search?q=mug", "{}").assertRefused(422, "901", "q => belongs in the body");
    }

    @Test
    void everyFaultIsListed() {
        assertThat(shop.send("POST", "/v1/search", "{\"rows\": -1, \"start\": -1}")
                        .json()
                        .path("errors"))
                .hasSize(2);
    }

    @Test
    void base64BodyMustHoldUtf8() {
        assertThat(postBase64(encode("{\"q\": \"café\"}".getBytes(UTF_8))).ids())
                .containsExactly("m1");
        postBase64(encode("{\"q\": \"café\"}".getBytes(ISO_8859_1))).assertRefused(422, "901", "body => is not UTF-8");
        postBase64("{}").assertRefused(422, "901", "body => is marked as base64");
    }

    @Test
    void bodyLimitIsFourMegabytesOfUtf8() {
        String largest = "{}" + " ".repeat(FOUR_MB - 2);
        assertThat(shop.send("POST", "/v1/search", largest).status()).isEqualTo(200);
        assertThat(postBase64(encode(largest.getBytes(UTF_8))).status()).isEqualTo(200);
        shop.send("POST", "/v1/search", largest + " ").assertRefused(413, "901", "body => is over the limit of 4 MB");
        shop.send("POST", "/v1/search", "é".repeat(FOUR_MB / 2 + 1)).assertRefused(413, "901", "body =>");
        postBase64(encode((largest + " ").getBytes(UTF_8))).assertRefused(413, "901", "body =>");
    }

    @Test
    void bodyThatIsTooDeepOrHasTooManyValuesIsRefused() {
        shop.send("POST", "/v1/search", "{\"q\":" + "[".repeat(10_000))
                .assertRefused(422, "901", "body => is past a limit");
        shop.send("POST", "/v1/search", "{\"q\":[" + "{},".repeat(1_000_000) + "{}]}")
                .assertRefused(422, "901", "body => is past a limit");
    }

    @Test
    void replyLimitCountsTheEscapingThatLambdaAdds() throws IOException {
        String quotes = "\\\"".repeat(10_000);
        shop.publish(
                "bulky",
                "{}",
                IntStream.range(0, 400)
                        .mapToObj(n -> "{\"product_id\": \"b" + n + "\", \"description\": \"" + quotes + "\"}")
                        .toList());
        assertThat(shop.get("/v1/search?engine_id=bulky&rows=150").ids()).hasSize(150);
        for (int rows : new int[] {200, 400}) {
            shop.get("/v1/search?engine_id=bulky&rows=" + rows)
                    .assertRefused(422, "901", "rows => the reply would be over the limit of 6 MB");
        }
    }

    @Test
    void unknownRouteIndexAndMethodAreToldApart() {
        shop.get("/v1/serch").assertRefused(404, "007", "path =>");
        shop.get("/v1/search?engine_id=nowhere").assertRefused(404, "007", "engine_id =>");
        shop.get("/v1/search?engine_id=..%2Fproducts").assertRefused(404, "007", "engine_id =>");
        Answer wrongMethod = shop.send("DELETE", "/v1/search", null);
        wrongMethod.assertRefused(405, "007", "method =>");
        assertThat(wrongMethod.header("allow")).isEqualTo("GET, POST, HEAD, OPTIONS");
        shop.send(new APIGatewayV2HTTPEvent()).assertRefused(422, "901", "event =>");
    }

    @Test
    void headIsGetWithoutTheBody() {
        Answer answer = shop.send("HEAD", "/v1/health", null);
        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.response().getBody()).isEmpty();
    }

    @Test
    void noMangledRequestCausesAServerError() {
        var random = new Random(7);
        String body =
                "{\"q\":\"red shirt\",\"rows\":2,\"start\":1,\"fl\":[\"title\"],\"facets\":[\"color\",{\"field\":\"brand\",\"size\":3}],"
                        + "\"filters\":{\"color\":{\"values\":[\"Red\"]},\"sale_price\":{\"from\":1,\"to\":99}}}";
        var statuses = new TreeSet<Integer>();
        for (int round = 0; round < 1500; round++) {
            String path =
                    List.of("/v1/search", "/v1/facets", "/v1/autocomplete").get(round % 3);
            statuses.add(shop.send("POST", path, mangle(body, random)).status());
            statuses.add(shop.get(path + "?" + mangle("q=red+sh&rows=2&fl=title,color", random))
                    .status());
        }
        assertThat(statuses).containsExactly(200, 422);
    }

    @Test
    void eachRequestLogsOneLineWithoutKeyOrWords() {
        String id =
                shop.get("/v1/search?q=flannel&api_key=" + shop.secretKey, "").at("/request_id");
        shop.get("/" + shop.secretKey);
        List<String> lines = shop.logLines("INFO");
        assertThat(lines).hasSize(2).noneMatch(line -> line.contains(shop.secretKey) || line.contains("flannel"));
        assertThat(lines.getFirst())
                .contains(
                        id, "\"route\":\"GET /v1/search\",\"status\":200", "\"index\":\"products\",\"publication\":1");
    }

    private static String mangle(String text, Random random) {
        List<String> pieces = List.of(
                "",
                "\"",
                "%",
                "&",
                "=",
                "[",
                "{",
                "-",
                "0",
                "e400",
                "null",
                "\\ud800",
                "\\u0000",
                "%00",
                "😀",
                "*",
                "99999999999");
        int at = random.nextInt(text.length());
        return text.substring(0, at)
                + pieces.get(random.nextInt(pieces.size()))
                + text.substring(at + random.nextInt(2));
    }

    private Answer postBase64(String body) {
        var event = TestingEvents.event("POST", "/v1/search", body, Map.of("x-api-key", shop.secretKey));
        event.setIsBase64Encoded(true);
        return shop.send(event);
    }

    private static String encode(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
