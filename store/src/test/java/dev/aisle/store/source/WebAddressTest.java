package dev.aisle.store.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebAddressTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HTTPS://Shop.Example/My Feed.csv#top       | https://shop.example/My%20Feed.csv
            https://bücher.example/ü?f[0]=50%          | https://xn--bcher-kva.example/%C3%BC?f%5B0%5D=50%25
            https://shop.example/f?lang=de&api_key=abc | https://shop.example/f?lang=de&api_key=***
            https://shop.example/f?0123456789abcdef0123 | https://shop.example/f?***
            http://[::1]:8080/a%20b                    | http://[::1]:8080/a%20b
            """)
    void isShownAsABrowserWouldSendItWithoutItsSecrets(String typed, String shown) {
        assertThat(WebAddress.parse(typed).shown()).isEqualTo(shown);
    }

    @Test
    void aUserAndPasswordBecomeCredentials() {
        WebAddress address = WebAddress.parse("https://me%40shop:p+ss@w:rd@shop.example/feed");

        assertThat(address.credentials()).isEqualTo(Map.of("username", "me@shop", "password", "p+ss@w:rd"));
        assertThat(address.uri()).hasToString("https://shop.example/feed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file:///hunter",
                "ftp://hunter@a.example",
                "https://",
                "https://hun ter/",
                "http://a:hunter/",
                "http://hunter:99999"
            })
    void anythingElseIsRefusedWithoutBeingQuoted(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> WebAddress.parse(text))
                .withMessageNotContaining("hun")
                .withNoCause();
    }

    @ParameterizedTest
    @CsvSource({
        "https://a.example/x, https://a.example:443/y, true",
        "http://a.example/x, https://a.example/x, true",
        "https://a.example/x, http://a.example/x, false",
        "https://a.example/x, https://www.a.example/x, false",
        "https://a.example/x, https://a.example:8443/x, false"
    })
    void onlyTheSameServerOrItsEncryptedSideGetsSecrets(URI from, URI to, boolean same) {
        assertThat(WebAddress.isSameServer(from, to)).isEqualTo(same);
    }
}
