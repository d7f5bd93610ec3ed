package dev.aisle.builder.source.connector;

import java.net.URI;
import java.time.Clock;
import java.util.Map;

/**
 * Where a connector calls, and as whom.
 *
 * @param url for a platform, the shop's front page with no slash at its end
 * @param credentials empty if the source has none
 */
public record Shop(URI url, Map<String, String> credentials, ShopClient client, Clock clock) {
    /** Leaves out the credentials and the query. */
    @Override
    public String toString() {
        return url.getHost();
    }
}
