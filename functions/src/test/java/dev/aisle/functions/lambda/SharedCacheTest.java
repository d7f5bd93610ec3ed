package dev.aisle.functions.lambda;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.functions.http.SharedCache;
import dev.aisle.functions.http.TestingEvents;
import dev.aisle.functions.serving.Host;
import dev.aisle.store.keys.KeyKind;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedCacheTest extends ShopTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            GET,  /v1/search?q=mug,            key,   true
            GET,  /v1/autocomplete?q=m,        key,   true
            GET,  /v1/recommendations?model=trending, key, true
            GET,  /v1/recommendations?model=for_you, secret, false
            GET,  /v1/search?q=mug,            wrong, false
            GET,  /v1/search?rows=many,        key,   false
            GET,  /v1/health,                  key,   false
            POST, /v1/search,                  key,   false
            GET,  /v1/search?q=mug,            secret, false
            """)
    void onlyAnAnswerToAPublicGetMayBeKept(String method, String target, String credential, boolean kept)
            throws IOException {
        shop.publish(TestingShop.CATALOG);
        String key = switch (credential) {
            case "key" -> shop.keys.create(KeyKind.PUBLISHABLE);
            case "secret" -> shop.secretKey;
            default -> "pk_0_0";
        };
        try (var handler = new SearchHandler(
                shop.store, shop.clock, shop.jsonLog(), Host.local(shop.scratch), new SharedCache(10))) {
            var answer = new Answer(
                    handler.handleRequest(TestingEvents.event(method, target, "{}", Map.of("x-api-key", key)), null));

            assertThat(String.valueOf(answer.header("cache-control")).contains("s-maxage=10"))
                    .isEqualTo(kept);
        }
    }
}
